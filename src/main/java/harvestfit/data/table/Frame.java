package harvestfit.data.table;

import harvestfit.data.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with one header for each column and one season in each row, however the file was laid out. */
interface Frame {
    /** The headers; that of a column without one is empty. */
    List<String> headers();

    /** The two names that a header was joined from, the lower first; none for a header of one row. */
    default List<String> parts(int column) {
        return List.of();
    }

    /** The header that stands above a cell, which may have another unit than the first where tables stand one under another. */
    default String header(int row, int column) {
        return headers().get(column);
    }

    int rows();

    String cell(int row, int column);

    /** A cell as a name for its row, which a merged cell is for every row that it covers. */
    default String label(int row, int column) {
        return cell(row, column);
    }

    /** Whether a row was written with more cells than the header. */
    default boolean overflows(int row) {
        return false;
    }

    /** Where the user finds a cell in the file, such as "row 7". */
    String place(int row, int column);

    /** The rows of the file that a row was read from, or its columns where the seasons run across. */
    Stream<Account.Origin> origins(int row);

    default List<String> firstCells(int column) {
        return IntStream.range(0, Math.min(rows(), 200))
                .mapToObj(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** A column's first cells that hold anything, however far down they start. */
    default List<String> firstValues(int column) {
        return IntStream.range(0, rows())
                .mapToObj(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty() && !Numbers.looksMissing(cell))
                .limit(200)
                .toList();
    }

    /** Whether most of those are numbers. */
    default boolean isNumeric(int column) {
        List<String> cells = firstValues(column);
        return cells.stream().filter(Numbers::looksLikeValue).count() * 2 > cells.size();
    }

    default boolean isColumnHidden(int column) {
        return false;
    }

    default boolean isRowHidden(int row) {
        return false;
    }
}
