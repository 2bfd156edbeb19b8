package harvestfit.family.herd;

import harvestfit.advice.Constraint;
import harvestfit.advice.Policy;
import harvestfit.advice.Target;
import java.util.List;

/** Gives the tests of other packages the policy of a herd. */
public final class HerdPolicies {
    private HerdPolicies() {}

    /** @param unit the count that the reference level of the draws stands for, which is also the target */
    public static Policy of(double unit) {
        return new HerdRule(new Target.Level(unit), unit, 0.4)
                .policy()
                .then(List.of(new FloorCap(0.4 * unit, unit, 0.05)));
    }

    public static Constraint law(double share, double count) {
        return new LegalShare(share, count);
    }
}
