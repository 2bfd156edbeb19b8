package harvestfit.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import harvestfit.Tool;
import harvestfit.cli.SchemaTest;
import harvestfit.text.NumberText;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    void everyConfigGivesOneAnswerOnASmallPageThatItsResultDrawsAgain(Path config) throws IOException {
        String terminal = Tool.run("report {} --language en --out {}", config, folder.resolve("first"))
                .out();
        JsonNode result =
                new ObjectMapper().readTree(folder.resolve("first/result.json").toFile());
        assertThat(SchemaTest.faults("result", result)).isEmpty();
        String page = Tool.read(folder.resolve("first/report.html"));
        boolean one = !result.has("stocks");
        assertThat(page)
                .hasSizeLessThan(2_000_000)
                .contains(one ? "<figure>" : "<table")
                .doesNotContain("NaN", "Infinity", "null", "://");
        assertThat(page.contains("class=\"notice\""))
                .isEqualTo(!result.findValue("provenance").asText().equals("observed"));
        assertThat(Tool.run("report {} --out {}", folder.resolve("first/result.json"), folder.resolve("again"))
                        .code())
                .isZero();
        assertThat(folder.resolve("again/report.html")).hasSameTextualContentAs(folder.resolve("first/report.html"));
        assertThat(Tool.run("report {}", folder.resolve("first/result.json")).code())
                .isZero();
        assertReleasedHeaders(config);
        if (one) {
            assertShortAndWhole(page);
            Properties released = released("files");
            assertThat(folder.resolve("first").toFile().list())
                    .contains(released.getProperty(config.getFileName().toString())
                            .split(" ", -1));
        }
        if (result.at("/about/model/formulas").isArray()) {
            assertThat(result.has("quota")).isFalse();
            assertThat(found("can sustain \\(MSY\\) is about", terminal + page))
                    .containsExactly(NumberText.number(Tool.number(result, "/referencePoints/msy/estimate")));
        } else if (result.at("/about/labels/target").asText().equals("count")) {
            assertThat(result.has("quota")).isFalse();
            assertThat(List.of(terminal, page))
                    .allSatisfy(text -> assertThat(found("count in \\d+ is forecast to be about", text))
                            .containsExactly(NumberText.number(Tool.number(result, "/forecast/0/median"))));
        } else if (one && !result.at("/about/file").asText().isEmpty()) {
            assertOneAnswer(result, terminal);
        }
    }

    private static Properties released(String what) throws IOException {
        Properties released = new Properties();
        released.load(new StringReader(Tool.read(Path.of("src/test/resources/released-" + what + ".properties"))));
        return released;
    }

    private void assertReleasedHeaders(Path config) throws IOException {
        Properties headers = released("headers");
        for (String key : headers.stringPropertyNames()) {
            if (Path.of(key).startsWith(config.getFileName())) {
                assertThat(Tool.read(
                                folder.resolve("first").resolve(Path.of(key).getFileName())))
                        .as(key)
                        .startsWith(headers.getProperty(key) + "\n");
            }
        }
    }

    /** A chart is drawn in a square whose top is at 0, so a band that its axis cuts off has a point above that. */
    private static void assertShortAndWhole(String page) {
        assertThat(page.split("<figure>", -1)).hasSizeLessThanOrEqualTo(1 + 12);
        assertThat(page)
                .contains("<math")
                .doesNotContainPattern("<path d=\"[^\"]* -\\d[^\"]*Z\" fill=\"#0072b2\" fill-opacity=\"[\\d.]+\"/>");
    }

    private static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern + " ([\\d,]*\\d(?:\\.\\d+)?)(?![\\d%])")
                .matcher(text.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " "))
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    /** Each figure that a manager acts on is the same in the terminal, on the sheet, in the report and in the tables. */
    private void assertOneAnswer(JsonNode result, String terminal) {
        List<String> texts = List.of(
                terminal,
                Tool.read(folder.resolve("first/advice.html")),
                Tool.read(folder.resolve("first/report.html")));
        String all = String.join(" ", texts);
        String quota = NumberText.allowed(Tool.number(result, "/quota/catch"));
        assertThat(texts).allSatisfy(text -> assertThat(text).contains(quota));
        assertThat(found("(?:llow at most|is expected to take about)", all)).containsExactly(quota);
        Map.of(
                        "MSY\\)? is about",
                        result.at("/status/msy").isObject() ? "/status/msy" : "/referencePoints/msy",
                        "escapement goal is",
                        "/quota/escapement",
                        "next count is expected to be about",
                        "/population/nextSize")
                .forEach((words, pointer) -> {
                    JsonNode estimate = result.at(pointer + "/estimate");
                    assertThat(found(words, all))
                            .as(words)
                            .isEqualTo(estimate.isNumber() ? Set.of(NumberText.number(estimate.asDouble())) : Set.of());
                });
        if (result.at("/outlook/options").isArray()) {
            assertThat(Tool.read(folder.resolve("first/options.csv")))
                    .containsPattern("\nAdvice," + Pattern.quote(quota.replace(",", "")) + "(\\.0)?,");
        }
    }

    @ParameterizedTest
    @MethodSource("stored")
    void whatFormatOneStoredStillOpens(Path file) {
        Tool run = Tool.run("report {} --out {}", file, folder);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(folder.resolve("report.html")).content().contains("Summary", "Data and method");
        assertThat(Files.exists(folder.resolve("strategies.csv")))
                .isEqualTo(!file.toString().contains("herd"));
        // A fishery or a salmon run that has a status has its strategies in strategies.csv, and not on the page.
        boolean inFileAlone = file.getFileName()
                .toString()
                .matches("advice-settings.*|(production|sockeye)-(68b5e28|c7dd479|with-status).*");
        assertThat(Tool.read(folder.resolve("report.html")).contains("Harvest strategies"))
                .isEqualTo(!file.toString().contains("herd") && !inFileAlone);
    }

    private static Stream<String> keys(JsonNode node, String path) {
        return Stream.concat(
                Stream.of(path),
                node.isArray()
                        ? node.valueStream().flatMap(one -> keys(one, path + "[]"))
                        : node.propertyStream().flatMap(one -> keys(one.getValue(), path + "." + one.getKey())));
    }

    @ParameterizedTest
    @CsvSource({"herd, 68b5e28", "squirrel, 68b5e28", "production, 68b5e28", "production, c7dd479", "sockeye, c7dd479"})
    void everyKeyThatWasReleasedIsStillWrittenAndStillRead(String name, String release) throws IOException {
        Path stored = Path.of("src/test/resources/format-1", name + "-" + release + ".json");
        Set<String> released =
                keys(new ObjectMapper().readTree(stored.toFile()), "").collect(Collectors.toSet());
        for (Path input : List.of(stored, Path.of("fit-configs", name + ".toml"))) {
            assertThat(released)
                    .isSubsetOf(keys(Tool.json("report {} --out {}", input, folder.resolve(input.getFileName())), "")
                            .toList());
        }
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
