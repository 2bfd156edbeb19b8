package harvestfit.data.table;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.Numbers;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.Series;
import harvestfit.data.source.Grid;
import harvestfit.data.source.Records;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the rows of one stock into a series, and refuses any cell that could be misread. */
final class SeriesReader {
    private static final Pattern NEGATIVE_MARKER = Pattern.compile("-9{2,}([.,](0+|9+))?");
    private static final Pattern POSITIVE_MARKER = Pattern.compile("9{3,}([.,](0+|9+))?");

    private final String file;
    private final Frame frame;
    private final ColumnChoice choice;
    private final char delimiter;
    private final int lastNamed;
    private final Map<Integer, Numbers> numbers = new HashMap<>();

    SeriesReader(String file, Frame frame, ColumnChoice choice, char delimiter, TableOptions options, int[] rows) {
        this.file = file;
        this.frame = frame;
        this.choice = choice;
        this.delimiter = delimiter;
        lastNamed = IntStream.range(0, frame.headers().size())
                .filter(i -> !frame.headers().get(i).isEmpty())
                .max()
                .orElse(0);
        Map<Integer, Numbers.Evidence> evidence = new LinkedHashMap<>();
        for (ColumnChoice.Assigned value : choice.values()) {
            Numbers.Evidence seen = new Numbers.Evidence();
            for (int row : rows) {
                seen.add(frame.cell(row, value.column()), () -> where(row, value.column()));
            }
            evidence.put(value.column(), seen);
        }
        String stated = options.decimal();
        evidence.forEach((column, seen) -> numbers.put(
                column,
                new Numbers(
                        stated == null ? seen.decide(evidence.values(), delimiter) : decimalMark(stated),
                        options.missing())));
    }

    private static char decimalMark(String name) {
        return switch (name) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw InputException.unknown("decimal mark", name, List.of("point", "comma"));
        };
    }

    boolean hasDecimalComma() {
        return numbers.values().stream().anyMatch(Numbers::hasDecimalComma);
    }

    void checkSpan(int[] rows) {
        IntSummaryStatistics seasons = new IntSummaryStatistics();
        for (int row : rows) {
            Seasons.parse(frame.cell(row, choice.time())).ifPresent(seasons);
        }
        if ((long) seasons.getMax() - seasons.getMin() >= Limits.SEASONS) {
            throw new InputException(
                    file + ": the seasons run from " + seasons.getMin() + " to " + seasons.getMax()
                            + ", past the limit of 5,000 seasons in one stock. Look for a mistyped year, or name the right column with --time.");
        }
    }

    Series read(int[] rows, List<ColumnChoice.Assigned> assigned) {
        NavigableMap<Integer, Integer> rowOf = new TreeMap<>();
        for (int row : rows) {
            checkWidth(row);
            String cell = frame.cell(row, choice.time());
            int season = Seasons.parse(cell)
                    .orElseThrow(
                            () -> new InputException(
                                    where(row, choice.time()) + ": '" + cell
                                            + "' is not a season. Write it as 1999, 1999/00 or a date with a four-digit year, or label the row Total."));
            Integer earlier = rowOf.put(season, row);
            if (earlier != null) {
                throw new InputException(file + ": season " + season + " is there twice, in "
                        + frame.place(earlier, choice.time()) + " and " + frame.place(row, choice.time())
                        + ". Keep one row a season, or use --by if the file holds several stocks.");
            }
        }
        return Series.of(
                rowOf.firstKey(),
                assigned.stream().map(value -> column(value, rowOf)).toList());
    }

    private Column column(ColumnChoice.Assigned assigned, NavigableMap<Integer, Integer> rowOf) {
        int column = assigned.column();
        double[] values = new double[rowOf.lastKey() - rowOf.firstKey() + 1];
        Arrays.fill(values, Double.NaN);
        Numbers style = Objects.requireNonNull(numbers.get(column));
        rowOf.forEach((season, row) ->
                values[season - rowOf.firstKey()] = style.parse(frame.cell(row, column), () -> where(row, column)));
        rowOf.forEach((season, row) -> {
            double value = values[season - rowOf.firstKey()];
            String cell = frame.cell(row, column);
            if ((value < 0
                            && NEGATIVE_MARKER.matcher(cell).matches()
                            && Arrays.stream(values).noneMatch(other -> other != value && other < value / 2))
                    || (value >= 999
                            && POSITIVE_MARKER.matcher(cell).matches()
                            && Arrays.stream(values).noneMatch(other -> other != value && other > value / 8))) {
                throw new InputException(where(row, column) + ": " + cell + " looks like a marker for a missing value."
                        + " Declare it with --missing=" + cell + ", or correct it.");
            }
            if (value < 0 && assigned.role() != Role.COVARIATE) {
                throw new InputException(where(row, column) + ": " + cell + " is negative, which "
                        + assigned.role().label()
                        + " cannot be. Correct it, or declare it a missing value with --missing=" + cell + ".");
            }
        });
        return Column.of(assigned.role(), frame.headers().get(column), values);
    }

    /** A cell too many or too few shifts the others into the wrong columns. */
    private void checkWidth(int row) {
        int beyond = lastNamed + 1;
        if (delimiter != Grid.WORKBOOK
                && beyond < frame.headers().size()
                && Numbers.looksNumeric(frame.cell(row, beyond))) {
            throw new InputException(
                    file + ", " + frame.place(row, beyond) + ": there are more numbers than headers. Give each"
                            + " column a header, and put a number that holds the delimiter in quotation marks.");
        }
        if (delimiter == Records.SPACES && frame.cell(row, lastNamed).isEmpty()) {
            throw new InputException(
                    file + ", " + frame.place(row, lastNamed) + ": there are fewer cells than headers, and"
                            + " spaces do not show which is missing. Write NA in its place, or save the file as CSV.");
        }
    }

    private String where(int row, int column) {
        return file + ", " + frame.place(row, column) + ", column '"
                + frame.headers().get(column) + "'";
    }
}
