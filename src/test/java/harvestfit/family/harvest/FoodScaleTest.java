package harvestfit.family.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class FoodScaleTest {
    @Test
    void theMiddleOfTheRangeHasItsClosedForm() {
        FoodScale scale = new FoodScale(2, 6);

        // At the middle, the quotient is 1 / (1 + exp(bend / 2)).
        assertThat(scale.at(4, 2 * Math.log(3))).isCloseTo(3, within(1e-12));
        assertThat(scale.at(4, -2 * Math.log(3))).isCloseTo(5, within(1e-12));
        assertThat(scale.at(4, 0)).isEqualTo(4);
        assertThat(scale.at(4, 1e-12)).isCloseTo(4, within(1e-9));
    }

    @Test
    void itRisesWithinThePastRangeIsFlatBeyondItAndFollowsAChangeOfUnit() {
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            double least = random.nextDouble(-50, 50);
            double most = least + random.nextDouble(0.1, 100);
            double bend = random.nextDouble(-8, 8);
            double value = random.nextDouble(least, most);
            FoodScale scale = new FoodScale(least, most);

            assertThat(scale.at(least - 1, bend)).isCloseTo(least, within(1e-9));
            assertThat(scale.at(most + 1, bend)).isCloseTo(most, within(1e-9));
            assertThat(scale.at((value + most) / 2, bend)).isGreaterThan(scale.at(value, bend));
            assertThat(new FoodScale(32 + 1.8 * least, 32 + 1.8 * most).at(32 + 1.8 * value, bend))
                    .isCloseTo(32 + 1.8 * scale.at(value, bend), within(1e-8));
        }
    }
}
