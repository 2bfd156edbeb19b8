package harvestfit.data.source;

import harvestfit.data.Limits;
import harvestfit.data.Logging;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tech.tablesaw.api.StringColumn;

/**
 * Every cell of a file or sheet as text, before anything is known of its layout. Tablesaw's columns hold each text once.
 */
public final class Grid {
    static {
        Logging.startSlf4j();
    }

    /** The delimiter of a workbook, which has none. */
    public static final char WORKBOOK = 0;

    /** Stands for any run of spaces. */
    public static final char SPACES = ' ';

    private final String name;
    private final char delimiter;
    private final Supplier<String> form;
    private final int mostRows;
    private final List<StringColumn> columns = new ArrayList<>();

    /** For each column, the last line of each cell that is merged downwards, by its first. */
    private final Map<Integer, NavigableMap<Integer, Integer>> merged = new HashMap<>();

    /** The last of each run of hidden columns, and of hidden lines, by its first. */
    private final NavigableMap<Integer, Integer> hiddenColumns = new TreeMap<>();

    private final NavigableMap<Integer, Integer> hiddenLines = new TreeMap<>();
    private int[] lines = new int[64];
    private int[] widths = new int[64];
    private int rows;
    private List<String> sheets = List.of();
    private int tab;
    private long size;

    /**
     * @param form words how it was read. A program may make a grid before it chooses a language
     * @param mostRows how many rows are wanted, where only the top of a sheet is
     */
    Grid(String name, char delimiter, Supplier<String> form, int mostRows) {
        this.name = name;
        this.delimiter = delimiter;
        this.form = form;
        this.mostRows = mostRows;
    }

    /** Adds a row under the number that the user sees. */
    void add(int line, List<String> cells) {
        Limits.checkShape(rows + 1, cells.size(), name);
        // A sheet can repeat or skip cells in a few bytes, so its size is that of the text that it stands for.
        size += (long) Math.max(0, cells.size() - columns.size()) * rows;
        Limits.checkUnpackedBytes(size, name);
        while (columns.size() < cells.size()) {
            columns.add(StringColumn.create("C" + columns.size(), rows));
        }
        for (int i = 0; i < columns.size(); i++) {
            String cell = i < cells.size()
                    ? cells.get(i).replace('\u00a0', ' ').replace("\ufeff", "").strip()
                    : "";
            columns.get(i).append(cell);
            size += cell.length() + 1;
        }
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, 2 * rows);
            widths = Arrays.copyOf(widths, 2 * rows);
        }
        lines[rows] = line;
        widths[rows++] = cells.size();
    }

    void merge(int column, int firstLine, int lastLine) {
        if (lastLine > firstLine) {
            merged.computeIfAbsent(column, key -> new TreeMap<>()).put(firstLine, lastLine);
        }
    }

    /** Marks it as one of a workbook's sheets. */
    void among(List<String> names, int place) {
        sheets = names;
        tab = place;
    }

    /** The names of all its workbook's sheets; none for text. */
    public List<String> sheets() {
        return sheets;
    }

    public String sheet() {
        return sheets.get(tab);
    }

    /** Whether it is the sheet of that name or number. */
    public boolean isSheet(String wanted) {
        SheetName named = SheetName.of(wanted);
        return !sheets.isEmpty()
                && named.appliesTo(name)
                && (Names.matches(sheet(), named.sheet()) || named.sheet().equals(String.valueOf(tab + 1)));
    }

    boolean isFull() {
        return rows >= mostRows;
    }

    public String name() {
        return name;
    }

    public char delimiter() {
        return delimiter;
    }

    /** How the file was read, for the user. */
    public String form() {
        return form.get();
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns.size();
    }

    /** About the bytes that it would take as CSV. */
    public long size() {
        return size;
    }

    /** The row number that the user sees. */
    public int line(int row) {
        return lines[row];
    }

    /** How many cells a row was written with, empty ones included. */
    public int width(int row) {
        return widths[row];
    }

    public String cell(int row, int column) {
        return column < columns.size() ? columns.get(column).get(row) : "";
    }

    /** A cell as a name for its row: one that is merged downwards names every row that it covers. */
    public String label(int row, int column) {
        NavigableMap<Integer, Integer> spans = merged.get(column);
        Map.Entry<Integer, Integer> span = spans == null ? null : spans.floorEntry(lines[row]);
        int first =
                span == null || span.getValue() < lines[row] ? row : Arrays.binarySearch(lines, 0, rows, span.getKey());
        return cell(first < 0 ? row : first, column);
    }

    public List<String> row(int row) {
        return IntStream.range(0, columns())
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    /** The SHA-256 of its cells, for a grid that has no file. */
    public String checksum() {
        MessageDigest digest = Checksums.sha256();
        for (int row = 0; row < rows; row++) {
            digest.update((String.join("\t", row(row)) + "\n").getBytes(StandardCharsets.UTF_8));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Where the user finds a cell. */
    public String place(int row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return delimiter == WORKBOOK
                ? Text.of("place.workbook-cell", lines[row], letters)
                : Text.of("place.row", lines[row]);
    }

    void hideColumns(int first, int last) {
        hiddenColumns.put(first, last);
    }

    void hideLines(int first, int last) {
        hiddenLines.put(first, last);
    }

    public boolean isColumnHidden(int column) {
        return covers(hiddenColumns, column);
    }

    public boolean isRowHidden(int row) {
        return covers(hiddenLines, lines[row]);
    }

    private static boolean covers(NavigableMap<Integer, Integer> runs, int place) {
        Map.Entry<Integer, Integer> run = runs.floorEntry(place);
        return run != null && run.getValue() >= place;
    }
}
