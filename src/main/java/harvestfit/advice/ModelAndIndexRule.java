package harvestfit.advice;

import harvestfit.model.Msy;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The geometric mean of a careful catch by the model and the usual catch by the index, times the trend of the index. */
public record ModelAndIndexRule(boolean effortAlone) implements HarvestRule {
    private static final double OF_USUAL_RATE = 1.3;
    private static final double TREND_SEASONS = 2;
    private static final double RICHEST = 3;
    private static final double LARGEST_SHARE = 2.0 / 3;
    private static final int RECENT_SEASONS = 5;

    @Override
    public Proposal propose(Evidence evidence) {
        Prospect next = evidence.next();
        Recent recent = evidence.recent();
        IndexTrends trends = evidence.trends();
        double byModel = next.over(i -> {
                    Msy msy = next.draws().get(i).msy();
                    double ratio = next.stocks()[i] / msy.stock();
                    return msy.surplus()
                            * Math.min(1, ratio)
                            * Math.min(RICHEST, ratio)
                            * Math.min(1, LARGEST_SHARE / msy.share());
                })
                .at(1 - evidence.caution());
        boolean driven = !Double.isNaN(next.expected());
        double scale = driven ? next.expected() / recent.mean() : 1;
        double usual = driven
                ? next.expected()
                : Math.exp(trends.current().stream()
                        .mapToDouble(one -> Math.log(one.catchRate(evidence.catches()) * one.level()))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN));
        double byIndex = trends.current().isEmpty() ? Double.NaN : OF_USUAL_RATE * usual;
        double trend = Math.exp(TREND_SEASONS
                * (driven
                        ? 0
                        : trends.current().stream()
                                .mapToDouble(IndexTrend::slope)
                                .average()
                                .orElse(0)));
        List<Cap> caps = new ArrayList<>(Cap.noRise(
                evidence.status()
                        .hold(trends)
                        .or(evidence.status().leansHard() ? Quota.Limit.HARVESTED_HARD : Quota.Limit.NONE),
                recent,
                scale));
        if (effortAlone) {
            double[] past = evidence.catches().present(evidence.catches().length());
            int count = Math.min(RECENT_SEASONS, past.length);
            caps.add(new Cap(
                    Quota.Limit.EFFORT_ALONE,
                    Math.max(recent.mean(), StatUtils.max(past, past.length - count, count))));
        }
        caps.add(new Cap(
                Quota.Limit.SHARE_OF_STOCK,
                LARGEST_SHARE * Quantiles.of(next.stocks()).at(0.5)));
        return Proposal.of(
                Double.isNaN(byIndex) ? Quota.Kind.POSTERIOR_PERCENTILE : Quota.Kind.MODEL_AND_INDEX,
                (Double.isNaN(byIndex) ? byModel : Math.sqrt(byModel * byIndex)) * trend * trends.discount(),
                IndexRule.usualLimits(evidence).scaled(scale),
                caps,
                new Workings(evidence.caution(), byModel, byIndex, trend, trends.discount(), Double.NaN, List.of()));
    }
}
