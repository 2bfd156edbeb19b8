package harvestfit.advice;

import harvestfit.data.Column;
import harvestfit.model.Draw;
import harvestfit.model.Msy;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The quota of a stock that is followed by an index or by effort. It is the geometric mean of two catches, one by the model
 * and one by the index, times the trend of the index. The first knows where MSY lies, and the others notice sooner when a
 * stock's productivity has changed.
 *
 * @param catches of each past season
 * @param effortAlone whether the index is only the catch for each unit of effort
 */
public record CatchRule(
        Projector projector,
        Status status,
        Recent recent,
        Surveys surveys,
        Column catches,
        boolean effortAlone,
        HarvestControlRule control) {
    /** The catch by the index leaves room to grow, since the model's catch beside it already carries the caution. */
    private static final double OF_USUAL_RATE = 1.3;

    /** The trend is carried on for so many seasons. */
    private static final double TREND_SEASONS = 2;

    /** The most that any stock may give in one rich season, in MSYs. */
    private static final double RICHEST = 3;

    /** A rule that took more would leave so little that a small error in the size of the stock could take the rest. */
    private static final double LARGEST_SHARE = 2.0 / 3;

    private static final int RECENT_SEASONS = 5;

    /** @param crops those to give a quota for */
    public Quota quota(List<Crop> crops) {
        double[] stocks = projector.stocks();
        Quota.Workings sum = workings(stocks);
        Quota.Kind kind = Double.isNaN(sum.byIndex()) ? Quota.Kind.POSTERIOR_PERCENTILE : Quota.Kind.MODEL_AND_INDEX;
        String reason = kind == Quota.Kind.MODEL_AND_INDEX
                ? "The rule averages a careful catch by the model with one by the index, and follows the index's trend"
                : "No index is recent, so the rule takes a careful catch by the model alone";
        if (carriesOn(sum)) {
            kind = Quota.Kind.CARRY_ON;
            reason =
                    "The catch for each unit of effort shows no fall, and the stock is not shown to be low, so the harvest can carry on";
        }
        Quota quota = Quota.of(projector.timeline().season(), kind, wanted(sum), limited(stocks, sum), recent, reason);
        List<Draw> draws = projector.draws();
        double tooHard = Quantiles.chance(
                stocks.length,
                i -> quota.catchKey() > stocks[i] * draws.get(i).msy().share());
        return quota.with(
                Double.NaN,
                crops.stream().map(this::forCrop).toList(),
                new Quota.Workings(sum.caution(), sum.byModel(), sum.byIndex(), sum.trend(), sum.discount(), tooHard));
    }

    private Quota.ForCrop forCrop(Crop crop) {
        double[] stocks = projector.stocks(crop.covariates());
        return crop.allowing(limited(stocks, workings(stocks)).amount());
    }

    /** Whether food drives the stock, which may then halve or double in a season whatever its trend. */
    private boolean isFed() {
        return projector.timeline().environment().varies();
    }

    private Quota.Workings workings(double[] stocks) {
        double byModel = Quantiles.of(stocks.length, i -> {
                    Msy msy = projector.draws().get(i).msy();
                    double ratio = stocks[i] / msy.stock();
                    return msy.surplus()
                            * Math.min(1, ratio)
                            * Math.min(RICHEST, ratio)
                            * Math.min(1, LARGEST_SHARE / msy.share());
                })
                .at(1 - control.caution());
        List<Survey> current = surveys.current();
        double usual = isFed()
                ? scale(stocks) * recent.mean()
                : Math.exp(current.stream()
                        .mapToDouble(survey -> Math.log(survey.catchRate(catches) * survey.level()))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN));
        double slope = isFed()
                ? 0
                : current.stream().mapToDouble(Survey::slope).average().orElse(0);
        return new Quota.Workings(
                control.caution(),
                byModel,
                current.isEmpty() ? Double.NaN : OF_USUAL_RATE * usual,
                Math.exp(TREND_SEASONS * slope),
                surveys.discount(),
                Double.NaN);
    }

    private static double byRule(Quota.Workings sum) {
        return (Double.isNaN(sum.byIndex()) ? sum.byModel() : Math.sqrt(sum.byModel() * sum.byIndex()))
                * sum.trend()
                * sum.discount();
    }

    private double wanted(Quota.Workings sum) {
        return carriesOn(sum) ? recent.mean() : byRule(sum);
    }

    /** Effort says little of a stock's size, so the margin for that doubt would cut a steady hunt season after season. */
    private boolean carriesOn(Quota.Workings sum) {
        return effortAlone
                && !isFed()
                && byRule(sum) < recent.mean()
                && status.verdict() != Status.Verdict.LOW
                && !status.isHarvestedHard()
                && surveys.hold() == Quota.Limit.NONE
                && surveys.current().stream().noneMatch(Survey::falls);
    }

    private HarvestControlRule.Limited limited(double[] stocks, Quota.Workings sum) {
        Quota.Limit hard = status.leansHard() ? Quota.Limit.HARVESTED_HARD : Quota.Limit.NONE;
        HarvestControlRule.Limited limited = control.orUsual(recent, surveys)
                .limit(wanted(sum), recent, status.hold(surveys).or(hard), scale(stocks));
        if (!Double.isNaN(control.maxCut()) && limited.limit() == Quota.Limit.CUT) {
            return limited;
        }
        if (effortAlone) {
            double[] past = catches.present(catches.length());
            int count = Math.min(RECENT_SEASONS, past.length);
            limited = limited.atMost(
                    Math.max(recent.mean(), StatUtils.max(past, past.length - count, count)), Quota.Limit.EFFORT_ALONE);
        }
        return limited.atMost(LARGEST_SHARE * Quantiles.of(stocks).at(0.5), Quota.Limit.SHARE_OF_STOCK);
    }

    /** Where food drives the stock, the limits start from what the present harvest would take of it. */
    private double scale(double[] stocks) {
        return isFed()
                ? Quantiles.of(
                                        stocks.length,
                                        i -> projector
                                                .draws()
                                                .get(i)
                                                .population()
                                                .take(new double[] {stocks[i]}))
                                .at(0.5)
                        / recent.mean()
                : 1;
    }
}
