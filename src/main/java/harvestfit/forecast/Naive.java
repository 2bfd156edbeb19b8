package harvestfit.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The two baselines that anyone could apply by hand. */
final class Naive {
    private Naive() {}

    /** The last value, with the spread that such a guess had in the past at each distance. */
    static Predictor lastValue(LogSeries past) {
        return (future, horizon) -> {
            double[] path = past.logs(horizon);
            Arrays.fill(path, past.length(), path.length, path[past.length() - 1]);
            return past.ahead(path, step -> {
                int lag = Math.min(step + 1, past.length() / 2);
                return IntStream.range(lag, past.length())
                        .mapToDouble(t -> Math.pow(path[t] - path[t - lag], 2))
                        .average()
                        .orElse(0);
            });
        };
    }

    /** The geometric mean of all past values. */
    static Predictor mean(LogSeries past) {
        double[] logs = past.seenLogs();
        return (future, horizon) -> {
            double[] path = past.logs(horizon);
            Arrays.fill(path, past.length(), path.length, StatUtils.mean(logs));
            return past.ahead(path, step -> StatUtils.variance(logs) * (1 + 1.0 / logs.length));
        };
    }
}
