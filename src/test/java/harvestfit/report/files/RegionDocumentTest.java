package harvestfit.report.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import harvestfit.report.page.RegionTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the region's document says, against figures that are worked out from its table by hand. */
class RegionDocumentTest {
    private static final String FLAGS = " --word --origins 1 --out {}" + Tool.QUICK;

    @TempDir
    Path folder;

    /** @param rows each ground's cells by their headers */
    private record Document(Map<String, Map<String, String>> rows, String text) {}

    private Document read(String run) throws IOException {
        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(folder.resolve(run + "/summary.docx")))) {
            List<XWPFTableRow> lines = document.getTables().get(0).getRows();
            Map<String, Map<String, String>> rows = new HashMap<>();
            for (XWPFTableRow line : lines.subList(1, lines.size())) {
                List<XWPFTableCell> cells = line.getTableCells();
                rows.put(
                        cells.get(0).getText(),
                        IntStream.range(1, cells.size())
                                .boxed()
                                .collect(Collectors.toMap(
                                        i -> lines.get(0).getCell(i).getText(),
                                        i -> cells.get(i).getText())));
            }
            return new Document(
                    rows,
                    document.getParagraphs().stream()
                            .map(XWPFParagraph::getText)
                            .collect(Collectors.joining("\n")));
        }
    }

    private static String seasons(int last, IntFunction<String> row) {
        return IntStream.rangeClosed(2008, last).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    /** A herd that is counted in 2020, and was last hunted in 2019. */
    private static String ground(String name, int area, int count, String quota, int taken) {
        return seasons(
                        2019,
                        year -> name + "," + year + "," + area + "," + (count + year % 3) + "," + quota + "," + taken)
                + name + ",2020," + area + "," + (count + 50) + ",,\n";
    }

    private JsonNode report(String table, String flags) {
        return Tool.json("report {} " + flags + FLAGS, Tool.write(folder, "table.csv", table), folder.resolve("out"));
    }

    @Test
    void eachGroundHasItsLastSeasonItsShareOfTheCountAndItsBoundedParts() throws IOException {
        JsonNode result = report(
                "ground,year,area (1000 ha),count,quota,harvest\n" + ground("North", 100, 950, "125", 100)
                        + ground("South", 400, 450, "75", 50),
                "--by ground --counted before --last-quota quota --max-share 0.033 --split bulls<=0.15,calves>=0.2");
        Document document = read("out");
        assertThat(document.rows.get("North"))
                .containsAllEntriesOf(Map.of(
                        "Area (1000 ha)", "100",
                        "Count in 2019", "950",
                        "Quota for 2019", "125",
                        "Taken in 2019", "100",
                        "Share of that quota taken, %", "80",
                        "Count in 2020", "1,000",
                        "Density (per 1000 ha)", "10.00"))
                .containsAllEntriesOf(Map.of(
                        "Quota for 2020",
                        "33",
                        "Quota as a share of the count, %",
                        "3.3",
                        "Legal maximum, %",
                        "3.3",
                        "Bulls (at most 15%)",
                        "4",
                        "Calves (at least 20%)",
                        "7",
                        "The rest",
                        "22"));
        assertThat(document.rows.get("Total"))
                .containsAllEntriesOf(Map.of(
                        "Share of that quota taken, %", "75",
                        "Density (per 1000 ha)", "3.00",
                        "Quota for 2020", "49",
                        "Quota as a share of the count, %", String.format(Locale.ROOT, "%.1f", 4900.0 / 1500),
                        "Legal maximum, %", ""));
        assertThat(document.text)
                .contains("2020, which these quotas are for, has already passed", "last two open seasons");
        assertThat(Tool.number(result, "/stocks/1/quota/lastSeason/shareTaken")).isEqualTo(50 / 75.0);
    }

    @Test
    void aCountInThousandsIsComparedWithTheQuotaInAnimals() throws IOException {
        report(
                "ground,year,count (thousands),harvest (animals)\n" + seasons(2019, year -> "North," + year + ",2,200")
                        + seasons(2019, year -> "South," + year + "," + (1 + year % 2 / 10.0) + ",90"),
                "--by ground --counted before --max-share 0.05");
        assertThat(read("out").rows.get("North"))
                .containsEntry("Count in 2019 (thousands)", "2")
                .containsEntry("Quota for 2020 (animals)", "100")
                .containsEntry("Quota as a share of the count, %", "5.0");
    }

    @Test
    void everyGroundThatIsLeftOutIsNamedWithItsReasonAlsoWhenTheResultIsDrawnAgain() throws IOException {
        JsonNode result = report(
                "ground,year,area,count,quota,harvest\n" + ground("North", 100, 950, "125", 100)
                        + ground("Stale", 100, 300, "40", 30).replaceAll("(201[89],100,\\d+),40", "$1,")
                        + ground("Empty", 0, 400, "50", 40)
                        + seasons(2018, year -> "Early," + year + ",80," + (200 + year % 4) + ",20,20")
                        + ground("Other", 70, 700, "70", 60),
                "--by ground --counted before --area area --last-quota quota --where ground=North --where ground=Stale"
                        + " --where ground=Empty --where ground=Early");
        assertThat(Tool.warnings(result.at("/stocks/1"))).contains("old-setting");
        Tool.json("report {} --word --out {}", folder.resolve("out/result.json"), folder.resolve("again"));
        assertThat(read("again")).isEqualTo(read("out"));
        assertThat(read("out").rows).containsOnlyKeys("North", "Stale", "Total");
        assertThat(List.of(read("out").text, Tool.read(folder.resolve("out/report.html"))))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "Early is not in the total: its data give a quota for 2019",
                                "Empty could not be assessed",
                                "The others are left out",
                                "The last quota may be out of date",
                                "The unit of the area was not given"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--each-column", "--by stock", "--by table"})
    void stocksWhoseUnitsDifferAreNotAddedUp(String layout) throws IOException {
        String small = seasons(2019, year -> year + "," + (100 + year % 7));
        String large = seasons(2019, year -> year + "," + (5000 + 90 * (year % 5)));
        String table =
                switch (layout) {
                    case "--each-column" ->
                        "year,a (t),b (kg)\n"
                                + seasons(2019, year -> year + "," + (100 + year % 7) + "," + (5000 + 90 * (year % 5)));
                    case "--by stock" ->
                        "year,catch,stock,unit\n" + small.replace("\n", ",a,t\n") + large.replace("\n", ",b,kg\n");
                    default -> "a\nyear,catch (t)\n" + small + "\nb\nyear,catch (kg)\n" + large;
                };
        report(table, layout);
        Document document = read("out");
        assertThat(document.rows.values())
                .extracting(row -> row.get("Quota for 2020").replaceAll("^[\\d,.]+ ", ""))
                .containsExactlyInAnyOrder("t", "kg", "not added up");
        assertThat(document.text).contains("different units, so they have no single total");
        if (layout.equals("--by table")) {
            Tool.run("advise {} --sum", folder.resolve("table.csv")).assertRefused("different units (t, kg)");
        }
    }

    @Test
    void unitsOfAreaBelongToTheAreaAndSpellingsOfAnimalsAreOneUnit() throws IOException {
        String table = "угодье,год,площадь,численность,квота,добыча,ед. изм. площади,ед. изм.\n"
                + ground("Север", 100, 950, "125", 100).replace("\n", ",тыс. га,гол.\n")
                + ground("Юг", 4000, 450, "75", 50).replace("\n", ",км2,особей\n");
        String flags = "--by угодье --count численность --counted before --area площадь --unused квота";
        report(table, flags + " --max-share 0.033");
        assertThat(read("out").rows.get("Юг")).containsEntry("Area", "4,000 км2");
        assertThat(read("out").rows.get("Total"))
                .containsEntry("Area", "not added up")
                .containsEntry("Quota for 2020", "49");
        Tool.run("advise {} " + flags + " --max-share-by-density 1=0.05,0.1", folder.resolve("table.csv"))
                .assertRefused("areas of the grounds are in different units");
    }

    @Test
    void anAreaInHectaresUnderAScaleForThousandsOfThemIsMarked() throws IOException {
        report(
                "ground,year,area,count,quota,harvest\n" + ground("North", 100, 950, "125", 100)
                        + ground("South", 100_000, 450, "75", 50),
                "--by ground --counted before --area area --last-quota quota --max-share-by-density 1=0.05,3=0.08,0.12");
        assertThat(read("out").rows.get("North")).containsEntry("Warnings", "");
        assertThat(read("out").rows.get("South")).containsEntry("Warnings", "[1]");
        assertThat(read("out").text).containsPattern("\\[1] .*another unit");
    }

    @ParameterizedTest
    @CsvSource({
        "2026, false, 2026-12-31, false",
        "2026, false, 2027-01-01, true",
        "2026, true, 2027-07-31, false",
        "2026, true, 2027-08-01, true",
        "26, false, 2027-08-01, false"
    })
    void aSeasonPassesWithItsYearOrItsHuntingYear(int season, boolean split, LocalDate today, boolean passed) {
        assertThat(RegionTable.hasPassed(season, split, today)).isEqualTo(passed);
    }
}
