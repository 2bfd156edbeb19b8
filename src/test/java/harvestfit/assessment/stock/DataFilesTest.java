package harvestfit.assessment.stock;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as agencies keep them, each of which must read as the same five catches. */
class DataFilesTest {
    private static final String ROWS = "2015,110\n2016,120\n2017,130\n2018,140\n2019,150\n";

    @TempDir
    Path folder;

    private JsonNode advise(String flags, String... tables) {
        return report(
                flags,
                IntStream.range(0, tables.length)
                        .mapToObj(i -> Tool.write(folder, "t" + i + ".csv", tables[i]))
                        .toArray(Path[]::new));
    }

    private JsonNode report(String flags, Path... files) {
        return Tool.json(
                "report --out {}" + " {}".repeat(files.length) + " " + flags,
                Stream.concat(Stream.of(folder.resolve("out")), Stream.of(files))
                        .toArray());
    }

    private static void assertCatches(JsonNode result) {
        assertThat(result.at("/about/firstTime").asInt()).isEqualTo(2015);
        assertThat(result.at("/about/table")
                        .valueStream()
                        .filter(column -> column.get("role").asText().equals("catch"))
                        .flatMap(column -> column.get("values").valueStream())
                        .map(JsonNode::asDouble))
                .containsExactly(110.0, 120.0, 130.0, 140.0, 150.0);
    }

    private Path workbook(Consumer<org.dhatim.fastexcel.Workbook> fill) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            fill.accept(book);
        }
        return file;
    }

    private static Worksheet sheet(org.dhatim.fastexcel.Workbook book, String name) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "year");
        sheet.value(0, 1, "catch");
        for (int t = 0; t < 5; t++) {
            sheet.value(t + 1, 0, 2015 + t);
            sheet.value(t + 1, 1, 110 + 10 * t);
        }
        return sheet;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,catch\n" + ROWS + "Mean,130\nStd dev,15.8\n2015-2019 average,130\n",
                "year,catch\n" + ROWS + "Mittelwert,130\n",
                "Natural mortality,0.2\nCV,0.3\n\nyear,catch\n" + ROWS,
                "year,catch\n2015,110 ± 9\n2016,120 ± 9\n2017,130 ± 9\n2018,140 ± 9\n2019,150 ± 9\n"
            })
    void statisticsSettingsAndMarginsAreNoSeasons(String table) {
        assertCatches(advise("", table));
    }

    @Test
    void newerYearsMayComeInASecondFile() {
        assertCatches(advise("", "year,catch\n2015,110\n2016,120\n2017,130\n", "year,catch\n2018,140\n2019,150\n"));
    }

    @Test
    void aRowForEachUnitMayHaveItsSeasonsInTheHeadersAndItsTargetInAnotherTable() {
        String header = IntStream.range(2015, 2020)
                .mapToObj(year -> ",Count " + year + ",Harvest " + year)
                .collect(Collectors.joining());
        String values = IntStream.range(0, 5)
                .mapToObj(t -> "," + (700 + 20 * t) + "," + (110 + 10 * t))
                .collect(Collectors.joining());
        JsonNode stocks = advise(
                        "--by Unit --counted before --target Target",
                        "Unit" + header + "\nAsh" + values + "\nElm" + values,
                        "Unit,Target\nElm,900\nAsh,600\n")
                .get("stocks");
        assertCatches(stocks.get(1));
        assertThat(stocks.valueStream().map(one -> Tool.number(one, "/population/target")))
                .containsExactly(600.0, 900.0);
    }

    @Test
    void sheetsMayEachBeAStock() throws IOException {
        JsonNode stocks = report(
                        "--sheet Ash --sheet Elm --by table",
                        workbook(book -> List.of("Ash", "Elm").forEach(name -> sheet(book, name))))
                .get("stocks");
        assertThat(stocks).hasSize(2).allSatisfy(DataFilesTest::assertCatches);
    }

    @Test
    void aHiddenRowIsReadAndAHiddenColumnPassedOverAndBothAreNamed() throws IOException {
        JsonNode result = report("", workbook(book -> {
            Worksheet sheet = sheet(book, "Data");
            sheet.value(0, 2, "survey");
            IntStream.range(1, 6).forEach(row -> sheet.value(row, 2, row));
            sheet.hideRow(2);
            sheet.hideColumn(2);
        }));
        assertCatches(result);
        assertThat(result.at("/quota/basis").asText()).isEqualTo("catch");
        assertThat(Tool.warnings(result)).contains("hidden-cells");
    }

    @Test
    void aFormulaThatWasNeverWorkedOutIsNoZero() throws IOException {
        Path file = workbook(book -> sheet(book, "Data"));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
            Path book = zip.getPath("xl/workbook.xml");
            Files.writeString(sheet, Files.readString(sheet).replace("<v>150</v>", "<f>75*2</f><v>0</v>"));
            Files.writeString(
                    book, Files.readString(book).replace("</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>"));
        }
        Tool.run("advise {}", file).assertRefused("formula");
    }

    @Test
    void aWorkbookThatLibreOfficeSavedIsRead() {
        assertCatches(report("", Path.of("src/test/resources/simulated-libreoffice.xlsx")));
    }

    @Test
    void aMistypedLastYearIsNotAdvisedOn() {
        JsonNode result = advise("", "year,catch\n" + ROWS + "2020,150\n2021,140\n2032,150\n");
        assertThat(result.get("warnings").toString()).contains("stray-season", "2032");
        assertThat(result.at("/quota/season").asInt()).isEqualTo(2022);
    }

    @Test
    void aSlippedDigitIsUsedAndNamed() {
        assertThat(advise("", "year,catch\n" + ROWS + "2020,1500\n2021,140\n2022,150\n2023,140\n")
                        .get("warnings")
                        .toString())
                .contains("odd-value", "2020");
    }

    @Test
    void aSumOfTheGroundsIsNoGround() {
        assertThat(advise(
                                "--by ground",
                                "ground,year,catch\n" + ROWS.replaceAll("(?m)^", "Ash,")
                                        + ROWS.replaceAll("(?m)^", "Elm,").replace("0\n", "1\n")
                                        + IntStream.range(0, 5)
                                                .mapToObj(t -> "Province," + (2015 + t) + "," + (221 + 20 * t) + "\n")
                                                .collect(Collectors.joining()))
                        .get("stocks")
                        .valueStream()
                        .map(one -> one.get("name").asText()))
                .containsExactly("Ash", "Elm");
    }

    @Test
    void aSurveyIsFoundByItsHeaderAndAnUnknownColumnIsNamedWithItsFlag() {
        String rows = ROWS.replaceAll("(\\d)0\n", "$10,$1\n")
                .replace("120,2", "120,7")
                .replace("140,4", "140,2");
        assertThat(advise("", "year,catch,Survey biomass\n" + rows)
                        .at("/quota/basis")
                        .asText())
                .isEqualTo("index");
        assertThat(advise("", "year,catch,skipper log\n" + rows).get("warnings").toString())
                .contains("column-unused", "--index");
    }
}
