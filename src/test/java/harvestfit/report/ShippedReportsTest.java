package harvestfit.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import harvestfit.cli.SchemaTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedReportsTest {
    @TempDir
    Path folder;

    static List<Path> configs() throws IOException {
        return list(Path.of("fit-configs"));
    }

    /** What earlier releases wrote. These files are never regenerated. */
    static List<Path> stored() throws IOException {
        return list(Path.of("src/test/resources/format-1"));
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("configs")
    void everyConfigGivesASmallPageThatItsResultDrawsAgain(Path config) {
        JsonNode result = Tool.json("report {} --out {}", config, folder.resolve("first"));
        assertThat(SchemaTest.faults("result", result)).isEmpty();
        String page = Tool.read(folder.resolve("first/report.html"));
        assertThat(page)
                .hasSizeLessThan(2_000_000)
                .contains("<figure>")
                .doesNotContain("NaN", "Infinity", "null", "://");
        assertThat(page.contains("class=\"notice\""))
                .isEqualTo(!result.at("/about/provenance").asText().equals("observed"));
        assertThat(Tool.run("report {} --out {}", folder.resolve("first/result.json"), folder.resolve("again"))
                        .code())
                .isZero();
        assertThat(folder.resolve("again/report.html")).hasSameTextualContentAs(folder.resolve("first/report.html"));
        assertThat(Tool.run("report {}", folder.resolve("first/result.json")).code())
                .isZero();
    }

    @ParameterizedTest
    @MethodSource("stored")
    void whatFormatOneStoredStillOpens(Path file) {
        Tool run = Tool.run("report {} --out {}", file, folder);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Summary", "Harvest strategies", "Data and method");
    }

    @Test
    void aStoredListOfStocksKeepsItsStatusesAndPages() {
        assertThat(Tool.run("report src/test/resources/many-simulated-format-1.json --out {}", folder)
                        .code())
                .isZero();
        assertThat(folder.resolve("summary.csv")).content().contains("\neast,sound,1.4", "\nbad,failed");
        assertThat(folder.resolve("stocks/1-east.html"))
                .content()
                .contains("Stock status", "Kobe plot", "Decision table");
    }

    @Test
    void aResultOfALaterFormatOrOfAnotherProgramIsRefused() {
        Tool.run("report {}", Tool.write(folder, "later.json", "{\"format\": 2}"))
                .assertRefused("Update harvestfit");
        Tool.run("report {}", Tool.write(folder, "other.json", "[1, 2]")).assertRefused("not a result");
        Tool.run("report {}", Tool.write(folder, "cut.json", "{\"format\": 1, \"about\": {"))
                .assertRefused("not a whole result");
    }
}
