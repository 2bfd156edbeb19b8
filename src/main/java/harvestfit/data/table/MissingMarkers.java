package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Refuses a number that cannot be a value, such as -999, and asks whether it marks a missing one. */
final class MissingMarkers {
    private static final Pattern NEGATIVE_MARKER = Pattern.compile("-9{2,}([.,](0+|9+))?");

    private static final Pattern POSITIVE_MARKER = Pattern.compile("9{3,}([.,](0+|9+))?");

    private MissingMarkers() {}

    /**
     * A value as the user gave it.
     *
     * @param inText whether it is a cell of a table, for which a marker can be declared, and not an element of an array
     */
    record Cell(Supplier<String> where, Supplier<String> text, boolean inText) {}

    /** @param values all those of its column */
    static void check(Role role, double value, double[] values, Cell given) {
        if (!(value < 0 || value >= 999)) {
            return;
        }
        if (value < 0
                && role != Role.COVARIATE
                && Arrays.stream(values).filter(other -> other < 0).distinct().count() > 2) {
            throw new InputException(Text.of("cell.many-negative", given.where.get(), role.noun()));
        }
        String cell = given.text.get();
        boolean marker = value < 0
                ? NEGATIVE_MARKER.matcher(cell).matches()
                        && Arrays.stream(values).noneMatch(other -> other != value && other < value / 2)
                : POSITIVE_MARKER.matcher(cell).matches()
                        && Arrays.stream(values).noneMatch(other -> other != value && other > value / 8);
        if (marker || (value < 0 && role != Role.COVARIATE)) {
            String fault = marker
                    ? Text.of("cell.like-marker", given.where.get(), cell)
                    : Text.of("cell.negative", given.where.get(), cell, role.noun());
            if (!given.inText) {
                throw new InputException(fault + " " + Text.of("cell.correct-or-nan"));
            }
            throw new InputException(
                    fault + " " + Text.of("cell.correct-or-declare-this", cell),
                    new Question(fault + " " + Text.of("cell.correct-or-explain"))
                            .or(Text.of("cell.marks-missing"), "data.missing", cell));
        }
    }
}
