package harvestfit.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/** Tests of residuals for runs and for normality. Each gives a p-value, or NaN where it cannot be made. */
public final class ResidualTests {
    private ResidualTests() {}

    /** Wald and Wolfowitz, one-sided: whether the signs change less often than chance would have them. */
    public static double runs(double[] residuals) {
        double count = residuals.length;
        double above = (double)
                Arrays.stream(residuals).filter(residual -> residual > 0).count();
        long runs = 1
                + IntStream.range(1, residuals.length)
                        .filter(i -> (residuals[i] > 0) != (residuals[i - 1] > 0))
                        .count();
        double expected = 2 * above * (count - above) / count + 1;
        double variance = (expected - 1) * (expected - 2) / (count - 1);
        if (count >= 8 && (above == 0 || above == count)) {
            return Math.pow(0.5, count - 1);
        }
        return variance > 0 ? Erf.erfc((expected - runs - 0.5) / Math.sqrt(2 * variance)) / 2 : Double.NaN;
    }

    /** Anderson and Darling, with the p-values of D'Agostino and Stephens (1986). */
    public static double normality(double[] residuals) {
        int count = residuals.length;
        if (count < 8 || !(StatUtils.variance(residuals) > 0)) {
            return Double.NaN;
        }
        double[] below = Arrays.stream(StatUtils.normalize(residuals))
                .sorted()
                .map(z -> Erf.erfc(-z / Math.sqrt(2)) / 2)
                .toArray();
        double sum = IntStream.range(0, count)
                .mapToDouble(i -> (2 * i + 1) * Math.log(below[i] * (1 - below[count - 1 - i])))
                .sum();
        double a = Math.min(10, (-count - sum / count) * (1 + 0.75 / count + 2.25 / count / count));
        if (a >= 0.6) {
            return Math.exp(1.2937 - 5.709 * a + 0.0186 * a * a);
        }
        if (a >= 0.34) {
            return Math.exp(0.9177 - 4.279 * a - 1.38 * a * a);
        }
        return 1 - Math.exp(a >= 0.2 ? -8.318 + 42.796 * a - 59.938 * a * a : -13.436 + 101.14 * a - 223.73 * a * a);
    }
}
