package harvestfit.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastTest {
    private static final String SQUIRRELS = "squirrel-simulated.csv";

    @TempDir
    Path folder;

    private Path squirrels(BiFunction<Integer, String[], String> catchOf) {
        return Tool.write(
                folder,
                "changed.csv",
                Tool.rewritten(SQUIRRELS, (row, cells) -> cells[0] + "," + catchOf.apply(row, cells) + "," + cells[2]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--method trajectory --errors normal --priors none"})
    void nothingOfAHeldOutCatchReachesTheForecast(String flags) {
        String line = "validate {} --covariate cones --holdout 5 " + flags;
        JsonNode real = Tool.json(line, squirrels((row, cells) -> row == 3 ? "0" : cells[1]))
                .at("/validation/holdout");
        JsonNode changed = Tool.json(
                        line,
                        squirrels((row, cells) ->
                                Map.of(3, "0", 21, "0.01").getOrDefault(row, row < 20 ? cells[1] : "5000")))
                .at("/validation/holdout");
        assertThat(changed.findValues("observed")).isNotEqualTo(real.findValues("observed"));
        for (String part : List.of("median", "lower", "upper", "methods")) {
            assertThat(changed.findValues(part)).hasSize(5).isEqualTo(real.findValues(part));
        }
    }

    @Test
    void validationScoresWhatTheForecastCommandWouldHavePrinted() {
        JsonNode checked = Tool.json(
                        "validate {} --covariate cones --origins 4 --horizon 3", Path.of("datasets", SQUIRRELS))
                .at("/validation/holdout");
        JsonNode printed = Tool.json(
                        "forecast {} --covariate cones", squirrels((row, cells) -> row < 22 ? cells[1] : ""))
                .get("forecast");
        for (String part : List.of("time", "median", "lower", "upper")) {
            assertThat(printed.findValues(part)).hasSize(3).isEqualTo(checked.findValues(part));
        }
    }

    @Test
    void theLastValuesErrorIsAsDefined() {
        double[] logs = Tool.read(Path.of("datasets", SQUIRRELS))
                .lines()
                .skip(1)
                .mapToDouble(line -> Math.log(Double.parseDouble(line.split(",")[1])))
                .toArray();
        double expected = IntStream.rangeClosed(20, 23)
                        .mapToDouble(n -> Math.abs(logs[n] - logs[n - 1]) + Math.abs(logs[n + 1] - logs[n - 1]))
                        .sum()
                / 8;
        JsonNode methods = Tool.json("validate {} --origins 4 --horizon 2", Path.of("datasets", SQUIRRELS))
                .at("/validation/methods");
        assertThat(Tool.number(methods, "/last-value/mae")).isCloseTo(expected, within(1e-12));
        assertThat(Tool.number(methods, "/model/relativeMae"))
                .isCloseTo(Tool.number(methods, "/model/mae") / expected, within(1e-12));
        assertThat(methods.fieldNames())
                .toIterable()
                .containsExactly("forecast", "model", "autoregression", "random-forest", "last-value", "mean");
    }

    @Test
    void theAutoregressionFindsAKnownProcessAndItsSpread() {
        RandomGenerator random = new SplittableRandom(3);
        double[] logs = new double[3000];
        for (int t = 2; t < logs.length; t++) {
            logs[t] = 1.3 * logs[t - 1] - 0.7 * logs[t - 2] + 0.2 * random.nextGaussian();
        }
        Series series = Series.of(
                1,
                List.of(Column.of(
                        Role.CATCH, "catch", Arrays.stream(logs).map(Math::exp).toArray())));
        Prediction prediction = new Autoregression(new LogSeries(series, Role.CATCH), series).predict(series, 2);
        double next = 1.3 * logs[2999] - 0.7 * logs[2998];
        assertThat(prediction.mean()).containsExactly(new double[] {next, 1.3 * next - 0.7 * logs[2999]}, within(0.05));
        assertThat(prediction.variance()[1]).isCloseTo(0.04 * (1 + 1.3 * 1.3), withinPercentage(8));
    }

    @Test
    void intervalsCoverSimulatedSeriesAsOftenAsTheySay() {
        Path file = folder.resolve("simulated.csv");
        assertThat(Tool.run(
                                "simulate fit-configs/squirrel-published.toml --noise 0.15 --stocks 25 --seasons 32 --out {}",
                                file)
                        .code())
                .isZero();
        JsonNode stocks = Tool.json("validate {} --by stock --covariate cones --origins 6 --horizon 2", file)
                .get("stocks");
        assertThat(stocks.valueStream()
                        .mapToDouble(stock -> Tool.number(stock, "/validation/methods/forecast/coverage80"))
                        .average()
                        .orElseThrow())
                .isBetween(0.72, 0.88);
        assertThat(stocks.valueStream()
                        .mapToDouble(stock -> Tool.number(stock, "/validation/methods/forecast/relativeMae"))
                        .average()
                        .orElseThrow())
                .isLessThan(0.3);
    }

    @Test
    void knownCropsNarrowTheForecastAndScenariosOrderIt() {
        JsonNode drawn = Tool.json("forecast fit-configs/squirrel.toml");
        JsonNode known = Tool.json("forecast fit-configs/squirrel.toml --future cones=2");
        ToDoubleFunction<JsonNode> width =
                result -> Tool.number(result, "/forecast/1/upper") / Tool.number(result, "/forecast/1/lower");
        assertThat(width.applyAsDouble(known)).isLessThan(width.applyAsDouble(drawn) / 2);
        assertThat(drawn.at("/forecastBasis/scenarios")
                        .valueStream()
                        .mapToDouble(scenario -> Tool.number(scenario, "/forecast/1/median"))
                        .toArray())
                .hasSize(3)
                .isSorted();
        assertThat(Tool.warnings(Tool.json("forecast fit-configs/squirrel.toml --future cones=9")))
                .contains("extrapolation");
    }

    @Test
    void theNumbersDependOnTheSeedButNotOnThreadsOrLocale() {
        String line = "report fit-configs/lynx.toml --origins 2 --bootstrap 40 --out {} ";
        JsonNode one = Tool.json(line + "--threads 1", folder);
        String page = Tool.read(folder.resolve("report.html"));
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(Tool.json(line + "--threads 5", folder)).isEqualTo(one);
            assertThat(Tool.read(folder.resolve("report.html"))).isEqualTo(page);
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(Tool.json(line + "--seed 2", folder).get("forecast")).isNotEqualTo(one.get("forecast"));
    }
}
