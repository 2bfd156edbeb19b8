package harvestfit.data.table;

import harvestfit.data.Flags;
import harvestfit.data.InputException;
import harvestfit.data.Seasons;
import harvestfit.data.Units;
import harvestfit.data.source.Grid;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table whose seasons run across the columns, turned so that they run down. The labels to the left of a row say which
 * stock it belongs to and, where a stock has rows of several kinds, which variable it holds.
 */
final class SeasonsAcross implements Frame {
    private final Grid grid;
    private final int header;
    private final List<String> top;
    private final int[] seasonColumns;
    private final List<String> headers = new ArrayList<>(List.of("season"));
    private final int keys;

    /** The headers, with any unit that stands beside each season in the file. */
    private final List<String> withUnit;

    /** The rows of the turned table come in blocks, each with every season. */
    private final List<Block> blocks = new ArrayList<>();

    private record Block(List<String> labels, Map<String, Integer> rowOf) {}

    private record Line(int row, List<String> labels) {
        List<String> only(List<Integer> columns) {
            return columns.stream().map(labels::get).toList();
        }
    }

    SeasonsAcross(Grid grid, int header, TableOptions options, List<String> notes) {
        this.grid = grid;
        this.header = header;
        top = Seasons.bare(grid.row(header));
        int first = IntStream.range(0, top.size())
                .filter(i -> Seasons.parse(top.get(i)).isPresent())
                .findFirst()
                .orElse(0);
        seasonColumns = IntStream.range(first, top.size())
                .filter(i -> !top.get(i).isEmpty() && !Flags.isHeader(top.get(i)))
                .toArray();
        // Eurostat packs several labels into one cell, and their names into one header.
        boolean packed = first == 1
                && top.get(0).matches(".+,.+\\\\.+")
                && !options.rows().keys().isEmpty();
        List<String> names =
                packed ? List.of(top.get(0).replaceFirst("\\\\.*", "").split(",", -1)) : top.subList(0, first);
        List<Line> lines = lines(first, packed ? names.size() : 0, notes);
        List<Integer> all = IntStream.range(0, names.size()).boxed().toList();
        List<Integer> named = all.stream()
                .filter(i -> options.rows().keys().stream().anyMatch(key -> Names.matches(names.get(i), key)))
                .toList();
        List<Integer> rest = all.stream().filter(i -> !named.contains(i)).toList();
        Function<Line, String> variable =
                line -> String.join(" ", line.only(rest)).strip();
        List<String> variables = lines.stream().map(variable).distinct().toList();
        boolean oneKind = (!named.isEmpty() || options.rows().sum())
                && !options.rows().eachColumn()
                && (variables.size() == 1 || variables.stream().noneMatch(options::knows));
        List<Integer> shown = oneKind ? all : named;
        shown.forEach(i -> headers.add(names.get(i)));
        keys = shown.size();
        if (named.isEmpty() && Seasons.isHeader(top.get(0)) && !oneKind) {
            headers.set(0, top.get(0));
        }
        Map<Object, Block> byLabels = new LinkedHashMap<>();
        Set<String> columns = new LinkedHashSet<>();
        for (Line line : lines) {
            String name = variable.apply(line).isEmpty() || (oneKind && variables.size() > 1)
                    ? "catch"
                    : variable.apply(line);
            Block block = byLabels.computeIfAbsent(
                    oneKind ? line : line.only(shown), key -> new Block(line.only(shown), new HashMap<>()));
            if (block.rowOf.put(name, line.row) != null) {
                throw new InputException(Text.of(
                        "layout.same-label",
                        grid.line(line.row),
                        String.join(" ", line.labels).strip()));
            }
            columns.add(name);
        }
        blocks.addAll(byLabels.values());
        headers.addAll(columns);
        withUnit = withUnit(grid.cell(header, first), top.get(first));
    }

    /** @param dated the header of a season as it is written, such as "2008 Catch (t)" */
    private List<String> withUnit(String dated, String season) {
        String unit = Seasons.inHeader(dated)
                .filter(both -> !dated.equals(season))
                .map(both -> Units.of("_ " + both.getKey()))
                .orElse("");
        List<String> named = new ArrayList<>(headers);
        for (int i = keys + 1; i < named.size() && !unit.isEmpty(); i++) {
            named.set(i, named.get(i) + (Units.of(named.get(i)).isEmpty() ? " (" + unit + ")" : ""));
        }
        return List.copyOf(named);
    }

    private List<Line> lines(int labels, int packed, List<String> notes) {
        List<Line> lines = new ArrayList<>();
        for (int row = header + 1; row < grid.rows(); row++) {
            int at = row;
            List<String> own = IntStream.range(0, labels)
                    .mapToObj(column -> grid.label(at, column))
                    .toList();
            if (Arrays.stream(seasonColumns)
                    .anyMatch(column -> !grid.cell(at, column).isEmpty())) {
                lines.add(new Line(
                        row,
                        packed == 0
                                ? own
                                : List.of((own.get(0) + ",".repeat(packed)).split(",", -1))
                                        .subList(0, packed)));
            } else if (!String.join("", own).isEmpty()) {
                notes.add(
                        Account.leftOut(Stream.of(Account.Origin.row(grid.line(row))), Reason.of("left-out.no-value")));
            }
        }
        return lines;
    }

    @Override
    public List<String> headers() {
        return withUnit;
    }

    @Override
    public int rows() {
        return blocks.size() * seasonColumns.length;
    }

    @Override
    public String cell(int row, int column) {
        int across = seasonColumns[row % seasonColumns.length];
        if (column == 0) {
            return top.get(across);
        }
        if (column <= keys) {
            return blocks.get(row / seasonColumns.length).labels.get(column - 1);
        }
        int source = sourceRow(row, column);
        String next = grid.cell(header, across + 1);
        if (source == header) {
            return "";
        }
        return Flags.joined(
                grid.cell(source, across), next.isEmpty() || Flags.isHeader(next) ? grid.cell(source, across + 1) : "");
    }

    @Override
    public String place(int row, int column) {
        int across = seasonColumns[row % seasonColumns.length];
        Collection<Integer> own = blocks.get(row / seasonColumns.length).rowOf.values();
        int ofSeason = Seasons.parse(top.get(across)).isPresent() ? Collections.min(own) : header;
        int source = column > keys ? sourceRow(row, column) : ofSeason;
        String place = grid.place(source, across);
        return grid.delimiter() == Grid.WORKBOOK ? place : Text.of("place.cell-of-row", place, across + 1);
    }

    private int sourceRow(int row, int column) {
        return blocks.get(row / seasonColumns.length).rowOf.getOrDefault(headers.get(column), header);
    }

    /** What is a row here is a column of the file. */
    @Override
    public boolean isRowHidden(int row) {
        return grid.isColumnHidden(seasonColumns[row % seasonColumns.length]);
    }

    @Override
    public boolean isColumnHidden(int column) {
        return column > keys && !blocks.isEmpty() && grid.isRowHidden(sourceRow(0, column));
    }

    @Override
    public Stream<Account.Origin> origins(int row) {
        return Stream.of(new Account.Origin(true, seasonColumns[row % seasonColumns.length] + 1, ""));
    }
}
