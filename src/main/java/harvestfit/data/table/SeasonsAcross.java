package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.data.Seasons;
import harvestfit.data.source.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table whose seasons run across the columns, turned so that they run down. The labels to the left of a row name
 * its variable and, where --by names their column, its stock.
 */
final class SeasonsAcross implements Frame {
    private final Grid grid;
    private final int header;
    private final int[] seasonColumns;
    private final List<String> headers = new ArrayList<>(List.of("season"));
    private final List<String> stocks = new ArrayList<>();
    private final Map<List<String>, Integer> rowOf = new HashMap<>();
    private final boolean byStock;

    SeasonsAcross(Grid grid, int header, @Nullable String by, List<String> notes) {
        this.grid = grid;
        this.header = header;
        List<String> top = grid.row(header);
        int labels = IntStream.range(0, top.size())
                .filter(i -> Seasons.parse(top.get(i)).isPresent())
                .findFirst()
                .orElse(0);
        seasonColumns = IntStream.range(labels, top.size())
                .filter(i -> !top.get(i).isEmpty())
                .toArray();
        int stockColumn = IntStream.range(0, labels)
                .filter(i -> by != null && Names.matches(top.get(i), by))
                .findFirst()
                .orElse(-1);
        byStock = stockColumn >= 0;
        if (byStock) {
            headers.add(top.get(stockColumn));
        } else if (Seasons.isHeader(top.get(0))) {
            headers.set(0, top.get(0));
        }
        Set<String> seenStocks = new LinkedHashSet<>();
        Set<String> variables = new LinkedHashSet<>();
        for (int row = header + 1; row < grid.rows(); row++) {
            List<String> cells = grid.row(row);
            if (cells.subList(labels, cells.size()).stream().allMatch(String::isEmpty)) {
                if (!String.join("", cells).isEmpty()) {
                    notes.add("Skipped the note in row " + grid.lines()[row] + ".");
                }
                continue;
            }
            String label = IntStream.range(0, labels)
                    .filter(i -> i != stockColumn)
                    .mapToObj(cells::get)
                    .collect(Collectors.joining(" "))
                    .strip();
            String variable = label.isEmpty() ? "catch" : label;
            String stock = byStock ? cells.get(stockColumn) : "";
            InputException.require(
                    rowOf.put(List.of(stock, variable), row) == null,
                    "Row " + grid.lines()[row] + " has the same label as an earlier row, '"
                            + (stock + " " + label).strip() + "'. Give each row its own.");
            seenStocks.add(stock);
            variables.add(variable);
        }
        stocks.addAll(seenStocks);
        headers.addAll(variables);
    }

    @Override
    public List<String> headers() {
        return Collections.unmodifiableList(headers);
    }

    @Override
    public int rows() {
        return stocks.size() * seasonColumns.length;
    }

    @Override
    public String cell(int row, int column) {
        if (byStock && column == 1) {
            return stocks.get(row / seasonColumns.length);
        }
        int source = sourceRow(row, column);
        return column > 0 && source == header ? "" : grid.cell(source, seasonColumns[row % seasonColumns.length]);
    }

    @Override
    public String place(int row, int column) {
        return "row " + grid.lines()[sourceRow(row, column)] + ", cell "
                + (seasonColumns[row % seasonColumns.length] + 1);
    }

    private int sourceRow(int row, int column) {
        return column == 0
                ? header
                : rowOf.getOrDefault(List.of(stocks.get(row / seasonColumns.length), headers.get(column)), header);
    }
}
