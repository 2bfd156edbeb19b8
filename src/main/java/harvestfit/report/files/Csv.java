package harvestfit.report.files;

import harvestfit.report.page.ReportTable;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rows as CSV that a spreadsheet opens without running any of it. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("(?s)[\\s\\p{Cc}]*[-=+@\uff1d\uff0b\uff0d\uff20].*");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E[-+]?\\d+)?");
    private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{N}_. -]*");

    private Csv() {}

    /** A line of cells, of which those that read as plain numbers are left as they are. */
    public static String line(List<String> cells) {
        return cells.stream()
                .map(cell -> NUMBER.matcher(cell).matches() ? cell : text(cell))
                .collect(Collectors.joining(",", "", "\n"));
    }

    /** With a byte-order mark where there is more than ASCII, since Excel needs one to see UTF-8. */
    static String of(ReportTable sheet) {
        StringBuilder csv =
                new StringBuilder(sheet.headers().stream().map(Csv::text).collect(Collectors.joining(",", "", "\n")));
        for (ReportTable.Row row : sheet.rows()) {
            csv.append(row.cells().stream()
                    .map(cell -> cell.exact() != null ? cell.exact() : text(cell.text()))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return (csv.chars().anyMatch(c -> c > 127) ? "\ufeff" : "") + csv;
    }

    private static String text(String cell) {
        String inert = FORMULA.matcher(cell).matches() ? "'" + cell : cell;
        return BARE.matcher(inert).matches() && !NUMBER.matcher(inert).matches()
                ? inert
                : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
