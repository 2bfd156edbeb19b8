package harvestfit.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import harvestfit.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A Russian run has no English for people, and the same keys, names and numbers for scripts. */
class RussianReportTest {
    /** The fields of a result that hold sentences for people. */
    private static final String PROSE =
            ".*\\.(notes|message|reason|finding|meaning|assumptions|title|description|drivers"
                    + "|equations|quantity|poorSeason|richSeason|language|command)|\\.strategies\\.[^.]+\\.rule|\\.quota\\.crops\\.covariates";

    @TempDir
    Path folder;

    private JsonNode result(String run) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(run + "/result.json").toFile());
    }

    private List<Path> files(String run, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(run))) {
            return files.filter(file -> file.toString().matches(".*\\." + ending))
                    .toList();
        }
    }

    private static String text(Path file) throws IOException {
        if (file.toString().endsWith(".html")) {
            assertThat(file).content().contains("<html lang=\"ru\">");
            return EnglishWords.ofPage(Tool.read(file));
        }
        try (XWPFWordExtractor word = new XWPFWordExtractor(new XWPFDocument(Files.newInputStream(file)))) {
            return word.getText();
        }
    }

    private void assertRussian(Tool run) throws IOException {
        assertThat(run.code()).as(run.err()).isZero();
        JsonNode result = result("ru");
        assertThat(EnglishWords.in(run.unwrapped() + run.err(), result)).isEmpty();
        assertThat(files("ru", "(html|docx)"))
                .isNotEmpty()
                .allSatisfy(
                        file -> assertThat(EnglishWords.in(text(file), result)).isEmpty());
    }

    private static void differences(String path, JsonNode one, JsonNode other, Set<String> found) {
        if (one.isArray() && one.size() == other.size()) {
            for (int i = 0; i < one.size(); i++) {
                differences(path, one.get(i), other.path(i), found);
            }
        } else if (one.isObject() && one.size() == other.size()) {
            one.forEachEntry((key, value) -> differences(path + "." + key, value, other.path(key), found));
        } else if (!one.equals(other)) {
            found.add(one.isTextual() && other.isTextual() ? path : path + " is no text");
        }
    }

    private void check(RussianStock stock, String flags) throws IOException {
        assertRussian(stock.run(folder, "report", "--language ru --word --out {}" + flags, folder.resolve("ru")));
        stock.run(folder, "report", "--word --out {}" + flags, folder.resolve("en"));
        Set<String> differing = new TreeSet<>();
        differences("", result("en"), result("ru"), differing);
        assertThat(differing).contains(".about.notes").allMatch(path -> path.matches(PROSE));
        assertThat(files("en", "csv"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(Tool.read(folder.resolve("ru").resolve(file.getFileName()))
                                .lines()
                                .findFirst())
                        .isEqualTo(Tool.read(file).lines().findFirst()));
    }

    @Test
    void theSearchFindsEnglishAndDecimalPointsAndPassesOverWhatIsTyped() {
        String page = "<p title=\"Fitted\">Квота <b>of</b> the 1.5 т; --max-rise 0.2 [no-skill] MSY 1,5</p>";
        assertThat(EnglishWords.in(EnglishWords.ofPage(page), MissingNode.getInstance()))
                .hasSize(3);
    }

    @Test
    void aHerdsReportIsRussianForPeopleAndUnchangedForScripts() throws IOException {
        check(RussianStock.HERD, Tool.QUICK + " --origins 1");
    }

    /** It needs no browser, and runs with the browser's tests because it takes as long as they do. */
    @Tag("browser")
    @ParameterizedTest
    @EnumSource
    void everyKindOfReportIsRussianForPeopleAndUnchangedForScripts(RussianStock stock) throws IOException {
        check(stock, " --bootstrap 20");
        for (String command : List.of("fit", "validate", "forecast", "msy", "advise", "strategies", "dynamics")) {
            Tool run = stock.run(folder, command, "--language ru" + Tool.QUICK);
            assertThat(run.code()).as(run.err()).isIn(0, 2);
            assertThat(EnglishWords.in(run.unwrapped() + run.err(), result("ru")))
                    .as(command)
                    .isEmpty();
        }
    }

    /** The index is then one that harvestfit derives and names, and its jump is named in a warning. */
    @Tag("browser")
    @Test
    void aReportOnCatchAndEffortIsRussian() throws IOException {
        String rows = IntStream.range(0, 25)
                .mapToObj(t -> (2000 + t) + "," + (500 + 7 * t) * (t < 22 ? 1 : 6) + "," + (100 + t % 3))
                .collect(Collectors.joining("\n"));
        assertRussian(Tool.run(
                "report {} --model production --language ru --out {}" + Tool.QUICK,
                Tool.write(folder, "данные.csv", "год,улов,усилие\n" + rows),
                folder.resolve("ru")));
        assertThat(result("ru").get("warnings").toString()).contains("«улов на усилие»");
    }

    @Tag("browser")
    @Test
    void aRegionsPagesAndDocumentsAreRussian() throws IOException {
        assertRussian(Tool.run("report fit-configs/moose.toml --out {}" + Tool.QUICK, folder.resolve("ru")));
    }
}
