package harvestfit.advice.rule;

import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.Policy;
import harvestfit.advice.Proposal;
import harvestfit.advice.Prospect;
import harvestfit.advice.Term;
import harvestfit.advice.constraint.CutLimit;
import harvestfit.advice.constraint.RiseLimit;
import harvestfit.data.InputException;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;

/**
 * ICES's MSY rule for SPiCT: a percentile of the catch at Fmsy, times a factor that is read once, at the median of
 * B/Bmsy. The factor is 1 above the trigger, in proportion to the stock below it, and 0 below the limit. The usual values
 * are ICES's.
 */
record HockeyStickRule(double trigger, double limit, double percentile) implements HarvestRule {
    private static final String NAME = "hockey-stick";

    static final NamedRule NAMED = new NamedRule(
            NAME,
            List.of(
                    new NamedRule.Value("trigger", 0.5, 0.001, 100),
                    new NamedRule.Value("limit", 0.3, 0, 100),
                    new NamedRule.Value("percentile", 0.35, 0.01, 0.99)),
            CatchAtMsyRate::suits,
            values -> Policy.of(
                    new HockeyStickRule(
                            values.applyAsDouble("trigger"),
                            values.applyAsDouble("limit"),
                            values.applyAsDouble("percentile")),
                    RiseLimit.IF_GIVEN,
                    CutLimit.IF_GIVEN));

    HockeyStickRule {
        if (limit > trigger) {
            throw InputException.inRuleValue(
                    "limit", Text.of("error.limit-above-trigger", NumberText.exact(limit), NumberText.exact(trigger)));
        }
    }

    @Override
    public Proposal propose(Evidence evidence) {
        Prospect next = evidence.next();
        double ratio = next.over(next::ratio).at(0.5);
        double reduction = ratio < limit ? 0 : Math.min(1, ratio / trigger);
        return new CatchAtMsyRate(next, percentile)
                .times(
                        NAME,
                        reduction,
                        Term.Name.STOCK_RATIO.is(ratio),
                        Term.Name.TRIGGER.is(trigger),
                        Term.Name.LIMIT.is(limit),
                        Term.Name.REDUCTION.is(reduction));
    }
}
