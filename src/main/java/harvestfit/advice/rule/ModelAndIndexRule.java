package harvestfit.advice.rule;

import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.IndexTrend;
import harvestfit.advice.Policy;
import harvestfit.advice.Proposal;
import harvestfit.advice.Prospect;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.advice.constraint.CutLimit;
import harvestfit.advice.constraint.EffortAloneCap;
import harvestfit.advice.constraint.Fading;
import harvestfit.advice.constraint.LimitStart;
import harvestfit.advice.constraint.LowStockHold;
import harvestfit.advice.constraint.MissedSurveyHold;
import harvestfit.advice.constraint.RiseLimit;
import harvestfit.advice.constraint.StockCap;
import harvestfit.advice.constraint.UnitChangeHold;
import harvestfit.forecast.ForecastProblem;
import harvestfit.model.Msy;
import java.util.List;

/**
 * The default rule for a stock with an index. Its harvest rate is the geometric mean of the usual rate and a
 * precautionary rate for MSY, and it follows the index's trend. The model estimates MSY, while the index shows sooner that a
 * stock's productivity has changed.
 *
 * <p>Its constants were chosen by replaying real stocks, which docs/methods/validation.md describes.
 */
public record ModelAndIndexRule() implements HarvestRule {
    /** The trend is extrapolated over this many seasons. */
    private static final double TREND_SEASONS = 2;

    /** A draw counts as at most this multiple of Bmsy, since an unharvested stock with the usual shapes of curve is not larger. Without this bound the risk in the closed loop rose from 4.5% to 4.6%. */
    private static final double RICHEST = 3;

    /** The weight of the model grows to 1 over this many seasons, from the first in which it can be fitted. */
    private static final int TAKEOVER = 5;

    /** The usual limit on a cut widens as the chance of a low stock goes from that of the verdict "low" to 100%. */
    private static final Fading CUT_LIMIT = new Fading(Status.SURE, 1);

    /** @param effortAlone whether the index is only the catch for each unit of effort */
    public static Policy policy(boolean effortAlone) {
        LimitStart start = LimitStart.SHARE_TAKEN;
        Policy limited = Policy.of(
                new ModelAndIndexRule(),
                new RiseLimit(start, evidence -> RiseLimit.USUAL),
                new MissedSurveyHold(start),
                new UnitChangeHold(start),
                new LowStockHold(start),
                new CutLimit(start, ModelAndIndexRule::usualCut));
        return effortAlone ? limited.then(List.of(new EffortAloneCap())) : limited;
    }

    @Override
    public Caution caution(Evidence evidence) {
        return Caution.ACTS;
    }

    @Override
    public Proposal propose(Evidence evidence) {
        Prospect next = evidence.next();
        double byIndex = usualCatch(evidence);
        double byModel = next.over(i -> carefulCatch(next, i)).at(1 - evidence.caution());
        boolean indexed = !Double.isNaN(byIndex);
        double middle = indexed ? Math.sqrt(byModel * byIndex) : byModel;
        double trend = trend(evidence);
        double discount = evidence.trends().discount();
        double amount = middle * trend * discount;
        double weight = modelWeight(evidence);
        double byTrend = weight < 1 ? new IndexRule().propose(evidence).amount() : Double.NaN;
        double stock = next.stock();
        Workings workings = Workings.of(
                new Workings.Factors(evidence.caution(), byModel, byIndex, trend, discount),
                Term.Name.USUAL_RATE.is(byIndex / stock),
                Term.Name.CAREFUL_RATE.is(byModel / stock),
                Term.Name.MIDDLE_RATE.is(indexed ? middle / stock : Double.NaN),
                Term.Name.STOCK.is(stock),
                Term.Name.TREND.times(trend),
                Term.Name.DISCOUNT.times(discount),
                Term.Name.TREND_RULE_CATCH.is(byTrend),
                Term.Name.MODEL_WEIGHT.times(weight));
        return Proposal.of(
                indexed ? "model-and-index" : "posterior-percentile",
                Quota.Basis.MODEL,
                weight < 1 ? weight * amount + (1 - weight) * byTrend : amount,
                workings);
    }

    /** Where food drives the stock, it may halve or double in a season whatever its trend, so the rule uses the usual share and no trend. */
    private static boolean isDriven(Evidence evidence) {
        return !Double.isNaN(evidence.next().expected());
    }

    /** The catch at the usual harvest rate, or NaN where no index is recent. */
    private static double usualCatch(Evidence evidence) {
        List<IndexTrend> current = evidence.trends().current();
        if (isDriven(evidence) && !current.isEmpty()) {
            return evidence.next().expected();
        }
        return Math.exp(current.stream()
                .mapToDouble(one -> Math.log(one.catchRate(evidence.catches()) * one.level()))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    }

    /** The catch at Fmsy, cut in proportion below Bmsy. In simulations the Fmsy of fast breeders was overestimated, so the rate is at most two thirds. */
    private static double carefulCatch(Prospect next, int place) {
        Msy msy = next.draws().get(place).msy();
        double ratio = next.ratio(place);
        return msy.surplus()
                * Math.min(1, ratio)
                * Math.min(RICHEST, ratio)
                * Math.min(1, StockCap.TWO_THIRDS.share() / msy.share());
    }

    private static double trend(Evidence evidence) {
        if (isDriven(evidence)) {
            return 1;
        }
        double slope = evidence.trends().current().stream()
                .mapToDouble(IndexTrend::slope)
                .average()
                .orElse(0);
        return Math.exp(TREND_SEASONS * slope);
    }

    /** The weight of the model against the {@link IndexRule}, which is below 1 only in a short series. */
    private static double modelWeight(Evidence evidence) {
        return Math.min(1, (evidence.catches().length() - ForecastProblem.FEWEST + 1.0) / TAKEOVER);
    }

    /** The status widens the limit only in proportion to the weight of the model. */
    private static double usualCut(Evidence evidence) {
        double faded = 1 - CUT_LIMIT.at(evidence.status().stock().chanceLow());
        return CutLimit.usualShare(1 - modelWeight(evidence) * faded);
    }
}
