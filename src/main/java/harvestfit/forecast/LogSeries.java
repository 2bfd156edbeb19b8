package harvestfit.forecast;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The past as the baselines see it: the logarithm of the target up to its last value, with gaps bridged by straight
 * lines, and the drivers that vary, in standard deviations.
 */
final class LogSeries {
    private final double[] logs;
    private final boolean[] seen;
    private final int first;
    private final int gap;
    private final List<Driver> drivers = new ArrayList<>();

    private record Driver(int column, boolean logged, double mean, double sd, double least) {
        double at(Series series, int season) {
            double value = series.columns().get(column).at(season);
            double scaled = logged ? Math.log(Math.max(least, value)) : value;
            return Double.isNaN(value) ? 0 : (scaled - mean) / sd;
        }
    }

    LogSeries(Series known, Role target) {
        Column column = known.get(target);
        int[] present = IntStream.range(0, known.history())
                .filter(t -> column.at(t) > 0 && !known.isClosed(t))
                .toArray();
        first = present[0];
        int last = present[present.length - 1];
        gap = known.history() - 1 - last;
        logs = new double[last - first + 1];
        seen = new boolean[logs.length];
        for (int i = 0; i < present.length; i++) {
            int at = present[i] - first;
            logs[at] = Math.log(column.at(present[i]));
            seen[at] = true;
            int before = i == 0 ? 0 : present[i - 1] - first;
            for (int t = before + 1; t < at; t++) {
                logs[t] = logs[before] + (logs[at] - logs[before]) * (t - before) / (at - before);
            }
        }
        for (int i = 0; i < known.columns().size(); i++) {
            addDriver(known.columns().get(i), i, known.history());
        }
    }

    private void addDriver(Column column, int place, int history) {
        boolean logged = column.role() == Role.EFFORT || column.role() == Role.SPAWNERS;
        double[] values = Arrays.stream(column.present(history))
                .filter(value -> !logged || value > 0)
                .map(value -> logged ? Math.log(value) : value)
                .toArray();
        if ((logged || column.role() == Role.COVARIATE) && StatUtils.variance(values) > 0) {
            drivers.add(new Driver(
                    place,
                    logged,
                    StatUtils.mean(values),
                    Math.sqrt(StatUtils.variance(values)),
                    Math.exp(StatUtils.min(values)) / 2));
        }
    }

    int length() {
        return logs.length;
    }

    /** The seasons between the last value and the first that is forecast. */
    int gap() {
        return gap;
    }

    boolean isSeen(int season) {
        return seen[season];
    }

    /** The logarithms, with room for the seasons up to the end of a horizon. */
    double[] logs(int horizon) {
        return Arrays.copyOf(logs, logs.length + gap + horizon);
    }

    double[] seenLogs() {
        return IntStream.range(0, logs.length)
                .filter(t -> seen[t])
                .mapToDouble(t -> logs[t])
                .toArray();
    }

    int driverCount() {
        return drivers.size();
    }

    /** The drivers of a season, and after them those of the season before. */
    double[] drivers(Series series, int season) {
        double[] values = new double[2 * drivers.size()];
        Arrays.setAll(values, i -> drivers.get(i % drivers.size()).at(series, first + season - i / drivers.size()));
        return values;
    }

    /** The seasons of the horizon out of a path and its variances, which start at the first season after the last value. */
    Prediction ahead(double[] path, IntToDoubleFunction variance) {
        int horizon = path.length - logs.length - gap;
        return new Prediction(
                Arrays.copyOfRange(path, logs.length + gap, path.length),
                IntStream.range(gap, gap + horizon).mapToDouble(variance).toArray());
    }
}
