package harvestfit.data.table;

import harvestfit.data.Numbers;
import harvestfit.data.Vocabulary;
import harvestfit.data.source.Grid;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what the notes above or below a table say that a dash means. Agencies use it both for "none" and for "not known". */
final class Legend {
    static final List<String> DASHES = List.of("-", "--", "\u2013", "\u2014");

    private static final int SEARCHED_ROWS = 30;

    /** A dash that stands by itself, or the word for one, and the few words after it. */
    private static final Pattern ENTRY = Pattern.compile(
            "(?iu)(?:(?:^|[:;,.(]\\s*|\\s\\s|[\"'\u00ab\u201c\u201e])[-\u2013\u2014]{1,2}(?=[\\s=:)\"'\u00bb\u201c\u201d])|\\bdash(?:es)?\\b|прочерк)(?=([^;,.]*))");

    /** A longer text after a dash is an item of a list, unless "=" or a verb makes it a definition. */
    private static final Pattern DEFINITION = Pattern.compile(
            "(?iu)\\W*(=|means?|indicates?|denotes?|stands?|represents?|означает).*|(\\s*\\S+){1,5}\\s*");

    private Legend() {}

    /** Whether a dash stands for 0. Empty where the table does not say. */
    static Optional<Boolean> dashIsZero(Grid grid) {
        return IntStream.concat(
                        IntStream.range(0, Math.min(SEARCHED_ROWS, grid.rows())),
                        IntStream.range(Math.max(SEARCHED_ROWS, grid.rows() - SEARCHED_ROWS), grid.rows()))
                .mapToObj(row ->
                        grid.row(row).stream().filter(cell -> !cell.isEmpty()).toList())
                .filter(cells -> cells.stream().noneMatch(cell -> cell.length() > 1 && Numbers.looksLikeValue(cell)))
                .flatMap(cells -> meanings(String.join("  ", cells)))
                .findFirst();
    }

    private static Stream<Boolean> meanings(String text) {
        Matcher entries = ENTRY.matcher(text.substring(0, Math.min(text.length(), 2000)));
        return entries.results()
                .map(entry -> entry.group(1).strip().split("\\s\\s(?=\\P{L})", -1)[0])
                .filter(DEFINITION.asMatchPredicate())
                .filter(words -> Vocabulary.UNKNOWN.isIn(words) || Vocabulary.NIL.isIn(words))
                .map(words -> !Vocabulary.UNKNOWN.isIn(words));
    }
}
