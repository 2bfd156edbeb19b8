package harvestfit.advice.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.advice.Given;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConstantRateRuleTest {
    @Test
    void theCatchIsAMultipleOfTheMiddleCatchAtFmsy() {
        assertThat(ConstantRateRule.NAMED
                        .with(Map.of("multiple", 0.75))
                        .rule()
                        .propose(Given.evidence(Given.draws(100, 400, 9000), Given.level(9, 1), 1))
                        .amount())
                .isCloseTo(0.75 * 400 / 5, within(1e-9));
    }
}
