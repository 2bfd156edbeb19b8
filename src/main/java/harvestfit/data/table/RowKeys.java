package harvestfit.data.table;

import harvestfit.data.Seasons;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns that tell apart the rows of a season. Such a column has the same few values in every season, unlike a
 * column of measurements or of remarks.
 *
 * @param rows their places in the table
 * @param seasons that of each row
 */
record RowKeys(int[] rows, int[] seasons) {
    /** No more columns than this are tried. */
    private static final int MOST = 6;

    /** The fewest of some columns that tell apart as many rows as all of them do, in the order of the table. */
    List<Heading> among(List<Heading> columns) {
        Map<Heading, Double> irregularity = new HashMap<>();
        for (Heading column : columns) {
            long kinds = kinds(column);
            if (kinds > 1 && (kinds * 2 <= rows.length || !column.isNumeric())) {
                irregularity.put(column, (double) kinds / distinct(List.of(column)));
            }
        }
        List<Heading> keys = new ArrayList<>(columns.stream()
                .filter(irregularity::containsKey)
                .sorted(Comparator.<Heading, Double>comparing(irregularity::get).thenComparing(Heading::isNumeric))
                .limit(MOST)
                .toList());
        int told = distinct(keys);
        for (int i = keys.size() - 1; i >= 0; i--) {
            Heading tried = keys.remove(i);
            if (distinct(keys) < told) {
                keys.add(i, tried);
            }
        }
        return columns.stream().filter(keys::contains).toList();
    }

    /**
     * Whether they may be a list of animals: a season has several rows that no labels tell apart. Dates do tell them apart
     * if every season has about as many, as months do.
     */
    boolean mayListAnimals(Heading time, List<Heading> labels) {
        Collection<Long> counts = Arrays.stream(seasons)
                .boxed()
                .collect(Collectors.groupingBy(season -> season, Collectors.counting()))
                .values();
        List<Heading> keys = new ArrayList<>(labels.stream()
                .filter(column -> kinds(column) * 2 <= rows.length)
                .toList());
        if (counts.stream().distinct().count() <= 2) {
            keys.add(time);
        }
        return rows.length > 2 * counts.size() && distinct(keys) < 0.9 * rows.length;
    }

    long kinds(Heading column) {
        return Arrays.stream(rows).mapToObj(column::label).distinct().count();
    }

    /** Those of some rows that have a season. */
    static RowKeys of(@Nullable Heading time, IntStream among) {
        IntFunction<OptionalInt> season = row -> time == null ? OptionalInt.of(row) : Seasons.parse(time.label(row));
        int[] dated = among.filter(row -> season.apply(row).isPresent()).toArray();
        return new RowKeys(
                dated,
                Arrays.stream(dated).map(row -> season.apply(row).orElseThrow()).toArray());
    }

    /** Whether a column has one value for each combination of the keys, as a province has for its zones. */
    boolean isImplied(Heading column, List<Heading> keys) {
        Map<List<String>, String> seen = new HashMap<>();
        return Arrays.stream(rows)
                .allMatch(row -> seen.computeIfAbsent(labels(keys, row), key -> column.label(row))
                        .equals(column.label(row)));
    }

    static List<String> labels(List<Heading> columns, int row) {
        return columns.stream().map(column -> column.label(row)).toList();
    }

    private int distinct(List<Heading> columns) {
        Set<Map.Entry<Integer, List<String>>> seen = new HashSet<>();
        IntStream.range(0, rows.length).forEach(i -> seen.add(Map.entry(seasons[i], labels(columns, rows[i]))));
        return seen.size();
    }
}
