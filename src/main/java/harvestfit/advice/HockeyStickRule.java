package harvestfit.advice;

import harvestfit.data.InputException;
import harvestfit.data.NumberText;
import harvestfit.text.Language;
import java.util.List;

/** ICES's MSY rule for SPiCT: a percentile of the catch at Fmsy, times a factor that is 1 above the trigger, in proportion to the stock below it, and 0 below the limit. */
record HockeyStickRule(double trigger, double limit, double percentile) implements HarvestRule {
    static final NamedRule NAMED = new NamedRule(
            Quota.Kind.HOCKEY_STICK,
            List.of(
                    new NamedRule.Value("trigger", 0.5, 0.001, 100),
                    new NamedRule.Value("limit", 0.3, 0, 100),
                    new NamedRule.Value("percentile", 0.35, 0.01, 0.99)),
            evidence -> evidence.status().grounds() == Status.Basis.INDEX,
            values -> new HockeyStickRule(
                    values.applyAsDouble("trigger"),
                    values.applyAsDouble("limit"),
                    values.applyAsDouble("percentile")));

    HockeyStickRule {
        InputException.require(
                limit <= trigger,
                Language.ENGLISH.say("error.limit-above-trigger", NumberText.exact(limit), NumberText.exact(trigger)));
    }

    private double reduction(double ratio) {
        return ratio < limit ? 0 : Math.min(1, ratio / trigger);
    }

    @Override
    public Proposal propose(Evidence evidence) {
        Prospect next = evidence.next();
        double amount =
                next.over(i -> next.atMsyRate(i) * reduction(next.ratio(i))).at(percentile);
        double ratio = next.over(next::ratio).at(0.5);
        return Proposal.of(
                Quota.Kind.HOCKEY_STICK,
                amount,
                evidence.limits().from(evidence.recent(), List.of()),
                List.of(),
                Workings.of(
                        1 - percentile,
                        amount,
                        1,
                        Term.Name.STOCK.is(next.stock()),
                        Term.Name.MSY_RATE.is(next.over(next::atMsyRate).at(0.5) / next.stock()),
                        Term.Name.STOCK_RATIO.is(ratio),
                        Term.Name.TRIGGER.is(trigger),
                        Term.Name.LIMIT.is(limit),
                        Term.Name.REDUCTION.is(reduction(ratio)),
                        Term.Name.PERCENTILE.is(percentile)));
    }
}
