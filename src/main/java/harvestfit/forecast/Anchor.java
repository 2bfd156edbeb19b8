package harvestfit.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Where a catch goes when nothing better is known: its last value, drawn towards its medians as far as it is noisy.
 * The other methods may leave it only as far as their record, or a cycle, gives them reason to. Its constants were
 * learnt over many real series at once, as docs/methods.md tells.
 *
 * @param trend what is added to any forecast for each season ahead
 * @param cycle the strongest reversal of a change, two to six seasons later, in standard errors
 */
record Anchor(Prediction steady, double trend, double cycle) {
    private static final double DOUBT = -1.5;
    private static final double PER_RECORD = 2;
    private static final double PER_CYCLE = 0.75;
    private static final double PULL = 0.6;
    private static final double TREND_KEPT = 0.16;
    private static final int LATELY = 10;
    private static final int RECENT = 5;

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
                new Prediction(
                        Arrays.stream(lastValue.mean())
                                .map(last -> last + PULL * noise * (usual - last))
                                .toArray(),
                        lastValue.variance()),
                TREND_KEPT * median(last(changes, LATELY)),
                Math.sqrt(changes.length) * Math.max(0, reversal));
    }

    private static double[] last(double[] values, int count) {
        return Arrays.copyOfRange(values, Math.max(0, values.length - count), values.length);
    }

    private static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }

    /** @param record the logarithm of the last value's error over that of the other methods, as far as it is trusted */
    double freedom(double record) {
        return 1 / (1 + Math.exp(-DOUBT - PER_RECORD * record - PER_CYCLE * cycle));
    }

    Prediction hold(Prediction free, double record) {
        double share = freedom(record);
        int horizon = free.mean().length;
        // The trend was learnt three seasons ahead, and goes no further.
        return new Prediction(
                IntStream.range(0, horizon)
                        .mapToDouble(h ->
                                share * free.mean()[h] + (1 - share) * steady.mean()[h] + trend * Math.min(3, h + 1))
                        .toArray(),
                IntStream.range(0, horizon)
                        .mapToDouble(h -> Math.pow(
                                share * Math.sqrt(free.variance()[h]) + (1 - share) * Math.sqrt(steady.variance()[h]),
                                2))
                        .toArray());
    }
}
