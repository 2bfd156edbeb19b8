package harvestfit.advice.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import harvestfit.advice.Adjustment;
import harvestfit.advice.ChangeLimits;
import harvestfit.advice.Decision;
import harvestfit.advice.Evidence;
import harvestfit.advice.Given;
import harvestfit.advice.Prospect;
import harvestfit.advice.Reason;
import harvestfit.text.NumberText;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffortRuleTest {
    private static Evidence falling(double rate, double expected) {
        return Given.evidence(
                Prospect.of(expected),
                IntStream.range(0, 12)
                        .mapToDouble(t -> 100 * Math.exp(rate * (t - 11)))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1", "0, 1", "-0.05, 0.860708", "-0.3, 0.7"})
    void effortIsCutByThreeSeasonsOfAFallAndNeverRises(double rate, double effort) {
        Decision decision = EffortRule.policy(false).decide(falling(rate, 80));
        assertThat(decision.effort()).isCloseTo(effort, within(1e-6));
        double unrounded = decision.adjustments().stream()
                .filter(step -> step.reason() == Reason.ROUNDING)
                .mapToDouble(Adjustment::before)
                .findFirst()
                .orElse(decision.amount());
        assertThat(unrounded).isCloseTo(80 * effort, within(1e-3));
        assertThat(decision.amount()).isEqualTo(NumberText.rounded(80 * effort, 3));
    }

    @Test
    void aCutInEffortNeverComesWithACatchAboveTheLastOnes() {
        Given.Outcome allowed = Given.outcome(EffortRule.policy(false), falling(-0.05, 900));
        assertThat(allowed.limit()).isEqualTo(Reason.LAST_CATCHES);
        assertThat(allowed.quota()).isLessThan(200);
    }

    @Test
    void theLimitOnACutOfEffortIsAStepOfItsOwn() {
        Decision decision = EffortRule.policy(false).decide(falling(-0.3, 80));
        assertThat(decision.proposal().amount()).isCloseTo(80 * Math.exp(-0.9), within(1e-6));
        assertThat(decision.adjustments())
                .extracting(Adjustment::reason, Adjustment::after)
                .containsExactly(tuple(Reason.EFFORT_CUT, 56.0));
    }

    @Test
    void aLimitOnARiseLowersTheEffortWithTheCatch() {
        Decision decision = EffortRule.policy(false)
                .decide(Given.with(falling(0, 200), Double.NaN, new ChangeLimits(0.2, Double.NaN)));
        assertThat(decision.amount()).isEqualTo(120);
        assertThat(decision.effort()).isCloseTo(0.6, within(1e-12));
    }
}
