package harvestfit.report.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputSafetyTest {
    private static final String REPORT = "report fit-configs/salmon-ages.toml --out {}";

    @TempDir
    Path folder;

    private static Map<String, String> contents(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.collect(Collectors.toMap(
                    file -> folder.relativize(file).toString(),
                    file -> Files.isRegularFile(file) ? Tool.read(file) : ""));
        }
    }

    @Test
    void aRunThatFailsOrIsAbandonedLeavesTheEarlierReportWhole() throws IOException {
        Tool.run(REPORT, folder);
        Map<String, String> before = contents(folder);
        assertThat(before).containsKeys("report.html", "result.json", "strategies.csv");
        Tool.run(REPORT + " --bifurcation nothing", folder).assertRefused("nothing");
        try (OutputFolder unfinished = new OutputFolder(folder, List.of())) {
            unfinished.write("report.html", "half");
        }
        assertThat(contents(folder)).isEqualTo(before);
    }

    @Test
    void aFileThatHarvestfitDidNotWriteIsNeverReplacedOrRemoved() throws IOException {
        Tool.write(folder, "notes.csv", "mine");
        Tool.run("report fit-configs/sturgeon.toml --out {}", folder);
        assertThat(Tool.run(REPORT, folder).code()).isZero();
        assertThat(folder.resolve("collapse.csv"))
                .as("a table of the earlier report only")
                .doesNotExist();
        Tool.write(folder, "strategies.csv", "edited");
        Map<String, String> before = contents(folder);
        Tool.run(REPORT + " --fix a=9", folder).assertRefused("strategies.csv", "--out");
        assertThat(contents(folder)).isEqualTo(before).containsEntry("notes.csv", "mine");
    }

    @Test
    void aTableThatASpreadsheetHoldsOpenIsNamedAndTheEarlierReportIsPutBack() throws IOException {
        Tool.run(REPORT, folder);
        Map<String, String> before = contents(folder);
        OutputFolder.Mover windows = (from, to) -> {
            if (to.endsWith("strategies.csv")) {
                throw new AccessDeniedException(to.toString());
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        };
        try (OutputFolder next = new OutputFolder(folder, List.of(), windows)) {
            Stream.of("added.csv", "report.html", "strategies.csv").forEach(name -> next.write(name, "new"));
            assertThatThrownBy(next::commit)
                    .hasMessageContaining("strategies.csv")
                    .hasMessageContaining("open in Excel");
        }
        assertThat(contents(folder))
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*harvestfit-files")
                .isEqualTo(before);
        assertThat(Tool.run(REPORT, folder).code()).isZero();
    }

    @Test
    void theInputIsKeptEvenIfHarvestfitWroteIt() throws IOException {
        Tool.run("report fit-configs/squirrel.toml --out {}" + Tool.QUICK, folder);
        Map<String, String> before = contents(folder);
        Tool.run("report {} --catch Observed --out {}" + Tool.QUICK, folder.resolve("series.csv"), folder)
                .assertRefused("--out");
        assertThat(contents(folder)).isEqualTo(before);
    }

    @Test
    void namesStayTextInPagesCellsAndPathsAndAFailedStockIsListed() throws IOException {
        List<String> names = List.of("../../up", "<script>alert(1)</script>", "=1+1", "North", "north", "Юг", "01A");
        List<String> rows = Tool.read(Path.of("datasets/squirrel-simulated.csv"))
                .lines()
                .skip(1)
                .limit(10)
                .toList();
        Path file = Tool.write(
                folder,
                "many.csv",
                "unit,year,catch,<img src=x>\nshort,1,5,1\n"
                        + names.stream()
                                .flatMap(name -> rows.stream().map(row -> name + "," + row))
                                .collect(Collectors.joining("\n")));
        Path out = folder.resolve("a/out");
        JsonNode stocks = Tool.json(
                        "report {} --by unit --covariate {} --title {} --out {}" + Tool.QUICK,
                        file,
                        "<img src=x>",
                        "</title><b>",
                        out)
                .get("stocks");
        assertThat(stocks.at("/0/error").asText()).contains("only 1 season");
        assertThat(stocks.valueStream().skip(1).map(stock -> stock.get("name").asText()))
                .containsExactlyElementsOf(names);
        Map<String, String> written = contents(folder);
        assertThat(written.keySet()).allMatch(name -> name.matches("|many.csv|a|a/out(/[\\p{L}\\d./-]+)?"));
        assertThat(written.keySet().stream()
                        .filter(name -> name.startsWith("a/out/stocks/"))
                        .map(String::toLowerCase)
                        .distinct())
                .hasSize(2 * names.size());
        assertThat(written)
                .allSatisfy((name, text) ->
                        assertThat(name.endsWith(".html") ? text : "").doesNotContain("<script>alert", "<img", "<b>"));
        assertThat(written.get("a/out/summary.csv")).contains("\n\"'=1+1\",", "\n01A,", "\nshort,failed");
        assertThat(written.get("a/out/report.html"))
                .contains("&lt;script&gt;", "only 1 season", "href=\"stocks/8-01A.html\"");
        assertThat(Tool.run("report {} --out {}", out.resolve("result.json"), folder.resolve("again"))
                        .code())
                .isZero();
        assertThat(contents(folder.resolve("again"))).isEqualTo(contents(out));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=A1", "+1", "-2+3", "@SUM(A1)", "\t=A1", " =A1"})
    void aCellThatASpreadsheetWouldRunIsMadeText(String cell) {
        assertThat(Csv.line(List.of(cell, "-2.5"))).isEqualTo("\"'" + cell + "\",-2.5\n");
    }

    @Test
    void aLaterRunClearsWhatAKilledOneLeft() throws IOException {
        Path out = folder.resolve("killed");
        Tool.write(Files.createDirectories(out.resolve(".harvestfit-unfinished123")), "report.html", "half");
        Tool.json("report {} --out {}", Tool.write(folder, "short.csv", "year,catch\n1,5\n2,6\n3,4\n"), out);
        assertThat(out).isDirectoryNotContaining("glob:**unfinished*");
    }
}
