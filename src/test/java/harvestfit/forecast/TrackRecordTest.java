package harvestfit.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrackRecordTest {
    @TempDir
    Path folder;

    @Test
    void theRecordIsThatOfForecastsMadeWithoutTheLaterCrops() {
        double[] observed = Tool.read(Path.of("datasets/squirrel-simulated.csv"))
                .lines()
                .skip(23)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                .toArray();
        Path cut = Tool.write(
                folder,
                "cut.csv",
                Tool.rewritten("squirrel-simulated.csv", (row, cells) -> row < 22 ? String.join(",", cells) : ""));
        JsonNode blind = Tool.json("forecast {} --covariate cones", cut).get("forecast");
        JsonNode checked = Tool.json("validate datasets/squirrel-simulated.csv --covariate cones --holdout 3");
        assertThat(Tool.number(checked, "/trackRecord/mae"))
                .isCloseTo(
                        IntStream.range(0, 3)
                                .mapToDouble(
                                        h -> Math.abs(Math.log(Tool.number(blind, "/" + h + "/median") / observed[h])))
                                .average()
                                .orElseThrow(),
                        within(1e-9));
        assertThat(Tool.number(checked, "/trackRecord/maeWithDrivers"))
                .isEqualTo(Tool.number(checked, "/validation/methods/forecast/mae"))
                .isLessThan(Tool.number(checked, "/trackRecord/mae"));
    }

    @Test
    void broodsThatHadNotReturnedAreNotLearntFrom() {
        Function<String, Function<Integer, JsonNode>> medians = flags -> spoilt -> Tool.json(
                        "validate {} --holdout 3 --curve ricker " + flags,
                        Tool.write(
                                folder,
                                "broods.csv",
                                Tool.rewritten(
                                        "wood-river-sockeye.csv",
                                        (row, cells) -> cells[0] + "," + cells[1] + ","
                                                + (row == spoilt ? "23456" : cells[2]))))
                .at("/validation/holdout/0/median");
        // The runs from rows 45 to 47 are held out. When the first is forecast, that from row 44 has just come in.
        Function<Integer, JsonNode> aged = medians.apply("--ages 4");
        assertThat(aged.apply(45)).isEqualTo(aged.apply(-1)).isNotEqualTo(aged.apply(44));
        assertThat(Tool.run("validate datasets/wood-river-sockeye.csv --curve ricker")
                        .unwrapped())
                .contains("age at return was not given");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void youngerFishForetellTheirOlderSiblings(boolean byBrood) {
        RandomGenerator random = new SplittableRandom(1);
        double[] broods =
                random.doubles(41).map(luck -> 1000 * Math.exp(3 * luck)).toArray();
        StringBuilder csv =
                new StringBuilder(byBrood ? "year,recruits,1.2,1.3,spawners\n" : "year,catch,age 4,age 5,remark\n");
        for (int t = 1; t < broods.length; t++) {
            double young = 0.1 * broods[t];
            double old = 0.9 * broods[byBrood ? t : t - 1] * Math.exp(0.1 * random.nextGaussian());
            csv.append(t + "," + (young + old) + "," + young + "," + old + ","
                    + (byBrood ? random.nextDouble(1500, 2500) : "") + "\n");
        }
        JsonNode methods = Tool.json(
                        "validate {} --origins 10 --horizon 1", Tool.write(folder, "ages.csv", csv.toString()))
                .at("/validation/methods");
        assertThat(Tool.number(methods, "/sibling-regression/mae")).isLessThan(0.25);
        assertThat(Tool.number(methods, "/forecast/mae")).isLessThan(Tool.number(methods, "/autoregression/mae") / 2);
    }

    @Test
    void catchesThatSitStillAndThenJumpLoseFarLessToTheLastValueThanTheModelDoes() {
        RandomGenerator random = new SplittableRandom(2);
        StringBuilder csv = new StringBuilder("stock,year,catch\n");
        for (int k = 0; k < 20; k++) {
            double level = 7;
            for (int t = 0; t < 40; t++) {
                level += (random.nextDouble() < 0.15 ? 0.5 : 0.04) * random.nextGaussian();
                csv.append(k + "," + t + "," + Math.exp(level) + "\n");
            }
        }
        JsonNode stocks = Tool.json(
                        "validate {} --by stock --origins 10", Tool.write(folder, "steps.csv", csv.toString()))
                .get("stocks");
        ToDoubleFunction<String> error = method -> StatUtils.geometricMean(stocks.valueStream()
                .mapToDouble(stock -> Tool.number(stock, "/validation/methods/" + method + "/relativeMae"))
                .toArray());
        assertThat(error.applyAsDouble("forecast")).isLessThan(1 + (error.applyAsDouble("model") - 1) / 2);
    }

    @Test
    void theIndexIsForecastHigherUnderASmallerQuota() {
        JsonNode result = Tool.json("forecast {}", Stocks.twoWay(1, 1.8).save(folder));
        assertThat(result.at("/forecastBasis/scenarios").findValuesAsText("kind"))
                .containsExactly("advised-quota", "recent-catch");
        assertThat(Tool.number(result, "/forecastBasis/scenarios/0/forecast/2/median"))
                .isGreaterThan(Tool.number(result, "/forecastBasis/scenarios/1/forecast/2/median"));
    }

    @Test
    void forestsGrownOnManyThreadsAtOnceAreAllTheSame() throws Exception {
        Series series = Series.of(
                1,
                List.of(Column.of(
                        Role.CATCH,
                        "catch",
                        new SplittableRandom(1).doubles(20, 1, 9).toArray())));
        ExecutorService threads = Executors.newFixedThreadPool(8);
        Callable<Double> grow = () -> Forest.of(new LogSeries(series, Role.CATCH), series, 1)
                .predict(series, 1)
                .mean()[0];
        try {
            for (Future<Double> one : threads.invokeAll(Collections.nCopies(400, grow))) {
                assertThat(one.get()).isEqualTo(grow.call());
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void ljungAndBoxRejectTheResidualsOfATrueAutoregressionOneTimeInTen() {
        RandomGenerator random = new SplittableRandom(3);
        double rejected = 0;
        for (int trial = 0; trial < 2000; trial++) {
            double[] x = new double[31];
            SimpleRegression line = new SimpleRegression();
            for (int t = 1; t < x.length; t++) {
                x[t] = 0.3 * x[t - 1] + random.nextGaussian();
                line.addData(x[t - 1], x[t]);
            }
            rejected += Autocorrelation.ljungBox(
                                    IntStream.range(1, x.length)
                                            .mapToDouble(t -> x[t] - line.predict(x[t - 1]))
                                            .toArray(),
                                    1)
                            < 0.1
                    ? 1
                    : 0;
        }
        assertThat(rejected / 2000).isCloseTo(0.1, within(0.025));
    }
}
