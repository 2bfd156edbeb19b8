package harvestfit.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One value a season, with NaN where it is missing. */
public final class Column {
    private final Role role;
    private final String name;
    private final double[] values;

    private Column(Role role, String name, double[] values) {
        this.role = role;
        this.name = name;
        this.values = values;
    }

    public static Column of(Role role, String name, double... values) {
        return new Column(role, name, values.clone());
    }

    public Role role() {
        return role;
    }

    public String name() {
        return name;
    }

    public int length() {
        return values.length;
    }

    /** The value in a season, counted from 0; NaN outside the column. */
    public double at(int season) {
        return season >= 0 && season < values.length ? values[season] : Double.NaN;
    }

    public double[] toArray() {
        return values.clone();
    }

    /** The values that are there in the first seasons. */
    public double[] present(int seasons) {
        return Arrays.stream(values).limit(seasons).filter(Double::isFinite).toArray();
    }

    /** The geometric mean of the positive values in the first seasons, or 1 if there are none. */
    public double typical(int seasons) {
        return Math.exp(Arrays.stream(values)
                .limit(seasons)
                .filter(value -> value > 0)
                .map(Math::log)
                .average()
                .orElse(0));
    }

    /** A column of the same name and role with other values. */
    public Column with(int length, IntToDoubleFunction value) {
        double[] changed = new double[length];
        Arrays.setAll(changed, value);
        return new Column(role, name, changed);
    }

    /** With each 0 at half the smallest value above it, since 0 has no logarithm. */
    public Column withZerosRaised() {
        double half = Arrays.stream(values).filter(value -> value > 0).min().orElse(Double.NaN) / 2;
        return with(values.length, t -> values[t] == 0 ? half : values[t]);
    }

    public int[] seasonsAboveZero() {
        return IntStream.range(0, values.length).filter(t -> values[t] > 0).toArray();
    }

    /** The logarithm of each value above 0, in the order of {@link #seasonsAboveZero}. */
    public double[] logsAboveZero() {
        return Arrays.stream(values).filter(value -> value > 0).map(Math::log).toArray();
    }

    /** The last season that has a value, or -1. */
    public int lastPresent() {
        return IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(values[t]))
                .max()
                .orElse(-1);
    }

    /** The last season whose value is above 0, or -1. */
    public int lastAboveZero() {
        return IntStream.range(0, values.length)
                .filter(t -> values[t] > 0)
                .max()
                .orElse(-1);
    }

    /** The one that was seen last, and of those the longest. */
    public static Optional<Column> leading(List<Column> columns) {
        return columns.stream()
                .max(Comparator.comparingInt(Column::lastPresent)
                        .thenComparingInt(one -> one.present(one.length()).length));
    }
}
