package harvestfit.data.source;

import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.Numbers;
import harvestfit.text.Text;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads CSV, TSV and space-aligned text into a grid. Each cell stays text, so that none is misread. */
public final class DelimitedText {
    private static final int SAMPLED_RECORDS = 200;
    private static final Map<Character, String> DELIMITERS =
            Map.of('\t', "tab", ';', "semicolon", ',', "comma", '|', "bar", Grid.SPACES, "space");
    private static final Pattern QUOTED = Pattern.compile("(?<=^|[,;|\t ])\"[^\"]*+(?:\"\"[^\"]*+)*+\"");
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?");
    private static final Pattern SPACED_NUMBERS = Pattern.compile(".*\\d +[-+]?\\d.*");

    private final Source source;
    private final Charset charset;

    private DelimitedText(Source source, Charset charset) {
        this.source = source;
        this.charset = charset;
    }

    public static Grid read(Source source, @Nullable String encoding, @Nullable String delimiter) throws IOException {
        DelimitedText text =
                new DelimitedText(source, encoding == null ? Encodings.detect(source) : Encodings.named(encoding));

        return text.grid(delimiter == null ? text.sniff() : named(delimiter));
    }

    private static char named(String name) {
        for (Map.Entry<Character, String> known : DELIMITERS.entrySet()) {
            if (known.getValue().equals(name) || name.equals(known.getKey().toString())) {
                return known.getKey();
            }
        }
        throw InputException.unknown(
                Text.of("sought.delimiter"), name, List.of("comma", "semicolon", "tab", "space", "bar"));
    }

    /** The first delimiter that most records hold, and that sets a number apart: one within a name does not. Commas come late because they may be decimal marks. */
    private char sniff() throws IOException {
        char wordsAlone = Grid.SPACES;
        for (char candidate : new char[] {'\t', ';', '|', ','}) {
            int split = 0;
            int spaced = 0;
            int all = 0;
            boolean header = false;
            boolean number = false;
            try (Reader reader = Encodings.reader(source, charset)) {
                Records records = new Records(reader, candidate, source.name());
                for (; all < SAMPLED_RECORDS && records.next(); all++) {
                    String text = records.text();
                    Matcher declared = DECLARED.matcher(text);
                    if (all == 0 && declared.matches()) {
                        return declared.group(1).charAt(0);
                    }

                    boolean cuts = cuts(records, candidate);
                    split += cuts ? 1 : 0;
                    spaced += isSpaced(text) ? 1 : 0;
                    number |= cuts && !number && holdsValue(records.cut(false));
                    header |= cuts && text.chars().anyMatch(Character::isLetter);
                }
            } catch (InputException e) {
                // Another delimiter's quotes and long lines look broken under this one.
                if (candidate == ',' || split > 0) {
                    return candidate;
                }
                continue;
            }
            InputException.require(all > 0, "source.empty", source.name());
            if ((split * 2 >= all || split >= 8) && (header || spaced * 2 < all)) {
                if (number) {
                    return candidate;
                }
                wordsAlone = wordsAlone == Grid.SPACES ? candidate : wordsAlone;
            }
        }
        return wordsAlone;
    }

    private static boolean isSpaced(String text) {
        return SPACED_NUMBERS
                .matcher(text.substring(0, Math.min(200, text.length())))
                .matches();
    }

    private static boolean holdsValue(List<String> cells) {
        return cells.stream().anyMatch(cell -> Numbers.looksLikeValue(cell.strip()));
    }

    private Grid grid(char delimiter) throws IOException {
        boolean aligned = delimiter == Grid.SPACES && isAligned();
        String form = "source.text." + DELIMITERS.getOrDefault(delimiter, "other");
        // The limits are checked before any cell is kept, so that a large file past them is refused at once.
        if (source.head(Limits.ROWS).length == Limits.ROWS) {
            try (Reader reader = Encodings.reader(source, charset)) {
                Records records = new Records(reader, delimiter, source.name());
                for (int rows = 1; records.next(); rows++) {
                    Limits.checkShape(rows, 0, source.name());
                }
            }
        }
        Grid grid =
                new Grid(source.name(), delimiter, () -> Text.of(form, charset.name(), delimiter), Integer.MAX_VALUE);
        try (Reader reader = Encodings.reader(source, charset)) {
            Records records = new Records(reader, delimiter, source.name());
            while (records.next()) {
                grid.add(records.line(), records.cut(aligned));
            }
        }
        InputException.require(grid.rows() > 0, "source.empty", source.name());
        return grid;
    }

    /** Whether nearly all records have one width when cut at two spaces or more, and some hold a single space. */
    private boolean isAligned() throws IOException {
        Map<Integer, Integer> widths = new HashMap<>();
        int all = 0;
        try (Reader reader = Encodings.reader(source, charset)) {
            Records records = new Records(reader, Grid.SPACES, source.name());
            for (; all < SAMPLED_RECORDS && records.next(); all++) {
                List<String> cells = records.spacedCells(true);
                if (cells.stream()
                        .anyMatch(cell -> SPACED_NUMBERS.matcher(cell).matches()
                                && !Numbers.looksNumeric(cell)
                                && cell.chars().noneMatch(Character::isLetter))) {
                    return false;
                }
                if (cells.size() > 1) {
                    widths.merge(cells.size(), 1, Integer::sum);
                }
            }
        }
        return !widths.isEmpty() && Collections.max(widths.values()) * 4 >= all * 3;
    }

    /** Inside another delimiter's quotation marks, this one is only text. */
    private static boolean cuts(Records records, char delimiter) {
        return records.cells() > 1
                && QUOTED.matcher(records.text()).replaceAll("").indexOf(delimiter) >= 0;
    }
}
