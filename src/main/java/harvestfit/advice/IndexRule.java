package harvestfit.advice;

import harvestfit.data.NumberText;
import harvestfit.model.Search;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Where no model can be fitted: the recent catch times the last two values of an index over the three before, less a margin. */
public final class IndexRule {
    /** The margin, in the logarithm, for each standard deviation of caution. */
    private static final double MARGIN = 0.14;

    private IndexRule() {}

    /** The rule is ICES's "2 over 3" (2012). An index with fewer than two values is passed over. */
    public static Quota quota(int season, Surveys surveys, Recent recent, HarvestControlRule control) {
        double trend = Math.exp(surveys.current().stream()
                .map(survey -> Arrays.stream(survey.logs())
                        .filter(Double::isFinite)
                        .map(Math::exp)
                        .toArray())
                .filter(index -> index.length > 1)
                .mapToDouble(IndexRule::logTrend)
                .average()
                .orElse(0));
        double multiple = trend * Math.exp(-MARGIN * control.score()) * surveys.discount();
        HarvestControlRule usual = control.orUsual(recent, surveys);
        String moved =
                switch (Quota.Direction.of(trend - 1)) {
                    case UP -> "rose " + NumberText.percent(trend - 1);
                    case DOWN -> "fell " + NumberText.percent(1 - trend);
                    case SAME -> "were level";
                };
        double wanted = multiple * recent.mean();
        Quota quota = Quota.of(
                season,
                Quota.Kind.INDEX_TREND,
                wanted,
                usual.limit(wanted, recent, surveys.hold(), 1),
                recent,
                "No model could be used, so this is an index rule: "
                        + (surveys.isStale()
                                ? "with no recent count, the recent catch"
                                : "the harvest follows the counts, which lately " + moved)
                        + ", less a margin of " + NumberText.percent(1 - multiple / trend));
        // Without any catch to scale, the same multiple is all that can be said.
        return Double.isNaN(wanted)
                ? quota.with(Search.within(multiple, 1 - usual.maxCut(), 1 + usual.maxRise()), List.of(), null)
                : quota;
    }

    private static double logTrend(double[] index) {
        int late = index.length >= 4 ? 2 : 1;
        int early = Math.min(3, index.length - late);
        double before = StatUtils.mean(index, index.length - late - early, early);
        return before > 0 ? Math.log(Math.max(0.01, StatUtils.mean(index, index.length - late, late) / before)) : 0;
    }
}
