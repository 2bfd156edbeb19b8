package harvestfit.data;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** What the numbers of some columns show about one another, whatever their headers say. NaN is a blank cell. */
public final class Relations {
    /** The fewest rows in which a relation must hold. It is a convention. */
    private static final int FEWEST = 4;

    /** A part of a sum matters if it is more than this share of the sum in some row. A smaller one is lost in rounding. */
    private static final double MATTERS = 0.02;

    /** Shares that are rounded to whole percent, or that omit a rare class, may miss their sum by this share of it. */
    private static final double SHARES_MISS = 0.03;

    private Relations() {}

    /** Whether one column is the sum of others, of which at least two matter. */
    public static boolean isSum(double[] total, List<double[]> parts) {
        Agreement sum = Agreement.withSum(total, parts);
        return sum.compared() >= FEWEST
                && sum.isWithinRounding()
                && parts.stream()
                                .filter(part -> IntStream.range(0, total.length)
                                        .anyMatch(row -> part[row] > MATTERS * total[row]))
                                .count()
                        > 1;
    }

    /** 1 or 100, if some columns add up to that row by row and so are shares. */
    public static OptionalDouble wholeOfShares(List<double[]> columns) {
        double[] sums = IntStream.range(0, columns.isEmpty() ? 0 : columns.get(0).length)
                .mapToDouble(row ->
                        columns.stream().mapToDouble(column -> column[row]).reduce(Double.NaN, Agreement::plus))
                .filter(sum -> sum > 0)
                .toArray();
        return DoubleStream.of(1, 100)
                .filter(whole -> columns.size() > 1 && sums.length >= FEWEST)
                .filter(whole -> Arrays.stream(sums).allMatch(sum -> sum <= whole * (1 + 3 * SHARES_MISS)))
                // The youngest broods of a salmon table are not all back, so their shares add up to less.
                .filter(whole -> Math.abs(StatUtils.percentile(sums, 25) / whole - 1) <= SHARES_MISS)
                .findFirst();
    }

    /** Whether two columns lie below and above a third in every row, as the limits of an estimate do. */
    public static boolean areLimits(double[] lower, double[] estimate, double[] upper) {
        int[] rows = IntStream.range(0, estimate.length)
                .filter(row -> upper[row] > lower[row] && estimate[row] > 0)
                .toArray();
        // An interval is about symmetric on the plain scale or on that of logarithms, so its estimate is not far from
        // the middle.
        return rows.length >= FEWEST
                && Arrays.stream(rows).allMatch(row -> lower[row] <= estimate[row] && estimate[row] <= upper[row])
                && Arrays.stream(rows)
                                        .filter(row -> isCentral(lower[row], estimate[row], upper[row]))
                                        .count()
                                * 10
                        >= rows.length * 9L;
    }

    private static boolean isCentral(double lower, double estimate, double upper) {
        double slack = 0.1 * (upper - lower);
        return upper < 10 * estimate
                && estimate >= Math.sqrt(Math.max(0, lower) * upper) - slack
                && estimate <= (lower + upper) / 2 + slack;
    }

    /** Whether a column that varies is a constant multiple of another, as the same quantity in another unit is. */
    public static boolean isMultiple(double[] column, double[] other) {
        double[] ratios = IntStream.range(0, column.length)
                .mapToDouble(row -> column[row] / other[row])
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .toArray();
        if (ratios.length < FEWEST) {
            return false;
        }
        double factor = StatUtils.percentile(ratios, 50);
        double[] values = Arrays.stream(column).filter(value -> value > 0).toArray();
        return StatUtils.max(values) - StatUtils.min(values) > 5 * Agreement.step(values)
                && StatUtils.max(values) > 1.2 * StatUtils.min(values)
                && new Agreement(
                                column,
                                Arrays.stream(other)
                                        .map(value -> factor * value)
                                        .toArray(),
                                1)
                        .isRough();
    }

    /** Whether a column is one other divided by a second, in any unit, as a catch for each hunter or a density is. */
    public static boolean isRatio(double[] column, double[] above, double[] below) {
        return isMultiple(
                column,
                IntStream.range(0, column.length)
                        .mapToDouble(row -> below[row] > 0 ? above[row] / below[row] : Double.NaN)
                        .toArray());
    }

    /** Whether a column only numbers its rows. */
    public static boolean isSerial(double[] column) {
        double[] values = Arrays.stream(column).filter(Double::isFinite).toArray();
        return values.length >= FEWEST
                && IntStream.range(1, values.length).allMatch(row -> values[row] == values[row - 1] + 1);
    }

    /** The median of one column over another, in the rows where both are above 0; NaN where there is no such row. */
    public static double medianRatio(double[] above, double[] below) {
        return StatUtils.percentile(
                IntStream.range(0, above.length)
                        .filter(row -> above[row] > 0 && below[row] > 0)
                        .mapToDouble(row -> above[row] / below[row])
                        .toArray(),
                50);
    }
}
