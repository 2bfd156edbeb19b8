package harvestfit.data.table;

import harvestfit.data.Agreement;
import harvestfit.data.Flags;
import harvestfit.data.InputException;
import harvestfit.data.NumberRange;
import harvestfit.data.Numbers;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Vocabulary;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Turns the cells of a table's columns of values into numbers, with the decimal mark, the flags and the markers of the whole table. */
final class CellReader {
    private final ColumnChoice.Part part;
    private final Map<Heading, Numbers> numbers = new HashMap<>();

    /** The markers that stand for 0 in a catch or an effort. */
    private final List<String> nil;

    /** The dashes that neither the user nor the table has explained. */
    private final List<String> unexplained = new ArrayList<>();

    /** @param rows those of every stock, which together settle the decimal mark */
    CellReader(ColumnChoice.Part part, TableOptions options, int[] rows, Consumer<String> notes) {
        this.part = part;
        nil = new ArrayList<>(options.nil());
        Map<Heading, Numbers.DecimalMarks> evidence = new LinkedHashMap<>();
        // Each kind of flag is worded once, however many cells have it.
        Map<Object, String> flags = new LinkedHashMap<>();
        Consumer<String> noteFlag = cell -> Optional.of(Flags.split(cell))
                .filter(marked -> !marked.flag().isEmpty())
                .ifPresent(marked -> flags.computeIfAbsent(
                        Map.entry(marked.flag(), marked.value().isEmpty()), key -> marked.meaning()));
        Set<String> dashes = new LinkedHashSet<>();
        for (Heading column :
                part.values().stream().filter(one -> !one.equals(part.time())).toList()) {
            Numbers.DecimalMarks seen = new Numbers.DecimalMarks();
            Heading flag = part.flags().get(column);
            for (int row : rows) {
                String cell = cell(column, row);
                seen.add(cell, () -> column.where(row));
                noteFlag.accept(cell);
                if (cell.length() <= 2 && Legend.DASHES.contains(cell)) {
                    dashes.add(cell);
                }
                if (flag != null
                        && !flag.cell(row).isEmpty()
                        && cell.equals(column.cell(row))
                        && !Numbers.looksMissing(cell)) {
                    flags.computeIfAbsent(
                            flag.cell(row), word -> Text.of("cell-flag.read-as", word, Text.of("cell-flag.remark")));
                }
            }
            evidence.put(column, seen);
        }
        Heading time = part.time();
        if (time != null) {
            Arrays.stream(rows).mapToObj(time::label).forEach(noteFlag);
        }
        if (!flags.isEmpty()) {
            notes.accept(Text.of(
                    "cell-flag.all",
                    flags.values().stream().distinct().limit(24).collect(Collectors.joining("; "))));
        }
        dashes.removeAll(nil);
        dashes.removeAll(options.missing());
        if (!dashes.isEmpty()) {
            readLegend(dashes, notes);
        }
        String stated = options.decimal();
        evidence.forEach((column, seen) -> numbers.put(
                column,
                new Numbers(
                        stated == null
                                ? seen.decide(
                                        evidence.values(), part.page().grid().delimiter())
                                : seen.shown().orElse(decimalMark(stated)),
                        options.missing())));
    }

    private void readLegend(Set<String> dashes, Consumer<String> notes) {
        Optional<Boolean> zero = Legend.dashIsZero(part.page().grid());
        if (zero.isEmpty()) {
            unexplained.addAll(dashes);
        } else if (zero.get()) {
            nil.addAll(dashes);
            notes.accept(Text.of("cell-dash.zero"));
        }
    }

    private static char decimalMark(String name) {
        return switch (name) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw InputException.unknown(Text.of("sought.decimal-mark"), name, List.of("point", "comma"));
        };
    }

    private String cell(Heading column, int row) {
        Heading flag = part.flags().isEmpty() ? null : part.flags().get(column);
        return flag == null ? column.cell(row) : Flags.joined(column.cell(row), flag.cell(row));
    }

    boolean hasDecimalComma() {
        return numbers.values().stream().anyMatch(Numbers::hasDecimalComma);
    }

    static boolean isClosure(String cell) {
        return !cell.isEmpty() && Character.isLetter(cell.charAt(0)) && Vocabulary.CLOSED.is(cell);
    }

    /** The number in one cell of a variable, or NaN where it is missing. Any other cell is refused. */
    double read(Variable variable, Heading column, int row) {
        String written = column.cell(row);
        if (isClosure(written) || (SeasonRows.isAdded(variable) && nil.contains(written))) {
            return SeasonRows.isAdded(variable) ? 0 : Double.NaN;
        }
        return nil.contains(written)
                ? Double.NaN
                : style(column).parse(NumberRange.end(cell(column, row), variable.role()), () -> column.where(row));
    }

    /** The sum of a variable's columns in a row, in which a cell that cannot be read is a blank. */
    double roughly(Variable variable, int row) {
        double sum = Double.NaN;
        for (Heading column : variable.columns()) {
            sum = Agreement.plus(sum, style(column).roughly(cell(column, row)));
        }
        return sum;
    }

    private Numbers style(Heading column) {
        return Objects.requireNonNull(numbers.get(column));
    }

    /** The question to ask if the catch of some rows is a dash that nothing explains. */
    Optional<Question> aboutDashes(Variable variable, int[] rows) {
        if (unexplained.isEmpty() || variable.role() != Role.CATCH) {
            return Optional.empty();
        }
        List<String> found = Arrays.stream(rows)
                .boxed()
                .flatMap(row -> variable.columns().stream().map(column -> column.cell(row)))
                .filter(unexplained::contains)
                .distinct()
                .toList();
        return Optional.of(new Question(Text.of("cell-dash.ask", variable.name()))
                        .or(Text.of("cell-dash.nil"), "data.nil", found)
                        .or(Text.of("cell-dash.unknown"), "data.missing", found))
                .filter(question -> !found.isEmpty());
    }
}
