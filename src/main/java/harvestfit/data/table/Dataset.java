package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.source.DelimitedText;
import harvestfit.data.source.Grid;
import harvestfit.data.source.Source;
import harvestfit.data.source.Workbook;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/** A file as understood: what was read and skipped, and its stocks, each of which is checked when asked for. */
public final class Dataset {
    private final String file;
    private final List<String> notes = new ArrayList<>();
    private final Frame frame;
    private final ColumnChoice choice;
    private final SeriesReader reader;
    private final List<Entry> stocks = new ArrayList<>();

    /** One stock of the file. Its series throws {@link InputException} if its own rows are at fault. */
    public record Entry(String name, Supplier<Series> series) {}

    private Dataset(String file, Grid grid, TableOptions options) {
        this.file = file;
        frame = Layout.find(grid, options, file, notes);
        choice = ColumnChoice.of(frame, options, file);
        Map<String, int[]> groups = group();
        int[] rows = groups.values().stream().flatMapToInt(Arrays::stream).toArray();
        InputException.require(
                rows.length > 0, file + " has 0 seasons below its header. It needs a row for each season.");
        reader = new SeriesReader(file, frame, choice, grid.delimiter(), options, rows);
        notes.add(
                0,
                "Read " + rows.length + " rows of " + file + " (" + grid.form()
                        + (reader.hasDecimalComma() ? ", decimal commas" : "") + ").");
        notes.add(1, choice.describe(frame.headers()));
        groups.forEach((name, own) -> addStocks(name, own, options.eachColumn()));
    }

    public static Dataset read(Source source, TableOptions options) {
        // Tablesaw's table and reader classes each start the other, so two threads that begin at either end deadlock.
        warmUp();
        try {
            byte[] head = source.head(4);
            boolean zipped = head.length == 4 && head[0] == 'P' && head[1] == 'K' && head[2] == 3;
            InputException.require(
                    zipped || options.sheet() == null, source.name() + " is not a workbook. Leave out --sheet.");
            return new Dataset(
                    source.name(),
                    zipped
                            ? Workbook.read(source, options.sheet())
                            : DelimitedText.read(source, options.encoding(), options.delimiter()),
                    options);
        } catch (IOException e) {
            throw Source.unreadable(source.name(), e);
        }
    }

    /** Starts Tablesaw, whose search for plug-ins can then overlap with other start-up work. */
    public static void warmUp() {
        Table.create();
    }

    private Map<String, int[]> group() {
        Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
        Map<RowKinds.Kind, List<String>> skipped = new EnumMap<>(RowKinds.Kind.class);
        for (int row = 0; row < frame.rows(); row++) {
            RowKinds.Kind kind = RowKinds.of(frame, choice, row);
            if (kind == RowKinds.Kind.SEASON) {
                String name = choice.by() < 0 ? "" : frame.cell(row, choice.by());
                if (choice.by() >= 0 && name.isEmpty()) {
                    throw new InputException(
                            file + ", " + frame.place(row, choice.by()) + ": the stock has no name in column '"
                                    + frame.headers().get(choice.by()) + "'. Fill it in on every row.");
                }
                groups.computeIfAbsent(name, key -> IntStream.builder()).add(row);
            } else if (kind != RowKinds.Kind.BLANK) {
                skipped.computeIfAbsent(kind, key -> new ArrayList<>())
                        .add(frame.place(row, choice.time()).replace("row ", ""));
            }
        }
        skipped.forEach((kind, rows) -> notes.add(
                "Skipped " + (kind == RowKinds.Kind.TOTAL ? "totals" : "notes") + " in row " + Names.list(rows) + "."));
        Map<String, int[]> rows = new LinkedHashMap<>();
        groups.forEach((name, own) -> rows.put(name, own.build().toArray()));
        return rows;
    }

    private void addStocks(String name, int[] rows, boolean eachColumn) {
        reader.checkSpan(rows);
        if (!eachColumn) {
            stocks.add(new Entry(name, () -> reader.read(rows, choice.values())));
            return;
        }
        List<ColumnChoice.Assigned> shared = choice.values().stream()
                .filter(value -> value.role() != Role.CATCH)
                .toList();
        for (ColumnChoice.Assigned column : choice.values()) {
            if (column.role() == Role.CATCH) {
                stocks.add(new Entry(
                        (name + " " + frame.headers().get(column.column())).strip(),
                        () -> reader.read(
                                rows,
                                Stream.concat(Stream.of(column), shared.stream())
                                        .toList())));
            }
        }
    }

    public List<Entry> stocks() {
        return Collections.unmodifiableList(stocks);
    }

    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    public String timeHeader() {
        return frame.headers().get(choice.time());
    }

    public List<String> headers(Role role) {
        return choice.values().stream()
                .filter(value -> value.role() == role)
                .map(value -> frame.headers().get(value.column()))
                .toList();
    }

    public List<String> unusedHeaders() {
        return choice.unused();
    }
}
