package harvestfit.advice;

import harvestfit.forecast.Autocorrelation;
import harvestfit.forecast.ForecastProblem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Advice from catch alone: cut effort where catches have clearly fallen over a whole cycle, and else hold it. It never
 * rises, since a rising catch may only mean more hunters.
 *
 * @param hasCovariates whether food or weather may explain a catch far above the last ones
 */
public record EffortRule(boolean hasCovariates) implements HarvestRule {
    /** Fewer seasons are too noisy to show a fall. */
    private static final int SHORTEST_WINDOW = 5;

    /** The ten-year cycle of northern fur bearers has run to this length. */
    private static final int LONGEST_CYCLE = 13;

    /** As in ICES's rules for stocks with little data. */
    private static final double DEEPEST_CUT = 0.3;

    /** The cut makes up for so many seasons of the fall. With {@link #CLEAR} it was chosen on the bags of benchmarks/advice.py. */
    private static final double SEASONS_OF_FALL = 3;

    /** A fall is clear at this many standard errors, less the caution's score: about one at the usual caution. */
    private static final double CLEAR = 1.72;

    @Override
    public Proposal propose(Evidence evidence) {
        double[] logs = Arrays.stream(evidence.catches().toArray())
                .filter(value -> value > 0)
                .map(Math::log)
                .toArray();
        double multiple = IndexTrends.BUFFER;
        Workings workings = Workings.of(Term.Name.MARGIN.is(1 - multiple));
        int cycle = logs.length >= ForecastProblem.FEWEST ? cycle(logs) : 0;
        if (logs.length >= ForecastProblem.FEWEST) {
            int window = Math.min(
                    logs.length / 2, cycle == 0 ? SHORTEST_WINDOW : cycle * ((SHORTEST_WINDOW + cycle - 1) / cycle));
            double[] changes = IntStream.range(logs.length - window, logs.length)
                    .mapToDouble(t -> logs[t] - logs[t - window])
                    .toArray();
            double change = StatUtils.mean(changes);
            double doubt = Math.max(0, CLEAR - evidence.score()) * Math.sqrt(StatUtils.variance(changes) / window);
            multiple = Math.exp(SEASONS_OF_FALL * Math.min(0, change + doubt) / window);
            multiple = Quota.Direction.of(multiple - 1) == Quota.Direction.SAME ? 1 : multiple;
            workings = cycle == 0
                    ? Workings.of(Term.Name.WINDOW.is(window), Term.Name.CATCH_RATIO.is(Math.exp(change)))
                    : Workings.of(
                            Term.Name.WINDOW.is(window),
                            Term.Name.CATCH_RATIO.is(Math.exp(change)),
                            Term.Name.CYCLE.is(cycle),
                            Term.Name.CYCLE_MEAN.is(Arrays.stream(logs, logs.length - cycle, logs.length)
                                            .map(Math::exp)
                                            .sum()
                                    / cycle));
        }
        // The limit on a cut is one on effort: a catch that follows its cycle down is no cut.
        double effort =
                Math.max(1 - evidence.limits().or(Double.NaN, DEEPEST_CUT).cut(), multiple);
        // A forecast leans towards the long run, so after a lasting fall it can lie far above what is now caught.
        int lately = Math.min(logs.length, Math.max(2, cycle));
        List<Cap> caps = effort < 1 && !hasCovariates
                ? List.of(
                        new Cap(Quota.Limit.LAST_CATCHES, Math.exp(StatUtils.max(logs, logs.length - lately, lately))))
                : List.of();
        return Proposal.of(
                        Quota.Kind.CATCH_TREND,
                        effort * evidence.next().expected(),
                        new ChangeLimits(evidence.limits().rise(), Double.NaN).from(evidence.recent(), List.of()),
                        caps,
                        workings)
                .withEffort(effort);
    }

    /** The lag at which changes repeat most clearly, or 0 where they do not. */
    private static int cycle(double[] logs) {
        double[] changes = IntStream.range(1, logs.length)
                .mapToDouble(t -> logs[t] - logs[t - 1])
                .toArray();
        int best = 0;
        double highest = 2.5 / Math.sqrt(changes.length);
        for (int lag = 2;
                lag <= Math.min(LONGEST_CYCLE, logs.length * 2 / 5) && StatUtils.variance(changes) > 0;
                lag++) {
            double echo = Autocorrelation.at(changes, lag);
            if (echo > highest) {
                highest = echo;
                best = lag;
            }
        }
        return best;
    }
}
