package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.model.Search;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuotaTest {
    @TempDir
    Path folder;

    private Path table(String text) {
        return Tool.write(folder, "table.csv", text);
    }

    private static String summary(String out, String stock) {
        return out.split("\\w+: " + stock + " ")[1].split("Catch options")[0];
    }

    @Test
    void noTwoStatementsDisagreeOnManySimulatedStocks() {
        RandomGenerator random = new SplittableRandom(1);
        StringBuilder csv = new StringBuilder("stock,year,catch,index\n");
        for (int k = 0; k < 120; k++) {
            double peak = random.nextDouble(0.3, 2.2);
            double end = peak * random.nextDouble(0.2, 1.2);
            csv.append(Stocks.schaefer(
                            k,
                            random.nextDouble(0.05, 0.4),
                            random.nextDouble(0.6, 2),
                            random.nextDouble(0.05, 0.35),
                            t -> t < 20 ? peak * (t + 2) / 21 : end)
                    .rows("s" + k + ","));
        }
        Path file = table(csv.toString());
        String text = Tool.run("advise {} --by stock", file).unwrapped();
        JsonNode stocks = Tool.json("advise {} --by stock", file).get("stocks");
        assertThat(stocks.findValuesAsText("verdict")).contains("low", "sound", "uncertain");
        for (JsonNode stock : stocks) {
            String said = summary(text, stock.get("name").asText());
            double change = Tool.number(stock, "/quota/change");
            double low = Tool.number(stock, "/status/chanceLow");
            assertThat(said.contains("more than the recent catch")).as(said).isEqualTo(change > 0.025);
            assertThat(said.contains("less than the recent catch")).as(said).isEqualTo(change < -0.025);
            assertThat(said.contains("Low:")).as(said).isEqualTo(low >= 0.8);
            assertThat(said.contains("Sound:")).as(said).isEqualTo(low <= 0.2);
            assertThat(Math.abs(low - 0.5) < 0.01
                            || (low > 0.5) == (Tool.number(stock, "/status/stockRatio/estimate") < 1))
                    .as(said)
                    .isTrue();
            assertThat(change)
                    .as(said)
                    .isBetween(low > 0.8 ? -1 : -0.5 - 1e-9, 0.6 * Math.min(1, 2.5 * (1 - low)) + 1e-9);
            assertThat(said.contains("The quota is below the recent catch"))
                    .as(said)
                    .isEqualTo(change < -0.025 && low < 0.8);
            assertThat(said.contains("be above MSY") || said.contains("is above MSY"))
                    .as(said)
                    .isEqualTo(Tool.number(stock, "/quota/catch") > 1.02 * Tool.number(stock, "/status/msy/estimate"));
            if (said.contains("while the stock is large")) {
                assertThat(low).as(said).isLessThan(0.5);
            }
            for (String part : List.of("/chanceLow/0", "/chanceLow/2", "/chanceFalls/1")) {
                double[] chances = stock.at("/outlook/options")
                        .valueStream()
                        .mapToDouble(option -> Tool.number(option, part))
                        .toArray();
                assertThat(IntStream.range(1, chances.length))
                        .as(said)
                        .allMatch(i -> chances[i] >= chances[i - 1] - 0.01);
            }
        }
    }

    @Test
    void theUserSetsTheCautionTheLimitsAndTheLastQuota() {
        Path file = Stocks.twoWay(1, 0.3).save(folder);
        ToDoubleFunction<String> quota = flags -> Tool.number(Tool.json("advise {} " + flags, file), "/quota/catch");
        assertThat(quota.applyAsDouble("--max-rise 9 --caution 0.95"))
                .isLessThan(0.95 * quota.applyAsDouble("--max-rise 9 --caution 0.6"));
        assertThat(Tool.number(Tool.json("advise {} --max-rise 0.1", file), "/quota/change"))
                .isBetween(0.0999, 0.1);
        assertThat(quota.applyAsDouble("--last-quota 100 --max-rise 0.2")).isCloseTo(120, within(1e-9));
        JsonNode capped = Tool.json("advise {} --last-quota 90000 --max-cut 0.5", file);
        assertThat(capped.at("/quota/limit").asText()).isEqualTo("share-of-stock");
        assertThat(Tool.number(capped, "/quota/catch")).isLessThan(Tool.number(capped, "/status/biomass/estimate"));
        Tool.run("advise {} --caution 83", file).assertRefused("0.5 to 0.99");
    }

    @Test
    void besideALastQuotaAChangeSaysWhatItIsFromAndALimitIsNotCalledRoom() {
        Path hard = Stocks.twoWay(1, 0.9).save(folder);
        double quota = Tool.number(Tool.json("advise {}", hard), "/quota/catch");
        assertThat(Tool.run("advise {} --last-quota " + Math.round(0.9 * quota), hard)
                        .unwrapped())
                .contains(
                        "less than the recent catch",
                        "more than the last quota",
                        "The quota is below the recent catch");
        Path light = Stocks.twoWay(1, 0.3).save(folder);
        assertThat(Tool.run("advise {} --last-quota 2000 --max-cut 0.4 --prior start=0.45,0.1", light)
                        .unwrapped())
                .contains("more than the recent catch", "Uncertain:", "only because the cut in one season is limited")
                .doesNotContain("The quota can rise", "while the stock is large");
    }

    @Test
    void aLastQuotaThatWasFarFromTakenDoesNotHoldTheNextAboveWhatTheStockCanBear() {
        Path file = Stocks.twoWay(1, 0.3).save(folder);
        assertThat(Tool.number(Tool.json("advise {} --last-quota 90000", file), "/quota/catch"))
                .isEqualTo(Tool.number(Tool.json("advise {}", file), "/quota/catch"));
        assertThat(Tool.run("advise {} --last-quota 90000", file).unwrapped())
                .contains("Only 1% of the last quota was caught, so check that it is in the unit of the catches.");
    }

    @Test
    void theUserIsToldOfAnUntakenQuotaAsSoonAsItWidensTheLimitOnACut() {
        Path file = Stocks.twoWay(1, 0.3).save(folder);
        JsonNode advice = Tool.json("advise {}", file);
        double lately = Tool.number(advice, "/quota/catch") / (1 + Tool.number(advice, "/quota/change"));
        assertThat(Tool.run("advise {} --last-quota " + lately / 0.58, file).unwrapped())
                .contains("Only 58% of the last quota was caught");
        assertThat(Tool.run("advise {} --last-quota " + lately / 0.62, file).unwrapped())
                .contains("the last quota of")
                .doesNotContain("of the last quota was caught");
    }

    @Test
    void aLowStockGetsNoRiseWhateverItsLastQuotaAndItsClosureIsHardlyLifted() {
        Stocks.Fishery stock = Stocks.twoWay(2, 1.8);
        assertThat(Tool.number(Tool.json("advise {} --last-quota 99999", stock.save(folder)), "/quota/catch"))
                .isLessThanOrEqualTo(stock.catches()[29]);
        stock.catches()[29] = 0;
        JsonNode closed = Tool.json("advise {}", stock.save(folder));
        assertThat(closed.at("/quota/limit").asText()).isEqualTo("stays-closed");
        assertThat(Tool.number(closed, "/quota/catch"))
                .isCloseTo(
                        2.5 * (1 - Tool.number(closed, "/status/chanceLow")) * Tool.number(closed, "/quota/unlimited"),
                        withinPercentage(1));
    }

    @Test
    void anIndexTooShortForAModelGivesAnIndexRuleAndStillAReport() {
        Path file = table("year,catch,index\n1,90,\n2,80,\n3,100,10\n4,100,10\n5,100,8\n6,100,8");
        JsonNode result = Tool.json("report {} --out {}", file, folder.resolve("out"));
        assertThat(result.at("/quota/basis").asText()).isEqualTo("index");
        assertThat(Tool.number(result, "/quota/catch")).isEqualTo(Math.floor(100 * 0.8 * Math.exp(-0.0944)));
        assertThat(Tool.read(folder.resolve("out/report.html")))
                .contains("recent catch multiplied by the trend of the index", "short-series");
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 1", "0.05, 1, 1", "-0.06, 0.8, 0.95"})
    void catchAloneFollowsTheTrendBeyondTheCycleAndNeverRises(double trend, double least, double most) {
        RandomGenerator random = new SplittableRandom(5);
        // The series ends at the bottom of its cycle.
        String rows = IntStream.range(0, 48)
                .mapToObj(t ->
                        t + "," + 500 * Math.exp(trend * t + Math.sin(Math.PI * t / 5) + 0.05 * random.nextGaussian()))
                .collect(Collectors.joining("\n"));
        Path file = table("year,catch\n" + rows);
        JsonNode result = Tool.json("advise {}", file);
        assertThat(result.at("/status/verdict").asText()).isEqualTo("uncertain");
        assertThat(Tool.number(result, "/quota/effort")).isBetween(least, most);
        assertThat(Tool.number(result, "/quota/unlimited"))
                .isCloseTo(
                        Tool.number(result, "/quota/effort")
                                * Tool.number(Tool.json("forecast {}", file), "/forecast/0/median"),
                        within(1e-9));
    }

    @Test
    void theEscapementGoalIsNearTheTrueOneAndTheCatchIsWhatAWeakRunHasAboveIt() {
        Path file = table("year,spawners,recruits\n" + Stocks.broods(3, 40, 1));
        JsonNode quota = Tool.json("advise {} --ages 4", file).get("quota");
        DoubleUnaryOperator surplus = spawners -> spawners * (4 * Math.exp(-spawners / 1000) - 1);
        assertThat(surplus.applyAsDouble(Tool.number(quota, "/escapement/estimate")))
                .isGreaterThan(0.95 * surplus.applyAsDouble(564));
        assertThat(564.0).isBetween(Tool.number(quota, "/goal/from"), Tool.number(quota, "/goal/to"));
        assertThat(Tool.number(quota, "/unlimited"))
                .isCloseTo(
                        Tool.number(quota, "/goal/weakRun") - Tool.number(quota, "/escapement/estimate"), within(1e-9));
        JsonNode forecast = Tool.json("forecast {} --ages 4", file).at("/forecast/0");
        assertThat(Tool.number(quota, "/goal/weakRun"))
                .isBetween(Tool.number(forecast, "/lower80"), Tool.number(forecast, "/median"));
        assertThat(Tool.number(Tool.json("advise {} --ages 4 --caution 0.5", file), "/quota/goal/weakRun"))
                .isCloseTo(Tool.number(quota, "/goal/run/estimate"), within(1e-9));
    }

    /** Squirrels at the published values, with a count of the stock. At MSY they give 31 a season, which is 76% of the stock. */
    @Test
    void aRicherCropGivesALargerQuotaAndAKnownCropOneThatTheTrueStockCanBear() {
        RandomGenerator random = new SplittableRandom(7);
        StringBuilder past = new StringBuilder("stock,year,catch,index,cones\n");
        StringBuilder ahead = new StringBuilder();
        double[] next = new double[21];
        for (int k = 0; k < next.length; k++) {
            int[] crops = random.ints(31, 0, 5).toArray();
            next[k] = 30;
            for (int t = 0; t < 30; t++) {
                double left = next[k] / (1 + 0.049 * Math.pow(next[k], 1.04));
                past.append(k + "," + t + "," + (next[k] - left) * Math.exp(0.05 * random.nextGaussian()) + ","
                        + next[k] * Math.exp(0.1 * random.nextGaussian()) + "," + crops[t] + "\n");
                next[k] = 8.89 * left * Math.exp(-(0.158 - 0.023 * crops[t] - 0.015 * crops[t + 1]) * left);
            }
            ahead.append(k + ",30,,," + crops[30] + "\n");
        }
        for (JsonNode open : Tool.json("advise {} --by stock --covariate cones", table(past.toString()))
                .get("stocks")) {
            assertThat(open.at("/quota/crops").findValues("catch").stream()
                            .mapToDouble(JsonNode::asDouble)
                            .toArray())
                    .hasSize(3)
                    .isSorted();
            assertThat(31.0).isBetween(Tool.number(open, "/status/msy/lower"), Tool.number(open, "/status/msy/upper"));
        }
        JsonNode known = Tool.json("advise {} --by stock --covariate cones", table(past + ahead.toString()))
                .get("stocks");
        double[] shares = IntStream.range(0, next.length)
                .mapToDouble(k -> Tool.number(known, "/" + k + "/quota/catch") / next[k])
                .sorted()
                .toArray();
        assertThat(known.at("/0/quota/crops")).isEmpty();
        // The rule never aims above two thirds of a stock, and its caution keeps it a little below that.
        assertThat(shares[10]).isBetween(0.5, 2.0 / 3);
        assertThat(shares[20]).isLessThan(1);
    }

    @Test
    void knownParametersGiveTheBestRulesCatch() {
        // With s = 1 and A = b the present harvest takes MSY, which is x^2 / (1 - x) where 11 exp(-x) (1 - x) = 1.
        double x = Search.root(at -> 11 * Math.exp(-at) * (1 - at) - 1, 0, 1);
        JsonNode result = Tool.json("advise fit-configs/salmon-ages.toml");
        assertThat(result.at("/quota/rule").asText()).isEqualTo("best-tuned-rule");
        assertThat(Tool.number(result, "/quota/catch")).isCloseTo(x * x / (1 - x), withinPercentage(1));
    }

    @Test
    void theListOfManyStocksPutsTheMostWorryingFirst() {
        Path file = table("stock,year,catch,index\n" + Stocks.twoWay(1, 0.3).rows("well,")
                + Stocks.twoWay(1, 1.8).rows("ill,"));
        Tool.run(
                "report {} --by stock --calibration off --model-error off --out {}" + Tool.QUICK,
                file,
                folder.resolve("out"));
        assertThat(Tool.read(folder.resolve("out/summary.csv")))
                .containsSubsequence("Quota,Change", "\nill,\"low, harvested hard\"", "\nwell,sound");
        assertThat(Tool.read(folder.resolve("out/report.html")))
                .containsSubsequence("All stocks", ">ill<", "<polyline", ">well<");
    }
}
