package harvestfit.family.recruit;

import harvestfit.advice.Policy;
import java.util.Map;

/** Gives the tests of other packages the policy of a salmon run. */
public final class EscapementPolicies {
    private EscapementPolicies() {}

    public static Policy of(double goal) {
        return EscapementRule.named(true).with(Map.of("goal", goal));
    }
}
