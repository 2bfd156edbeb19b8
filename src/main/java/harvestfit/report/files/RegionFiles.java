package harvestfit.report.files;

import harvestfit.report.page.RegionTable;
import harvestfit.report.page.ReportTable;
import harvestfit.report.page.TerminalText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The region's table as a Word document to sign, and as a workbook of numbers. */
public final class RegionFiles {
    public static final String DOCUMENT = "summary.docx";
    public static final String WORKBOOK = "summary.xlsx";

    /** In characters. */
    private static final int NARROWEST = 10;

    private static final int WIDEST = 45;

    private RegionFiles() {}

    static void write(RegionTable region, OutputFolder folder) {
        folder.write(DOCUMENT, WordFile.of(region));
        folder.write(WORKBOOK, workbook(region));
    }

    /** Every text is written as a string, so none is read as a formula. */
    private static byte[] workbook(RegionTable region) {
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
                    width = Math.max(width, cell.text().length() + 2);
                    if (cell.exact() != null) {
                        sheet.value(row, column, new BigDecimal(cell.exact()).round(new MathContext(12)));
                    } else if (!cell.text().isEmpty()) {
                        sheet.value(row, column, TerminalText.plain(cell.text()));
                    }
                }
                sheet.width(column, Math.min(WIDEST, width));
            }
            IntStream.of(0, rows.size() - 1)
                    .forEach(row -> sheet.range(row, 0, row, table.headers().size() - 1)
                            .style()
                            .bold()
                            .set());
            sheet.freezePane(1, 1);
            List<String> below = Stream.concat(Stream.of(region.title(), region.subtitle()), region.notes().stream())
                    .toList();
            IntStream.range(0, below.size())
                    .forEach(i -> sheet.value(rows.size() + 1 + i, 0, TerminalText.plain(below.get(i))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
