package harvestfit.advice.rule;

import harvestfit.advice.ChangeLimits;
import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.IndexTrends;
import harvestfit.advice.Policy;
import harvestfit.advice.Proposal;
import harvestfit.advice.Quota;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.advice.constraint.CutLimit;
import harvestfit.advice.constraint.Fading;
import harvestfit.advice.constraint.LimitStart;
import harvestfit.advice.constraint.MissedSurveyHold;
import harvestfit.advice.constraint.RiseLimit;
import harvestfit.advice.constraint.UnitChangeHold;
import harvestfit.model.Search;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Where no model can be fitted: the recent catch times the last two values of an index over the three before, less a
 * margin. This is ICES's "2 over 3" rule (2012). An index with fewer than two values is passed over.
 */
public record IndexRule() implements HarvestRule {
    /** The margin, in the logarithm, for each standard deviation of caution: 9% at the usual caution, and ICES's 20% at 95%. */
    private static final double MARGIN = 0.14;

    /** The limit on a cut begins to widen when the index has fallen by half, and ends when it has fallen by four fifths. These are conventions, equal to the declines at which the IUCN calls a species endangered and critically endangered. */
    private static final Fading CUT_LIMIT = new Fading(0.5, 0.8);

    /** A smaller ratio counts as this one, so that its logarithm is finite. */
    private static final double LEAST_RATIO = 0.01;

    public static final Policy POLICY = Policy.of(
            new IndexRule(),
            new RiseLimit(LimitStart.HARVEST, evidence -> RiseLimit.USUAL),
            new MissedSurveyHold(LimitStart.HARVEST),
            new UnitChangeHold(LimitStart.HARVEST),
            new CutLimit(LimitStart.HARVEST, IndexRule::usualCut));

    @Override
    public Caution caution(Evidence evidence) {
        return Caution.ACTS;
    }

    @Override
    public Proposal propose(Evidence evidence) {
        double recent = evidence.recent().mean();
        double ratio = ratio(evidence.trends());
        double kept = Math.exp(-MARGIN * evidence.score()) * evidence.trends().discount();
        // Without any catch there is no quota for a constraint to adjust, and the advice is the same multiple of
        // effort.
        double effort = Double.isNaN(recent) ? limitedEffort(ratio * kept, evidence) : Double.NaN;
        Proposal proposal = Proposal.of(
                "index-trend",
                Quota.Basis.INDEX,
                ratio * kept * recent,
                Workings.of(
                        Term.Name.RECENT_CATCH.is(recent),
                        Term.Name.INDEX_RATIO.is(ratio),
                        Term.Name.MARGIN.is(1 - kept),
                        Term.Name.LIMITED_EFFORT.is(effort)));
        return Double.isNaN(effort) ? proposal : proposal.atEffort(effort);
    }

    private static double limitedEffort(double multiple, Evidence evidence) {
        ChangeLimits limits = evidence.limits();
        return Search.within(multiple, 1 - limits.cutOr(usualCut(evidence)), 1 + limits.riseOr(RiseLimit.USUAL));
    }

    private static double usualCut(Evidence evidence) {
        return CutLimit.usualShare(CUT_LIMIT.at(1 - ratio(evidence.trends())));
    }

    /** The geometric mean, over the current indices, of the latest values over those before. */
    private static double ratio(IndexTrends trends) {
        return Math.exp(trends.current().stream()
                .map(one -> one.held().present(one.held().length()))
                .filter(index -> index.length > 1)
                .mapToDouble(IndexRule::logRatio)
                .average()
                .orElse(0));
    }

    private static double logRatio(double[] index) {
        int late = index.length >= 4 ? 2 : 1;
        int early = Math.min(3, index.length - late);
        double before = StatUtils.mean(index, index.length - late - early, early);
        double latest = StatUtils.mean(index, index.length - late, late);
        return before > 0 ? Math.log(Math.max(LEAST_RATIO, latest / before)) : 0;
    }
}
