package harvestfit.data.table;

import harvestfit.data.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/** A table with one header for each column and one season in each row, however the file was laid out. */
interface Frame {
    /** The headers; that of a column without one is empty. */
    List<String> headers();

    int rows();

    String cell(int row, int column);

    /** Where the user finds a row in the file, such as "row 7". */
    String place(int row, int column);

    default List<String> firstCells(int column) {
        return IntStream.range(0, Math.min(rows(), 200))
                .mapToObj(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Whether most of a column's first cells are numbers. */
    default boolean isNumeric(int column) {
        List<String> cells = firstCells(column).stream()
                .filter(cell -> !Numbers.looksMissing(cell))
                .toList();
        return cells.stream().filter(Numbers::looksNumeric).count() * 2 > cells.size();
    }
}
