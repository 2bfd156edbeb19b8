package harvestfit.advice.rule;

import harvestfit.data.Column;
import harvestfit.forecast.Autocorrelation;
import harvestfit.forecast.ForecastProblem;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How the catches of the last seasons compare with those of as many before, over whole cycles where they have one.
 *
 * @param cycle its length in seasons, or 0 where the catches have none
 * @param window how many seasons are compared
 * @param change the mean change in the logarithm of the catch from one window to the next
 * @param error the standard error of that mean
 * @param cycleMean the mean catch of the last cycle, or NaN
 */
record CatchTrend(int cycle, int window, double change, double error, double cycleMean) {
    /** Fewer seasons are too noisy to show a fall. It is a convention: ICES's rules for an index look back as far. */
    private static final int SHORTEST_WINDOW = 5;

    /** The ten-year cycle of northern fur bearers has run to this length. */
    private static final int LONGEST_CYCLE = 13;

    /** An autocorrelation is clear at this many standard errors. Noise then gives a cycle at one of twelve lags in about 7% of series. */
    private static final double CLEAR_CYCLE = 2.5;

    /** Empty where too few seasons have a catch above 0. */
    static Optional<CatchTrend> of(Column catches) {
        double[] logs = catches.logsAboveZero();
        if (logs.length < ForecastProblem.FEWEST) {
            return Optional.empty();
        }
        int cycle = cycle(logs);
        int wholeCycles = cycle == 0 ? SHORTEST_WINDOW : cycle * ((SHORTEST_WINDOW + cycle - 1) / cycle);
        int window = Math.min(logs.length / 2, wholeCycles);
        double[] changes = IntStream.range(logs.length - window, logs.length)
                .mapToDouble(t -> logs[t] - logs[t - window])
                .toArray();
        double cycleMean = Arrays.stream(logs, logs.length - cycle, logs.length)
                        .map(Math::exp)
                        .sum()
                / cycle;
        return Optional.of(new CatchTrend(
                cycle, window, StatUtils.mean(changes), Math.sqrt(StatUtils.variance(changes) / window), cycleMean));
    }

    /** The lag at which changes repeat most clearly, or 0 where they do not. The series must hold two and a half cycles. */
    private static int cycle(double[] logs) {
        double[] changes = IntStream.range(1, logs.length)
                .mapToDouble(t -> logs[t] - logs[t - 1])
                .toArray();
        int best = 0;
        double highest = CLEAR_CYCLE / Math.sqrt(changes.length);
        for (int lag = 2;
                lag <= Math.min(LONGEST_CYCLE, logs.length * 2 / 5) && StatUtils.variance(changes) > 0;
                lag++) {
            double correlation = Autocorrelation.at(changes, lag);
            if (correlation > highest) {
                highest = correlation;
                best = lag;
            }
        }
        return best;
    }
}
