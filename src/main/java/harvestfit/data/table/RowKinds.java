package harvestfit.data.table;

import harvestfit.data.Agreement;
import harvestfit.data.NumberRange;
import harvestfit.data.Numbers;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Tells the rows below a header that are seasons from those that are not, and gives the reason for each of the latter. */
final class RowKinds {
    /** The reason for a row with nothing in it, which is not worth listing. */
    static final Reason BLANK = Reason.of("");

    private static final Reason NOTE = Reason.of("left-out.note");

    private final ColumnChoice.Part part;
    private final Frame frame;
    private final int lastSeason;

    /** The row from which on there are no seasons. */
    private final int end;

    /** How most seasons are written, with 9 for each digit. Among seasons such as 2009 or 2009/10, "2009-2010" may be a period. */
    private final String usualForm;

    RowKinds(ColumnChoice.Part part) {
        this.part = part;
        frame = part.page().frame();
        Heading time = part.time();
        List<String> first = time == null ? List.of() : frame.firstCells(time.column());
        usualForm = first.stream()
                .collect(Collectors.groupingBy(RowKinds::form, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
        end = headingOfPeriods();
        lastSeason = IntStream.iterate(frame.rows() - 1, row -> row >= 0, row -> row - 1)
                .filter(this::isSurelySeason)
                .findFirst()
                .orElse(frame.rows() - 1);
    }

    private String label(int row) {
        Heading time = part.time();
        return time == null ? "" : time.label(row);
    }

    private boolean isSurelySeason(int row) {
        String label = label(row);
        return row < end
                && Seasons.parse(label).isPresent()
                && (Seasons.period(label).isEmpty() || form(label).equals(usualForm));
    }

    /** A heading such as "Averages" below the seasons, under which every row is a period; else the end of the table. */
    private int headingOfPeriods() {
        for (int row = frame.rows() - 1; row > Math.max(0, frame.rows() - Layout.SEARCHED_ROWS); row--) {
            String label = label(row);
            if (Seasons.parse(label).isPresent() && Seasons.period(label).isEmpty()) {
                break;
            }
            if (!hasNumbers(row) && Vocabulary.AVERAGE.isIn(label) && repeatsSeason(row + 1)) {
                return row;
            }
        }
        return frame.rows();
    }

    private boolean repeatsSeason(int row) {
        return row < frame.rows()
                && Seasons.period(label(row))
                        .filter(period -> IntStream.range(0, row)
                                .anyMatch(other -> Seasons.parse(label(other)).equals(OptionalInt.of(period.from()))))
                        .isPresent();
    }

    private boolean hasNumbers(int row) {
        return part.values().stream()
                .anyMatch(value -> Numbers.looksLikeValue(NumberRange.end(value.cell(row), Role.TARGET)));
    }

    private static String form(String label) {
        return label.replaceAll("\\d", "9");
    }

    private int season(int row) {
        return Seasons.parse(label(row)).orElseThrow();
    }

    /** Empty for a season, and for a row that may be a mistyped one, which is refused when it is read. */
    Optional<Reason> whyLeftOut(int row) {
        if (isSurelySeason(row)) {
            return Optional.empty();
        }
        String label = label(row);
        List<String> cells = IntStream.range(0, frame.headers().size())
                .mapToObj(column -> frame.cell(row, column))
                .toList();
        if (!hasNumbers(row)) {
            return withoutNumbers(row, label, cells);
        }
        // In a table of settings, each row is a stock, whatever its name.
        if (part.time() == null && !part.by().isEmpty()) {
            return Optional.empty();
        }
        Optional<Reason> confirmed = summary(row, label);
        if (confirmed.isPresent()) {
            return confirmed;
        }
        if (Seasons.parse(label).isPresent()) {
            Seasons.Period period = Seasons.period(label).orElseThrow();
            List<Integer> seasons = above(row).stream().map(this::season).toList();
            return Optional.of(Reason.of("left-out.period"))
                    .filter(reason -> row > lastSeason && seasons.containsAll(List.of(period.from(), period.to())));
        }
        String name = label.isEmpty()
                ? cells.stream().filter(RowKinds::namesSummary).findFirst().orElse("")
                : label;
        // Whatever its language, a name of words alone below the last season is no mistyped season.
        boolean words = row > lastSeason && name.matches("(?s)(?!.*\\d{3}).*\\p{L}{3}.*");
        // A period that is written like the seasons, and starts with none of those above, may be a mistyped season.
        boolean period = Seasons.period(name)
                .filter(span -> row > lastSeason
                        || !form(name).equals(usualForm)
                        || above(row).stream().anyMatch(other -> season(other) == span.from()))
                .isPresent();
        if (words || period || namesSummary(name)) {
            return Optional.of(Reason.of("left-out.not-a-season", name));
        }
        // A note may start with "#", but so does a spreadsheet's error in the place of a season.
        return Optional.of(NOTE).filter(notes -> label.matches("(?!#[A-Z/\\d]+[!?]?$)[#*].*|\\p{L}+:.*"));
    }

    private static boolean namesSummary(String cell) {
        return Line.claim(cell) != Line.Claim.NONE || Vocabulary.STATISTIC.isIn(cell);
    }

    private Optional<Reason> withoutNumbers(int row, String label, List<String> cells) {
        // A line that starts like a season but was not cut into cells is a broken row, not a note.
        if (Seasons.parse(label).isPresent() || label.matches("\\d+[,;\t].*")) {
            return Optional.empty();
        }
        // A block of columns with seasons of its own may end before its neighbours do.
        boolean blank = Numbers.looksMissing(label)
                && cells.stream()
                        .allMatch(cell -> Numbers.looksMissing(cell)
                                || Numbers.looksLikeValue(cell)
                                || part.by().stream()
                                        .anyMatch(key -> key.cell(row).equals(cell)));
        return Optional.of(blank ? BLANK : NOTE);
    }

    /** The nearest block of seasons above a row, as far as they are of one stock. */
    private List<Integer> above(int row) {
        int last = row - 1;
        while (last >= Math.max(0, row - Layout.SEARCHED_ROWS) && !isSurelySeason(last)) {
            last--;
        }
        List<Integer> block = new ArrayList<>();
        for (int other = last; other >= 0 && isSurelySeason(other) && isSameStock(other, last); other--) {
            block.add(other);
        }
        return block;
    }

    private boolean isSameStock(int row, int other) {
        return part.by().stream()
                .allMatch(key -> key.label(other).isEmpty() || key.label(row).equals(key.label(other)));
    }

    /** The reason for a row whose first number is the sum or the mean of the seasons above it, or of the period that it names. */
    private Optional<Reason> summary(int row, String label) {
        Heading column = part.values().stream()
                .filter(value -> Numbers.looksLikeValue(value.cell(row)))
                .findFirst()
                .orElse(part.values().get(0));
        Optional<Seasons.Period> period = Seasons.period(label);
        double[] values = above(row).stream()
                .filter(other -> column.roughValue(other) >= 0
                        && (period.isEmpty() || period.get().holds(season(other))))
                .collect(Collectors.groupingBy(this::season, Collectors.summingDouble(column::roughValue)))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double[] stated = {column.roughValue(row)};
        if (values.length < 2) {
            return Optional.empty();
        }
        if (new Agreement(stated, new double[] {Arrays.stream(values).sum()}, values.length).isWithinRounding()) {
            return Optional.of(Reason.of("left-out.total-of-seasons"));
        }
        // An ordinary season is often close to the mean by chance, so a mean needs a name as well.
        boolean named = period.isPresent() || namesSummary(label) || label.matches("\\P{N}*\\p{L}\\P{N}*");
        double mean = StatUtils.mean(values);
        return Optional.of(Reason.of("left-out.mean-of-seasons"))
                .filter(reason ->
                        named && Math.abs(stated[0] - mean) <= Math.max(Agreement.step(stated), 0.005 * mean));
    }
}
