package harvestfit.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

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

    /** The seasons that pass a test, among a given number of seasons from the first. It is called many times for each stock, so it uses a loop, which is several times faster than a stream. */
    static int[] seasons(int count, IntPredicate test) {
        int[] found = new int[count];
        int size = 0;
        for (int t = 0; t < count; t++) {
            if (test.test(t)) {
                found[size++] = t;
            }
        }
        return Arrays.copyOf(found, size);
    }

    /** The values in some seasons. */
    public double[] in(int[] seasons) {
        double[] chosen = new double[seasons.length];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = at(seasons[i]);
        }
        return chosen;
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
        return in(seasons(Math.min(seasons, values.length), t -> Double.isFinite(at(t))));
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
        return seasons(values.length, t -> values[t] > 0);
    }

    /** The logarithm of each value above 0, in the order of {@link #seasonsAboveZero}. */
    public double[] logsAboveZero() {
        double[] logs = in(seasonsAboveZero());
        Arrays.setAll(logs, i -> Math.log(logs[i]));
        return logs;
    }

    /** The last season that has a value, or -1. */
    public int lastPresent() {
        return last(value -> !Double.isNaN(value));
    }

    /** The last season whose value is above 0, or -1. */
    public int lastAboveZero() {
        return last(value -> value > 0);
    }

    private int last(DoublePredicate test) {
        int season = values.length - 1;
        while (season >= 0 && !test.test(values[season])) {
            season--;
        }
        return season;
    }

    /** The one that was seen last, and of those the longest. */
    public static Optional<Column> leading(List<Column> columns) {
        return columns.stream()
                .max(Comparator.comparingInt(Column::lastPresent)
                        .thenComparingInt(one -> one.present(one.length()).length));
    }
}
