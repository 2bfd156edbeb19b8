package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RatioRuleTest {
    private static Evidence after(double... index) {
        return Given.with(
                Given.evidence(Prospect.of(Double.NaN), Given.level(index.length, 1000), index),
                1742,
                ChangeLimits.NONE);
    }

    /** ICES's advice of 2022 for western Channel plaice, whose r was 0.73872 and b 1. */
    @Test
    void bothRulesGiveTheAdviceForPlaice() {
        Evidence plaice = after(0.2, 1, 1, 1, 0.73872, 0.73872);
        HarvestRule rfb = RatioRule.RFB.with(Map.of("f", 0.92723));
        HarvestRule rb = RatioRule.RB.with(Map.of());
        assertThat(rfb.propose(plaice).amount()).isCloseTo(1134, within(0.5));
        assertThat(rb.propose(plaice).amount()).isCloseTo(643, within(0.5));
        assertThat(List.of(Given.allowed(rfb, plaice), Given.allowed(rb, plaice)))
                .containsOnly(new Proposal.Allowed(1219.4, Quota.Limit.CUT));
    }

    @Test
    void belowTheTriggerTheCatchIsCutInProportionAndNoLimitHolds() {
        assertThat(Given.allowed(RatioRule.RB.with(Map.of("trigger", 10.0)), after(10, 10, 10, 5, 5)))
                .isEqualTo(new Proposal.Allowed(1742 * 0.5 * 0.5 * 0.5, Quota.Limit.NONE));
    }

    @Test
    void rfbNeedsItsLengthsAndBothNeedFiveSurveys() {
        assertThatThrownBy(() -> RatioRule.RFB.with(Map.of())).hasMessageContaining("f=");
        assertThat(RatioRule.RB.suits()).rejects(after(1, 2, 3, 4)).accepts(after(1, 2, 3, 4, 5));
    }
}
