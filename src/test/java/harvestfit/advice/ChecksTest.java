package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksTest {
    @ParameterizedTest
    @CsvSource({"0.19, PASS", "-0.14, PASS", "0.21, CAUTION", "-0.16, CAUTION", "0.41, FAIL", "-0.31, FAIL"})
    void mohnsRhoHasOneSetOfBounds(double rho, Check.Status status) {
        assertThat(Checks.retrospective(rho, false).status()).isEqualTo(status);
    }

    @Test
    void twoTestsShareTheirChanceOfAFalseAlarm() {
        assertThat(Checks.patternChance(0.03, 0.4)).isEqualTo(0.06);
        assertThat(Checks.patternChance(Double.NaN, 0.7)).isEqualTo(1);
    }

    @Test
    void aCheckWithTooFewValuesIsNeitherAFindingNorAPass() {
        assertThat(List.of(Checks.residuals(Double.NaN, "index"), Checks.retrospective(Double.NaN, false)))
                .allMatch(check -> check.untested() && !check.isFinding() && check.status() != Check.Status.PASS);
    }
}
