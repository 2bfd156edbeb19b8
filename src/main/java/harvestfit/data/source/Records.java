package harvestfit.data.source;

import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.text.Text;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts delimited text into records, which quotes may carry over line ends, and counts the cells of each. */
public final class Records {

    private static final Pattern SPACED_CELL = Pattern.compile("\"[^\"]*\"|\\S+");
    private static final Pattern ALIGNED_CELL = Pattern.compile("\\S+(?: \\S+)*");

    private final Reader reader;
    private final char delimiter;
    private final String name;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[16];
    private int position;
    private int filled;
    private int lines;
    private int line;
    private int cells;
    private boolean afterReturn;

    Records(Reader reader, char delimiter, String name) {
        this.reader = reader;
        this.delimiter = delimiter;
        this.name = name;
    }

    /** Moves to the next record that is not empty; false at the end. */
    boolean next() throws IOException {
        boolean more = true;
        text.setLength(0);
        while (more && text.isEmpty()) {
            line = lines + 1;
            more = scan();
        }
        return !text.isEmpty();
    }

    private boolean scan() throws IOException {
        boolean quoted = false;
        boolean mayOpen = true;
        int length = 0;
        cells = 1;
        for (int c = read(); c >= 0; c = read()) {
            if (c == '\n') {
                lines++;
                if (!quoted) {
                    return true;
                }
            }
            if (c == '"' && (quoted || mayOpen)) {
                quoted = !quoted;
                mayOpen = true;
            } else if (c == delimiter && !quoted) {
                ends = cells > ends.length ? Arrays.copyOf(ends, 2 * ends.length) : ends;
                ends[cells - 1] = text.length();
                cells++;
                length = 0;
                mayOpen = true;
                Limits.checkShape(0, delimiter == Grid.SPACES ? cells / 100 : cells, name);
            } else if (c != ' ') {
                mayOpen = false;
            }
            if (++length > Limits.CELL_LENGTH) {
                throw new InputException(Text.of("source.long-cell", name, line));
            }
            text.append(c == '\n' ? ' ' : (char) c);
        }
        if (quoted) {
            throw new InputException(Text.of("source.open-quotation", name, line));
        }
        return false;
    }

    /** The next character, with every kind of line end as one newline. */
    private int read() throws IOException {
        if (position == filled) {
            filled = Math.max(0, reader.read(buffer));
            position = 0;
            if (filled == 0) {
                return -1;
            }
        }
        char c = buffer[position++];
        boolean secondHalf = afterReturn && c == '\n';
        afterReturn = c == '\r';
        if (secondHalf || c == 0x1a) {
            return read();
        }
        return c == '\r' ? '\n' : c;
    }

    int line() {
        return line;
    }

    int cells() {
        return cells;
    }

    String text() {
        return text.toString();
    }

    /** The cells of a record laid out with spaces; in an aligned table a single space stays inside a cell. */
    List<String> spacedCells(boolean aligned) {
        return (aligned ? ALIGNED_CELL : SPACED_CELL)
                .matcher(text)
                .results()
                .map(cell -> cell.group())
                .toList();
    }

    /** The cells of the record, without their quotation marks. */
    List<String> cut(boolean aligned) {
        if (delimiter == Grid.SPACES) {
            return spacedCells(aligned).stream().map(Records::unquoted).toList();
        }
        List<String> all = new ArrayList<>(cells);
        for (int i = 0; i < cells; i++) {
            all.add(unquoted(text.substring(i == 0 ? 0 : ends[i - 1] + 1, i + 1 < cells ? ends[i] : text.length())));
        }
        return all;
    }

    private static String unquoted(String cell) {
        String bare = cell.strip();
        return bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"")
                ? bare.substring(1, bare.length() - 1).replace("\"\"", "\"")
                : bare;
    }
}
