package harvestfit.data.source;

import harvestfit.data.InputException;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Copies a program's Tablesaw table into cells, so that it is read and checked as a file is. Each row keeps its number in the table, where the first is 0. */
public final class TablesawGrid {
    private TablesawGrid() {}

    public static String nameOf(Table table) {
        return table.name() == null || table.name().isBlank() ? "unnamed table" : table.name();
    }

    public static Grid of(Table table) {
        return of(
                table,
                table.columns(),
                IntStream.range(0, table.rowCount()).boxed().toList());
    }

    /** The rows of each stock, without the column that names it. As in a file, names that differ only in case or spacing are of one stock. */
    public static Map<String, Grid> byStock(Table table, String wanted) {
        Column<?> names = table.columns().stream()
                .filter(column -> Names.matches(column.name(), wanted))
                .findFirst()
                .orElseThrow(() ->
                        InputException.unknown(Text.of("sought.column", nameOf(table)), wanted, table.columnNames()));
        Map<String, String> spellings = new HashMap<>();
        Map<String, List<Integer>> rows = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String name = cell(names, row).strip();
            if (name.isEmpty()) {
                throw new InputException(Text.of(
                        "stock-rows.no-name",
                        Text.of("place.in-column", nameOf(table), Text.of("place.row", row), names.name())));
            }
            rows.computeIfAbsent(spellings.computeIfAbsent(Names.fold(name), key -> name), key -> new ArrayList<>())
                    .add(row);
        }
        List<Column<?>> others = table.columns().stream()
                .filter(column -> !column.name().equals(names.name()))
                .toList();
        Map<String, Grid> grids = new LinkedHashMap<>();
        rows.forEach((name, own) -> grids.put(name, of(table, others, own)));
        return grids;
    }

    private static Grid of(Table table, List<Column<?>> columns, List<Integer> rows) {
        Grid grid = new Grid(nameOf(table), ',', () -> Text.of("source.tablesaw"), Integer.MAX_VALUE);
        grid.add(-1, columns.stream().map(Column::name).toList());
        for (int row : rows) {
            grid.add(row, columns.stream().map(column -> cell(column, row)).toList());
        }
        return grid;
    }

    /** A column's own format may round its numbers, so it is not used. */
    private static String cell(Column<?> column, int row) {
        if (column.isMissing(row)) {
            return "";
        }
        Object value = column.get(row);
        return value instanceof Number number && Double.isFinite(number.doubleValue())
                ? CellText.exact(number)
                : CellText.oneLine(value.toString());
    }
}
