package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.advice.constraint.CutLimit;
import harvestfit.advice.constraint.RiseLimit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    private static final Evidence EVIDENCE = Given.with(
            Given.evidence(Given.draws(1e6), Given.level(9, 1742), Given.level(9, 1)),
            1742,
            new ChangeLimits(0.2, 0.3));

    /** The limits on change allow 1,219.4 to 2,090.4. A cap of 1,745 must not give more than the 1,740 that no cap gives. */
    @ParameterizedTest
    @CsvSource({
        "1746.9, NaN, 1740, NONE",
        "900, NaN, 1219.4, CUT",
        "1219.9, NaN, 1219.4, NONE",
        "5000, NaN, 2090.4, RISE",
        "900, 1001.5, 1001.5, SHARE_OF_COUNT",
        "1746.9, 1745, 1740, SHARE_OF_COUNT"
    })
    void anEstimateKeepsThreeDigitsAndALimitOfTheUsersFiveAndNoLimitIsPassed(
            double proposed, double cap, double quota, Reason limit) {
        Decision decision = Given.decision(
                proposed,
                EVIDENCE,
                RiseLimit.IF_GIVEN,
                CutLimit.IF_GIVEN,
                any -> Bound.atMost(Reason.SHARE_OF_COUNT, cap, Rounding.Precision.EXACT, List.of()));
        assertThat(decision.amount()).isEqualTo(quota);
        assertThat(decision.limit()).isEqualTo(limit);
    }

    @Test
    void wholeAnimalsAreRoundedDownAndAnExpectedCatchToTheNearest() {
        assertThat(new Rounding(Rounding.Precision.ESTIMATE, true).within(12.9, List.of()))
                .isEqualTo(12);
        assertThat(new Rounding(Rounding.Precision.EXACT, true).within(1234567.9, List.of()))
                .isEqualTo(1234567);
        assertThat(new Rounding(Rounding.Precision.EXPECTED, false).within(1746.9, List.of()))
                .isEqualTo(1750);
    }
}
