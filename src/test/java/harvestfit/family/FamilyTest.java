package harvestfit.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.assessment.Assessment;
import harvestfit.assessment.adviser.Adviser;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.config.ConfigReader;
import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.NoisyProcess;
import harvestfit.model.StateSpaceModel;
import harvestfit.result.Advice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every family must do. */
class FamilyTest {
    @TempDir
    Path folder;

    private static Stock stock(String name) {
        Path file = Path.of("fit-configs", name + ".toml");
        DataFiles data = new Assessment(ConfigReader.read(List.of(file), List.of()), file, () -> "").data();
        return data.stock(data.stocks.get(0));
    }

    /** Each table's last column is what is forecast, and its first the season. */
    private static Stream<Arguments> tables() {
        String fishery = "year,catch,index\n" + Stocks.twoWay(1, 1).rows("");
        String broods = "year,spawners,recruits\n" + Stocks.broods(1, 30, 1);
        String squirrels = Tool.read(Path.of("datasets/squirrel-simulated.csv"));
        return Stream.of(
                Arguments.of(fishery, "", "index"),
                Arguments.of(fishery, "--method trajectory", "index"),
                Arguments.of(squirrels, "--method trajectory", "pelts"),
                Arguments.of(squirrels, "--method state-space", "pelts"),
                Arguments.of("year,count,harvest\n" + Stocks.herd(1, 1000, 0.2, ""), "--counted before", "count"),
                Arguments.of(broods, "", "recruits"),
                Arguments.of(broods, "--ages 4 --curve ricker", "recruits"),
                Arguments.of(Tool.read(Path.of("datasets/pink-simulated.csv")), "--ages 2", "catch|escapement"),
                Arguments.of(Tool.read(Path.of("datasets/salmon-returns-simulated.csv")), "", "escapement|age.*"));
    }

    /** The given columns of the last row are tripled. Drivers that the forecast is told of stay as they are. */
    @ParameterizedTest
    @MethodSource("tables")
    void aForecastIsUnmovedByTheSeasonThatItIsFor(String table, String flags, String changed) {
        List<String> lines = new ArrayList<>(table.lines().toList());
        String[] headers = lines.get(0).split(",", -1);
        String[] last = lines.remove(lines.size() - 1).split(",", -1);
        Arrays.setAll(
                last, i -> headers[i].matches(changed) ? String.valueOf(3 * Double.parseDouble(last[i])) : last[i]);
        lines.add(String.join(",", last));
        List<JsonNode> seasons = Stream.of(table, String.join("\n", lines))
                .map(text -> Tool.json("validate {} --holdout 1 " + flags, Tool.write(folder, "table.csv", text))
                        .at("/validation/seasons/0"))
                .toList();
        assertThat(Tool.number(seasons.get(1), "/observed"))
                .isCloseTo(3 * Tool.number(seasons.get(0), "/observed"), withinPercentage(1e-6));
        for (String part : List.of("/median", "/lower", "/upper", "/lastValue")) {
            assertThat(Tool.number(seasons.get(1), part)).as(part).isEqualTo(Tool.number(seasons.get(0), part));
        }
    }

    @Test
    void aBroodTableByAgeGivesTheForecastsOfTheSameFishByYearOfReturn() {
        List<JsonNode> results = Stream.of("broods", "returns")
                .map(layout ->
                        Tool.json("validate datasets/salmon-" + layout + "-simulated.csv --origins 3 --horizon 1"))
                .toList();
        assertThat(results.get(0).at("/validation/seasons").findValues("median"))
                .hasSize(3)
                .isEqualTo(results.get(1).at("/validation/seasons").findValues("median"));
    }

    private static Stream<Stock> sampled() {
        Stock squirrel = stock("squirrel");
        Series read = squirrel.read();
        List<Column> counted = new ArrayList<>(read.columns());
        counted.add(Column.of(Role.INDEX, "count", read.get(Role.CATCH).toArray()));
        return Stream.of(
                stock("production"),
                stock("herd"),
                stock("sockeye"),
                new Stock(squirrel.config, read.with(counted), null, null));
    }

