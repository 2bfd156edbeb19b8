package harvestfit.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import harvestfit.Tool;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.ConfigReader;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.result.Warning;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables whose rows or columns could add up wrongly. The true catch of season t is 300 + 9 t, in three parts. */
class SeriesReaderTest {
    private static final double[] TRUE =
            IntStream.range(0, 12).mapToDouble(t -> 300 + 9 * t).toArray();

    @TempDir
    Path folder;

    /** In the template / ends a row, and {y}, {a}, {b} and {t} are the year, a third, two thirds and the whole. */
    private static String rows(String template, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(t -> template.replace("{y}", "" + (2000 + t))
                                .replace("{a}", "" + (100 + 3 * t))
                                .replace("{b}", "" + (200 + 6 * t))
                                .replace("{t}", "" + (300 + 9 * t))
                                .replace(" / ", "\n")
                        + "\n")
                .collect(Collectors.joining());
    }

    private Stock read(String text, String... settings) {
        List<ConfigReader.Setting> all = Arrays.stream(settings)
                .map(one -> one.split("=", 2))
                .map(one -> ConfigReader.Setting.of("data." + one[0], one.length == 1 ? true : one[1]))
                .toList();
        DataFiles data = new DataFiles(ConfigReader.read(List.of(Tool.write(folder, "table.csv", text)), all));
        assertThat(data.stocks).hasSize(1);
        return data.stock(data.stocks.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"9999", "9999.0", "999,000", "9999.9999999999999999"})
    void aRowOfNinesAmongSmallValuesIsRefusedHoweverItIsWritten(String nines) {
        String table = "year;catch\n" + rows("{y};{a}.5", 0, 7) + "2007;" + nines + "\n" + rows("{y};{a}.5", 8, 12);
        assertThatThrownBy(() -> read(table, "decimal=point").series())
                .hasMessageContaining(nines + " looks like a marker for a missing value");
    }

    private static void assertTrue(Stock stock, String... warnings) {
        assertThat(stock.read().get(Role.CATCH).present(99)).isEqualTo(TRUE);
        assertThat(stock.read().time(0)).isEqualTo(2000);
        assertThat(stock.warnings).map(Warning::code).containsExactly(warnings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{y},I alt,{t} / {y},nord,{a} / {y},syd,{b}",
                "{y},a,{a} / {y},b,{b} / {y},Total,{t}",
                "{y},All weapons,{b} / {y},Youth,{a}",
                "{y},a,{a} / {y},b,{a} / {y},c,{a}"
            })
    void aTotalIsToldByItsNumbers(String template) {
        assertTrue(read("year,area,catch\n" + rows(template, 0, 12), "sum"));
    }

    @Test
    void totalsOfRowsAndOfColumnsAndLateTotalsAloneCountOnce() {
        assertTrue(read(
                "year,area,gear,catch\n"
                        + rows("{y},n,net,{a} / {y},s,net,{a} / {y},s,pot,{a} / {y},Koko maa,,{t}", 0, 12),
                "sum"));
        assertTrue(read(
                "year,gear,catch\n" + rows("{y},net,{a} / {y},pot,{b} / {y},Yhteensä,{t}", 0, 9)
                        + rows("{y},Yhteensä,{t}", 9, 12),
                "sum"));
    }

