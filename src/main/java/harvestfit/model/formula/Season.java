package harvestfit.model.formula;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.formula.Shift;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that a formula can read in one season and in the two beside it. Each row holds the covariates, then the effort,
 * and then the year. A row may stop short or hold NaN, and the formula then takes the mean of that column.
 */
public record Season(double[] previous, double[] now, double[] next) {
    /** One with every column at its mean. */
    public static final Season AVERAGE = new Season(new double[0], new double[0], new double[0]);

    /** One of some first seasons at random, or the average one where there are none. */
    public static Season drawn(Season[] seasons, int count, RandomGenerator random) {
        return count == 0 ? AVERAGE : seasons[random.nextInt(count)];
    }

    double[] row(Shift shift) {
        return switch (shift) {
            case PREVIOUS -> previous;
            case NONE -> now;
            case NEXT -> next;
        };
    }

    /** The columns of a series in the order of a row, without the year. */
    static List<Column> columns(Series series) {
        return Stream.concat(series.all(Role.COVARIATE).stream(), series.all(Role.EFFORT).stream())
                .toList();
    }

    /** Every season of a series. */
    public static Season[] all(Series series) {
        double[][] previous = rows(series, Shift.PREVIOUS);
        double[][] now = rows(series, Shift.NONE);
        double[][] next = rows(series, Shift.NEXT);
        return IntStream.range(0, now.length)
                .mapToObj(t -> new Season(previous[t], now[t], next[t]))
                .toArray(Season[]::new);
    }

    private static double[][] rows(Series series, Shift shift) {
        List<Column> columns = columns(series);
        double[][] rows = new double[series.length()][columns.size() + 1];
        for (int i = 0; i < columns.size(); i++) {
            Column values = shifted(series, columns.get(i), shift);
            for (int t = 0; t < rows.length; t++) {
                rows[t][i] = values.at(t);
            }
        }
        for (int t = 0; t < rows.length; t++) {
            rows[t][columns.size()] = series.time(t + shift.seasons());
        }
        return rows;
    }

    /** A column's value in the season before or after each. Past the ends of the series it comes from any copy that {@link #adjacent} made. */
    public static Column shifted(Series series, Column column, Shift shift) {
        if (shift == Shift.NONE) {
            return column;
        }
        Column inSeries = adjacent(column, shift);
        return series.all(role(shift)).stream()
                .filter(kept -> kept.name().equals(column.name()))
                .findFirst()
                .map(kept ->
                        inSeries.with(column.length(), t -> Double.isNaN(inSeries.at(t)) ? kept.at(t) : inSeries.at(t)))
                .orElse(inSeries);
    }

    /** A column that holds, for each season, the value that another has in the season before or after. */
    public static Column adjacent(Column column, Shift shift) {
        return Column.of(role(shift), column.name()).with(column.length(), t -> column.at(t + shift.seasons()));
    }

    /** A series whose copies for next() follow what has since been set in their covariates. */
    public static Series renewAdjacent(Series series) {
        if (!series.has(Role.NEXT)) {
            return series;
        }
        return series.map(kept -> series.all(Role.COVARIATE).stream()
                .filter(column -> kept.role() == Role.NEXT && column.name().equals(kept.name()))
                .findFirst()
                .map(column -> shifted(series, column, Shift.NEXT))
                .orElse(kept));
    }

    private static Role role(Shift shift) {
        return shift == Shift.NEXT ? Role.NEXT : Role.PREVIOUS;
    }
}
