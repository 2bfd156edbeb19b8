package harvestfit.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The general checks hold where they are true by construction, and seldom among unrelated numbers. */
class RelationsTest {
    private final Random random = new Random(41);

    private static double[] column(IntToDoubleFunction value) {
        return IntStream.range(0, 12).mapToDouble(value).toArray();
    }

    private double[] around(double level) {
        return column(row -> level * Math.exp(0.3 * random.nextGaussian()));
    }

    private static double[] rounded(double[] values) {
        return column(row -> Math.rint(values[row]));
    }

    @Test
    void trueRelationsAreFoundAfterRounding() {
        for (int trial = 0; trial < 200; trial++) {
            double[] a = around(400);
            double[] b = around(900);
            double[] sum = column(row -> a[row] + b[row]);
            assertThat(Relations.isSum(rounded(sum), List.of(rounded(a), rounded(b))))
                    .isTrue();
            assertThat(Relations.wholeOfShares(List.of(
                            rounded(column(row -> 100 * a[row] / sum[row])),
                            rounded(column(row -> 100 * b[row] / sum[row])))))
                    .hasValue(100);
            assertThat(Relations.isRatio(rounded(column(row -> 1000 * a[row] / b[row])), a, b))
                    .isTrue();
            assertThat(Relations.areLimits(column(row -> a[row] / 1.5), a, column(row -> a[row] * 1.5)))
                    .isTrue();
        }
    }

    @Test
    void unrelatedColumnsShowNone() {
        for (int trial = 0; trial < 500; trial++) {
            double[] a = rounded(around(40));
            double[] b = rounded(around(60));
            double[] c = rounded(around(100));
            assertThat(Relations.isSum(c, List.of(a, b))).isFalse();
            assertThat(Relations.wholeOfShares(List.of(a, b))).isEmpty();
            assertThat(Relations.isMultiple(a, b)).isFalse();
            assertThat(Relations.areLimits(a, b, c)).isFalse();
        }
    }

    @Test
    void numbersThatNeverChangeAgreeOnlyByChance() {
        Agreement constant = Agreement.withSum(column(row -> 20), List.of(column(row -> 10), column(row -> 10)));
        assertThat(constant.isExact()).isTrue();
        assertThat(constant.isBeyondChance(0, 1)).isFalse();
        assertThat(constant.isBeyondChance(25, 1)).isTrue();
    }
}
