package harvestfit.family.herd;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.advice.Constraint;
import harvestfit.advice.Given;
import harvestfit.advice.Reason;
import harvestfit.advice.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each herd grows by a quarter, and its reference level is 500. */
class HerdRuleTest {
    private static Given.Outcome outcome(double size, Target.Counted target, Constraint... caps) {
        return Given.outcome(
                new HerdRule(target, 500, 0.5).policy().then(List.of(caps)),
                Given.evidence(Given.draws(size), Given.level(9, 100), Given.level(9, size)));
    }

    /** From 2,000, half the gap to 500 is closed at 1,000, which 800 animals give. */
    @ParameterizedTest
    @CsvSource({
        "2000, 500, 1200",
        "500, 500, 100",
        "320, 500, 0",
        "750, 500-1000, 150",
        "4000, 500-1000, 2400",
        "300, 0, 300",
        "700, , 140"
    })
    void aShareOfTheGapIsClosedAndInsideARangeOrWithoutATargetTheHerdIsHeldLevel(
            double size, @Nullable String target, double quota) {
        assertThat(outcome(size, Target.Counted.of(target)).quota()).isEqualTo(quota);
    }

    @Test
    void theLawAndTheFloorOverruleTheTarget() {
        Target.Counted target = new Target.Level(500);
        assertThat(outcome(2000, target, new LegalShare(0.03, 2000)))
                .isEqualTo(new Given.Outcome(60, Reason.SHARE_OF_COUNT));
        // A floor of 1,501 needs 1,200.8 animals left.
        assertThat(outcome(2000, target, new FloorCap(1501, 500, 0.05)))
                .isEqualTo(new Given.Outcome(799, Reason.FLOOR));
    }
}
