package harvestfit.family.herd;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.advice.Given;
import harvestfit.advice.Proposal;
import harvestfit.advice.Quota;
import harvestfit.data.NumberRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each herd grows by a quarter, and its reference level is 500. */
class HerdRuleTest {
    private static Proposal.Allowed allowed(double size, HerdRule rule) {
        return Given.allowed(rule, Given.evidence(Given.draws(size), Given.level(9, 100), Given.level(9, size)));
    }

    /** From 2,000, half the gap to 500 is closed at 1,000, which 800 animals give. */
    @ParameterizedTest
    @CsvSource({
        "2000, 1, 1, 1200",
        "500, 1, 1, 100",
        "320, 1, 1, 0",
        "750, 1, 2, 150",
        "4000, 1, 2, 2400",
        "300, 0, 0, 300"
    })
    void aShareOfTheGapIsClosedAndInsideARangeTheHerdIsHeldLevel(double size, double low, double high, double quota) {
        assertThat(allowed(size, new HerdRule(new NumberRange(low, high), 0.5, Double.NaN, Double.NaN, 0.05))
                        .amount())
                .isEqualTo(quota);
    }

    @Test
    void theLawAndTheFloorOverruleTheTarget() {
        NumberRange target = new NumberRange(1, 1);
        assertThat(allowed(2000, new HerdRule(target, 0.5, 60, Double.NaN, 0.05)))
                .isEqualTo(new Proposal.Allowed(60, Quota.Limit.SHARE_OF_COUNT));
        // A floor of 1,501 needs 1,200.8 animals left.
        assertThat(allowed(2000, new HerdRule(target, 0.5, Double.NaN, 1501 / 500.0, 0.05)))
                .isEqualTo(new Proposal.Allowed(799, Quota.Limit.FLOOR));
    }
}
