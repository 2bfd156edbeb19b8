package harvestfit.data.table;

import harvestfit.data.Column;
import harvestfit.data.Flags;
import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.data.NumberRange;
import harvestfit.data.Numbers;
import harvestfit.data.Question;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.Series;
import harvestfit.data.Vocabulary;
import harvestfit.data.source.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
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
    private final Map<Heading, Numbers> numbers = new HashMap<>();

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
        Map<Heading, Numbers.DecimalMarks> evidence = new LinkedHashMap<>();
        Set<String> flags = new LinkedHashSet<>();
        Consumer<String> noteFlag = cell -> Optional.of(Flags.split(cell))
                .filter(marked -> !marked.flag().isEmpty())
                .ifPresent(marked -> flags.add(marked.meaning()));
        for (Heading column : part.values()) {
            Numbers.DecimalMarks seen = new Numbers.DecimalMarks();
            Heading flag = part.flags().get(column);
            for (int row : rows) {
                String cell = cell(column, row);
                seen.add(cell, () -> column.where(row));
                noteFlag.accept(cell);
                if (flag != null
                        && !flag.cell(row).isEmpty()
                        && cell.equals(column.cell(row))
                        && !Numbers.looksMissing(cell)) {
                    flags.add("'" + flag.cell(row) + "' as a remark, with the value used as it stands");
                }
            }
            evidence.put(column, seen);
        }
        Heading time = part.time();
        century = time == null
                ? IntUnaryOperator.identity()
                : Seasons.century(Arrays.stream(rows).mapToObj(time::label), notes);
        if (time != null) {
            Arrays.stream(rows).mapToObj(time::label).forEach(noteFlag);
            Arrays.stream(rows)
                    .limit(200)
                    .mapToObj(time::label)
                    .filter(cell -> cell.matches("\\d{4}[.,]0*[1-9]\\d*"))
                    .findFirst()
                    .ifPresent(cell -> notes.accept(
                            "A time such as " + cell + " was taken as the season " + cell.substring(0, 4) + "."));
        }
        if (!flags.isEmpty()) {
            notes.accept("Flags were read thus: " + flags.stream().limit(24).collect(Collectors.joining("; ")) + ".");
        }
        String stated = options.decimal();
        evidence.forEach((column, seen) -> numbers.put(
                column,
                new Numbers(
                        stated == null ? seen.decide(evidence.values(), grid.delimiter()) : decimalMark(stated),
                        options.missing())));
    }

    private static char decimalMark(String name) {
        return switch (name) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw InputException.unknown("decimal mark", name, List.of("point", "comma"));
        };
    }

    private String cell(Heading column, int row) {
        Heading flag = part.flags().isEmpty() ? null : part.flags().get(column);
        return flag == null ? column.cell(row) : Flags.joined(column.cell(row), flag.cell(row));
    }

    boolean hasDecimalComma() {
        return numbers.values().stream().anyMatch(Numbers::hasDecimalComma);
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

    Series read(int[] all, List<Variable> variables, Consumer<Remark> told) {
        Heading time = part.time();
        Arrays.stream(all).forEach(this::checkWidth);
        int[] times = IntStream.range(0, all.length)
                .map(i -> time == null ? i + 1 : century.applyAsInt(season(time, all[i])))
                .toArray();
        Set<Integer> strays = Oddities.strays(times);
        if (!strays.isEmpty()) {
            told.accept(Remark.Kind.STRAY_SEASON.saying("The row for season "
                    + Names.list(strays.stream().map(String::valueOf).toList())
                    + " lies far from all the others, and was left out. If it is a mistyped year, correct it."));
        }
        int[] kept = IntStream.range(0, all.length)
                .filter(i -> !strays.contains(times[i]))
                .toArray();
        int[] rows = Arrays.stream(kept).map(i -> all[i]).toArray();
        int[] seasons = Arrays.stream(kept).map(i -> times[i]).toArray();
        Map<Integer, Integer> rowOf = new HashMap<>();
        for (int i = 0; i < rows.length; i++) {
            Integer earlier = rowOf.put(seasons[i], rows[i]);
            if (earlier != null && !wanted.sum()) {
                throw repeated(seasons[i], earlier, rows[i], rows);
            }
        }
        SeasonRows table = new SeasonRows(part, rows, seasons, new LinkedHashMap<>(), new BitSet());
        Map<Variable, BitSet> partial = new HashMap<>();
        variables.forEach(variable -> table.values()
                .put(variable, values(variable, rows, partial.computeIfAbsent(variable, key -> new BitSet()))));
        Audit.run(table, wanted.duplicates(), told);
        List<String> hidden = IntStream.range(0, rows.length)
                .filter(i -> frame.isRowHidden(rows[i]))
                .mapToObj(i -> String.valueOf(seasons[i]))
                .distinct()
                .toList();
        if (!hidden.isEmpty()) {
            told.accept(Remark.Kind.HIDDEN_CELLS.saying("The row for " + Names.list(hidden)
                    + " is hidden in the workbook, and was read like the others. If it should not count, delete it."));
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
                told.accept(
                        Remark.Kind.PARTIAL_SUM.saying(
                                "In " + Names.list(lacking) + " a part of '" + variable.name()
                                        + "' is blank, so the sum is of the rest and may be too low. Enter 0 where nothing was taken."));
            }
            columns.add(Column.of(variable.role(), variable.name(), bySeason));
        });
        return closed(Series.of(first, columns), table, told);
    }

    /** With the seasons marked whose catch is a word such as "closed". */
    private static Series closed(Series series, SeasonRows table, Consumer<Remark> told) {
        List<Heading> catches = table.values().keySet().stream()
                .filter(one -> one.role() == Role.CATCH)
                .map(Variable::first)
                .toList();
        Set<Integer> named = IntStream.range(0, table.rows().length)
                .filter(i -> catches.stream().anyMatch(column -> isClosure(column.cell(table.rows()[i]))))
                .mapToObj(i -> table.seasons()[i])
                .collect(Collectors.toSet());
        IntPredicate closed =
                t -> named.contains(series.time(t)) && series.get(Role.CATCH).at(t) == 0;
        String seasons = named.isEmpty() ? "" : series.times(closed);
        if (seasons.isEmpty()) {
            return series;
        }
        told.accept(Remark.Kind.NOTE.saying("The table says that the season was closed in " + seasons + "."));
        return series.closing(closed);
    }

    private static boolean isClosure(String cell) {
        return !cell.isEmpty() && Character.isLetter(cell.charAt(0)) && Vocabulary.CLOSED.is(cell);
    }

    private static int season(Heading time, int row) {
        String cell = time.label(row);
        Numbers.checkNoFormula(cell, () -> time.where(row));
        return Seasons.parse(cell)
                .orElseThrow(
                        () -> new InputException(
                                time.where(row) + ": '" + cell
                                        + "' is not a season. Write it as 1999, 1999/00 or a date with a four-digit year, or label the row Total."));
    }

    /** Names the columns that tell a stock's rows apart: those of text, or else those with few values. */
    private InputException repeated(int season, int earlier, int row, int[] rows) {
        ToLongFunction<Heading> kinds =
                column -> Arrays.stream(rows).mapToObj(column::label).distinct().count();
        List<Heading> differing = part.others().stream()
                .filter(other -> !other.label(earlier).equals(other.label(row))
                        || (!other.isNumeric() && kinds.applyAsLong(other) > 1))
                .filter(other -> kinds.applyAsLong(other) * 2 <= rows.length)
                .toList();
        int time = part.time() == null ? 0 : Objects.requireNonNull(part.time()).column();
        String fault = part.page().file() + ": season " + season + " is there twice, in " + frame.place(earlier, time)
                + " and " + frame.place(row, time) + ".";
        List<String> names = differing.stream().map(Heading::header).toList();
        Question question = new Question(fault + " What are these rows?", List.of());
        for (Heading column : differing) {
            question = question.or("Each '" + column.header() + "' is a stock of its own", "data.by", column.header());
            for (String value : kinds.applyAsLong(column) > 6
                    ? List.<String>of()
                    : Arrays.stream(rows).mapToObj(column::label).distinct().toList()) {
                question = question.or(
                        "Keep only the rows where '" + column.header() + "' is " + value,
                        "data.where",
                        Map.of(column.header(), value));
            }
        }
        return new InputException(
                fault
                        + (names.isEmpty()
                                ? " Keep one row a season, add them up with --sum, or use --by if the file holds several stocks."
                                : " The column " + String.join(" or ", names) + " tells them apart. Give --by "
                                        + names.get(0) + " if each is a stock, --where " + names.get(0) + "="
                                        + differing.get(0).label(row) + " to keep some, or --sum to add them up."),
                question.or("Parts of one catch: add them up", "data.sum", true));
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
                        variable.first().where(rows[i]) + ": season " + seasons[i]
                                + " has two values, and only catch and effort are added up. Give it one, or keep some rows with --where.");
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
        double inClosure = added ? 0 : Double.NaN;
        for (Heading column : variable.columns()) {
            Numbers style = Objects.requireNonNull(numbers.get(column));
            double[] values = new double[rows.length];
            Arrays.setAll(
                    values,
                    i -> isClosure(column.cell(rows[i]))
                            ? inClosure
                            : style.parse(
                                    NumberRange.end(cell(column, rows[i]), variable.role()),
                                    () -> column.where(rows[i])));
            for (int i = 0; i < rows.length; i++) {
                MissingMarkers.check(variable.role(), column, rows[i], values[i], values);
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
            throw new InputException(part.page().file() + ", " + frame.place(row, beyond)
                    + ": there are more numbers than headers. Give each"
                    + " column a header, and put a number that holds the delimiter in quotation marks.");
        }
        if (grid.delimiter() == Grid.SPACES && frame.cell(row, lastNamed).isEmpty()) {
            throw new InputException(
                    grid.name() + ", " + frame.place(row, lastNamed) + ": there are fewer cells than headers, and"
                            + " spaces do not show which is missing. Write NA in its place, or save the file as CSV.");
        }
    }
}
