package harvestfit.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import harvestfit.data.InputException;
import harvestfit.data.Role;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookKindsTest {
    private static final TableOptions BY_AREA = Tables.options("area", null, null, List.of(), Map.of());

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().replace('\'', '"').getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** A strict workbook with a hidden copy of its sheet. Style 1 is an East Asian date, and style 2 a number. */
    private static byte[] xlsx(String rows) throws IOException {
        String strict = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
        return zip(Map.of(
                "xl/workbook.xml",
                "<workbook" + strict
                        + " xmlns:r='r'><sheets><sheet name='Old' state='hidden' r:id='a'/><sheet name='Data' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='x/worksheet' Target='s.xml'/><Relationship Id='b' Type='x/styles' Target='/xl/styles.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0'/></numFmts><cellXfs><xf/><xf numFmtId='31'/><xf numFmtId='164'/></cellXfs><dxfs><dxf><numFmt numFmtId='164' formatCode='yyyy'/></dxf></dxfs></styleSheet>",
                "xl/s.xml",
                "<worksheet" + strict + "><sheetData><row r='3'>" + text("area") + text("year")
                        + text("Catch_x000D_\n(t)") + "</row>" + rows
                        + "</sheetData><mergeCells><mergeCell ref='A4:A6'/></mergeCells></worksheet>"));
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static byte[] ods(String rows) throws IOException {
        String head = Stream.of("area", "year", "Catch<x:line-break/>(t)")
                .map(name -> "<x:table-cell><x:p>" + name + "</x:p></x:table-cell>")
                .collect(Collectors.joining("", "<x:table-row>", "</x:table-row>"));
        return zip(Map.of(
                "content.xml",
                "<x:doc xmlns:x='x'><x:style x:name='gone'><x:table-properties x:display='false'/></x:style>"
                        + Stream.of("gone", "shown")
                                .map(style -> "<x:table x:name='" + style + "' x:style-name='" + style
                                        + "'><x:table-row x:number-rows-repeated='2'/>" + head + rows + "</x:table>")
                                .collect(Collectors.joining())
                        + "</x:doc>"));
    }

    private static byte[] xls() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat((short) 14);
            for (String name : List.of("Old", "Data")) {
                HSSFSheet sheet = book.createSheet(name);
                HSSFRow head = sheet.createRow(2);
                IntStream.range(0, 3)
                        .forEach(i -> head.createCell(i)
                                .setCellValue(
                                        List.of("area", "year", "Catch\r\n(t)").get(i)));
                for (int t = 0; t < 3; t++) {
                    HSSFRow row = sheet.createRow(3 + t);
                    row.createCell(1).setCellValue(LocalDate.of(2000 + t, 1, 1));
                    row.getCell(1).setCellStyle(date);
                    row.createCell(2).setCellValue(List.of(1.234, 526.0, 0.0).get(t));
                }
                sheet.getRow(3).createCell(0).setCellValue("Север");
                sheet.getRow(5).getCell(2).setCellFormula("3+4");
                sheet.addMergedRegion(new CellRangeAddress(3, 5, 0, 0));
            }
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.setSheetHidden(0, true);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    static Stream<byte[]> books() throws IOException {
        return Stream.of(
                xlsx("<row>" + text("Север")
                        + "<c s='1'><v>36526</v></c><c s='2'><v>1.234</v></c></row><row><c r='B5' t='d'><v>2001-03-01T00:00:00</v></c><c s='2'><v>526</v></c></row>"
                        + "<row><c/>" + text("2002年") + "<c><f>3+4</f><v>7</v></c></row>"),
                ods(
                        "<x:table-row><x:table-cell x:number-rows-spanned='3'><x:annotation><x:p>A remark</x:p></x:annotation><x:p>Север</x:p></x:table-cell><x:table-cell x:value-type='date' x:date-value='2000-01-01'/><x:table-cell x:value-type='float' x:value='1.234'><x:p>1,2</x:p></x:table-cell><x:table-cell x:number-columns-repeated='16000'/></x:table-row>"
                                + "<x:table-row><x:covered-table-cell/><x:table-cell x:value='2001'/><x:table-cell x:value='526'/></x:table-row>"
                                + "<x:table-row><x:covered-table-cell/><x:table-cell x:value='2002'/><x:table-cell x:formula='of:=3+4' x:value='7'/></x:table-row><x:table-row x:number-rows-repeated='1048000'><x:table-cell/></x:table-row>"),
                xls());
    }

    @ParameterizedTest
    @MethodSource("books")
    void everyFormatGivesTheSameSeries(byte[] book) {
        Dataset dataset = Tables.read(book, BY_AREA);
        assertThat(dataset.headers(Role.CATCH)).containsExactly("Catch (t)");
        assertThat(dataset.stocks()).extracting(Dataset.Entry::name).containsExactly("Север");
        assertThat(dataset.stocks().get(0).series().time(0)).isEqualTo(2000);
        assertThat(Tables.catches(dataset, 0)).containsExactly(1.234, 526, 7);
        assertThatThrownBy(() -> Tables.read(Arrays.copyOf(book, book.length / 3), BY_AREA))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aFormulaWithoutItsValueIsRefusedByTheCellThatTheUserSees() throws IOException {
        for (byte[] book : List.of(
                xlsx("<row r='9'>" + text("N") + "<c><v>2000</v></c><c><f>3+4</f><v/></c></row>"),
                ods(
                        "<x:table-row x:number-rows-repeated='5'/><x:table-row><x:table-cell><x:p>N</x:p></x:table-cell><x:table-cell x:value='2000'/><x:table-cell x:formula='of:=3+4'/></x:table-row>"))) {
            assertThatThrownBy(() -> Tables.catches(Tables.read(book, BY_AREA), 0))
                    .hasMessageContaining("cell C9")
                    .hasMessageContaining("formula =3+4");
        }
    }

    @ParameterizedTest
    @CsvSource({"2000002, 1, '2,000,000 rows'", "1, 2001, '2,000 columns'", "100000, 1000, 200 MB"})
    void repeatsCannotPassTheLimits(int rows, int columns, String limit) throws IOException {
        byte[] book = ods("<x:table-row x:number-rows-repeated='" + rows + "'><x:table-cell x:number-columns-repeated='"
                + columns + "'><x:p>" + "a".repeat(200) + "</x:p></x:table-cell></x:table-row>");
        assertThatThrownBy(() -> Tables.read(book, BY_AREA)).hasMessageContaining(limit);
    }
}
