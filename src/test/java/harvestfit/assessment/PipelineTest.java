package harvestfit.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.text.NumberText;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One model is behind all the advice, and it is checked. */
class PipelineTest {
    @TempDir
    Path folder;

    enum Family {
        FISHERY(seed ->
                "year,catch,index\n" + Stocks.twoWay(seed, 0.3 + 0.5 * seed).rows("")),
        HUNT(seed -> {
            Stocks.Fishery stock = Stocks.twoWay(seed, 0.5 * seed);
            return "year,catch,effort\n"
                    + IntStream.range(0, 30)
                            .mapToObj(t -> t + "," + stock.catches()[t] + "," + stock.catches()[t] / stock.index()[t])
                            .collect(Collectors.joining("\n"));
        }),
        SALMON(seed -> "year,spawners,recruits\n" + Stocks.broods(seed, 25, 1)),
        HERD(seed -> "year,count,harvest\n" + Stocks.herd(seed, 900, 0.17 + 0.01 * seed, ""));

        private final IntFunction<String> table;

        Family(IntFunction<String> table) {
            this.table = table;
        }
    }

    static Stream<Arguments> stocks() {
        return Arrays.stream(Family.values())
                .flatMap(family -> Stream.of(1, 2, 3).map(seed -> Arguments.of(family, seed)));
    }

    private static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @MethodSource("stocks")
    void aReportHasOneMsyAndOneQuotaAndMoreCatchLeavesNoMoreStock(Family family, int seed) {
        JsonNode result = Tool.json(
                "report {} --out {} --origins 1" + Tool.QUICK
                        + (family == Family.HERD ? " --counted before --target 1000" : ""),
                Tool.write(folder, "stock.csv", family.table.apply(seed)),
                folder.resolve("out"));
        String page = Tool.read(folder.resolve("out/report.html"))
                .replaceFirst("(?s)<details class=\"part\" id=\"the-least-squares-fit\">.*?</section></details>", "")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
        String number = "([\\d,]*\\d(?:\\.\\d+)?)(?![\\d%])";
        assertThat(found("(?:llow at most| Advice) " + number, page))
                .containsExactly(NumberText.allowed(Tool.number(result, "/quota/catch")));
        assertThat(found("MSY\\)? is about " + number, page))
                .isEqualTo(
                        family == Family.HERD
                                ? Set.of()
                                : Set.of(NumberText.number(Tool.number(result, "/status/msy/estimate"))));
        assertThat(result.at("/checklist").findValuesAsText("kind"))
                .containsExactly(
                        "convergence", "priors", "plausibility", "residuals", "retrospective-pattern", "hindcast");
        JsonNode history = result.at("/status/history");
        assertThat(history.get(history.size() - 1).get("stockRatio")).isEqualTo(result.at("/status/stockRatio"));
        for (int step = 0; step < 10; step++) {
            String at = "/" + step;
            double[] left = result.get("projections")
                    .valueStream()
                    .sorted(Comparator.comparingDouble(path -> -Tool.number(path, at + "/catch")))
                    .mapToDouble(path -> Tool.number(path, at + "/stockRatio/estimate"))
                    .toArray();
            assertThat(left).as("season %d", step).hasSize(3).isSorted();
        }
    }

    @Test
    void aStatedChanceIsThatOfTheDraws() {
        Path file = Stocks.twoWay(3, 1).save(folder);
        // A rule that takes a percentile of the catch at Fmsy exceeds Fmsy with just that chance.
        for (double percentile : new double[] {0.2, 0.5, 0.9}) {
            assertThat(Tool.number(
                            Tool.json("advise {} --rule constant-rate --rule-value percentile=" + percentile, file),
                            "/quota/workings/chanceTooHard"))
                    .isCloseTo(percentile, within(0.01));
        }
        JsonNode result = Tool.json("advise {}", file);
        assertThat(Tool.run("advise {}", file).unwrapped())
                .contains("The probability is " + Math.round(100 * Tool.number(result, "/quota/workings/chanceTooHard"))
                        + "% that this catch takes a larger share of the stock than Fmsy");
        JsonNode sum = result.at("/quota/workings");
        assertThat(Tool.number(result, "/quota/unlimited"))
                .isCloseTo(
                        Math.sqrt(Tool.number(sum, "/byModel") * Tool.number(sum, "/byIndex"))
                                * Tool.number(sum, "/trend")
                                * Tool.number(sum, "/discount"),
                        within(1e-9));
    }