    @Test
    void rowsThatAreThereTwiceAreAskedAboutUnlessEachIsOneKill() {
        String twice = "year,gear,catch\n" + rows("{y},net,{a} / {y},pot,{b}", 0, 12)
                + rows("{y},net,{a} / {y},pot,{b}", 11, 12);
        assertThatThrownBy(() -> read(twice, "sum"))
                .hasMessageContainingAll("twice in 2011", "row 26", "--duplicates once");
        assertTrue(read(twice, "sum", "duplicates=once"));
        assertThat(read("year,catch\n" + rows("{y},1 / {y},1 / {y},{a}", 0, 12), "sum")
                        .read()
                        .get(Role.CATCH)
                        .at(0))
                .isEqualTo(102);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year,month,catch|{y},9,{a} / {y},10,{b}|2012,9,50",
                "date,catch|{y}-09-01,{a} / {y}-10-01,{b}|2012-09-01,50"
            })
    void aLastSeasonThatIsNotOverIsLeftOut(String header, String template, String last) {
        assertTrue(read(header + "\n" + rows(template, 0, 12) + last, "sum"), "part-season");
    }

    @Test
    void aBlankPartLeavesTheSumOfTheRest() {
        assertTrue(
                read("year,net,pot\n" + rows("{y},{a},{b}", 0, 8) + rows("{y},{t},", 8, 12), "catch=net + pot"),
                "partial-sum");
        assertTrue(
                read(
                        "year,gear,catch\n" + rows("{y},net,{a} / {y},pot,{b}", 0, 11) + rows("{y},net,{t}", 11, 12),
                        "sum"),
                "partial-sum");
    }

    @Test
    void aChangeOfUnitIsRefusedWhereAColumnShowsItAndElseWarnedOf() {
        assertThatThrownBy(() -> read("year,catch,unit\n" + rows("{y},{t},t", 0, 9) + rows("{y},{t}000,kg", 9, 12)))
                .hasMessageContainingAll("'unit'", "2009");
        assertTrue(read("year,catch,unit\n" + rows("{y},{t},t", 0, 9) + rows("{y},{t},tonnes", 9, 12)));
        assertThat(read("year,catch\n" + rows("{y},{t}", 0, 9) + rows("{y},0.{t}", 9, 12))
                        .warnings
                        .toString())
                .contains("thousandfold in 2009");
    }

    @Test
    void effortOnEveryRowCountsOnce() {
        Stock stock = read("year,sex,harvest,hunters\n" + rows("{y},m,{a},{t} / {y},f,{b},{t}", 0, 12), "sum");
        assertTrue(stock, "repeated-effort");
        assertThat(stock.read().get(Role.EFFORT).toArray()).isEqualTo(TRUE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"year,landings,discards,catches", "year,bucks,does,total", "year,bukker,råer,i alt"})
    void theCatchIsTheColumnThatTheOthersAddUpTo(String header) {
        assertTrue(read(header + "\n" + rows("{y},{a},{b},{t}", 0, 12)));
    }

    @Test
    void discardsThatAreLeftOutAndStrayRowsAreWarnedOf() {
        assertTrue(read("year,landings,discards\n" + rows("{y},{t},{a}", 0, 12)), "discards-left-out");
        assertTrue(read("year,catch\n1,2\n" + rows("{y},{t}", 0, 12)), "stray-season");
    }

    @Test
    void tablesUnderOneAnotherAreAskedAbout() {
        String text =
                "Moose\nyear,harvest\n" + rows("{y},{a}", 0, 3) + "\nRed deer\nyear,harvest\n" + rows("{y},{t}", 0, 12);
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("Moose, Red deer", "--by table");
        assertThat(Tool.number(
                        Tool.json("advise {} --by table", Tool.write(folder, "two.csv", text)),
                        "/stocks/1/quota/recent/last"))
                .isEqualTo(TRUE[11]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"FY{y},{t}", "{y} 1),{t}", "{y} гг.,{t}"})
    void dressedSeasonsAndSummariesAtTheFootAreRead(String template) {
        assertTrue(read("season,harvest\n" + rows(template, 0, 12) + "5-year average,380\n% change,2.3\nI alt,4194"));
    }

    @Test
    void otherLayoutsAndSpellingsGiveTheSameSeries() {
        assertTrue(read("Year,Metric,Value,Units\n" + rows("{y},Catch,{t},t / {y},CPUE,{a},kg/h", 0, 12)));
        assertTrue(read("region," + rows("Felte elg {y}", 0, 12).strip().replace('\n', ',') + "\nNord,"
                + rows("{t}", 0, 12).strip().replace('\n', ',')));
        assertTrue(read("unit,year,catch\n" + rows("North,{y},{t}", 0, 6) + rows("NORTH,{y},{t}", 6, 12), "by=unit"));
    }

    @ParameterizedTest
    @CsvSource({"%02d, 94, 1994", "%d, 94, 1994", "%02d-%02d, 94, 1994", "%d, 1, 1"})
    void yearsOfTwoDigitsGetTheirCentury(String form, int first, int read) {
        Series series = read("season,catch\n"
                        + IntStream.range(0, 12)
                                .mapToObj(
                                        t -> String.format(Locale.ROOT, form, (first + t) % 100, (first + t + 1) % 100)
                                                + "," + TRUE[t])
                                .collect(Collectors.joining("\n")))
                .read();
        assertThat(series.time(0)).isEqualTo(read);
        assertThat(series.get(Role.CATCH).toArray()).isEqualTo(TRUE);
    }

    @Test
    void aClosureInWordsIsAClosedSeason() {
        Stock stock = read("year,catch\n" + rows("{y},{t}", 0, 10) + "2010,Closed\n2011,no season\n2012,400");
        assertThat(IntStream.range(0, 13).filter(stock.prepared::isClosed)).containsExactly(10, 11);
        assertThat(stock.warnings).isEmpty();
    }

    private Path zip(String name, Map<String, String> parts) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }

    @Test
    void oddWorkbooksAreReadAndAnErrorCellIsRefused() throws IOException {
        String head =
                "<d xmlns:o='o' xmlns:c='c'><table name='a'><table-row><table-cell o:value-type='string' o:string-value='year'/><table-cell><p>catch</p></table-cell></table-row>"
                        + rows(
                                "<table-row><table-cell o:value='{y}'/><table-cell><frame><text-box><p>7</p></text-box></frame><p>{t}</p></table-cell></table-row>",
                                0,
                                12);
        assertThat(Tool.number(
                        Tool.json("advise {}", zip("box.ods", Map.of("content.xml", head + "</table></d>"))),
                        "/quota/recent/last"))
                .isEqualTo(TRUE[11]);
        Tool.run(
                        "advise {}",
                        zip(
                                "error.ods",
                                Map.of(
                                        "content.xml",
                                        head
                                                + "<table-row><table-cell o:value='2012'/><table-cell o:value-type='float' o:value='0' c:value-type='error'><p>#DIV/0!</p></table-cell></table-row></table></d>")))
                .assertRefused("#DIV/0!");
        Path book = zip(
                "case.xlsx",
                Map.of(
                        "XL/Workbook.xml",
                        "<w><sheet name='a' id='1'/></w>",
                        "xl/_rels/workbook.xml.rels",
                        "<r><l Id='1' Type='w' Target='../xl/sheets/One.xml'/></r>",
                        "xl/Sheets/one.xml",
                        "<s><row><c t='str'><v>year</v></c><c t='str'><v>catch</v></c></row>"
                                + rows("<row><c><v>{y}</v></c><c><v>{t}</v></c></row>", 0, 12) + "</s>"));
        assertThat(Tool.number(Tool.json("advise {}", book), "/quota/recent/last"))
                .isEqualTo(TRUE[11]);
    }
}
