package harvestfit.result;

import harvestfit.advice.Outlook;
import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Projector;
import harvestfit.advice.Quota;
import harvestfit.advice.Revision;
import harvestfit.advice.Status;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a manager acts on.
 *
 * @param previous the advice that this is compared with
 */
public record Advice(
        @Nullable Quota quota,
        @Nullable Status status,
        @Nullable Outlook outlook,
        @Nullable Map<String, List<Projector.Season>> projections,
        @Nullable PosteriorSummary evidence,
        @Nullable Revision previous)
        implements Result.Part {
    public static final Advice NONE = new Advice(null, null, null, null, null, null);

    /** From a rule without any draws. */
    public static Advice of(Quota quota, Status status) {
        return new Advice(quota, status, null, null, null, null);
    }

    public Advice since(@Nullable Revision earlier) {
        return new Advice(quota, status, outlook, projections, evidence, earlier);
    }
}
