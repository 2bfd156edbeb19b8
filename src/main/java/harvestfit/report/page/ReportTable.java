package harvestfit.report.page;

import harvestfit.fit.Interval;
import harvestfit.report.text.Words;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table, which a page, a CSV file and a terminal each show in their own way.
 *
 * @param name also the name of its CSV file
 * @param folded whether a page shows it only on request
 */
public record ReportTable(String name, String caption, List<String> headers, List<Row> rows, boolean folded) {
    public record Row(List<Cell> cells) {}

    /**
     * @param exact a number with all its digits, or null for text
     * @param markup a small chart, which only a page shows
     * @param order what a page sorts it by, in a table that can be sorted
     * @param plain what stands for the small chart in a document that cannot hold it
     */
    public record Cell(
            String text,
            @Nullable String exact,
            String style,
            @Nullable String link,
            @Nullable String markup,
            @Nullable String order,
            String plain) {
        private static final int LONG = 30;

        public Cell(String text, @Nullable String exact, String style, @Nullable String link) {
            this(text, exact, style, link, null, null, text);
        }

        Cell sortable() {
            return new Cell(text, exact, style, link, markup, order == null ? exact : order, plain);
        }

        public static Cell text(String text) {
            return new Cell(text, null, text.length() > LONG ? "long" : "", null);
        }

        static Cell name(String text) {
            return new Cell(text, null, text.length() > LONG ? "long" : "name", null);
        }

        static Cell number(double value) {
            return shown(NumberText.number(value), value);
        }

        /** An end of an interval. Where one was sought and not found, it is open. */
        static Cell end(double value, boolean sought) {
            return sought && !Double.isFinite(value) ? shown(Text.of("report.cell.open"), value) : number(value);
        }

        static Stream<Cell> interval(Interval interval) {
            return DoubleStream.of(interval.estimate(), interval.lower(), interval.upper())
                    .mapToObj(Cell::number);
        }

        /** An estimate with its interval after it, for a table that is only read. */
        static Cell withRange(@Nullable Interval interval) {
            return interval == null
                    ? number(Double.NaN)
                    : shown(
                            NumberText.number(interval.estimate()) + " ("
                                    + Words.range(interval.lower(), interval.upper()) + ")",
                            interval.estimate());
        }

        static Cell whole(long value) {
            return shown(String.valueOf(value), (double) value);
        }

        static Cell percent(double share) {
            return shown(NumberText.percent(share), share);
        }

        static Cell fixed(double value, int decimals) {
            return shown(NumberText.fixed(value, decimals), value);
        }

        static Cell shown(String text, double value) {
            return new Cell(text, NumberText.exact(value), "number", null);
        }
    }

    public static <T> ReportTable of(
            String name, String caption, List<String> headers, Collection<T> items, Function<T, List<Cell>> row) {
        return new ReportTable(
                name,
                caption,
                headers,
                items.stream().map(item -> new Row(row.apply(item))).toList(),
                false);
    }

    /** The headers that some message keys name. */
    static List<String> titles(String... keys) {
        return Arrays.stream(keys).map(key -> Text.of(key)).toList();
    }

    /** For a reader, to whom a column of dashes says nothing. */
    ReportTable withoutEmptyColumns() {
        int[] kept = IntStream.range(0, headers.size())
                .filter(i -> rows.stream()
                        .anyMatch(row -> row.cells.get(i).markup != null
                                || !row.cells.get(i).text.matches("|" + NumberText.NONE)))
                .toArray();
        return new ReportTable(
                name,
                caption,
                Arrays.stream(kept).mapToObj(headers::get).toList(),
                rows.stream()
                        .map(row -> new Row(
                                Arrays.stream(kept).mapToObj(row.cells::get).toList()))
                        .toList(),
                folded);
    }

    /** Without its last columns. */
    ReportTable firstColumns(int count) {
        return new ReportTable(
                name,
                caption,
                headers.subList(0, count),
                rows.stream().map(row -> new Row(row.cells.subList(0, count))).toList(),
                folded);
    }

    ReportTable fold() {
        return new ReportTable(name, caption, headers, rows, true);
    }

    /** An explanation of the table's headers, or null if none is needed. The headers stay short, because scripts read them in the CSV file. */
    public @Nullable String legend() {
        String key = "legend." + name;
        return Language.current().has(key) ? Text.of(key) : null;
    }

    /** The headers, aligned like the cells below them. */
    public List<Cell> heads() {
        return IntStream.range(0, headers.size())
                .mapToObj(i -> new Cell(
                        headers.get(i),
                        null,
                        rows.stream().limit(50).anyMatch(row -> row.cells.get(i).exact != null) ? "number" : "",
                        null))
                .toList();
    }
}
