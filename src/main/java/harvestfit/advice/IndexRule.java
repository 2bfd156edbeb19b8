package harvestfit.advice;

import harvestfit.model.Search;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Where no model can be fitted: the recent catch times the last two values of an index over the three before, less a margin. */
public record IndexRule() implements HarvestRule {
    /** The margin, in the logarithm, for each standard deviation of caution: 9% at the usual caution, and ICES's 20% at 95%. */
    private static final double MARGIN = 0.14;

    /** The limit on a cut fades out as the index falls by half and then by four fifths. */
    private static final double SHIELD_FADES = 0.5;

    private static final double SHIELD_GONE = 0.8;

    /** The rule is ICES's "2 over 3" (2012). An index with fewer than two values is passed over. */
    @Override
    public Proposal propose(Evidence evidence) {
        IndexTrends trends = evidence.trends();
        Recent recent = evidence.recent();
        double trend = Math.exp(trends.current().stream()
                .map(one -> one.held().present(one.held().length()))
                .filter(index -> index.length > 1)
                .mapToDouble(IndexRule::logTrend)
                .average()
                .orElse(0));
        double kept = Math.exp(-MARGIN * evidence.score()) * trends.discount();
        ChangeLimits limits = evidence.limits().orUsual(recent, Hold.fading(1 - trend, SHIELD_FADES, SHIELD_GONE));
        Proposal proposal = Proposal.of(
                Quota.Kind.INDEX_TREND,
                trend * kept * recent.mean(),
                limits.from(recent, trends.holds(recent)),
                List.of(),
                Workings.of(
                        Term.Name.RECENT_CATCH.is(recent.mean()),
                        Term.Name.INDEX_RATIO.is(trend),
                        Term.Name.MARGIN.is(1 - kept)));
        // Without any catch to scale, the same multiple of the effort is all that can be said.
        return Double.isNaN(recent.mean())
                ? proposal.withEffort(Search.within(trend * kept, 1 - limits.cut(), 1 + limits.rise()))
                : proposal;
    }

    private static double logTrend(double[] index) {
        int late = index.length >= 4 ? 2 : 1;
        int early = Math.min(3, index.length - late);
        double before = StatUtils.mean(index, index.length - late - early, early);
        return before > 0 ? Math.log(Math.max(0.01, StatUtils.mean(index, index.length - late, late) / before)) : 0;
    }
}
