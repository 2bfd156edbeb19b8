package harvestfit.advice;

import harvestfit.forecast.ForecastProblem;
import harvestfit.model.Msy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The default rule for a stock with an index. Its harvest rate is halfway, in ratio, between the usual one and a careful rate for MSY, and it follows the index's trend. The model knows where MSY lies, and the index notices sooner when a stock's productivity has changed.
 *
 * <p>Its constants were chosen by replaying real stocks, which docs/benchmarks.md describes.
 *
 * @param effortAlone whether the index is only the catch for each unit of effort
 */
public record ModelAndIndexRule(boolean effortAlone) implements HarvestRule {

    /** The trend is carried on for so many seasons. */
    private static final double TREND_SEASONS = 2;

    /** The most that any stock may give in one rich season, in MSYs: no unharvested stock is larger against Bmsy. */
    private static final double RICHEST = 3;

    /** A rule that took more would leave so little that a small error in the size of the stock could take the rest. */
    private static final double LARGEST_SHARE = 2.0 / 3;

    /** The model takes over from the rule on the trend in so many seasons, from the first in which it can be fitted. */
    private static final int TAKEOVER = 5;

    /** Effort says little of a stock's size, so without a survey the quota stays within the catches of so many seasons. */
    private static final int RECENT_SEASONS = 5;

    @Override
    public Proposal propose(Evidence evidence) {
        Prospect next = evidence.next();
        Recent recent = evidence.recent();
        // Where food drives the stock, it may halve or double in a season whatever its trend, so the usual share is
        // what counts.
        boolean driven = !Double.isNaN(next.expected());
        List<IndexTrend> current = evidence.trends().current();
        double usual = driven
                ? next.expected()
                : Math.exp(current.stream()
                        .mapToDouble(one -> Math.log(one.catchRate(evidence.catches()) * one.level()))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN));
        double byIndex = current.isEmpty() ? Double.NaN : usual;
        double byModel = next.over(i -> carefulCatch(next, i)).at(1 - evidence.caution());
        double middle = Double.isNaN(byIndex) ? byModel : Math.sqrt(byModel * byIndex);
        double trend = driven
                ? 1
                : Math.exp(TREND_SEASONS
                        * current.stream()
                                .mapToDouble(IndexTrend::slope)
                                .average()
                                .orElse(0));
        double discount = evidence.trends().discount();
        double weight = Math.min(1, (evidence.catches().length() - ForecastProblem.FEWEST + 1.0) / TAKEOVER);
        double byTrend = weight < 1 ? new IndexRule().propose(evidence).amount() : Double.NaN;
        double amount = middle * trend * discount;
        double stock = next.stock();
        List<Term> terms = Stream.of(
                        Term.Name.USUAL_RATE.is(byIndex / stock),
                        Term.Name.CAREFUL_RATE.is(byModel / stock),
                        Term.Name.MIDDLE_RATE.is(Double.isNaN(byIndex) ? Double.NaN : middle / stock),
                        Term.Name.STOCK.is(stock),
                        Term.Name.TREND.is(trend == 1 ? Double.NaN : trend),
                        Term.Name.DISCOUNT.is(discount == 1 ? Double.NaN : discount),
                        Term.Name.TREND_RULE_CATCH.is(byTrend),
                        Term.Name.MODEL_WEIGHT.is(weight < 1 ? weight : Double.NaN))
                .filter(term -> Double.isFinite(term.value()))
                .toList();
        return Proposal.of(
                Double.isNaN(byIndex) ? Quota.Kind.POSTERIOR_PERCENTILE : Quota.Kind.MODEL_AND_INDEX,
                weight < 1 ? weight * amount + (1 - weight) * byTrend : amount,
                limits(evidence, weight).scaled(driven ? next.expected() / recent.mean() : 1),
                caps(evidence),
                new Workings(evidence.caution(), byModel, byIndex, trend, discount, Double.NaN, Double.NaN, terms));
    }

    /** The rate for MSY, cut in proportion below Bmsy. */
    private static double carefulCatch(Prospect next, int place) {
        Msy msy = next.draws().get(place).msy();
        double ratio = next.ratio(place);
        return msy.surplus() * Math.min(1, ratio) * Math.min(RICHEST, ratio) * Math.min(1, LARGEST_SHARE / msy.share());
    }

    /** The usual limit on a cut fades out from where the stock is called low. */
    private static ChangeLimits.Bounds limits(Evidence evidence, double weight) {
        Status status = evidence.status();
        Recent recent = evidence.recent();
        List<Hold> holds = new ArrayList<>(evidence.trends().holds(recent));
        holds.add(status.holdIfLow(recent));
        return evidence.limits()
                .orUsual(recent, 1 - weight * (1 - Hold.fading(status.chanceLow(), Status.SURE, 1)))
                .from(recent, holds);
    }

    private List<Cap> caps(Evidence evidence) {
        Cap share = new Cap(
                Quota.Limit.SHARE_OF_STOCK, LARGEST_SHARE * evidence.next().stock());
        double[] past = evidence.catches().present(evidence.catches().length());
        int count = Math.min(RECENT_SEASONS, past.length);
        return effortAlone
                ? List.of(
                        new Cap(
                                Quota.Limit.EFFORT_ALONE,
                                Math.max(evidence.recent().mean(), StatUtils.max(past, past.length - count, count))),
                        share)
                : List.of(share);
    }
}
