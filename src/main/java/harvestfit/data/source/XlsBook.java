package harvestfit.data.source;

import harvestfit.data.Logging;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;

/** An .xls workbook, from Apache POI's stream of its records, which needs far less memory than its whole model. */
final class XlsBook implements Book {
    static {
        Logging.startLog4j();
    }

    private final POIFSFileSystem system;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final Map<Integer, String> codes = new HashMap<>();
    private final List<Boolean> dateStyles = new ArrayList<>();
    private SSTRecord strings = new SSTRecord();
    private boolean from1904;

    private XlsBook(POIFSFileSystem system) {
        this.system = system;
    }

    static Book open(Path file) throws IOException {
        // Read as a stream, since a file that POI maps into memory stays locked on Windows.
        try (InputStream in = Files.newInputStream(file)) {
            XlsBook book = new XlsBook(new POIFSFileSystem(in));
            book.readHead();
            return book;
        }
    }

    private RecordFactoryInputStream records() throws IOException {
        if (!system.getRoot().hasEntryCaseInsensitive("Workbook")) {
            throw new IllegalArgumentException("It has a password, or is older than Excel 97.");
        }
        return new RecordFactoryInputStream(system.createDocumentInputStream("Workbook"), false);
    }

    private void readHead() throws IOException {
        RecordFactoryInputStream records = records();
        for (Object one = records.nextRecord();
                one != null && !(one instanceof EOFRecord);
                one = records.nextRecord()) {
            if (one instanceof BoundSheetRecord sheet) {
                sheets.add(sheet);
            } else if (one instanceof SSTRecord table) {
                strings = table;
            } else if (one instanceof FormatRecord format) {
                codes.put(format.getIndexCode(), format.getFormatString());
            } else if (one instanceof ExtendedFormatRecord style) {
                dateStyles.add(CellText.isDate(style.getFormatIndex(), codes.get((int) style.getFormatIndex())));
            } else if (one instanceof DateWindow1904Record window) {
                from1904 = window.getWindowing() == 1;
            }
        }
    }

    @Override
    public List<Tab> tabs() {
        return sheets.stream()
                .map(sheet -> new Tab(sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden()))
                .toList();
    }

    @Override
    public void fill(int tab, Grid grid) throws IOException {
        // The head comes first, and then the sheets by their place in the file. A chart in a sheet nests one deeper.
        long wanted = 1
                + sheets.stream()
                        .filter(other ->
                                other.getPositionOfBof() < sheets.get(tab).getPositionOfBof())
                        .count();
        RecordFactoryInputStream records = records();
        NavigableMap<Integer, List<String>> rows = new TreeMap<>();
        CellValueRecordInterface last = null;
        int part = -1;
        int depth = 0;
        for (Object one = records.nextRecord(); one != null && part <= wanted; one = records.nextRecord()) {
            part += one instanceof BOFRecord && depth == 0 ? 1 : 0;
            depth += Boolean.compare(one instanceof BOFRecord, one instanceof EOFRecord);
            if (part != wanted || depth != 1) {
                continue;
            }
            if (one instanceof ColumnInfoRecord columns && columns.getHidden()) {
                grid.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
            } else if (one instanceof RowRecord row && row.getZeroHeight()) {
                grid.hideLines(row.getRowNumber() + 1, row.getRowNumber() + 1);
            }
            last = one instanceof CellValueRecordInterface cell ? cell : last;
            if (last != null && (one instanceof CellValueRecordInterface || one instanceof StringRecord)) {
                CellText.put(
                        rows.computeIfAbsent(last.getRow() + 1, line -> new ArrayList<>()),
                        last.getColumn(),
                        text(one),
                        grid);
            }
            for (int i = 0; one instanceof MergeCellsRecord merged && i < merged.getNumAreas(); i++) {
                CellRangeAddress area = merged.getAreaAt(i);
                grid.merge(area.getFirstColumn(), area.getFirstRow() + 1, area.getLastRow() + 1);
            }
        }
        for (Map.Entry<Integer, List<String>> row = rows.pollFirstEntry();
                row != null && !grid.isFull();
                row = rows.pollFirstEntry()) {
            grid.add(row.getKey(), row.getValue());
        }
    }

    private String text(Object cell) {
        if (cell instanceof NumberRecord number) {
            return number(number.getValue(), number.getXFIndex());
        }
        if (cell instanceof FormulaRecord formula) {
            CellType type = formula.getCachedResultTypeEnum();
            return switch (type) {
                case NUMERIC -> number(formula.getValue(), formula.getXFIndex());
                case ERROR -> FormulaError.forInt(formula.getCachedErrorValue()).getString();
                default -> "";
            };
        }
        if (cell instanceof BoolErrRecord other) {
            return other.isError()
                    ? FormulaError.forInt(other.getErrorValue()).getString()
                    : String.valueOf(other.getBooleanValue());
        }
        if (cell instanceof LabelSSTRecord shared) {
            return CellText.oneLine(strings.getString(shared.getSSTIndex()).getString());
        }
        if (cell instanceof LabelRecord label) {
            return CellText.oneLine(label.getValue());
        }
        return cell instanceof StringRecord result ? CellText.oneLine(result.getString()) : "";
    }

    private String number(double value, int style) {
        return style < dateStyles.size() && dateStyles.get(style)
                ? CellText.date(value, from1904)
                : CellText.number(Double.toString(value));
    }

    @Override
    public void close() throws IOException {
        system.close();
    }
}
