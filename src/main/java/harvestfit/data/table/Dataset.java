package harvestfit.data.table;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.Numbers;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.Series;
import harvestfit.data.Units;
import harvestfit.data.source.Grid;
import harvestfit.data.source.Grids;
import harvestfit.data.source.Source;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Some files as understood: what was read and skipped, and their stocks, each of which is checked when asked for. */
public final class Dataset {
    private final String files;
    private final List<String> notes = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final ColumnChoice choice;
    private final List<TableRows> parts = new ArrayList<>();
    private final List<Entry> stocks = new ArrayList<>();

    /**
     * One stock of the files.
     *
     * @param traits its first cell that holds anything, in each column that the options name for that
     * @param units those that the table states for this stock, by the name of the column
     * @param reader gives its series, and tells of anything assumed. Throws {@link InputException} if its own rows are at fault
     */
    public record Entry(
            String name,
            Map<String, String> traits,
            Map<String, String> units,
            Function<Consumer<Remark>, Series> reader) {
        public Series series() {
            return reader.apply(note -> {});
        }
    }

    private Dataset(List<Grid> grids, TableOptions options) {
        files = Account.joined(grids.stream().map(Grid::name).distinct());
        List<String> remarks = new ArrayList<>();
        Function<Grid, Consumer<String>> remark =
                grid -> note -> remarks.add((grids.size() > 1 ? title(grid, grids) + ": " : "") + note);
        List<Heading.Tab> pages = new ArrayList<>();
        for (Grid grid : grids) {
            List<String> own = new ArrayList<>();
            pages.add(Heading.Tab.of(grid, Layout.find(grid, options, own), title(grid, grids)));
            own.forEach(remark.apply(grid));
        }
        choice = ColumnChoice.of(JoinedTables.of(pages, options, remarks::add), options, files);
        Map<String, String> spellings = new HashMap<>();
        Map<Grid, String> read = new LinkedHashMap<>();
        for (ColumnChoice.Part part : choice.parts()) {
            Grid grid = part.page().grid();
            Map<String, int[]> byStock = StockRows.of(
                    part, spellings, remark.apply(grid), remark.apply(grid).andThen(leftOut::add));
            int[] rows = byStock.values().stream().flatMapToInt(Arrays::stream).toArray();
            SeriesReader reader = new SeriesReader(part, options, rows, remark.apply(grid));
            parts.add(new TableRows(part, reader, byStock));
            read.putIfAbsent(
                    grid,
                    Text.of(
                            reader.hasDecimalComma() ? "source.read-with-commas" : "source.read",
                            rows.length,
                            part.page().file(),
                            grid.form()));
            if (part.by().isEmpty() && !options.rows().by().isEmpty()) {
                remark.apply(grid).accept(Text.of("stock-rows.for-all"));
            }
        }
        notes.addAll(read.values());
        notes.add(choice.describe());
        notes.addAll(choice.notes());
        notes.addAll(choice.unused().account());
        if (options.rows().eachColumn()) {
            leftOut.addAll(choice.unused().account());
        }
        remarks.stream().distinct().forEach(notes::add);
        if (options.rows().sum() && !options.rows().eachRow()) {
            notes.add(Text.of("rows-added.summed"));
        }
        Map<Boolean, List<TableRows>> undated = parts.stream().collect(Collectors.partitioningBy(this::isUndated));
        new StockNames(
                        undated.getOrDefault(false, List.of()),
                        options.rows().by().size(),
                        notes::add,
                        leftOut::add)
                .checkedAgainst(undated.getOrDefault(true, List.of()))
                .forEach(name -> addStocks(name, options.rows().eachColumn()));
    }

