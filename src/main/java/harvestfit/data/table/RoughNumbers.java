package harvestfit.data.table;

import harvestfit.data.Numbers;
import harvestfit.data.Vocabulary;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a table as evidence of what its rows and columns are. Each column is read with its likeliest decimal mark,
 * and a cell that cannot be read is NaN. No value that is fitted comes from here.
 */
final class RoughNumbers {
    private static final int SAMPLED_ROWS = 200;

    /** The name of a row stands in one of its first cells. */
    private static final int NAMING_COLUMNS = 3;

    private final Frame frame;
    private final char delimiter;
    private final Map<Integer, Numbers> styles = new HashMap<>();
    private final Map<Integer, double[]> samples = new HashMap<>();
    private @Nullable List<Numbers.DecimalMarks> marks;
    private int @Nullable [] rows;

    RoughNumbers(Frame frame, char delimiter) {
        this.frame = frame;
        this.delimiter = delimiter;
    }

    double at(int row, int column) {
        return styles.computeIfAbsent(
                        column, key -> new Numbers(marks().get(column).likeliest(marks(), delimiter), List.of()))
                .roughly(frame.cell(row, column));
    }

    /** A column's numbers in the first rows, without those that are named as statistics. */
    double[] sample(int column) {
        return samples.computeIfAbsent(
                column,
                key -> Arrays.stream(rows()).mapToDouble(row -> at(row, column)).toArray());
    }

    /** The rows of a sample. */
    int[] rows() {
        if (rows == null) {
            rows = IntStream.range(0, Math.min(SAMPLED_ROWS, frame.rows()))
                    .filter(row -> IntStream.range(
                                    0, Math.min(NAMING_COLUMNS, frame.headers().size()))
                            .mapToObj(column -> frame.cell(row, column))
                            .noneMatch(cell -> !Numbers.isPlain(cell) && Vocabulary.STATISTIC.isIn(cell)))
                    .toArray();
        }
        return rows;
    }

    private List<Numbers.DecimalMarks> marks() {
        if (marks == null) {
            marks = IntStream.range(0, frame.headers().size())
                    .mapToObj(column -> {
                        Numbers.DecimalMarks seen = new Numbers.DecimalMarks();
                        frame.firstCells(column).forEach(cell -> seen.add(cell, () -> ""));
                        return seen;
                    })
                    .toList();
        }
        return marks;
    }
}
