package harvestfit.family.production;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.fit.Calibration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What official assessments have found for stocks that look like this one. It reads the index a second time, so it is a calibration and not a prior.
 *
 * <p>benchmarks/calibration.py learns the constants, and cross-validates them by region.
 */
final class AssessedStocks {
    /** The logarithm of an official ratio, by that of the index against its peak and of the recent catch against the mean. */
    private record Line(double level, double byIndex, double byCatch, double sd) {
        double at(double index, double catches) {
            return level + byIndex * index + byCatch * catches;
        }
    }

    private static final Line STOCK = new Line(0.42, 0.62, 0.18, 0.7);
    private static final Line HARVEST = new Line(-0.75, -0.59, 0.53, 1);

    /** Surveys and catches are read as means of so many, since one alone is noisy. */
    private static final int SMOOTHED = 3;

    /** A fishery that has all but stopped says no more of its stock by stopping further. */
    private static final double LEAST_CATCH = 0.05;

    private AssessedStocks() {}

    /** The indices that ran to the end count, each by its number of values. */
    static Calibration calibration(Series series) {
        List<Column> indices = series.all(Role.INDEX);
        int end = indices.stream().mapToInt(Column::lastPresent).max().orElseThrow();
        double sum = 0;
        int count = 0;
        for (Column index : indices) {
            double[] logs = Arrays.stream(index.withZerosRaised().present(series.history()))
                    .map(Math::log)
                    .toArray();
            if (logs.length > 0 && index.lastPresent() > end - SMOOTHED) {
                sum += logs.length * belowPeak(logs);
                count += logs.length;
            }
        }
        double[] catches = series.get(Role.CATCH).present(series.history());
        int recent = Math.min(SMOOTHED, catches.length);
        double caught = Math.log(Math.max(
                LEAST_CATCH, StatUtils.mean(catches, catches.length - recent, recent) / StatUtils.mean(catches)));
        return new Calibration(STOCK.at(sum / count, caught), STOCK.sd, HARVEST.at(sum / count, caught), HARVEST.sd);
    }

    private static double belowPeak(double[] logs) {
        int span = Math.min(SMOOTHED, logs.length);
        double[] means = IntStream.rangeClosed(0, logs.length - span)
                .mapToDouble(from -> StatUtils.mean(logs, from, span))
                .toArray();
        return means[means.length - 1] - StatUtils.max(means);
    }
}
