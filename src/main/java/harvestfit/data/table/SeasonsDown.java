package harvestfit.data.table;

import harvestfit.data.source.Grid;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A table with a row for each season.
 *
 * @param header the last row of the header
 */
record SeasonsDown(Grid grid, int header, List<String> headers, Map<Integer, List<String>> joined) implements Frame {
    @Override
    public List<String> parts(int column) {
        return joined.getOrDefault(column, List.of());
    }

    @Override
    public int rows() {
        return grid.rows() - header - 1;
    }

    @Override
    public String cell(int row, int column) {
        return grid.cell(header + 1 + row, column);
    }

    @Override
    public String label(int row, int column) {
        return grid.label(header + 1 + row, column);
    }

    @Override
    public boolean overflows(int row) {
        return grid.delimiter() != Grid.WORKBOOK && grid.width(header + 1 + row) > grid.width(header);
    }

    @Override
    public String place(int row, int column) {
        return grid.place(header + 1 + row, column);
    }

    @Override
    public boolean isColumnHidden(int column) {
        return grid.isColumnHidden(column);
    }

    @Override
    public boolean isRowHidden(int row) {
        return grid.isRowHidden(header + 1 + row);
    }

    @Override
    public Stream<Account.Origin> origins(int row) {
        return Stream.of(Account.Origin.row(grid.line(header + 1 + row)));
    }
}
