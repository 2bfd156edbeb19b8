package harvestfit.data.table;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Numbers;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.Series;
import harvestfit.data.source.Grid;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the rows of one stock into a series, and refuses any cell that could be misread. */
final class SeriesReader {

    private final ColumnChoice.Part part;
    private final Frame frame;
    private final Grid grid;
    private final TableOptions.Rows wanted;
    private final IntUnaryOperator century;
    private final int lastNamed;
    private final CellReader cells;

    /** @param rows those of every stock, which together settle the decimal mark */
    SeriesReader(ColumnChoice.Part part, TableOptions options, int[] rows, Consumer<String> notes) {
        this.part = part;
        frame = part.page().frame();
        grid = part.page().grid();
        wanted = options.rows();
        lastNamed = IntStream.range(0, frame.headers().size())
                .filter(i -> !frame.headers().get(i).isEmpty())
                .max()
                .orElse(0);
        cells = new CellReader(part, options, rows, notes);
        Heading time = part.time();
        century = time == null
                ? IntUnaryOperator.identity()
                : Seasons.century(() -> Arrays.stream(rows).mapToObj(time::label), notes);
        if (time != null) {
            Arrays.stream(rows)
                    .limit(200)
                    .mapToObj(time::label)
                    .filter(cell -> cell.matches("\\d{4}[.,]0*[1-9]\\d*"))
                    .findFirst()
                    .ifPresent(cell -> notes.accept(Text.of("seasons-read.fraction", cell, cell.substring(0, 4))));
        }
    }

    boolean hasDecimalComma() {
        return cells.hasDecimalComma();
    }

    /** A variable's numbers in some rows, added up by season, as far as they can be read. */
    NavigableMap<Integer, Double> roughly(Variable variable, int[] rows) {
        Heading time = part.time();
        NavigableMap<Integer, Double> sums = new TreeMap<>();
        for (int row : time == null ? new int[0] : rows) {
            double value = isCounted(variable) ? 1 : cells.roughly(variable, row);
            if (value >= 0) {
                Seasons.parse(Objects.requireNonNull(time).label(row))
                        .ifPresent(season -> sums.merge(season, value, Double::sum));
            }
        }
        return sums;
    }

    /** Whether it is the catch of a table in which each row is one animal. */
    private boolean isCounted(Variable variable) {
        return wanted.eachRow() && variable.role() == Role.CATCH;
    }

    /** The seasons of some rows, as far as they can be read and are no strays. */
    IntStream seasons(int[] rows) {
        Heading time = part.time();
        int[] all = time == null
                ? IntStream.rangeClosed(1, rows.length).toArray()
                : Arrays.stream(rows)
                        .flatMap(row -> Seasons.parse(time.label(row)).stream())
                        .map(century)
                        .toArray();
        Set<Integer> strays = Oddities.strays(all);
        return Arrays.stream(all).filter(season -> !strays.contains(season));
    }

    /** The season of each row. One that is mistyped is refused. */
    private int[] times(int[] all) {
        Heading time = part.time();
        Arrays.stream(all).forEach(this::checkWidth);
        int[] times = IntStream.range(0, all.length)
                .map(i -> time == null ? i + 1 : century.applyAsInt(season(time, all[i])))
                .toArray();
        SeriesChecks.checkOrder(times, i -> Objects.requireNonNull(time).where(all[i]));
        return times;
    }

    Series read(int[] all, List<Variable> variables, Consumer<Remark> told) {
        int[] times = times(all);
        int[] kept = SeriesChecks.withoutStrays(times, told);
        int[] rows = Arrays.stream(kept).map(i -> all[i]).toArray();
        int[] seasons = Arrays.stream(kept).map(i -> times[i]).toArray();
        Map<Integer, Integer> rowOf = new HashMap<>();
        for (int i = 0; i < rows.length; i++) {
            Integer earlier = rowOf.put(seasons[i], rows[i]);
            if (earlier != null && !wanted.sum()) {
                throw RepeatedSeason.error(part, new RowKeys(rows, seasons), seasons[i], earlier, rows[i]);
            }
        }
        SeasonRows table = new SeasonRows(part, rows, seasons, new LinkedHashMap<>(), new BitSet());
        Map<Variable, BitSet> partial = new HashMap<>();
        variables.forEach(variable -> table.values()
                .put(variable, values(variable, rows, partial.computeIfAbsent(variable, key -> new BitSet()))));
        variables.forEach(variable -> cells.aboutDashes(variable, rows)
                .map(Remark.Kind.READING_ASSUMED::asking)
                .ifPresent(told));
        if (!wanted.eachRow()) {
            Audit.run(table, wanted.duplicates(), told);
        }
        noteDates(rows, rowOf.size(), told);
        List<String> hidden = IntStream.range(0, rows.length)
                .filter(i -> frame.isRowHidden(rows[i]))
                .mapToObj(i -> String.valueOf(seasons[i]))
                .distinct()
                .toList();
        if (!hidden.isEmpty()) {
            told.accept(Remark.Kind.HIDDEN_CELLS.saying(Text.of("seasons-read.hidden", Names.list(hidden))));
        }

        int first = Collections.min(rowOf.keySet());
        int length = Collections.max(rowOf.keySet()) - first + 1;
        List<Column> columns = new ArrayList<>();
        table.values().forEach((variable, values) -> {
            boolean added = rowOf.size() < rows.length && SeasonRows.isAdded(variable);
            double[] bySeason = added
                    ? SeasonTables.sums(seasons, values, first, length)
                    : placed(variable, rows, seasons, values, first, length);
            List<String> lacking = IntStream.range(0, rows.length)
                    .filter(i -> !table.skipped().get(i) && !Double.isNaN(bySeason[seasons[i] - first]))
                    .filter(i -> (added && Double.isNaN(values[i]))
                            || Objects.requireNonNull(partial.get(variable)).get(i))
                    .mapToObj(i -> String.valueOf(seasons[i]))
                    .distinct()
                    .toList();
            if (!lacking.isEmpty() && !variable.role().isDerived()) {
                told.accept(Remark.Kind.PARTIAL_SUM.saying(
                        Text.of("rows-added.blank-part", Names.list(lacking), variable.name())));
            }
            columns.add(Column.of(variable.role(), variable.name(), bySeason));
        });
        return closed(Series.of(first, columns), table, told);
    }

