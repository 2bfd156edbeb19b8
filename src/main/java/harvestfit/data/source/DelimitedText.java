package harvestfit.data.source;

import com.univocity.parsers.common.TextParsingException;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.Numbers;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.AddCellToColumnException;
import tech.tablesaw.io.csv.CsvReadOptions;
import tech.tablesaw.io.csv.CsvReader;

/** Reads CSV, TSV and space-aligned text into a grid. Tablesaw keeps each cell as text, so that none is misread. */
public final class DelimitedText {
    private static final int SAMPLED_RECORDS = 200;
    private static final Map<Character, String> DELIMITERS =
            Map.of('\t', "tabs", ';', "semicolons", ',', "commas", '|', "bars", Records.SPACES, "spaces");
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
            if (known.getValue().equals(name + "s")
                    || name.equals(known.getKey().toString())) {
                return known.getKey();
            }
        }
        throw InputException.unknown("delimiter", name, List.of("comma", "semicolon", "tab", "space", "bar"));
    }

    /** The first delimiter that most records hold. Commas come late because they may be decimal marks. */
    private char sniff() throws IOException {
        for (char candidate : new char[] {'\t', ';', '|', ','}) {
            int split = 0;
            int spaced = 0;
            int all = 0;
            boolean header = false;
            try (Reader reader = Encodings.reader(source, charset)) {
                Records records = new Records(reader, candidate, source.name());
                for (; all < SAMPLED_RECORDS && records.next(); all++) {
                    String text = records.text();
                    Matcher declared = DECLARED.matcher(text);
                    if (all == 0 && declared.matches()) {
                        return declared.group(1).charAt(0);
                    }
                    split += records.cells() > 1 ? 1 : 0;
                    spaced += SPACED_NUMBERS
                                    .matcher(text.substring(0, Math.min(200, text.length())))
                                    .matches()
                            ? 1
                            : 0;
                    header |= records.cells() > 1 && text.chars().anyMatch(Character::isLetter);
                }
            } catch (InputException e) {
                // Another delimiter's quotes and long lines look broken under this one.
                if (candidate == ',' || split > 0) {
                    return candidate;
                }
                continue;
            }
            InputException.require(all > 0, source.name() + " is empty. It needs a header and a row for each season.");
            if ((split * 2 >= all || split >= 8) && (header || spaced * 2 < all)) {
                return candidate;
            }
        }
        return Records.SPACES;
    }

    private Grid grid(char delimiter) throws IOException {
        boolean spaces = delimiter == Records.SPACES;
        boolean aligned = spaces && isAligned();
        IntStream.Builder lines = IntStream.builder();
        int width = 1;
        int rows = 0;
        try (Reader reader = Encodings.reader(source, charset)) {
            Records records = new Records(reader, delimiter, source.name());
            while (records.next()) {
                width = Math.max(width, spaces ? records.spacedCells(aligned).size() : records.cells());
                Limits.checkShape(++rows, width, source.name());
                lines.add(records.line());
            }
        }
        InputException.require(rows > 0, source.name() + " is empty. It needs a header and a row for each season.");
        // One spare column, so that no record is empty and Tablesaw skips none.
        ColumnType[] types = new ColumnType[width + 1];
        Arrays.fill(types, ColumnType.STRING);
        try (Reader reader = Encodings.reader(source, charset)) {
            Reader padded = new Padded(new Records(reader, delimiter, source.name()), delimiter, aligned, types.length);
            Table table = new CsvReader()
                    .read(CsvReadOptions.builder(padded)
                            .header(false)
                            .separator(spaces ? '\t' : delimiter)
                            .lineEnding("\n")
                            .commentPrefix('\0')
                            .columnTypes(types)
                            .missingValueIndicator("")
                            .maxCharsPerColumn(Limits.CELL_LENGTH + 1)
                            .maxNumberOfColumns(types.length + 1)
                            .build());
            InputException.require(
                    table.rowCount() == rows,
                    source.name()
                            + " has quotation marks that do not pair up. Save it again as CSV, or give --delimiter.");
            String form =
                    charset.name() + " text separated by " + DELIMITERS.getOrDefault(delimiter, "'" + delimiter + "'");
            return new Grid(table, lines.build().toArray(), delimiter, form);
        } catch (TextParsingException | AddCellToColumnException e) {
            throw new InputException(
                    source.name()
                            + " has quotation marks that do not pair up. Save it again as CSV, or give --delimiter.",
                    e);
        }
    }

    /** Whether nearly all records have one width when cut at two spaces or more, and some hold a single space. */
    private boolean isAligned() throws IOException {
        Map<Integer, Integer> widths = new HashMap<>();
        int all = 0;
        try (Reader reader = Encodings.reader(source, charset)) {
            Records records = new Records(reader, Records.SPACES, source.name());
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

    /** The records at one width, which Tablesaw needs and files with titles or notes do not have. */
    private static final class Padded extends Reader {
        private final Records records;
        private final char delimiter;
        private final boolean aligned;
        private final int width;
        private String record = "";
        private int position;

        Padded(Records records, char delimiter, boolean aligned, int width) {
            this.records = records;
            this.delimiter = delimiter;
            this.aligned = aligned;
            this.width = width;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            if (position == record.length()) {
                if (!records.next()) {
                    return -1;
                }
                record = padded();
                position = 0;
            }
            int count = Math.min(length, record.length() - position);
            record.getChars(position, position + count, into, offset);
            position += count;
            return count;
        }

        private String padded() {
            if (delimiter != Records.SPACES) {
                return records.text() + String.valueOf(delimiter).repeat(width - records.cells()) + "\n";
            }
            List<String> cells = records.spacedCells(aligned);
            return String.join("\t", cells) + "\t".repeat(width - Math.max(1, cells.size())) + "\n";
        }

        @Override
        public void close() {
            // The caller owns the reader under the records.
        }
    }
}
