package harvestfit.advice.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import harvestfit.advice.Given;
import java.util.Map;
import java.util.stream.IntStream;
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
                        .rule()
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

    /** The median stock is 200, or 0.4 of Bmsy, and two draws in five are below the limit. The 35th percentile of the stock is 100. */
    @Test
    void theReductionIsReadOnceAtTheMedianStock() {
        double[] stocks =
                IntStream.range(0, 100).mapToDouble(i -> i < 40 ? 100 : 200).toArray();
        assertThat(HockeyStickRule.NAMED
                        .with(Map.of())
                        .rule()
                        .propose(Given.evidence(Given.draws(stocks), Given.level(9, 1), 1))
                        .amount())
                .isCloseTo(0.4 / 0.5 * 100 / 5, within(1e-9));
    }
}