    public static Dataset read(List<Source> sources, TableOptions options) {
        List<Grid> grids = new ArrayList<>();
        for (Source source : sources) {
            grids.addAll(Grids.read(source, options.sheets(), options.encoding(), options.delimiter()));
            if (grids.size() > 1) {
                Limits.checkShape(
                        grids.stream().mapToInt(grid -> grid.rows() - 1).sum() + 1,
                        grids.stream().mapToInt(Grid::columns).sum(),
                        Text.of("source.all-together"));
                Limits.checkBytes(grids.stream().mapToLong(Grid::size).sum(), Text.of("source.all-together"));
            }
        }
        return of(grids, options);
    }

    public static Dataset of(List<Grid> grids, TableOptions options) {
        for (String sheet : options.sheets()) {
            InputException.require(
                    grids.stream().anyMatch(grid -> grid.delimiter() == Grid.WORKBOOK),
                    "source.not-workbook",
                    grids.get(0).name());
            if (grids.stream().noneMatch(grid -> grid.isSheet(sheet))) {
                throw InputException.unknown(
                        Text.of("sought.sheet"),
                        sheet,
                        grids.stream()
                                .flatMap(grid -> grid.sheets().stream())
                                .distinct()
                                .toList());
            }
        }
        return new Dataset(grids, options);
    }

