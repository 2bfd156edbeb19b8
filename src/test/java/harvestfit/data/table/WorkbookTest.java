package harvestfit.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import harvestfit.data.InputException;
import harvestfit.data.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("About").value(0, 0, "Simulated catches");
            for (int i = 0; i < sheets.length; i++) {
                Worksheet sheet = book.newWorksheet(sheets[i]);
                sheet.value(0, 0, "A title");
                sheet.value(2, 1, "Date");
                sheet.value(2, 2, "Catch");
                for (int row = 0; row < 6; row++) {
                    sheet.value(row + 3, 1, LocalDate.of(1999 + row, 9, 1));
                    sheet.style(row + 3, 1).format("dd.mm.yyyy").set();
                    sheet.value(row + 3, 2, row == 0 ? 1.234 : 100.0 * (i + 1) + row);
                }
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void theOnlyTableIsFoundWithItsDatesAndNumbers() throws IOException {
        Dataset dataset = Tables.read(workbook("Data"), Tables.plain());
        assertThat(dataset.stocks().get(0).series().time(0)).isEqualTo(1999);
        assertThat(Tables.catches(dataset, 0)).containsExactly(1.234, 101, 102, 103, 104, 105);
    }

    @Test
    void severalTablesNeedAChoice() throws IOException {
        byte[] book = workbook("North", "Юг");
        assertThatThrownBy(() -> Tables.read(book, Tables.plain()))
                .hasMessageContaining("North, Юг")
                .hasMessageContaining("--sheet");
        assertThat(Tables.catches(Tables.read(book, Tables.options(null, null, "юг", List.of(), Map.of())), 0))
                .contains(201);
    }

    @Test
    void aWorkbookWithoutStylesIsRead() {
        assertThat(Tables.catches(
                        Dataset.read(List.of(Source.of(Path.of("src/test/resources/simulated.xlsx"))), Tables.plain()),
                        0))
                .hasSize(25)
                .startsWith(17.4, 21.5);
    }

    @Test
    void aCutWorkbookIsRefused() throws IOException {
        byte[] cut = Arrays.copyOf(workbook("Data"), 500);
        assertThatThrownBy(() -> Tables.read(cut, Tables.plain()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("save it again");
    }

    @Test
    void aWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte <= 200; megabyte++) {
                zip.write(new byte[1_000_000]);
            }
        }
        assertThatThrownBy(() -> Tables.read(bytes.toByteArray(), Tables.plain()))
                .hasMessageContaining("unpacked")
                .hasMessageContaining("200 MB");
    }
}
