package harvestfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static final String LYNX = "datasets/lynx-hare.csv --catch lynx ";

    @TempDir
    Path folder;

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of("fit nowhere.csv", "no file nowhere.csv"),
                Arguments.of("fti x.csv", "Did you mean 'fit'"),
                Arguments.of("fit", "INPUT"),
                Arguments.of("fit datasets/lynx-hare.csv --catch linx", "Did you mean 'lynx'"),
                Arguments.of("fit datasets/lynx-hare.csv", "--catch"),
                Arguments.of("fit " + LYNX + "--bootstrp 1", "Did you mean '--bootstrap'"),
                Arguments.of("fit " + LYNX + "--bootstrap 1000000000", "limit"),
                Arguments.of("fit " + LYNX + "--starts many", "not a whole number"),
                Arguments.of("fit " + LYNX + "--curve riker", "Did you mean 'ricker'"),
                Arguments.of("fit " + LYNX + "--fix zeta=1", "no parameter"),
                Arguments.of("fit " + LYNX + "--fix a=8,9", "NAME=VALUE"),
                Arguments.of("fit " + LYNX + "--fix a=-1", "negative"),
                Arguments.of("fit " + LYNX + "--ar1", "no use for --ar1"),
                Arguments.of("fit " + LYNX + "--model production", "--index"),
                Arguments.of("fit " + LYNX + "--closed 1900", "has a catch"),
                Arguments.of("fit " + LYNX + "--out x", "writes no files"),
                Arguments.of("validate " + LYNX + "--holdout 90", "can be spared"),
                Arguments.of("forecast fit-configs/sturgeon.toml", "no data"),
                Arguments.of("report " + LYNX + "--out pom.xml/x", "Cannot write"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeEndsWithCodeTwoAndItsCause(String line, String cause) {
        Tool run = Tool.run(line);
        run.assertRefused(cause);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[fit]\\nsed = 1 | Did you mean 'seed'",
                "[fit\\n | line 1",
                "[fit]\\nstarts = \"many\" | fit.starts",
                "format = 2 | Update harvestfit",
                "[parameters]\\na = { lower = 9, upper = 3 } | allow no value between them",
                "[[forecast.scenarios]]\\nname = \"x\" | forecast.scenarios.values is missing",
                "[units]\\nlinx = \"t\" | Did you mean 'lynx'"
            })
    void aBrokenConfigNamesItsKey(String text, String cause) {
        Tool.run("fit {} --data " + LYNX + Tool.QUICK, Tool.write(folder, "bad.toml", text.replace("\\n", "\n")))
                .assertRefused(cause);
    }

    @Test
    void tooFewSeasonsAreRefused() {
        Tool.run("fit {}", Tool.write(folder, "few.csv", "year,catch\n1,5\n2,6\n3,4\n4,7"))
                .assertRefused("4 seasons");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--method trajectory --errors normal"})
    void aFitThatFailsEndsWithCodeThreeAndNoReport(String flags) {
        Tool run = Tool.run("report " + LYNX + "--fix A=0 --out {} " + flags, folder.resolve("out"));
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).contains("No fit was possible").doesNotContain("\tat ");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aConfigBoundsStartsAndPriorsAParameterAndFlagsOverrideIt() throws IOException {
        Files.copy(
                Path.of("datasets/wood-river-sockeye.csv"),
                Files.createDirectory(folder.resolve("данные")).resolve("s.csv"));
        String text =
                "title = \"Нерка\"\r\n[data]\r\nfile = 'данные\\s.csv'\r\n[model]\r\ncurve = \"ricker\"\r\n[parameters]\r\na = { start = 2, upper = 2.5 }\r\nb = { prior = { median = 1e-3, sd = 1e-4 } }\r\n";
        Path config = Files.write(folder.resolve("windows.toml"), text.getBytes(StandardCharsets.UTF_16));
        JsonNode result = Tool.json("fit {}" + Tool.QUICK, config);
        assertThat(result.at("/about/title").asText()).isEqualTo("Нерка");
        assertThat(Tool.number(result, "/fit/parameters/a/estimate")).isCloseTo(2.5, within(1e-12));
        assertThat(Tool.number(result, "/fit/parameters/b/estimate")).isCloseTo(1e-3, withinPercentage(0.01));
        assertThat(Tool.number(Tool.json("fit {} --fix a=7" + Tool.QUICK, config), "/fit/parameters/a/estimate"))
                .isEqualTo(7);
    }

    @Test
    void initWritesAConfigThatGivesTheSameFitAndOverwritesNothing() {
        String flags = " --catch lynx --covariate hare --method trajectory --fix s=1";
        Path config = folder.resolve("lynx.toml");
        assertThat(Tool.run("init datasets/lynx-hare.csv --out {}" + flags, config)
                        .code())
                .isZero();
        assertThat(Tool.json("fit {}" + Tool.QUICK, config).get("fit"))
                .isEqualTo(Tool.json("fit datasets/lynx-hare.csv" + flags + Tool.QUICK)
                        .get("fit"));
        Tool.run("init datasets/lynx-hare.csv --out {}" + flags, config).assertRefused("exists already");
    }

    @Test
    void simulateFollowsThePublishedEquations() {
        List<String> lines = Tool.run("simulate fit-configs/squirrel-published.toml")
                .out()
                .lines()
                .toList();
        double left = 30 / (1 + 0.049 * Math.pow(30, 1.04));
        double next = 8.89 * left * Math.exp(-(0.158 - 0.023 * 2 - 0.015 * 1) * left);
        assertThat(lines).hasSize(26).startsWith("season,pelts,cones");
        assertThat(Double.parseDouble(lines.get(2).split(",")[1]))
                .isCloseTo(next - next / (1 + 0.049 * Math.pow(next, 1.04)), within(1e-7));
        assertThat(Tool.json("simulate fit-configs/salmon-ages.toml --seasons 7")
                        .get("simulated"))
                .hasSize(7);
    }

    @ParameterizedTest
    @CsvSource({
        "fit, Parameters",
        "validate, Errors on unseen",
        "forecast, 80% from",
        "msy, Reference points",
        "advise, Stock status",
        "strategies, Decision table",
        "dynamics, Equilibria",
        "simulate, simulated-"
    })
    void everyCommandWorksOnManyStocksAndGoesOnPastOneThatFails(String command, String shown) {
        List<String> rows = Tool.read(Path.of("datasets/wood-river-sockeye.csv"))
                .lines()
                .skip(1)
                .toList();
        Path file = Tool.write(
                folder,
                "many.csv",
                "river,year,spawners,recruits\nbad,1,x,1\n"
                        + Stream.of("east", "west")
                                .flatMap(river -> rows.stream().map(row -> river + "," + row))
                                .collect(Collectors.joining("\n")));
        Tool run = Tool.run(command + " {} --by river --curve ricker" + Tool.QUICK, file);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out()).containsSubsequence(shown, shown).contains("east", "west");
        assertThat(run.out() + run.err()).contains("'x' is not a usable number");
    }

    @Test
    void standardInputIsReadLikeAFile() throws IOException {
        InputStream usual = System.in;
        try (InputStream piped = Files.newInputStream(Path.of("datasets/wood-river-sockeye.csv"))) {
            System.setIn(piped);
            assertThat(Tool.json("fit -" + Tool.QUICK).get("fit"))
                    .isEqualTo(Tool.json("fit datasets/wood-river-sockeye.csv" + Tool.QUICK)
                            .get("fit"));
        } finally {
            System.setIn(usual);
        }
    }

    @Test
    void aTerminalGetsAProgressBarThatIsWipedAfterwards() {
        StringWriter err = new StringWriter();
        new Cli(new PrintWriter(new StringWriter()), new PrintWriter(err), true)
                .run("fit", "fit-configs/production.toml", "--bootstrap", "50");
        assertThat(err.toString()).contains("25/50 resamples", "   \r");
    }

    @Test
    void everyCommandPrintsText() {
        Map.of(
                        "fit",
                        "Parameters",
                        "validate",
                        "Errors on unseen seasons",
                        "forecast",
                        "80% from",
                        "msy",
                        "Reference points",
                        "strategies",
                        "Decision table",
                        "dynamics",
                        "Equilibria")
                .forEach((command, table) -> assertThat(Tool.run(command + " fit-configs/production.toml" + Tool.QUICK)
                                .out())
                        .contains(table)
                        .doesNotContain("NaN", "null"));
    }
}
