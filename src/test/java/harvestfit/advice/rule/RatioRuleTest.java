package harvestfit.advice.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import harvestfit.advice.ChangeLimits;
import harvestfit.advice.Evidence;
import harvestfit.advice.Given;
import harvestfit.advice.Policy;
import harvestfit.advice.Prospect;
import harvestfit.advice.Reason;
import harvestfit.data.Column;
import harvestfit.data.Role;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RatioRuleTest {
    private static Evidence after(double... index) {
        Evidence plain = Given.evidence(Prospect.of(Double.NaN), Given.level(index.length, 1000), index);
        return Given.with(
                new Evidence(
                        plain.status(),
                        plain.next(),
                        plain.trends().withZerosOf(List.of(Column.of(Role.INDEX, "index", index))),
                        plain.catches(),
                        plain.recent(),
                        plain.caution(),
                        plain.limits()),
                1742,
                ChangeLimits.NONE);
    }

    /** ICES's advice of 2022 for western Channel plaice, whose r was 0.73872 and b 1. */
    @Test
    void bothRulesGiveTheAdviceForPlaice() {
        Evidence plaice = after(0.2, 1, 1, 1, 0.73872, 0.73872);
        Policy rfb = RatioRule.RFB.with(Map.of("f", 0.92723));
        Policy rb = RatioRule.RB.with(Map.of());
        assertThat(rfb.rule().propose(plaice).amount()).isCloseTo(1134, within(0.5));
        assertThat(rb.rule().propose(plaice).amount()).isCloseTo(643, within(0.5));
        assertThat(List.of(Given.outcome(rfb, plaice), Given.outcome(rb, plaice)))
                .containsOnly(new Given.Outcome(1219.4, Reason.CUT));
    }

    @Test
    void belowTheTriggerTheCatchIsCutInProportionAndNoLimitHolds() {
        assertThat(Given.outcome(RatioRule.RB.with(Map.of("trigger", 10.0)), after(10, 10, 10, 5, 5)))
                .isEqualTo(new Given.Outcome(1742 * 0.5 * 0.5 * 0.5, Reason.NONE));
    }

    @Test
    void rfbNeedsItsLengthsAndBothNeedFiveYears() {
        assertThatThrownBy(() -> RatioRule.RFB.with(Map.of())).hasMessageContaining("f=");
        assertThat(RatioRule.RB.suits()).rejects(after(1, 2, 3, 4)).accepts(after(1, 2, 3, 4, 5));
    }

    /** The last five values would give (10 + 6) / 2 over (2 + 10 + 10) / 3. */
    @Test
    void theRatioIsTakenOverYearsWithoutThoseThatHaveNoSurvey() {
        assertThat(RatioRule.RB
                        .with(Map.of())
                        .rule()
                        .propose(after(2, 10, 10, 10, Double.NaN, 6))
                        .amount())
                .isCloseTo(1742 * 0.6 * 0.5, within(1e-9));
        assertThat(RatioRule.RB.suits()).rejects(after(5, 5, 5, 5, Double.NaN, Double.NaN, Double.NaN, 5, 5));
    }

    @Test
    void aSurveyThatFoundNothingIsATrueZero() {
        Policy rb = RatioRule.RB.with(Map.of());
        assertThat(rb.decide(after(9, 9, 9, 9, 0)).amount()).isZero();
        assertThat(rb.decide(after(9, 0, 0, 0, 0, 0)).amount()).isZero();
        assertThat(rb.rule().propose(after(9, 9, 9, 0, 9)).amount()).isCloseTo(1742 * 0.5 * 0.5, within(1e-9));
        assertThat(RatioRule.RB.suits()).rejects(after(9, 0, 0, 0, 9, 9));
    }
}
