package harvestfit.advice;

import harvestfit.data.Figures;
import harvestfit.model.PossibleStock;
import java.util.List;

/** A catch from the posterior: a careful percentile of the catch at the MSY rate, less where the stock is very low. */
public final class CatchRule {
    /** The stock, over its level at MSY, below which the harvest rate falls in step with it. */
    private static final double BREAK = 0.5;

    /** The most that any stock may give in one rich season, in MSYs. */
    private static final double RICHEST = 3;

    /** A rule that took more would leave so little that a small error in the size of the stock could take the rest. */
    private static final double LARGEST_SHARE = 2.0 / 3;

    private CatchRule() {}

    /**
     * @param next the covariates of next season, as far as they are known; empty where food does not drive the stock
     * @param crops those to give a quota for
     */
    public static Quota quota(
            int season,
            List<PossibleStock.Indexed> stocks,
            Status status,
            Recent recent,
            Care care,
            double[] next,
            List<Crop> crops) {
        Care usual = care.orUsual(recent);
        double wanted = wanted(stocks, care, next);
        String reason = "The rule seeks a catch that, by the model, the stock can bear that season with a chance of "
                + Figures.percent(care.caution()) + (next.length > 0 ? ", in step with next season's stock" : "");
        Care.Limited limited = usual.limit(wanted, recent, status.verdict(), scale(stocks, next, recent));
        if (next.length == 0 && status.leansHard() && limited.amount() > recent.mean()) {
            limited = new Care.Limited(recent.mean(), Quota.Limit.HARVESTED_HARD);
        }
        return Quota.of(season, Quota.Kind.POSTERIOR_PERCENTILE, wanted, limited, recent, reason)
                .with(
                        Double.NaN,
                        crops.stream()
                                .map(crop -> new Quota.ForCrop(
                                        crop.name(),
                                        crop.described(),
                                        usual.limit(
                                                        wanted(stocks, care, crop.covariates()),
                                                        recent,
                                                        status.verdict(),
                                                        scale(stocks, crop.covariates(), recent))
                                                .amount()))
                                .toList());
    }

    private static double wanted(List<PossibleStock.Indexed> stocks, Care care, double[] next) {
        return Spread.of(stocks, stock -> {
                    double ratio = stock.next(next);
                    return stock.msy()
                            * Math.min(1, ratio / BREAK)
                            * Math.min(RICHEST, ratio)
                            * Math.min(1, LARGEST_SHARE / stock.rate());
                })
                .at(1 - care.caution());
    }

    /** A stock that follows its food may halve in a season, so there the limits start from what the last share would take. */
    private static double scale(List<PossibleStock.Indexed> stocks, double[] next, Recent recent) {
        return next.length == 0
                ? 1
                : Spread.of(stocks, stock -> stock.next(next) * stock.msy() * stock.harvestRatio())
                                .at(0.5)
                        / recent.mean();
    }
}
