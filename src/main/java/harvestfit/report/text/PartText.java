package harvestfit.report.text;

import harvestfit.advice.Quota;
import harvestfit.advice.Split;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;

/** The words for the parts of a quota, such as bulls and calves. */
public final class PartText {
    private PartText() {}

    /** Its name, with its floor or ceiling if it has one. */
    public static String name(Quota.Part part) {
        if (part.kind() == Split.Kind.REST) {
            return Text.of("split.rest");
        }
        Split.Kind kind = part.kind();
        return kind != null && kind.isBound()
                ? Text.of("split", kind, part.name(), NumberText.inFull(NumberText.rounded(100 * part.share(), 9)))
                : part.name();
    }

    /** The floors that a quota is too small to meet, since each is rounded up. */
    public static List<String> unmetFloors(Quota quota) {
        return quota.divided().stream()
                .filter(part -> part.isBelowFloor(quota.amount()))
                .map(PartText::name)
                .toList();
    }
}