    @ParameterizedTest
    @MethodSource("sampled")
    void theSlopesOfTheModelBehindTheAdviceAreThoseOfDifferences(Stock stock) {
        StateSpaceModel model = stock.assessed().stateSpace(stock.forAdvice(), Assessed.Ahead.NEXT);
        SplittableRandom random = new SplittableRandom(1);
        for (int season = 0; season < 10; season++) {
            NoisyProcess process = model.trajectory(model.priors().stream()
                    .mapToDouble(prior -> prior.at(0.5 * random.nextGaussian()))
                    .toArray());
            int size = process.size();
            double[] state = new double[size];
            process.start(state, new double[size * size]);
            Arrays.setAll(state, i -> state[i] + 0.1 * random.nextGaussian());
            // The slopes that never change are written in the first season alone.
            double[] jacobian = new double[size * size];
            process.advance(0, state.clone(), jacobian, new double[size]);
            process.advance(season, state.clone(), jacobian, new double[size]);
            for (int j = 0; j < size; j++) {
                double[] below = state.clone();
                double[] above = state.clone();
                below[j] -= 1e-6;
                above[j] += 1e-6;
                for (int quantity = 0; quantity < model.observed().size(); quantity++) {
                    double[] gradient = new double[size];
                    double change = process.observe(season, quantity, above, gradient)
                            - process.observe(season, quantity, below, gradient);
                    assertThat(gradient[j]).isCloseTo(change / 2e-6, within(1e-4));
                }
                process.advance(season, below, new double[size * size], new double[size]);
                process.advance(season, above, new double[size * size], new double[size]);
                for (int i = 0; i < size; i++) {
                    assertThat(jacobian[i * size + j])
                            .as("season %d, row %d, column %d", season, i, j)
                            .isCloseTo((above[i] - below[i]) / 2e-6, within(1e-4));
                }
            }
        }
    }

    @Test
    void anAgeOfOneIsAnAgeLikeAnyOther() {
        Path file = Tool.write(folder, "broods.csv", "year,spawners,recruits\n" + Stocks.broods(1, 30, 1));
        JsonNode given = Tool.json("advise {} --ages 1", file);
        assertThat(given.at("/quota/goal/source").asText()).isEqualTo("forecast");
        assertThat(Tool.warnings(given)).doesNotContain("no-ages");
        assertThat(Tool.warnings(Tool.json("advise {}", file))).contains("no-ages");
    }

    @Test
    void everyRegisteredFamilyCanBeNamedAndAMisspeltOneIsRefused() {
        String herd = "advise datasets/herd-simulated.csv --counted before --target 1500";
        assertThat(Tool.json(herd + " --model herd").get("quota"))
                .isEqualTo(Tool.json(herd).get("quota"));
        Tool.run("advise fit-configs/herd.toml --model production").assertRefused("--model herd");
        Tool.run("advise fit-configs/herd.toml --model hurd").assertRefused("Did you mean 'herd'");
        Tool.run("advise fit-configs/production.toml --model herd").assertRefused("--count");
        Tool.run("fit fit-configs/production.toml --model age-structured").assertRefused("[fishery]");
    }

    @Test
    void theScenariosOfAForecastFollowTheAdviceThatIsAskedAboutWhateverWasAskedBefore() {
        Stock stock = stock("production");
        Analyses analyses = new Analyses(stock, EnumSet.of(Task.ADVISE, Task.FORECAST), Progress.SILENT);
        Advice advice = Adviser.advise(stock, analyses, Adviser.Detail.QUOTA).advice();
        assertThat(Stream.of(Advice.NONE, advice, Advice.NONE)
                        .map(one -> analyses.forecasts()
                                .advised()
                                .apply(one)
                                .forecastBasis()
                                .scenarios()
                                .size()))
                .containsExactly(0, 2, 0);
    }
}
