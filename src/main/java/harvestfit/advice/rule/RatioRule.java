package harvestfit.advice.rule;

import harvestfit.advice.Baseline;
import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.Policy;
import harvestfit.advice.Proposal;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.advice.constraint.CutLimit;
import harvestfit.advice.constraint.LimitStart;
import harvestfit.advice.constraint.RiseLimit;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.text.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * ICES's rb and rfb rules for stocks of category 3: the last advice times r, f, b and a multiplier. The index is taken as
 * it was given, and a 0 in it is a true 0. All the constants are ICES's.
 *
 * @param lengthRatio f, the mean length in the catch over that at F = M; NaN in the rb rule, which has none
 * @param trigger the index below which b cuts the catch; NaN for the usual one
 */
record RatioRule(String name, double multiplier, double lengthRatio, double trigger) implements HarvestRule {
    /** The ratio r compares the last years of the index with the years before them. */
    private static final int LATE = 2;

    private static final int EARLY = 3;
    private static final double TRIGGER_OVER_LOWEST = 1.4;

    /** The limits on change, which hold only while b is 1. */
    private static final double RISE = 0.2;

    private static final double CUT = 0.3;
    private static final NamedRule.Value TRIGGER = new NamedRule.Value("trigger", Double.NaN, 1e-12, 1e15);

    static final NamedRule RB = new NamedRule(
            "rb",
            List.of(new NamedRule.Value("multiplier", 0.5, 0.01, 2), TRIGGER),
            RatioRule::suits,
            values -> policy("rb", Double.NaN, values));

    static final NamedRule RFB = new NamedRule(
            "rfb",
            List.of(
                    new NamedRule.Value("f", Double.NaN, 0.1, 3),
                    new NamedRule.Value("multiplier", 0.95, 0.01, 2),
                    TRIGGER),
            RatioRule::suits,
            values -> {
                double lengthRatio = values.applyAsDouble("f");
                if (Double.isNaN(lengthRatio)) {
                    throw InputException.inRuleValue("f", Text.of("error.no-length"));
                }
                return policy("rfb", lengthRatio, values);
            });

    private static Policy policy(String name, double lengthRatio, ToDoubleFunction<String> values) {
        RatioRule rule =
                new RatioRule(name, values.applyAsDouble("multiplier"), lengthRatio, values.applyAsDouble("trigger"));
        return Policy.of(
                rule,
                new RiseLimit(LimitStart.LAST_ADVICE, evidence -> rule.whileAboveTrigger(evidence, RISE)),
                new CutLimit(LimitStart.LAST_ADVICE, evidence -> rule.whileAboveTrigger(evidence, CUT)));
    }

    private double whileAboveTrigger(Evidence evidence, double share) {
        return safeguard(index(evidence).orElseThrow()) < 1 ? Double.NaN : share;
    }

    private static boolean suits(Evidence evidence) {
        return EnumSet.of(Status.Basis.INDEX, Status.Basis.INDEX_TREND)
                        .contains(evidence.status().grounds())
                && index(evidence).isPresent();
    }

    /** Of the indices that give a ratio r, the one that was seen last, and of those the longest. */
    private static Optional<Column> index(Evidence evidence) {
        return Column.leading(evidence.trends().surveyed().stream()
                .filter(RatioRule::givesRatio)
                .toList());
    }

    /** The index must go back five years. After a last value of 0 the catch is 0, whatever r is. */
    private static boolean givesRatio(Column index) {
        int firstYear = index.lastPresent() - LATE - EARLY + 1;
        return firstYear >= 0 && index.present(firstYear + 1).length > 0 && (early(index) > 0 || last(index) == 0);
    }

    private static double last(Column index) {
        return index.at(index.lastPresent());
    }

    private static double late(Column index) {
        return mean(index, index.lastPresent(), LATE);
    }

    private static double early(Column index) {
        return mean(index, index.lastPresent() - LATE, EARLY);
    }

    /** Over the years that end with a season, without those that have no value. */
    private static double mean(Column index, int end, int years) {
        return IntStream.rangeClosed(end - years + 1, end)
                .mapToDouble(index::at)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private double triggerOf(Column index) {
        return Double.isNaN(trigger) ? TRIGGER_OVER_LOWEST * StatUtils.min(index.present(index.length())) : trigger;
    }

    /** The factor b. */
    private double safeguard(Column index) {
        return last(index) == 0 ? 0 : Math.min(1, last(index) / triggerOf(index));
    }

    @Override
    public boolean readsModel() {
        return false;
    }

    @Override
    public Proposal propose(Evidence evidence) {
        Column index = index(evidence).orElseThrow();
        Baseline.Start start =
                evidence.recent().baseline().advice(evidence.recent().mean());
        double ratio = late(index) / early(index);
        double safeguard = safeguard(index);
        double byLength = Double.isNaN(lengthRatio) ? 1 : lengthRatio;
        double amount = safeguard == 0 ? 0 : start.amount() * ratio * byLength * safeguard * multiplier;
        Workings workings = Workings.of(
                (start.source() == Baseline.Source.RECENT_CATCH ? Term.Name.RECENT_CATCH : Term.Name.LAST_ADVICE)
                        .is(start.amount()),
                Term.Name.INDEX_A.is(late(index)),
                Term.Name.INDEX_B.is(early(index)),
                Term.Name.RATIO_R.is(ratio),
                Term.Name.LENGTH_F.is(lengthRatio),
                Term.Name.LAST_INDEX.is(last(index)),
                Term.Name.INDEX_TRIGGER.is(triggerOf(index)),
                Term.Name.SAFEGUARD_B.is(safeguard),
                Term.Name.MULTIPLIER.is(multiplier));
        return Proposal.of(name, Quota.Basis.INDEX, amount, workings).exactly();
    }
}
