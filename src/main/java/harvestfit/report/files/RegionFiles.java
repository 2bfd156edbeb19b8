package harvestfit.report.files;

import harvestfit.report.page.RegionTable;
import harvestfit.report.page.ReportTable;
import harvestfit.report.page.TerminalText;
import harvestfit.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The region's table as a Word document to sign, and as a workbook of numbers. */
public final class RegionFiles {
    public static final String DOCUMENT = "summary.docx";
    public static final String WORKBOOK = "summary.xlsx";

    /** In characters. */
    private static final int NARROWEST = 10;

    private static final int WIDEST = 45;

    private static final double LINE_POINTS = 15;

    private RegionFiles() {}

    /** @param provenance whether the data are observed or simulated, as a result states it */
    record Document(String title, String provenance, RegionTable region) {
        List<String> notices() {
            return Stream.concat(Stream.ofNullable(TerminalText.notice(provenance)), region.notices().stream())
                    .toList();
        }
    }

    static void write(Document region, OutputFolder folder) {
        folder.write(DOCUMENT, WordFile.of(region));
        folder.write(WORKBOOK, workbook(region));
    }

    /** Every text is written as a string, so none is read as a formula. */
    private static byte[] workbook(Document content) {
        RegionTable region = content.region();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ReportTable table = region.table();
        try (Workbook book = new Workbook(bytes, "harvestfit", null);
                Worksheet sheet = book.newWorksheet("1")) {
            List<List<ReportTable.Cell>> rows = Stream.concat(
                            Stream.of(table.heads()), table.rows().stream().map(ReportTable.Row::cells))
                    .toList();
            for (int column = 0; column < table.headers().size(); column++) {
                int width = NARROWEST;
                for (int row = 0; row < rows.size(); row++) {
                    ReportTable.Cell cell = rows.get(row).get(column);
                    width = Math.max(
                            width,
                            3
                                    + (row == 0
                                            ? (int) WordTable.longestWord(cell.text())
                                            : cell.text().length()));
                    write(cell, sheet, row, column);
                }
                sheet.width(column, Math.min(WIDEST, width));
            }
            int last = table.headers().size() - 1;
            IntStream.of(0, rows.size() - 1)
                    .forEach(
                            row -> sheet.range(row, 0, row, last).style().bold().set());
            int longestHeader =
                    table.headers().stream().mapToInt(String::length).max().orElse(0);
            sheet.rowHeight(
                    0, Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_POINTS * (2 + Math.floorDiv(longestHeader, NARROWEST))));
            sheet.freezePane(1, 1);
            writeBelow(content, sheet, rows.size() + 1, last);
            sheet.paperSize(PaperSize.A4_PAPER);
            sheet.pageOrientation("landscape");
            sheet.setFitToPage(true);
            sheet.fitToWidth((short) 1);
            sheet.fitToHeight((short) 0);
            sheet.repeatRows(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A number keeps all its digits, and is shown with as many decimals as in the Word document. */
    private static void write(ReportTable.Cell cell, Worksheet sheet, int row, int column) {
        StyleSetter style = sheet.style(row, column).wrapText(true).borderStyle(BorderStyle.THIN);
        if (cell.exact() != null) {
            sheet.value(row, column, new BigDecimal(cell.exact()).round(new MathContext(12)));
            int mark = cell.text().indexOf(Text.of("number.decimal"));
            style.format(mark < 0 ? "0" : "0." + "0".repeat(cell.text().length() - mark - 1));
        } else if (!cell.text().isEmpty()) {
            sheet.value(row, column, TerminalText.plain(cell.text()));
        }
        style.set();
    }

    /** Each sentence runs across the table. A spreadsheet does not fit the height of merged cells to their text, so that is set here. */
    private static void writeBelow(Document content, Worksheet sheet, int firstRow, int lastColumn) {
        RegionTable region = content.region();
        List<String> lines = Stream.of(
                        List.of(content.title(), region.subtitle(), region.total()),
                        content.notices(),
                        region.marks(),
                        region.leftOut(),
                        region.notes())
                .flatMap(List::stream)
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            int row = firstRow + i;
            sheet.value(row, 0, TerminalText.plain(lines.get(i)));
            sheet.range(row, 0, row, lastColumn)
                    .style()
                    .wrapText(true)
                    .verticalAlignment("top")
                    .merge()
                    .set();
            int textLines = 1 + lines.get(i).length() / (NARROWEST * (lastColumn + 1));
            sheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_POINTS * textLines));
        }
    }
}
