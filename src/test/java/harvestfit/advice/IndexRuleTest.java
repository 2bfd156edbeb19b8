package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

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
        assertThat(Given.allowed(
                        new IndexRule(), Given.evidence(Prospect.of(Double.NaN), Given.level(6, 100), 8, 8, 8, 10, 10)))
                .isEqualTo(new Proposal.Allowed(105, Quota.Limit.STALE_INDEX));
    }
}
