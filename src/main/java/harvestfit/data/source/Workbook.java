package harvestfit.data.source;

import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.Names;
import harvestfit.data.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Reads one sheet of an .xlsx workbook into a grid. */
public final class Workbook {
    private static final Pattern NOT_FORMAT_CODES = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern THREE_DECIMALS = Pattern.compile("-?\\d+\\.\\d{3}");
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private Workbook() {}

    public static Grid read(Source source, @Nullable String wanted) throws IOException {
        // The reader fails when asked for the formats of a workbook that has none, as some programs write them.
        boolean styled = checkedParts(source).stream().anyMatch(part -> part.endsWith("styles.xml"));
        try (InputStream in = source.open();
                ReadableWorkbook book = new ReadableWorkbook(in, new ReadingOptions(styled, true))) {
            Sheet sheet = choose(book, wanted, source.name());
            List<StringColumn> columns = new ArrayList<>();
            IntStream.Builder lines = IntStream.builder();
            int count = 0;
            try (Stream<Row> rows = sheet.openStream()) {
                for (Iterator<Row> each = rows.iterator(); each.hasNext(); count++) {
                    Row row = each.next();
                    int width = row.getCellCount();
                    while (width > 0 && text(row.getCell(width - 1)).isEmpty()) {
                        width--;
                    }
                    Limits.checkShape(count + 1, width, source.name());
                    while (columns.size() < width) {
                        columns.add(StringColumn.create("C" + columns.size(), count));
                    }
                    for (int i = 0; i < columns.size(); i++) {
                        columns.get(i).append(i < width ? text(row.getCell(i)) : "");
                    }
                    lines.add(row.getRowNum());
                }
            }
            Table table = Table.create(source.name());
            columns.forEach(table::addColumns);
            return new Grid(table, lines.build().toArray(), Grid.WORKBOOK, "sheet '" + sheet.getName() + "'");
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new InputException(
                    source.name() + " is not a whole .xlsx workbook. Save it again as .xlsx or CSV.", e);
        }
    }

    /** The names in the archive. Its bytes are counted as they unpack, since the sizes that an archive declares may be false. */
    private static List<String> checkedParts(Source source) throws IOException {
        Path copy = Files.createTempFile("harvestfit", ".xlsx");
        try {
            try (InputStream in = source.open();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            try (ZipFile zip = new ZipFile(copy.toFile())) {
                byte[] buffer = new byte[1 << 16];
                long size = 0;
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    try (InputStream part = zip.getInputStream(entry)) {
                        for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
                            size += read;
                            Limits.checkBytes(size, source.name() + ", unpacked,");
                        }
                    }
                }
                return zip.stream().map(ZipEntry::getName).toList();
            }
        } finally {
            Files.delete(copy);
        }
    }

    private static Sheet choose(ReadableWorkbook book, @Nullable String wanted, String name) throws IOException {
        List<Sheet> sheets = book.getSheets().toList();
        if (wanted != null) {
            return sheets.stream()
                    .filter(sheet -> Names.matches(sheet.getName(), wanted))
                    .findFirst()
                    .or(() -> sheets.stream()
                            .filter(sheet -> wanted.equals(String.valueOf(sheet.getIndex() + 1)))
                            .findFirst())
                    .orElseThrow(() -> InputException.unknown(
                            "sheet", wanted, sheets.stream().map(Sheet::getName).toList()));
        }
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try (Stream<Row> rows = sheet.openStream()) {
                if (rows.limit(100)
                                .flatMap(Row::stream)
                                .filter(cell -> Numbers.looksNumeric(text(cell)))
                                .count()
                        > 5) {
                    tables.add(sheet);
                }
            }
        }
        InputException.require(
                tables.size() < 2,
                name + " has tables on several sheets: "
                        + Names.list(tables.stream().map(Sheet::getName).toList()) + ". Choose one with --sheet.");
        return tables.isEmpty() ? sheets.get(0) : tables.get(0);
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            boolean unsaved =
                    cell.getType() == CellType.FORMULA && cell.getText().isEmpty() && cell.getRawValue() == null;
            return unsaved ? "=" + cell.getFormula() : cell.getText();
        }
        if (isDate(cell)) {
            return cell.asDate().toLocalDate().toString();
        }
        BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
        String digits = Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
        // A fourth decimal marks the point of a true number as no thousands mark.
        return THREE_DECIMALS.matcher(digits).matches() ? digits + "0" : digits;
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return (id != null && ((id >= 14 && id <= 17) || id == 22))
                || (format != null
                        && NOT_FORMAT_CODES
                                .matcher(format)
                                .replaceAll("")
                                .toLowerCase(Locale.ROOT)
                                .contains("yy"));
    }
}
