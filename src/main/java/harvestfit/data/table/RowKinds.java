package harvestfit.data.table;

import harvestfit.data.Numbers;
import harvestfit.data.Seasons;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sorts the rows below a header into seasons, and the totals, notes and blanks that are skipped. */
final class RowKinds {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(grand |sub-? ?)?(totals?|sum|mean|average|avg|итого?|всего|сумма|среднее|summe|gesamt|insgesamt|totaal|totale|totalt)"
                    + "\\s*(:|\\(.*\\)|[\\d\\s\u2013/-]+|for .*|all .*|за .*|по .*)?");

    enum Kind {
        SEASON,
        BLANK,
        TOTAL,
        NOTE
    }

    private RowKinds() {}

    static boolean isTotal(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && TOTAL.matcher(cell).matches();
    }

    static Kind of(Frame frame, ColumnChoice choice, int row) {
        String season = frame.cell(row, choice.time());
        if (choice.by() >= 0 && isTotal(frame.cell(row, choice.by()))) {
            return Kind.TOTAL;
        }
        if (Seasons.parse(season).isPresent()) {
            return Kind.SEASON;
        }
        List<String> cells = IntStream.range(0, frame.headers().size())
                .mapToObj(column -> frame.cell(row, column))
                .toList();
        if (cells.stream().anyMatch(RowKinds::isTotal)) {
            return Kind.TOTAL;
        }
        if (cells.stream().allMatch(String::isEmpty)) {
            return Kind.BLANK;
        }
        boolean numbers = choice.values().stream().anyMatch(value -> Numbers.looksNumeric(cells.get(value.column())));
        // A line that starts like a season but was not cut into cells is a broken row, not a note.
        boolean broken = season.matches("\\d+[,;\t].*");
        boolean prose = season.matches("[#*].*|\\p{L}+:.*");
        return (numbers || broken) && !prose ? Kind.SEASON : Kind.NOTE;
    }
}
