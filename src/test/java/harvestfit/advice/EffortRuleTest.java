package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
        Proposal proposal = new EffortRule(false).propose(falling(rate, 80));
        assertThat(proposal.effort()).isCloseTo(effort, within(1e-6));
        assertThat(proposal.amount()).isCloseTo(80 * effort, within(1e-3));
    }

    @Test
    void aCutInEffortNeverComesWithACatchAboveTheLastOnes() {
        Proposal.Allowed allowed = Given.allowed(new EffortRule(false), falling(-0.05, 900));
        assertThat(allowed.limit()).isEqualTo(Quota.Limit.LAST_CATCHES);
        assertThat(allowed.amount()).isLessThan(200);
    }
}