    /** A list of kills often runs over New Year, so there the calendar year is a reading that the user must check. */
    private void noteDates(int[] rows, int seasons, Consumer<Remark> told) {
        Heading time = part.time();
        if (time != null
                && wanted.sum()
                && Arrays.stream(rows).mapToObj(time::label).distinct().count() > 2L * seasons) {
            told.accept((wanted.eachRow() ? Remark.Kind.READING_ASSUMED : Remark.Kind.NOTE)
                    .saying(Text.of("seasons-read.dates")));
        }
    }

    /** With the seasons marked whose catch is a word such as "closed". */
    private static Series closed(Series series, SeasonRows table, Consumer<Remark> told) {
        List<Heading> catches = table.values().keySet().stream()
                .filter(one -> one.role() == Role.CATCH)
                .map(Variable::first)
                .toList();
        Set<Integer> named = IntStream.range(0, table.rows().length)
                .filter(i -> catches.stream().anyMatch(column -> CellReader.isClosure(column.cell(table.rows()[i]))))
                .mapToObj(i -> table.seasons()[i])
                .collect(Collectors.toSet());
        IntPredicate closed =
                t -> named.contains(series.time(t)) && series.get(Role.CATCH).at(t) == 0;
        String seasons = named.isEmpty() ? "" : series.times(closed);
        if (seasons.isEmpty()) {
            return series;
        }
        told.accept(Remark.Kind.NOTE.saying(Text.of("seasons-read.closed", seasons)));
        return series.closing(closed);
    }

    private static int season(Heading time, int row) {
        String cell = time.label(row);
        Numbers.checkNoFormula(cell, () -> time.where(row));
        return Seasons.parse(cell)
                .orElseThrow(() -> new InputException(Text.of("seasons-read.not-a-season", time.where(row), cell)));
    }

    /** A value that is not added up must be the same in all the rows of its season that have it. */
    private static double[] placed(
            Variable variable, int[] rows, int[] seasons, double[] values, int first, int length) {
        double[] bySeason = new double[length];
        Arrays.fill(bySeason, Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            double before = bySeason[seasons[i] - first];
            if (values[i] < before || values[i] > before) {
                throw new InputException(
                        Text.of("rows-added.two-values", variable.first().where(rows[i]), seasons[i]));
            }
            bySeason[seasons[i] - first] = Double.isNaN(values[i]) ? before : values[i];
        }
        return bySeason;
    }

    /**
     * A sum of catches or of effort is that of the columns which have a value. Any other sum is missing where a term is.
     *
     * @param partial takes the rows in which a column has none
     */
    private double[] values(Variable variable, int[] rows, BitSet partial) {
        double[] sum = new double[rows.length];
        BitSet any = new BitSet();
        boolean added = SeasonRows.isAdded(variable);
        for (Heading column : variable.columns()) {
            double[] values = new double[rows.length];
            Arrays.setAll(values, i -> isCounted(variable) ? 1 : cells.read(variable, column, rows[i]));
            for (int i = 0; i < rows.length; i++) {
                int row = rows[i];
                MissingMarkers.check(
                        variable.role(),
                        values[i],
                        values,
                        new MissingMarkers.Cell(() -> column.where(row), () -> column.cell(row), true));
                boolean blank = added && Double.isNaN(values[i]);
                (blank ? partial : any).set(i);
                sum[i] += blank ? 0 : values[i];
            }
        }
        partial.and(any);
        Arrays.setAll(sum, i -> any.get(i) ? sum[i] : Double.NaN);
        return sum;
    }

    /** A cell too many or too few shifts the others into the wrong columns. */
    private void checkWidth(int row) {
        int beyond = lastNamed + 1;
        if (frame.overflows(row) && Numbers.looksNumeric(frame.cell(row, beyond))) {
            throw new InputException(
                    Text.of("layout.too-many-cells", part.page().file(), frame.place(row, beyond)));
        }
        if (grid.delimiter() == Grid.SPACES && frame.cell(row, lastNamed).isEmpty()) {
            throw new InputException(Text.of("layout.too-few-cells", grid.name(), frame.place(row, lastNamed)));
        }
    }
}
