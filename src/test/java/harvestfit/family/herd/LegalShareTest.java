package harvestfit.family.herd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import harvestfit.data.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LegalShareTest {
    @ParameterizedTest
    @CsvSource({"0.2, 0.05", "1, 0.05", "1.01, 0.08", "3, 0.08", "30, 0.12"})
    void eachShareHoldsUpToAndIncludingItsDensity(double density, double share) {
        assertThat(LegalShare.byDensity("1=0.05,3=0.08,0.12", density)).isEqualTo(share);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3=0.08,1=0.05,0.12", "1=5,0.12", "1=0.05", "one=0.05,0.1"})
    void aScaleOutOfOrderOrWithoutItsLastShareIsRefused(String scale) {
        assertThatThrownBy(() -> LegalShare.byDensity(scale, 1)).isInstanceOf(InputException.class);
    }
}
