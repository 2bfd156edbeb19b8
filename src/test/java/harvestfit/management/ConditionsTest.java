package harvestfit.management;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.dynamics.Environment;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class ConditionsTest {
    private static double[] poorUsualAndRich(double... crops) {
        Environment environment = new Environment(
                Arrays.stream(crops).mapToObj(crop -> new double[] {crop}).toArray(double[][]::new),
                new double[] {StatUtils.mean(crops)},
                1);
        return Conditions.of((double[] crop) -> crop[0], environment).values().stream()
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    @Test
    void poorAndRichAreTheTwentiethAndEightiethPercentiles() {
        assertThat(poorUsualAndRich(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10)).containsExactly(2, 5, 8);
    }

    @Test
    void aRareMastYearIsTheRichSeasonAndARareFailureThePoorOne() {
        assertThat(poorUsualAndRich(0, 0, 0, 0, 0, 0, 0, 0, 0, 20)).containsExactly(0, 2, 20);
        assertThat(poorUsualAndRich(0, 5, 5, 5, 5, 5, 5, 5, 5, 5)).containsExactly(0, 4.5, 5);
    }
}