    /** An index that sinks ever further below the stock makes each year's fit too hopeful, and one that dips for a time too gloomy. */
    @ParameterizedTest
    @CsvSource({"24, 30, 0, -0.14, overestimated, revised down", "22, 28, -0.5, 0, underestimated, revised up"})
    void theRetrospectiveCheckSaysWhichWayTheLatestEstimateWillMove(
            int from, int to, double dip, double drift, String was, String will) {
        Stocks.Fishery stock = Stocks.schaefer(1, 0.2, 1, 0.1, t -> 1);
        IntStream.range(from, to).forEach(t -> stock.index()[t] *= Math.exp(dip + drift * (t - 23)));
        JsonNode check = Tool.json(
                        "report {} --out {} --origins 1" + Tool.QUICK, stock.save(folder), folder.resolve("out"))
                .at("/status/checks/retrospective");
        assertThat(Tool.number(check, "/rho") > 0).isEqualTo(was.equals("overestimated"));
        assertThat(check.get("finding").asText()).contains(was, will);
    }

    @Test
    void anIndexInLongWavesFailsTheResidualCheckOnTheFirstScreen() {
        Stocks.Fishery stock = Stocks.twoWay(1, 1);
        Path file = Tool.write(
                folder,
                "waves.csv",
                "year,catch,a,b\n"
                        + IntStream.range(0, 30)
                                .mapToObj(t -> t + "," + stock.catches()[t] + "," + stock.index()[t] + ","
                                        + stock.ratios()[t] * Math.exp(0.4 * Math.sin(t / 2.0)))
                                .collect(Collectors.joining("\n")));
        assertThat(Tool.run("advise {} --index a --index b", file).unwrapped())
                .contains("The model failed 1 of the 4 checks that were run", "errors are autocorrelated");
        assertThat(Tool.json("advise {} --index a", file)
                        .at("/status/checks/residuals/verdict")
                        .asText())
                .isEqualTo("pass");
    }

    @Test
    void theForecastMovesWithTheCatchAsTheModelSays() {
        Stocks.Fishery stock = Stocks.schaefer(1, 0.2, 2, 0.02, t -> t < 18 ? 0.1 * (t + 1) : 1);
        ToDoubleFunction<Integer> index = taken -> Tool.number(
                Tool.json("forecast {} --horizon 2 --future catch=" + taken, stock.save(folder)), "/forecast/1/median");
        // The index is 7 at the MSY level of 5,000.
        assertThat(index.applyAsDouble(0) - index.applyAsDouble(1000))
                .isCloseTo(7 * 1000 / 5000.0, withinPercentage(20));
    }

    @Test
    void aFailedBroodIsForecastByItsCurveAndGetsNoCatch() {
        Path file = Tool.write(
                folder,
                "broods.csv",
                "year,spawners,recruits\n" + Stocks.broods(1, 30, 1) + "2001,15,\n2002,700,\n2003,700,\n2004,700,\n");
        assertThat(Tool.number(Tool.json("forecast {} --ages 4 --horizon 1", file), "/forecast/0/median"))
                .isCloseTo(4 * 15, withinPercentage(50));
        assertThat(Tool.number(Tool.json("advise {} --ages 4", file), "/quota/catch"))
                .isZero();
        assertThat(Tool.number(Tool.json("advise {} --ages 4 --for-season 2006", file), "/quota/catch"))
                .isGreaterThan(300);
    }

    @ParameterizedTest
    @CsvSource({"schaefer, 0.15", "fox, 0.3"})
    void aHeldGrowthRateCarriesOverByItsCurve(String curve, double rate) {
        assertThat(Tool.number(
                        Tool.json(
                                "advise {} --fix r=0.3 --curve " + curve,
                                Stocks.twoWay(1, 1).save(folder)),
                        "/evidence/priors/0/prior/estimate"))
                .isCloseTo(rate, within(1e-9));
    }

    @Test
    void aCrashFromOvercrowdingIsNotCountedAsTheRiskOfNoHarvest() {
        assertThat(Tool.number(Tool.json("strategies fit-configs/squirrel-published.toml"), "/advice/noHarvestRisk"))
                .isLessThan(0.01);
    }
}
