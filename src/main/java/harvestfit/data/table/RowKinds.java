package harvestfit.data.table;

import harvestfit.data.Numbers;
import harvestfit.data.Seasons;
import harvestfit.data.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sorts the rows below a header into seasons, and the totals, notes and blanks that are skipped. */
final class RowKinds {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)" + Vocabulary.TOTAL.any() + "\\s*(:|\\(.*\\)|[\\d\\s\u2013/-]+|for .*|all .*|за .*|по .*)?");

    enum Kind {
        SEASON,
        BLANK,
        TOTAL,
        NOTE
    }

    private final ColumnChoice.Part part;
    private final int lastSeason;

    /** Names repeat down a table, so each is looked at once. */
    private final Map<String, Boolean> totals = new HashMap<>();

    private final Map<String, Boolean> averages = new HashMap<>();

    RowKinds(ColumnChoice.Part part) {
        this.part = part;
        Heading time = part.time();
        int last = part.page().frame().rows() - 1;
        lastSeason = time == null
                ? last
                : IntStream.iterate(last, row -> row >= 0, row -> row - 1)
                        .filter(row -> Seasons.parse(time.label(row)).isPresent())
                        .findFirst()
                        .orElse(last);
    }

    private boolean isLabelledTotal(int row) {
        for (Heading key : part.by()) {
            if (totals.computeIfAbsent(key.label(row), RowKinds::isTotal)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAverage(String label) {
        return averages.computeIfAbsent(label, Vocabulary.AVERAGE::is);
    }

    /** A span of years sums up seasons that the table has one by one. Any other may be a mistyped season. */
    private boolean isSpan(String season, int row) {
        Heading time = part.time();
        OptionalInt start = Seasons.startOfSpan(season);
        return time != null
                && start.isPresent()
                && (row > lastSeason
                        || IntStream.rangeClosed(0, lastSeason)
                                .anyMatch(other ->
                                        Seasons.parse(time.label(other)).equals(start)));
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
            // Averages that are given for each season beside its parts are no part of it.
            return part.others().stream().anyMatch(other -> isAverage(other.label(row))) ? Kind.TOTAL : Kind.SEASON;
        }
        if (Vocabulary.STATISTIC.isIn(season) || isSpan(season, row) || isSummaryBelow(season, row)) {
            return Kind.TOTAL;
        }
        Frame frame = part.page().frame();
        List<String> cells = IntStream.range(0, frame.headers().size())
                .mapToObj(column -> frame.cell(row, column))
                .toList();
        if (cells.stream().anyMatch(cell -> isTotal(cell) || (season.isEmpty() && Vocabulary.STATISTIC.isIn(cell)))) {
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

    /** Whatever its language, a row below the last season that is named by words alone sums up those above. */
    private boolean isSummaryBelow(String season, int row) {
        return row > lastSeason
                && season.matches("(?s)(?!.*\\d{3}).*\\p{L}{3}.*")
                && part.values().stream().anyMatch(value -> Numbers.looksLikeValue(value.cell(row)));
    }
}
