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
 * @param population a counted herd
 * @param lines where salmon return in lines that differ
 * @param previous the advice that this is compared with
 */
public record Advice(
        @Nullable Quota quota,
        @Nullable Status status,
        @Nullable Herd population,
        @Nullable Outlook outlook,
        @Nullable Map<String, List<Projector.Season>> projections,
        @Nullable List<SalmonLine> lines,
        @Nullable PosteriorSummary evidence,
        @Nullable Revision previous)
        implements Result.Part {
    public static final Advice NONE = new Advice(null, null, null, null, null, null, null, null);

    /** From a rule without any draws. */
    public static Advice of(Quota quota, Status status) {
        return new Advice(quota, status, null, null, null, null, null, null);
    }

    public Advice since(@Nullable Revision earlier) {
        return new Advice(quota, status, population, outlook, projections, lines, evidence, earlier);
    }

    public Advice withPopulation(Herd herd) {
        return new Advice(quota, status, herd, outlook, projections, lines, evidence, previous);
    }

    public Advice withLines(List<SalmonLine> each) {
        return new Advice(quota, status, population, outlook, projections, each, evidence, previous);
    }
}
