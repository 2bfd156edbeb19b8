package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.data.Numbers;
import harvestfit.data.Question;
import harvestfit.data.source.Grid;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tables that stand one under another, each below a title and the same header. The titles become a column, by which they
 * can be told apart.
 *
 * @param titles by the row from which each holds
 */
record StackedTables(SeasonsDown table, List<String> headers, NavigableMap<Integer, String> titles) implements Frame {
    static final String COLUMN = "table";

    /** The table itself, where no header comes again under a title of its own. */
    static Frame of(SeasonsDown table, TableOptions options) {
        Grid grid = table.grid();
        List<String> top = grid.row(table.header());
        int lead = IntStream.range(0, top.size())
                .filter(column -> !top.get(column).isEmpty())
                .findFirst()
                .orElse(0);
        NavigableMap<Integer, String> titles =
                new TreeMap<>(Map.of(0, title(grid, table.header()).orElse("first")));
        for (int row = 1; row < table.rows() && lead < top.size(); row++) {
            int from = row;
            if (table.cell(row, lead).equalsIgnoreCase(top.get(lead))) {
                title(grid, table.header() + 1 + row).ifPresent(title -> titles.put(from, title));
            }
        }
        List<String> names = titles.values().stream().distinct().toList();
        StackedTables stacked = new StackedTables(
                table,
                Stream.concat(Stream.of(COLUMN), table.headers().stream()).toList(),
                titles);
        boolean named = options.rows().keys().stream().anyMatch(key -> Names.matches(COLUMN, key));
        if (!named && Measures.haveRolesOfTheirOwn(names)) {
            return stacked;
        }
        // Where a column names the stocks, the titles can only repeat it.
        if (names.size() < 2 || (!named && !options.rows().by().isEmpty())) {
            return table;
        }
        if (!named && !options.rows().sum()) {
            String fault = grid.name() + " holds several tables, one under another: " + Names.list(names) + ".";
            Question question =
                    new Question(fault + " What are they?").or("Each is a stock of its own", "data.by", COLUMN);
            for (String name : names) {
                question = question.or("Keep only " + name, "data.where", Map.of(COLUMN, name));
            }
            throw new InputException(
                    fault + " Give --by " + COLUMN + " if each is a stock, --where \"" + COLUMN + "=" + names.get(0)
                            + "\" to keep one, or --sum if they are parts of one catch.",
                    question.or("Parts of one catch", "data.sum", true));
        }
        return stacked;
    }

    /** The nearest line above a header that holds anything, if that is one text alone. */
    private static Optional<String> title(Grid grid, int header) {
        return IntStream.iterate(header - 1, row -> row >= 0, row -> row - 1)
                .mapToObj(row ->
                        grid.row(row).stream().filter(cell -> !cell.isEmpty()).toList())
                .filter(cells -> !cells.isEmpty())
                .findFirst()
                .filter(cells -> cells.size() == 1 && !Numbers.looksLikeValue(cells.get(0)))
                .map(cells -> cells.get(0));
    }

    @Override
    public List<String> parts(int column) {
        return table.parts(column - 1);
    }

    @Override
    public int rows() {
        return table.rows();
    }

    @Override
    public String cell(int row, int column) {
        return column == 0 ? titles.floorEntry(row).getValue() : table.cell(row, column - 1);
    }

    @Override
    public String label(int row, int column) {
        return column == 0 ? cell(row, column) : table.label(row, column - 1);
    }

    @Override
    public boolean overflows(int row) {
        return table.overflows(row);
    }

    @Override
    public String place(int row, int column) {
        return table.place(row, Math.max(0, column - 1));
    }

    @Override
    public boolean isColumnHidden(int column) {
        return column > 0 && table.isColumnHidden(column - 1);
    }

    @Override
    public boolean isRowHidden(int row) {
        return table.isRowHidden(row);
    }

    @Override
    public Stream<Account.Origin> origins(int row) {
        return table.origins(row);
    }
}
