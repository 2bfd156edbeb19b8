package harvestfit.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;

/** An estimate with its 95% interval. What does not exist, such as the far end of a flat profile, is NaN. */
public record Interval(double estimate, double lower, double upper) {
    static final int FEWEST_RESAMPLES = 20;

    /** An estimate whose interval spans more than this factor is no basis for management. */
    private static final double VAGUE = 4;

    /** Each quantile takes a root search, and a run asks for the same few thousands of times. */
    private static final Map<List<Number>, Double> QUANTILES = new ConcurrentHashMap<>();

    public static Interval point(double estimate) {
        return new Interval(estimate, Double.NaN, Double.NaN);
    }

    /** The value of Student's t that leaves a share of the probability outside, on both sides together. */
    public static double studentT(int degreesOfFreedom, double outside) {
        return QUANTILES.computeIfAbsent(
                List.of(degreesOfFreedom, outside),
                key -> new TDistribution(null, Math.max(1, degreesOfFreedom))
                        .inverseCumulativeProbability(1 - outside / 2));
    }

    /**
     * The middle of some resampled values. A bootstrap of a short series is too narrow, so the percentiles are moved
     * out to where Student's t would put them. An end that falls among infinite values does not exist.
     */
    public static Interval ofResamples(double estimate, double[] resampled, int degreesOfFreedom) {
        double[] sorted = Arrays.stream(resampled)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        if (sorted.length < FEWEST_RESAMPLES) {
            return point(estimate);
        }
        double tail = Erf.erfc(studentT(degreesOfFreedom, 0.05) / Math.sqrt(2)) / 2;
        int outside = Math.max(0, (int) Math.round(tail * (sorted.length + 1)) - 1);
        return new Interval(estimate, finite(sorted[outside]), finite(sorted[sorted.length - 1 - outside]))
                .covering(estimate);
    }

    /** Whether it has a lower end, and an upper one that is missing or several times as high. */
    public boolean isVague() {
        return !Double.isNaN(lower) && !(upper <= VAGUE * lower);
    }

    /** The interval widened to take in a value. An end that does not exist stays so. */
    public Interval covering(double value) {
        return Double.isNaN(value) ? this : new Interval(estimate, Math.min(lower, value), Math.max(upper, value));
    }

    /** The interval widened to take in another. An end that either lacks does not exist. */
    public Interval joining(Interval other) {
        return new Interval(estimate, Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** NaN where there is no interval. */
    public static double estimateOf(@Nullable Interval interval) {
        return interval == null ? Double.NaN : interval.estimate;
    }
}
