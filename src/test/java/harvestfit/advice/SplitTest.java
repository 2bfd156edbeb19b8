package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SplitTest {
    private static double[] parts(double amount, boolean whole, double... weights) {
        Map<String, Double> named = new LinkedHashMap<>();
        Arrays.stream(weights).forEach(weight -> named.put("part " + named.size(), weight));
        return new Split(named)
                .of(amount, whole).stream().mapToDouble(Quota.Part::catchKey).toArray();
    }

    /** The exact parts are 3.15, 2.1 and 1.75. */
    @Test
    void wholeAnimalsGoByLargestRemainders() {
        assertThat(parts(7, true, 0.45, 0.3, 0.25)).containsExactly(3, 2, 2);
    }

    @Test
    void thePartsAddUpToTheQuota() {
        SplittableRandom random = new SplittableRandom(3);
        for (int quota = 0; quota < 200; quota++) {
            assertThat(Arrays.stream(parts(quota, true, random.doubles(4).toArray()))
                            .sum())
                    .isEqualTo(quota);
            assertThat(Arrays.stream(
                                    parts(quota / 10.0, false, random.doubles(3).toArray()))
                            .sum())
                    .isCloseTo(quota / 10.0, within(1e-9));
        }
    }
}
