package harvestfit.report.files;

import harvestfit.report.page.ReportTable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** A table in a Word document, with its header row on each page, and with letters small enough for no word to be broken. */
final class WordTable {
    /** On each side of a cell, in twentieths of a point, like every width here. */
    private static final int PADDING = 60;

    /** The width of an ordinary letter for each point of its size. In Arial a digit has 11.1, and a bold letter up to 12.2. */
    private static final double CHARACTER = 12.2;

    /** Capitals and these letters are up to 1.4 times as wide. */
    private static final Pattern WIDE = Pattern.compile("[\\p{Lu}mw%\u0436\u043c\u0444\u0448\u0449\u044b\u044e]");

    private static final double WIDER_BY = 0.4;

    private static final double SMALLEST_POINTS = 6;

    /** The longest line and the longest word, in characters, for which a column is made wider. */
    private static final int LONGEST_LINE = 42;

    private static final int LONGEST_WORD = 20;

    private WordTable() {}

    /** @param whole whether it stays on one page */
    static XWPFTable add(XWPFDocument document, ReportTable shown, int width, boolean whole) {
        List<List<ReportTable.Cell>> rows = Stream.concat(
                        Stream.of(shown.heads()), shown.rows().stream().map(ReportTable.Row::cells))
                .toList();
        double[] words = IntStream.range(0, shown.headers().size())
                .mapToDouble(column -> rows.stream()
                        .mapToDouble(row -> Math.min(
                                LONGEST_WORD, longestWord(row.get(column).plain())))
                        .max()
                        .orElse(1))
                .toArray();
        double fitting = (width - 2.0 * PADDING * words.length)
                / (CHARACTER * Arrays.stream(words).sum());
        double points = Math.max(SMALLEST_POINTS, Math.min(WordFile.POINTS, Math.floor(2 * fitting) / 2));
        int[] widths = widths(rows, words, CHARACTER * points, width);
        XWPFTable table = document.createTable(rows.size(), widths.length);
        table.setWidth(Arrays.stream(widths).sum());
        table.setCellMargins(10, PADDING, 0, PADDING);
        table.getRow(0).setRepeatHeader(true);
        table.getCTTbl().getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblGrid grid = table.getCTTbl().addNewTblGrid();
        Arrays.stream(widths).forEach(one -> grid.addNewGridCol().setW(BigInteger.valueOf(one)));
        for (int row = 0; row < rows.size(); row++) {
            XWPFTableRow line = table.getRow(row);
            line.setCantSplitRow(true);
            for (int column = 0; column < widths.length; column++) {
                ReportTable.Cell cell = rows.get(row).get(column);
                XWPFParagraph text = line.getCell(column).getParagraphs().get(0);
                line.getCell(column).setWidth(String.valueOf(widths[column]));
                text.setStyle(WordFile.TEXT);
                text.setSpacingAfter(10);
                // The last row, which may be a total, is not left alone on a page.
                text.setKeepNext(whole || row + 2 == rows.size());
                text.setAlignment(
                        rows.get(0).get(column).style().equals("number")
                                ? ParagraphAlignment.RIGHT
                                : ParagraphAlignment.LEFT);
                XWPFRun run = WordFile.run(text, cell.plain());
                run.setBold(row == 0 || cell.style().equals("name"));
                run.setFontSize(points);
            }
        }
        return table;
    }

    /** The width of the widest word of a text, in ordinary letters. */
    static double longestWord(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(word ->
                        word.length() + WIDER_BY * WIDE.matcher(word).results().count())
                .max()
                .orElse(0);
    }

    /**
     * Each column has room for its longest word. The rest of the width is shared by the length of each column's texts.
     *
     * @param words the length of the longest word of each column
     */
    private static int[] widths(List<List<ReportTable.Cell>> rows, double[] words, double character, int width) {
        double[] least =
                Arrays.stream(words).map(word -> word * character + 2 * PADDING).toArray();
        double needed = Arrays.stream(least).sum();
        int[] wishes = IntStream.range(0, words.length)
                .map(column -> 1
                        + rows.stream()
                                .skip(1)
                                .mapToInt(row -> Math.min(
                                        LONGEST_LINE, row.get(column).plain().length()))
                                .map(length -> Math.max(0, length - (int) words[column]))
                                .max()
                                .orElse(0))
                .toArray();
        double spare = Math.max(0, width - needed) / Arrays.stream(wishes).sum();
        return IntStream.range(0, words.length)
                .map(column -> (int) (least[column] * Math.min(1, width / needed) + spare * wishes[column]))
                .toArray();
    }
}
