package harvestfit.data.table;

import harvestfit.data.Numbers;
import harvestfit.data.Seasons;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sorts the rows below a header into seasons, and the totals, notes and blanks that are skipped. */
final class RowKinds {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(grand |sub-? ?)?(totals?|sum|mean|average|avg|итого?|всего|сумма|среднее|summe|gesamt|insgesamt|totaal|totale|totalt)"
                    + "\\s*(:|\\(.*\\)|[\\d\\s\u2013/-]+|for .*|all .*|за .*|по .*)?");

    private static final Pattern ALL = Pattern.compile("(?i)all( \\p{L}+s)?");

    enum Kind {
        SEASON,
        BLANK,
        TOTAL,
        NOTE
    }

    private final ColumnChoice.Part part;
    private final boolean summed;

    /** Names repeat down a table, so each is looked at once. */
    private final Map<String, Boolean> totals = new HashMap<>();

    /** @param summed whether rows are added up, so that a total among them would count twice */
    RowKinds(ColumnChoice.Part part, boolean summed) {
        this.part = part;
        this.summed = summed;
    }

    private boolean isLabelledTotal(int row) {
        for (Heading key : part.by()) {
            if (totals.computeIfAbsent(key.label(row), RowKinds::isTotal)) {
                return true;
            }
        }
        return summed
                && part.others().stream()
                        .map(other -> other.label(row))
                        .anyMatch(label -> isTotal(label) || ALL.matcher(label).matches());
    }

    static boolean isTotal(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && TOTAL.matcher(cell).matches();
    }

    Kind of(int row) {
        Heading time = part.time();
        String season = time == null ? "" : time.label(row);
        if (isLabelledTotal(row)) {
            return Kind.TOTAL;
        }
        if (Seasons.parse(season).isPresent()) {
            return Kind.SEASON;
        }
        Frame frame = part.page().frame();
        List<String> cells = IntStream.range(0, frame.headers().size())
                .mapToObj(column -> frame.cell(row, column))
                .toList();
        if (cells.stream().anyMatch(RowKinds::isTotal)) {
            return Kind.TOTAL;
        }
        boolean numbers = part.values().stream().anyMatch(value -> Numbers.looksLikeValue(value.cell(row)));
        // A block of columns with seasons of its own may end before its neighbours do.
        if (!numbers
                && Numbers.looksMissing(season)
                && cells.stream()
                        .allMatch(cell -> Numbers.looksMissing(cell)
                                || Numbers.looksLikeValue(cell)
                                || part.by().stream()
                                        .anyMatch(key -> key.cell(row).equals(cell)))) {
            return Kind.BLANK;
        }
        // A line that starts like a season but was not cut into cells is a broken row, not a note.
        boolean broken = season.matches("\\d+[,;\t].*");
        boolean prose = season.matches("[#*].*|\\p{L}+:.*");
        return (numbers || broken) && !prose ? Kind.SEASON : Kind.NOTE;
    }
}
