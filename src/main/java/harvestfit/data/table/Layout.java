package harvestfit.data.table;

import harvestfit.data.Flags;
import harvestfit.data.InputException;
import harvestfit.data.Numbers;
import harvestfit.data.Seasons;
import harvestfit.data.source.Grid;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the header of a grid below any titles, and whether the seasons run down or across. */
final class Layout {
    static final int SEARCHED_ROWS = 200;

    /** So many rows of numbers below a header make it that of a table. */
    private static final int RUN = 5;

    private Layout() {}

    static Frame find(Grid grid, TableOptions options, List<String> notes) {
        int header = -1;
        int best = 0;
        int run = 0;
        int dated = 0;
        for (int row = 0; row < Math.min(grid.rows(), SEARCHED_ROWS) && dated < RUN; row++) {
            List<String> cells =
                    grid.row(row).stream().filter(cell -> !cell.isEmpty()).toList();
            // After many numbers that are no seasons, such as settings, only a row that names the seasons can be the
            // header.
            boolean belowSettings = run >= RUN;
            if (belowSettings && header >= 0 && grid.row(header).stream().anyMatch(Seasons::isHeader)) {
                break;
            }
            if (cells.size() < 2 || (belowSettings && cells.stream().noneMatch(Seasons::isHeader))) {
                continue;
            }
            if (isAcross(grid, row)) {
                noteTitles(grid, row, notes);
                notes.add(Text.of("layout.across", grid.line(row)));
                return new SeasonsAcross(grid, row, options, notes);
            }
            boolean numbers = cells.stream()
                    .anyMatch(cell ->
                            Numbers.looksNumeric(cell) || Seasons.parse(cell).isPresent());
            long known = cells.stream().filter(cell -> options.knows(cell)).count();
            if (numbers && !isHeaderWithNumbers(cells, known)) {
                run++;
                dated = cells.stream().limit(2).anyMatch(Seasons::isYear) ? dated + 1 : 0;
                continue;
            }
            int score = grid.delimiter() == Grid.SPACES
                    ? (int) (known * 100 / cells.size()) + 1
                    : (int) known * 1000 + cells.size();
            // A header that comes again after numbers heads another table, or another page of this one.
            if (score >= best && !(run > 0 && header >= 0 && grid.row(row).equals(grid.row(header)))) {
                header = row;
                best = score;
                run = 0;
                dated = 0;
            }
        }
        return below(grid, header, options, notes);
    }

    /** The table under a header, which may itself take several rows. */
    private static Frame below(Grid grid, int header, TableOptions options, List<String> notes) {
        InputException.require(header >= 0, "layout.no-header", grid.name());
        Optional<TallHeader> joined = TallHeader.around(grid, header);
        noteTitles(grid, joined.map(TallHeader::top).orElse(header), notes);
        joined.ifPresent(tall -> notes.add(Text.of(
                tall.table().header() > tall.top() + 1 ? "layout.tall-header" : "layout.two-row-header",
                grid.line(tall.top()),
                grid.line(tall.table().header()))));
        SeasonsDown table = joined.isPresent()
                ? joined.get().table()
                : new SeasonsDown(grid, header, headers(grid, header, notes), Map.of());
        return SeasonsInHeaders.of(table, notes)
                .orElseGet(() -> Measures.of(StackedTables.of(table, options), grid, options, notes));
    }

    /** Whether a row that holds numbers is a header all the same, given how many of its cells are known names. */
    private static boolean isHeaderWithNumbers(List<String> cells, long known) {
        return (cells.stream().anyMatch(Seasons::isHeader) && cells.size() > 2)
                || (known > 1
                        && cells.stream().noneMatch(cell -> Seasons.parse(cell).orElse(0) > 1500))
                || namesAgeClasses(cells);
    }

    /** Such as "Return year, 1.2, 1.3", whose numbers are names. */
    private static boolean namesAgeClasses(List<String> cells) {
        return Seasons.isMentioned(cells.get(0)) && cells.stream().noneMatch(cell -> cell.matches(".*\\d{3}.*"));
    }

    private static boolean isAcross(Grid grid, int row) {
        List<String> cells = Seasons.bare(grid.row(row));
        int first = 0;
        while (first < cells.size() && Seasons.parse(cells.get(first)).isEmpty()) {
            first++;
        }
        if (first == 0
                || !Seasons.areRun(cells.subList(first, cells.size()).stream()
                        .filter(cell -> !cell.isEmpty() && !Flags.isHeader(cell))
                        .toList())) {
            return false;
        }
        // Stocks numbered 1, 2, 3 make such a row too, but then a column named for seasons holds them.
        Frame down = new SeasonsDown(grid, row, cells, Map.of());
        return IntStream.range(0, first)
                .noneMatch(column -> Seasons.isMentioned(cells.get(column)) && Seasons.areRun(down.firstCells(column)));
    }

    private static void noteTitles(Grid grid, int header, List<String> notes) {
        List<Account.Origin> rows = IntStream.range(0, header)
                .filter(row -> !String.join("", grid.row(row)).isEmpty())
                .mapToObj(row -> Account.Origin.row(grid.line(row)))
                .toList();
        if (!rows.isEmpty()) {
            notes.add(Account.leftOut(rows.stream(), Reason.of("left-out.title")));
        }
    }

    /** R writes no header over its row names, which leaves the other headers one place to the left. */
    private static List<String> headers(Grid grid, int header, List<String> notes) {
        List<String> names = new ArrayList<>(grid.row(header));
        int width = names.indexOf("");
        if (width <= 0 || grid.delimiter() == Grid.WORKBOOK) {
            return names;
        }
        Frame frame = new SeasonsDown(grid, header, names, Map.of());
        List<String> first = frame.firstCells(0);
        int time = IntStream.range(0, width)
                .filter(column -> Seasons.isHeader(names.get(column)))
                .findFirst()
                .orElse(0);
        if (frame.firstCells(width).size() == first.size()
                && Seasons.areRun(first)
                && Seasons.areRun(frame.firstCells(time + 1))) {
            names.add(0, "");
            names.remove(names.size() - 1);
            notes.add(Text.of("layout.row-names"));
        }
        return names;
    }
}
