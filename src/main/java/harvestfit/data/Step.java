package harvestfit.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A sudden change in a series that lasts. This is the one test for a change of unit, in a catch or in an index.
 *
 * @param season counted from the first of the series
 * @param ofUnit whether it is too large to be the stock's own
 */
public record Step(int season, double factor, boolean ofUnit) {
    /** How many values on either side give a level. */
    public static final int NEIGHBOURS = 3;

    /** A step must be at least this factor, and this many standard deviations of the usual change. With them, 5 of 331 real series have one. */
    private static final double SUDDEN = 2.5;

    private static final double DEVIATIONS = 3.5;

    /** No stock rises so far in a season and stays there, and none goes on giving its catch after such a fall. */
    private static final double UNIT_RISE = 8;

    private static final double UNIT_FALL = 200;

    /** How many surveys later a model has taken in a sudden change. */
    private static final int LATELY = 5;

    /** The median size of a normal deviate. */
    private static final double MEDIAN_DEVIATE = 0.6744897501960817;

    /** The largest among a column's values above 0 that is recent or one of unit. */
    public static Optional<Step> largest(Column column) {
        int[] seasons = column.seasonsAboveZero();
        double[] seen = column.logsAboveZero();
        double threshold = Math.max(Math.log(SUDDEN), DEVIATIONS * usualChange(seen));
        return IntStream.range(2, seen.length - 1)
                .filter(i -> Math.abs(seen[i] - seen[i - 1]) > threshold * Math.sqrt(seasons[i] - seasons[i - 1]))
                .mapToObj(i -> lasting(seasons[i], seen, i, threshold))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(one -> Math.abs(Math.log(one.factor))));
    }

    /** The standard deviation of a change between logarithms. The newest has no say, or a strange one would make itself usual. */
    public static double usualChange(double[] seen) {
        return seen.length <= NEIGHBOURS
                ? Double.POSITIVE_INFINITY
                : StatUtils.percentile(
                                IntStream.range(1, seen.length - 1)
                                        .mapToDouble(i -> Math.abs(seen[i] - seen[i - 1]))
                                        .toArray(),
                                50)
                        / MEDIAN_DEVIATE;
    }

    /** The median of the values just before a place. */
    public static double before(double[] seen, int place) {
        int count = Math.min(NEIGHBOURS, place);
        return StatUtils.percentile(seen, place - count, count, 50);
    }

    /** Within a factor of 2 of a thousand, up or down. A catch can change by any other factor for reasons of its own. */
    public static boolean isThousandfold(double factor) {
        return Math.abs(Math.abs(Math.log(factor)) - Math.log(1000)) < Math.log(2);
    }

    private static Optional<Step> lasting(int season, double[] seen, int place, double threshold) {
        int later = seen.length - place;
        double before = before(seen, place);
        double size = StatUtils.percentile(seen, place, Math.min(NEIGHBOURS, later), 50) - before;
        boolean stays = Math.abs(size) > threshold
                && Arrays.stream(seen, place, Math.min(seen.length, place + LATELY))
                        .allMatch(value -> (value - before) / size > 0.6);
        // The newest value alone cannot make a step one of unit, unless that step is as large as only a unit gives.
        boolean ofUnit = size > Math.log(later > NEIGHBOURS ? UNIT_RISE : UNIT_FALL)
                || (size < -Math.log(UNIT_FALL) && later >= NEIGHBOURS);
        return stays && (ofUnit || later <= LATELY)
                ? Optional.of(new Step(season, Math.exp(size), ofUnit))
                : Optional.empty();
    }
}
