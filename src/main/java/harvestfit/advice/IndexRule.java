package harvestfit.advice;

import harvestfit.data.Figures;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Where no model can be fitted: the recent catch times the last two values of an index over the three before, less a margin. */
public final class IndexRule {
    /** The margin, in the logarithm, for each standard deviation of caution. */
    private static final double MARGIN = 0.1;

    private IndexRule() {}

    /** @param indices each with its values in order and no gaps; those with fewer than two are passed over */
    public static Quota quota(int season, List<double[]> indices, Recent recent, Care care) {
        double trend = Math.exp(indices.stream()
                .filter(index -> index.length > 1)
                .mapToDouble(IndexRule::logTrend)
                .average()
                .orElse(0));
        double multiple = trend * Math.exp(-MARGIN * care.score());
        Care usual = care.orUsual(recent);
        String moved =
                switch (Quota.Direction.of(trend - 1)) {
                    case UP -> "rose " + Figures.percent(trend - 1);
                    case DOWN -> "fell " + Figures.percent(1 - trend);
                    case SAME -> "was level";
                };
        double wanted = multiple * recent.mean();
        Quota quota = Quota.of(
                season,
                Quota.Kind.INDEX_TREND,
                wanted,
                usual.limit(wanted, recent, Status.Verdict.UNCERTAIN, 1),
                recent,
                "No model could be used, so this is an index rule: the harvest follows the counts, which lately "
                        + moved + ", less a margin of " + Figures.percent(1 - multiple / trend));
        // Without any catch to scale, the same multiple is all that can be said.
        return Double.isNaN(wanted)
                ? quota.with(Math.max(1 - usual.maxCut(), Math.min(1 + usual.maxRise(), multiple)), List.of())
                : quota;
    }

    private static double logTrend(double[] index) {
        int late = index.length >= 4 ? 2 : 1;
        int early = Math.min(3, index.length - late);
        double before = StatUtils.mean(index, index.length - late - early, early);
        return before > 0 ? Math.log(Math.max(0.01, StatUtils.mean(index, index.length - late, late) / before)) : 0;
    }
}