    static String title(Grid grid, List<Grid> all) {
        return all.stream().filter(other -> other.name().equals(grid.name())).count() > 1
                        && !grid.sheets().isEmpty()
                ? grid.sheet()
                : grid.name().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private void addStocks(String name, boolean eachColumn) {
        IntSummaryStatistics span = parts.stream()
                .filter(rows -> !isUndated(rows))
                .flatMapToInt(rows -> rows.reader().seasons(rows.of(name)))
                .summaryStatistics();
        SeriesChecks.checkSpan(files, span);
        Map<String, String> traits = new HashMap<>();
        for (TableRows rows : parts) {
            rows.part()
                    .traits()
                    .forEach((key, column) -> Arrays.stream(rows.of(name))
                            .mapToObj(column::label)
                            .filter(cell -> !Numbers.looksMissing(cell))
                            .findFirst()
                            .ifPresent(cell -> traits.putIfAbsent(key, cell)));
        }
        Map<String, String> units = StatedUnits.of(parts, name);
        if (!eachColumn) {
            stocks.add(new Entry(name, traits, units, told -> series(name, variable -> true, told)));
            return;
        }
        choice.variables().stream()
                .filter(one -> one.role() == Role.CATCH)
                .forEach(own -> stocks.add(new Entry(
                        (name + " " + own.name()).strip(),
                        traits,
                        units,
                        told -> series(name, one -> one.role() != Role.CATCH || one.equals(own), told))));
    }

    private Series series(String name, Predicate<Variable> wanted, Consumer<Remark> told) {
        List<Series> found = new ArrayList<>();
        choice.discards()
                .ifPresent(column -> told.accept(Remark.Kind.DISCARDS_LEFT_OUT.saying(Text.of(
                        "column-role.landings-alone",
                        column.name(),
                        headers(Role.CATCH).get(0)))));
        List<String> hidden = Heading.names(choice.unused().all().stream()
                .filter(one -> one.isHidden() && one.isNumeric())
                .toList());
        if (!hidden.isEmpty()) {
            told.accept(Remark.Kind.HIDDEN_CELLS.saying(Text.of("column-role.hidden", Names.list(hidden))));
        }
        for (TableRows rows : parts) {
            List<Variable> variables =
                    rows.part().variables().stream().filter(wanted).toList();
            boolean needed = variables.stream().anyMatch(one -> essential().contains(one.role()));
            if (needed && rows.of(name).length == 0) {
                throw new InputException(
                        Text.of("stock-rows.no-rows", rows.part().page().file(), name));
            }
            if (!variables.isEmpty() && rows.of(name).length > 0) {
                if (isUndated(rows) && rows.of(name).length > 1) {
                    throw new InputException(Text.of(
                            "stock-rows.one-row-each", rows.part().page().file()));
                }
                StatedUnits.checkAlike(rows, name);
                Series own = rows.reader().read(rows.of(name), variables, told);
                found.add(
                        isUndated(rows) && !found.isEmpty()
                                ? Series.of(found.get(0).time(0), own.columns())
                                : own);
            }
        }
        Series joined = found.size() == 1 ? found.get(0) : SeasonTables.join(found);
        // In the order of the choice, with an empty column for what a table lacks for this stock.
        List<Column> left = new ArrayList<>(joined.columns());
        Series series = parts.size() == 1
                ? joined
                : Series.of(
                        joined.time(0),
                        choice.variables().stream()
                                .filter(wanted)
                                .map(one -> {
                                    Optional<Column> column = left.stream()
                                            .filter(other -> other.role() == one.role()
                                                    && other.name().equals(one.name()))
                                            .findFirst();
                                    column.ifPresent(left::remove);
                                    return column.orElseGet(() ->
                                            Column.of(one.role(), one.name()).with(joined.length(), t -> Double.NaN));
                                })
                                .toList());
        SeriesChecks.check(files, series, told);
        return series.closing(t -> found.stream()
                .anyMatch(one -> series.time(t) >= one.time(0) && one.isClosed(series.time(t) - one.time(0))));
    }

    /** The roles whose table must have rows for every stock. */
    private List<Role> essential() {
        return List.of(headers(Role.CATCH).isEmpty() ? Role.COUNT : Role.CATCH, Role.RECRUITS, Role.SPAWNERS);
    }

    /** Whether it is a table of settings, without seasons, beside the table of the seasons. */
    private boolean isUndated(TableRows rows) {
        return rows.part().time() == null && choice.parts().size() > 1;
    }

    public List<Entry> stocks() {
        return Collections.unmodifiableList(stocks);
    }

    /** Those of the notes that say which rows or columns were not taken as a stock, and why. */
    public List<String> leftOut() {
        return leftOut.stream().distinct().toList();
    }

    /** The columns for which the table gives the stocks different units. */
    public Set<String> columnsWithSeveralUnits() {
        Map<String, Set<String>> units = new HashMap<>();
        stocks.forEach(stock -> stock.units.forEach((column, unit) ->
                units.computeIfAbsent(column, key -> new HashSet<>()).add(Units.plain(unit))));
        units.values().removeIf(found -> found.size() < 2);
        return Set.copyOf(units.keySet());
    }

    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** The header of the main column of seasons, if there is one. */
    public Optional<String> timeHeader() {
        return Optional.ofNullable(choice.parts().get(0).time()).map(Heading::header);
    }

    /** The header of the seasons that the columns of a role go by, if any column has that role. */
    public Optional<String> timeHeader(Role role) {
        return choice.parts().stream()
                .filter(part -> part.variables().stream().anyMatch(one -> one.role() == role))
                .flatMap(part -> Stream.ofNullable(part.time()))
                .map(Heading::header)
                .findFirst();
    }

    /** Whether most seasons are written as two years. */
    public boolean hasSplitSeasons() {
        Heading time = choice.parts().get(0).time();
        List<String> cells = time == null ? List.of() : time.page().frame().firstCells(time.column());
        return cells.stream().filter(Seasons::isSplit).count() * 2 > cells.size();
    }

    public List<String> headers(Role role) {
        return choice.variables().stream()
                .filter(one -> one.role() == role)
                .map(Variable::name)
                .toList();
    }

    /** The headers of the columns that name the stocks. */
    public List<String> stockHeaders() {
        return choice.parts().stream()
                .flatMap(part -> part.by().stream())
                .map(Heading::header)
                .distinct()
                .toList();
    }

    public List<String> unusedHeaders() {
        return Heading.names(choice.unused().all());
    }

    /** The columns of numbers that have no role, and that nothing explains. */
    public List<String> spareHeaders() {
        return Heading.names(choice.unused().unexplained());
    }

    /** The columns without a role that have one number for each stock. */
    public List<String> constantHeaders() {
        return Heading.names(choice.unused().constant());
    }
}
