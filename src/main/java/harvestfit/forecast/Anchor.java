package harvestfit.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Where a catch goes when nothing better is known: its last value, drawn towards its medians as far as it is noisy. The
 * other methods may leave it only as far as their record, or a cycle, gives them reason to.
 *
 * @param towardsUsual the way from the last value to the medians, times how noisy the catch is
 * @param drift the median of the last changes
 * @param cycle the strongest reversal of a change, two to six seasons later, in standard errors
 */
record Anchor(Prediction lastValue, double towardsUsual, double drift, double cycle) {
    /** Learnt over many real series at once, by the tests' {@code AnchorLearningTest}. */
    static final Constants LEARNT = new Constants(1.5, 0.75, 0.6, 0.16);

    /** The data hardly set this one, so it is held. */
    private static final double PER_RECORD = 2;

    private static final int LATELY = 10;
    private static final int RECENT = 5;

    /** The trend was learnt so many seasons ahead, and goes no further. */
    private static final int TREND_SEASONS = 3;

    record Constants(double doubt, double perCycle, double pull, double trendKept) {}

    /** @param lastValue the forecast that repeats the last value, whose spread this takes */
    static Anchor of(double[] logs, Prediction lastValue) {
        double[] changes = IntStream.range(1, logs.length)
                .mapToDouble(t -> logs[t] - logs[t - 1])
                .toArray();
        double noise = Math.min(
                1, Arrays.stream(last(changes, LATELY)).map(Math::abs).average().orElse(0));
        double usual = 0.75 * median(last(logs, RECENT)) + 0.25 * median(logs);
        double reversal = !(StatUtils.variance(changes) > 0)
                ? 0
                : IntStream.rangeClosed(2, 6)
                        .mapToDouble(lag -> -Autocorrelation.at(changes, lag))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
        return new Anchor(
                lastValue,
                noise * (usual - logs[logs.length - 1]),
                median(last(changes, LATELY)),
                Math.sqrt(changes.length) * Math.max(0, reversal));
    }

    private static double[] last(double[] values, int count) {
        return Arrays.copyOfRange(values, Math.max(0, values.length - count), values.length);
    }

    private static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }

    /** @param record the logarithm of the last value's error over that of the other methods, as far as it is trusted */
    double freedom(double record, Constants by) {
        return 1 / (1 + Math.exp(by.doubt - PER_RECORD * record - by.perCycle * cycle));
    }

    Prediction hold(Prediction free, double record, Constants by) {
        double share = freedom(record, by);
        int horizon = free.mean().length;
        return new Prediction(
                IntStream.range(0, horizon)
                        .mapToDouble(h -> share * free.mean()[h]
                                + (1 - share) * (lastValue.mean()[h] + by.pull * towardsUsual)
                                + by.trendKept * drift * Math.min(TREND_SEASONS, h + 1))
                        .toArray(),
                IntStream.range(0, horizon)
                        .mapToDouble(h -> Math.pow(
                                share * Math.sqrt(free.variance()[h])
                                        + (1 - share) * Math.sqrt(lastValue.variance()[h]),
                                2))
                        .toArray());
    }
}
