package harvestfit.advice.rule;

import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.IndexTrends;
import harvestfit.advice.Policy;
import harvestfit.advice.Proposal;
import harvestfit.advice.Quota;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.advice.constraint.EffortCutLimit;
import harvestfit.advice.constraint.RiseLimit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Advice from catch alone: cut effort where catches have clearly fallen over a whole cycle, and else hold it. It never
 * rises, since a rising catch may only mean more hunters.
 */
public record EffortRule() implements HarvestRule {
    /** Effort is cut by as much as the catch falls in this many seasons. With {@link #CLEAR} it was chosen on the bags of benchmarks/advice.py. */
    private static final double SEASONS_OF_FALL = 3;

    /** A fall is clear at this many standard errors, less the caution's score: about one at the usual caution. */
    private static final double CLEAR = 1.72;

    /** @param hasCovariates whether food or weather may explain a catch far above the last ones */
    public static Policy policy(boolean hasCovariates) {
        Policy limited = Policy.of(new EffortRule(), new EffortCutLimit(), RiseLimit.IF_GIVEN);
        return hasCovariates ? limited : limited.then(List.of(new LastCatchesCap()));
    }

    @Override
    public Caution caution(Evidence evidence) {
        Optional<CatchTrend> trend = CatchTrend.of(evidence.catches());
        if (trend.isEmpty()) {
            return Caution.NO_TREND;
        }
        return multiple(trend, evidence.with(Evidence.MOST_CAUTION, evidence.limits())) == 1
                ? Caution.NO_FALL
                : Caution.ACTS;
    }

    @Override
    public Proposal propose(Evidence evidence) {
        Optional<CatchTrend> trend = CatchTrend.of(evidence.catches());
        double multiple = multiple(trend, evidence);
        double expected = evidence.next().expected();
        Stream<Term> causes =
                trend.map(EffortRule::terms).orElseGet(() -> Stream.of(Term.Name.MARGIN.is(1 - multiple)));
        Stream<Term> product = Stream.of(Term.Name.EXPECTED_CATCH.is(expected), Term.Name.EFFORT.is(multiple));
        Workings workings = Workings.of(Stream.concat(causes, product).toArray(Term[]::new));
        return Proposal.of("catch-trend", Quota.Basis.CATCH, multiple * expected, workings)
                .atEffort(multiple);
    }

    /** The multiple of present effort. A series that is too short to show a trend gets ICES's precautionary buffer. */
    static double multiple(Optional<CatchTrend> ofCatches, Evidence evidence) {
        return ofCatches
                .map(trend -> {
                    double doubt = Math.max(0, CLEAR - evidence.score()) * trend.error();
                    double multiple = Math.exp(SEASONS_OF_FALL * Math.min(0, trend.change() + doubt) / trend.window());
                    return Quota.Direction.of(multiple - 1) == Quota.Direction.SAME ? 1 : multiple;
                })
                .orElse(IndexTrends.BUFFER);
    }

    private static Stream<Term> terms(CatchTrend trend) {
        return Stream.of(
                Term.Name.WINDOW.is(trend.window()),
                Term.Name.CATCH_RATIO.is(Math.exp(trend.change())),
                Term.Name.CYCLE.is(trend.cycle() == 0 ? Double.NaN : trend.cycle()),
                Term.Name.CYCLE_MEAN.is(trend.cycleMean()));
    }
}
