package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Numbers;
import harvestfit.data.Question;
import harvestfit.data.Seasons;
import harvestfit.data.Units;
import harvestfit.data.source.Grid;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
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
 * @param ofMeasures whether each table holds another measure of the same stock, such as its count and its harvest
 */
record StackedTables(SeasonsDown table, List<String> headers, NavigableMap<Integer, String> titles, boolean ofMeasures)
        implements Frame {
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
        int other = -1;
        for (int row = 1; row < table.rows() && lead < top.size(); row++) {
            int from = row;
            if (table.cell(row, lead).equalsIgnoreCase(top.get(lead))) {
                List<String> again = grid.row(table.header() + 1 + row);
                Optional<String> title = title(grid, table.header() + 1 + row);
                if (isOtherHeader(top, again) && headsNumbers(table, row)) {
                    other = oneValueColumn(table, lead, row);
                    titles.put(0, top.get(other));
                    title = Optional.of(again.get(other));
                }
                title.ifPresent(name -> titles.put(from, name));
            }
        }
        List<String> names = titles.values().stream().distinct().toList();
        List<String> headers = new ArrayList<>(table.headers());
        if (other >= 0) {
            headers.set(other, "value");
        }
        headers.add(0, COLUMN);
        boolean named = options.rows().keys().stream().anyMatch(key -> Names.matches(COLUMN, key));
        StackedTables stacked = new StackedTables(
                table, List.copyOf(headers), titles, !named && (other >= 0 || Measures.haveRolesOfTheirOwn(names)));
        if (stacked.ofMeasures) {
            return stacked;
        }
        // Where a column names the stocks, the titles can only repeat it.
        if (names.size() < 2 || (!named && !options.rows().by().isEmpty())) {
            return table;
        }
        if (!named && !options.rows().sum()) {
            String fault = Text.of("layout.stacked", grid.name(), Names.list(names));
            Question question = new Question(fault + " " + Text.of("layout.ask-stacked"))
                    .or(Text.of("layout.each-a-stock"), "data.by", COLUMN);
            for (String name : names) {
                question = question.or(Text.of("layout.keep-table", name), "data.where", Map.of(COLUMN, name));
            }
            throw new InputException(
                    fault + " " + Text.of("layout.stacked-ways-out", COLUMN, names.get(0)),
                    question.or(Text.of("layout.parts-of-catch"), "data.sum", true));
        }
        return stacked;
    }

    private static boolean headsNumbers(SeasonsDown table, int row) {
        return row + 1 < table.rows()
                && IntStream.range(0, table.headers().size())
                        .anyMatch(column -> Seasons.isYear(table.cell(row + 1, column)));
    }

    /** Whether a later header names another quantity in some column. One that only adds a footnote or a unit does not. */
    private static boolean isOtherHeader(List<String> top, List<String> again) {
        return IntStream.range(0, top.size()).anyMatch(column -> {
            String first = Names.fold(Names.stem(top.get(column)));
            String second = Names.fold(Names.stem(again.get(column)));
            return !first.startsWith(second) && !second.startsWith(first);
        });
    }

    /** Tables with different headers can be told apart only if each has one column of values, whose header is then its title. */
    private static int oneValueColumn(SeasonsDown table, int lead, int row) {
        int[] filled = IntStream.range(0, table.headers().size())
                .filter(column -> column != lead && !(table.headers().get(column) + table.cell(row, column)).isEmpty())
                .toArray();
        InputException.require(
                filled.length == 1, "layout.second-table", table.grid().name(), table.place(row, lead));
        return filled[0];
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
    public String header(int row, int column) {
        int from = titles.floorKey(row);
        String own = from == 0 || column == 0 || ofMeasures ? "" : table.cell(from, column - 1);
        return Units.of(own).isEmpty() ? headers.get(column) : own;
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
