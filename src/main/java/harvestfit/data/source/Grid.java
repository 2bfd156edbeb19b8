package harvestfit.data.source;

import java.util.List;
import java.util.stream.IntStream;
import tech.tablesaw.api.Table;

/**
 * Every cell of a file as text, before anything is known of its layout.
 *
 * @param lines the row number that the user sees, for each row of the table
 * @param form how the file was read, for the user
 */
public record Grid(Table table, int[] lines, char delimiter, String form) {
    /** The delimiter of a workbook, which has none. */
    public static final char WORKBOOK = 0;

    public int rows() {
        return table.rowCount();
    }

    int columns() {
        return table.columnCount();
    }

    public String cell(int row, int column) {
        return table.stringColumn(column)
                .get(row)
                .replace('\u00a0', ' ')
                .replace("\ufeff", "")
                .strip();
    }

    public List<String> row(int row) {
        return IntStream.range(0, columns())
                .mapToObj(column -> cell(row, column))
                .toList();
    }
}
