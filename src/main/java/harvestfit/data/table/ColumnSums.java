package harvestfit.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the column that is the sum of others, such as catches beside landings and discards. */
final class ColumnSums {
    private static final int MOST_COLUMNS = 30;
    private static final int ROWS = 200;
    private static final int FEWEST_ROWS = 4;

    /** A column, and the neighbouring ones that add up to it. */
    record Sum(Heading total, List<Heading> parts) {}

    private ColumnSums() {}

    /** That with the most parts, among columns of numbers in one table. */
    static Optional<Sum> widest(List<Heading> columns) {
        if (columns.size() > MOST_COLUMNS
                || columns.stream().map(Heading::page).distinct().count() != 1) {
            return Optional.empty();
        }
        Map<Heading, double[]> values =
                columns.stream().collect(Collectors.toMap(Function.identity(), ColumnSums::values));
        List<Sum> found = new ArrayList<>();
        for (Heading total : columns) {
            List<Heading> others =
                    columns.stream().filter(other -> !other.equals(total)).toList();
            for (int from = 0; from < others.size(); from++) {
                for (int to = from + 2; to <= others.size(); to++) {
                    Sum sum = new Sum(total, others.subList(from, to));
                    if (addsUp(
                            Objects.requireNonNull(values.get(total)),
                            sum.parts.stream().map(values::get).toList())) {
                        found.add(sum);
                    }
                }
            }
        }
        return found.stream()
                .max(Comparator.comparingDouble((Sum sum) -> Arrays.stream(values.get(sum.total))
                                .filter(Double::isFinite)
                                .sum())
                        .thenComparingInt(sum -> sum.parts.size()));
    }

    private static double[] values(Heading column) {
        return IntStream.range(0, Math.min(ROWS, column.page().frame().rows()))
                .mapToDouble(column::roughValue)
                .toArray();
    }

    /** To within rounding, and with at least two parts that matter. */
    private static boolean addsUp(double[] total, List<double[]> parts) {
        int[] rows = IntStream.range(0, total.length)
                .filter(row -> total[row] > 0 && parts.stream().anyMatch(part -> part[row] >= 0))
                .toArray();
        long misses = Arrays.stream(rows)
                .filter(row -> Math.abs(total[row]
                                - parts.stream()
                                        .mapToDouble(part -> part[row] > 0 ? part[row] : 0)
                                        .sum())
                        > Math.max(0.002 * total[row], Math.min(1, 0.02 * total[row])))
                .count();
        return rows.length >= FEWEST_ROWS
                && misses <= rows.length / 10
                && parts.stream()
                                .filter(part -> Arrays.stream(rows).anyMatch(row -> part[row] > 0.02 * total[row]))
                                .count()
                        > 1;
    }
}
