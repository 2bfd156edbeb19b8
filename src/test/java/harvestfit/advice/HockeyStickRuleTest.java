package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HockeyStickRuleTest {
    /** Fmsy takes a fifth of the stock, and Bmsy is 500. */
    @ParameterizedTest
    @CsvSource({"1000, 200", "250, 50", "200, 32", "149, 0"})
    void theRateIsFmsyAboveTheTriggerInProportionBelowItAndNothingBelowTheLimit(double stock, double amount) {
        assertThat(HockeyStickRule.NAMED
                        .with(Map.of())
                        .propose(Given.evidence(Given.draws(stock), Given.level(9, 1), 1))
                        .amount())
                .isCloseTo(amount, within(1e-9));
    }

    @Test
    void aBadValueIsNamedWithItsRule() {
        assertThatThrownBy(() -> HockeyStickRule.NAMED.with(Map.of("percentile", 35.0)))
                .hasMessageContainingAll("hockey-stick", "percentile", "35");
        assertThatThrownBy(() -> HockeyStickRule.NAMED.with(Map.of("triger", 1.0)))
                .hasMessageContaining("Did you mean 'trigger'");
        assertThatThrownBy(() -> HockeyStickRule.NAMED.with(Map.of("limit", 0.9)))
                .hasMessageContainingAll("0.9", "0.5");
    }
}
