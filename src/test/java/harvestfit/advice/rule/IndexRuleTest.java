package harvestfit.advice.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.Given;
import harvestfit.advice.Prospect;
import harvestfit.advice.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexRuleTest {
    @Test
    void theRecentCatchFollowsTheLastTwoSurveysOverTheThreeBeforeLessAMargin() {
        assertThat(new IndexRule()
                        .propose(Given.evidence(Prospect.of(Double.NaN), Given.level(5, 100), 10, 10, 10, 8, 8))
                        .amount())
                .isCloseTo(100 * 0.8 * Math.exp(-0.09443), within(1e-3));
    }

    /** The rule would give 100 x 1.25 x 0.91 x 0.95, and one missed survey of three takes a third off that rise. */
    @Test
    void aMissedSurveyIsDiscountedAndHoldsBackARise() {
        assertThat(Given.outcome(
                        IndexRule.POLICY,
                        Given.evidence(Prospect.of(Double.NaN), Given.level(6, 100), 8, 8, 8, 10, 10)))
                .isEqualTo(new Given.Outcome(105, Reason.STALE_INDEX));
    }

    /** The index has fallen by 50%, 65% and 80%. */
    @ParameterizedTest
    @CsvSource({"5, 50", "3.5, 25", "2, 1"})
    void theUsualLimitOnACutFadesAsTheIndexFallsByHalfAndThenByFourFifths(double latest, double quota) {
        Evidence evidence = Given.evidence(Prospect.of(Double.NaN), Given.level(3, 100), 10, 10, latest);
        assertThat(Given.decision(1, evidence, IndexRule.POLICY.constraints().toArray(Constraint[]::new))
                        .amount())
                .isEqualTo(quota);
    }
}
