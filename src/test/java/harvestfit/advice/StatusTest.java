package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.model.Search;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusTest {
    /** A stock that follows the model exactly is unlike an assessed fishery. */
    private static final String AS_SIMULATED = " --calibration off --model-error off";

    @TempDir
    Path folder;

    private JsonNode advise(Stocks.Fishery stock, String flags) {
        return Tool.json("advise {} " + flags, stock.save(folder));
    }

    private static void assertCovers(JsonNode result, String interval, double truth) {
        assertThat(truth)
                .as(interval)
                .isBetween(Tool.number(result, interval + "/lower"), Tool.number(result, interval + "/upper"));
    }

    @ParameterizedTest
    @CsvSource({"0.3, sound", "1.8, low"})
    void aClearHistoryGivesTheTrueVerdict(double pressure, String verdict) {
        Stocks.Fishery stock = Stocks.twoWay(1, pressure);
        JsonNode result = advise(stock, AS_SIMULATED);
        assertThat(result.at("/status/verdict").asText()).isEqualTo(verdict);
        assertCovers(result, "/status/msy", Stocks.MSY);
        assertCovers(result, "/status/stockRatio", stock.lastRatio());
        assertCovers(result, "/status/harvestRatio", pressure);
        assertThat(result.at("/evidence/quarters")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(1, within(1e-9));
        assertThat(result.has("fit")).isFalse();
    }

    @Test
    void dataOverruleThePriorsOfAFastStockAndOfALightlyFishedOne() {
        JsonNode fast = advise(Stocks.schaefer(2, 0.6, 2, 0.05, t -> t % 10 < 5 ? 1.3 : 0.2), "--resilience very-low");
        assertThat(Tool.number(fast, "/evidence/priors/0/posterior/estimate")).isCloseTo(0.6, withinPercentage(35));
        // Rare pulses of catch that hardly dent the stock: its MSY is over five times the mean catch, on which the
        // prior centres.
        List<JsonNode> light = IntStream.range(0, 5)
                .mapToObj(seed ->
                        advise(Stocks.schaefer(seed, 0.2, 2, 0.02, t -> t % 8 == 4 ? 0.5 : 0.02), " --calibration off"))
                .toList();
        assertThat(light)
                .allMatch(one -> Tool.number(one, "/evidence/priors/1/prior/estimate") < Stocks.MSY / 5
                        && one.at("/status/verdict").asText().equals("sound"));
        light.forEach(one -> assertCovers(one, "/status/msy", Stocks.MSY));
        assertThat(light)
                .allMatch(one -> Tool.number(one, "/status/msy/estimate")
                        > 2 * Tool.number(one, "/evidence/priors/1/prior/estimate"));
    }

    @Test
    void aStockThatWasDepletedBeforeTheDataBeganIsNotCalledSound() {
        Stocks.Fishery stock = Stocks.schaefer(4, 0.15, 0.7, 0.1, t -> 1.6);
        JsonNode result = advise(stock, "");
        assertCovers(result, "/status/stockRatio", stock.lastRatio());
        assertThat(Tool.number(result, "/status/chanceLow")).isGreaterThan(0.5);
    }

    @Test
    void theQuotaRisesWithTheNewestSurveyAndThenLevelsOff() {
        double[] quotas = DoubleStream.of(0.01, 0.1, 0.8, 1, 1.2, 6, 60)
                .map(factor -> {
                    Stocks.Fishery stock = Stocks.twoWay(5, 1);
                    stock.index()[29] *= factor;
                    JsonNode result = advise(stock, "");
                    assertThat(Tool.warnings(result).contains("pulled-in")).isEqualTo(factor < 0.5 || factor > 2);
                    return Tool.number(result, "/quota/unlimited");
                })
                .toArray();
        assertThat(quotas).isSorted();
        assertThat(quotas[0]).isEqualTo(quotas[1]).isLessThan(quotas[2]);
        assertThat(quotas[6]).isEqualTo(quotas[5]).isLessThan(1.5 * quotas[3]);
    }

    @Test
    void priorsCanBeSharpenedReplacedAndDropped() {
        Stocks.Fishery stock = Stocks.schaefer(6, 0.2, 1.5, 0.3, t -> 0.5);
        ToDoubleFunction<String> width = flags -> {
            JsonNode msy = advise(stock, flags).at("/status/msy");
            return msy.get("upper").asDouble() / msy.get("lower").asDouble();
        };
        assertThat(DoubleStream.of(
                                width.applyAsDouble("--prior msy=1000,0.05"),
                                width.applyAsDouble(""),
                                width.applyAsDouble("--priors none"))
                        .toArray())
                .isSorted();
        assertThat(Tool.number(advise(stock, "--prior msy=5000,0.05" + AS_SIMULATED), "/status/msy/estimate"))
                .isCloseTo(5000, withinPercentage(10));
        Path named = Tool.write(folder, "named.csv", "kind,year,catch,index\n" + stock.rows("Very low,"));
        assertThat(Tool.json("advise {} --resilience kind", named).get("status"))
                .isEqualTo(advise(stock, "--resilience very-low").get("status"))
                .isNotEqualTo(advise(stock, "").get("status"));
        Tool.run("advise {} --prior mys=1,1", named).assertRefused("Did you mean 'msy'");
    }

    @Test
    void theStatusDependsOnNeitherUnitsNorThreadsNorTheCommand() {
        Stocks.Fishery stock = Stocks.twoWay(7, 1);
        JsonNode one = advise(stock, "--threads 1");
        JsonNode report =
                Tool.json("report {} --threads 4 --out {}" + Tool.QUICK, stock.save(folder), folder.resolve("out"));
        // Only a report makes the two checks that need further fits.
        report.withObject("/status/checks").putNull("retrospective").putNull("hindcast");
        one.withObject("/status/checks").putNull("retrospective").putNull("hindcast");
        assertThat(List.of(report.get("status"), report.get("quota")))
                .containsExactly(one.get("status"), one.get("quota"));
        Arrays.setAll(stock.catches(), t -> 1024 * stock.catches()[t]);
        assertThat(Tool.number(advise(stock, ""), "/status/msy/estimate"))
                .isCloseTo(1024 * Tool.number(one, "/status/msy/estimate"), withinPercentage(5));
    }

    @Test
    void aClosedLastSeasonIsNotPresentPractice() {
        Stocks.Fishery stock = Stocks.twoWay(8, 0.5);
        stock.catches()[29] = 0;
        JsonNode result = advise(stock, "");
        assertThat(result.at("/status/harvestSeason").asInt()).isEqualTo(2019);
        assertCovers(result, "/status/harvestRatio", 0.5);
        assertThat(Tool.number(result, "/quota/recent/mean"))
                .isCloseTo((stock.catches()[27] + stock.catches()[28]) / 2, within(1e-9));
    }

    @Test
    void zerosThatEndAnIndexGetTheMoreCarefulReadingAndOthersAreGaps() {
        Stocks.Fishery stock = Stocks.twoWay(9, 0.8);
        Arrays.fill(stock.index(), 27, 30, 0);
        JsonNode result = advise(stock, "");
        assertThat(result.get("warnings").toString()).contains("the smaller quota, which is a collapse");
        assertThat(Tool.number(result, "/quota/catch"))
                .isLessThan(Tool.number(advise(stock, "--index-zeros gap"), "/quota/catch"));
        stock.index()[29] = 7;
        assertThat(advise(stock, "").get("status"))
                .isEqualTo(advise(stock, "--index-zeros gap").get("status"))
                .isNotEqualTo(advise(stock, "--index-zeros true").get("status"));
    }

    @ParameterizedTest
    @CsvSource({"'spawners (t),recruits (thousands)', 1", "'spawners,recruits', 40"})
    void mixedUnitsGiveNoMsyUntilTheyAreConverted(String headers, double unit) {
        Path file = Tool.write(folder, "mixed.csv", "year," + headers + "\n" + Stocks.broods(1, 30, unit));
        JsonNode result = Tool.json("report {} --out {}" + Tool.QUICK, file, folder.resolve("out"));
        assertThat(result.get("warnings").toString()).contains("mixed-units", "--spawners-per-recruit");
        assertThat(Stream.of("/referencePoints/msy", "/status/msy", "/quota/escapement"))
                .allMatch(part -> result.at(part).isNull());
        assertThat(Tool.number(result, "/quota/effort")).isPositive();
        JsonNode converted = Tool.json("advise {} --spawners-per-recruit " + 1 / unit, file);
        assertCovers(converted, "/quota/escapement", 564);
        Path plain = Tool.write(folder, "plain.csv", "year,spawners,recruits\n" + Stocks.broods(1, 30, 1));
        assertThat(Tool.number(converted, "/quota/escapement/estimate"))
                .isCloseTo(
                        Tool.number(Tool.json("advise {}", plain), "/quota/escapement/estimate"), withinPercentage(5));
    }

    @Test
    void recruitsThatDoNotDependOnTheSpawnersGiveNoAbsurdStatus() {
        RandomGenerator random = new SplittableRandom(2);
        String rows = IntStream.range(0, 25)
                .mapToObj(t ->
                        t + "," + random.nextDouble(2000, 4000) + "," + 6000 * Math.exp(0.3 * random.nextGaussian()))
                .collect(Collectors.joining("\n"));
        JsonNode result = Tool.json(
                "advise {} --curve beverton-holt", Tool.write(folder, "flat.csv", "year,spawners,recruits\n" + rows));
        assertThat(Tool.number(result, "/status/stockRatio/upper")).isLessThan(10);
    }

    /** Bears that poor berries bring to the hunter. */
    @Test
    void aCovariateOnCatchabilityIsFoundByTheFitAndByTheStatus() {
        RandomGenerator random = new SplittableRandom(3);
        StringBuilder csv = new StringBuilder("year,catch,effort,berries\n");
        double stock = 2000;
        for (int t = 0; t < 40; t++) {
            double berries = random.nextGaussian();
            double effort = 50 + 4 * t;
            double odds = effort / 600 * Math.exp(-0.4 * berries);
            double left = stock / (1 + odds);
            csv.append(t + "," + left * odds * Math.exp(0.05 * random.nextGaussian()) + "," + effort + "," + berries
                    + "\n");
            stock = 1.8 * left * Math.exp(-left / 3400);
        }
        JsonNode result = Tool.json(
                "report {} --covariate berries --covariate-on catchability --out {}" + Tool.QUICK,
                Tool.write(folder, "bears.csv", csv.toString()),
                folder.resolve("out"));
        assertThat(Tool.number(result, "/fit/parameters/g1/estimate")).isCloseTo(-0.4, within(0.06));
        JsonNode effect = result.at("/evidence/priors")
                .valueStream()
                .filter(one -> one.get("name").asText().equals("food-now"))
                .findFirst()
                .orElseThrow();
        assertThat(Tool.number(effect, "/posterior/estimate")).isCloseTo(-0.4, within(0.1));
        assertCovers(
                result,
                "/status/msy",
                Arrays.stream(Search.evenly(0, 2000, 201))
                        .map(left -> left * (1.8 * Math.exp(-left / 3400) - 1))
                        .max()
                        .orElseThrow());
    }
}
