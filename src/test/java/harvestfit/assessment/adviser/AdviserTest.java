package harvestfit.assessment.adviser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Advice on stocks that crash, recover, go unsurveyed or change their unit. */
class AdviserTest {
    @TempDir
    Path folder;

    private final Stocks.Fishery stock = Stocks.twoWay(1, 0.5);

    private JsonNode advise(String flags) {
        return Tool.json("advise {} " + flags, table());
    }

    private Path table() {
        return Tool.write(
                folder, "table.csv", "year,catch,index\n" + stock.rows("").replace("NaN", ""));
    }

    private static double change(JsonNode result) {
        return Tool.number(result, "/quota/change");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.15, 0.02})
    void aCrashGetsADeepCut(double left) {
        IntStream.of(28, 29).forEach(t -> stock.index()[t] *= left);
        JsonNode result = advise("");
        assertThat(result.get("warnings").toString()).contains("sudden-change", "in 2019");
        assertThat(result.at("/status/verdict").asText()).isEqualTo("low");
        assertThat(change(result)).isLessThan(-0.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 1000, 0.001})
    void anIndexThatChangesItsUnitIsNamedAndAllowsNoRise(double factor) {
        double before = Tool.number(advise(""), "/quota/unlimited");
        IntStream.range(24, 30).forEach(t -> stock.index()[t] *= factor);
        JsonNode result = advise("");
        assertThat(result.get("warnings").toString()).contains("sudden-change", "in 2015", "change of unit");
        assertThat(result.at("/status/verdict").asText()).isEqualTo("uncertain");
        assertThat(change(result)).isNotPositive();
        assertThat(Tool.number(result, "/quota/unlimited")).isCloseTo(before, withinPercentage(50));
    }

    @Test
    void aRecoveryIsNotExplainedByAStockFarAboveItsCapacity() {
        Stocks.Fishery recovered = Stocks.schaefer(3, 0.2, 0.12, 0.1, t -> t < 18 ? 0.2 : 0.6);
        assertThat(Tool.number(Tool.json("advise {}", recovered.save(folder)), "/status/stockRatio/estimate"))
                .isCloseTo(recovered.lastRatio(), withinPercentage(50));
    }

    @Test
    void anOldSurveyAllowsNoRise() {
        Arrays.fill(stock.index(), 27, 30, Double.NaN);
        assertThat(change(advise(""))).isNotPositive();
        assertThat(Tool.number(advise(""), "/quota/workings/discount")).isCloseTo(0.95 * 0.95 * 0.95, within(1e-9));
        assertThat(Tool.warnings(advise(""))).contains("stale-index");
    }

    @Test
    void aSurveyThatIsInBeforeItsCatchGivesThatSeasonsQuota() {
        stock.catches()[29] = Double.NaN;
        JsonNode result = advise("");
        assertThat(result.at("/quota/season").asInt()).isEqualTo(2020);
        assertThat(Tool.warnings(result)).isEmpty();
        ToDoubleFunction<Integer> later =
                interim -> Tool.number(advise("--for-season 2022 --interim-catch " + interim), "/quota/unlimited");
        assertThat(later.applyAsDouble(2000)).isLessThan(0.9 * later.applyAsDouble(0));
        assertThat(Tool.run("advise {} --for-season 2022 --interim-catch 800", table())
                        .unwrapped())
                .contains("in 2022.", "The quota assumes a catch of 800 in each season from 2020");
        Tool.run("advise {} --for-season 2019", table()).assertRefused("first season without a catch is 2020");
    }

    @Test
    void standardErrorsInTheIndexsUnitAreConvertedAndAreAFloor() {
        Function<DoubleUnaryOperator, JsonNode> with = se -> Tool.json(
                "advise {} --index index --index-se se",
                Tool.write(
                        folder,
                        "se.csv",
                        "year,catch,index,se\n"
                                + IntStream.range(0, 30)
                                        .mapToObj(t -> t + "," + stock.catches()[t] + "," + 1000 * stock.index()[t]
                                                + "," + se.applyAsDouble(1000 * stock.index()[t]))
                                        .collect(Collectors.joining("\n"))));
        JsonNode inTonnes = with.apply(index -> 0.2 * index);
        JsonNode inLogs = with.apply(index -> Math.sqrt(Math.log(1.04)));
        assertThat(Tool.warnings(inTonnes)).containsExactly("index-errors-converted");
        assertThat(Tool.warnings(inLogs)).isEmpty();
        assertThat(Tool.number(inTonnes, "/status/stockRatio/estimate"))
                .isCloseTo(Tool.number(inLogs, "/status/stockRatio/estimate"), withinPercentage(3));
        ToDoubleFunction<JsonNode> width = result -> Math.log(Tool.number(result, "/evidence/fitted/stockRatio/upper")
                / Tool.number(result, "/evidence/fitted/stockRatio/lower"));
        assertThat(width.applyAsDouble(with.apply(index -> 0.9))).isGreaterThan(1.3 * width.applyAsDouble(inLogs));
    }

    @Test
    void eachStockHasItsOwnLastQuota() {
        Path file = Tool.write(
                folder, "many.csv", "stock,tac,year,catch,index\n" + stock.rows("a,600,") + stock.rows("b,700,"));
        JsonNode stocks = Tool.json("advise {} --by stock --last-quota tac --max-rise 0 --max-cut 0", file)
                .get("stocks");
        assertThat(stocks.valueStream().map(one -> Tool.number(one, "/quota/catch")))
                .containsExactly(600.0, 700.0);
        assertThat(Tool.json("advise {} --by stock --last-quota 650", file)
                        .at("/stocks/1/warnings")
                        .toString())
                .contains("one-last-quota");
    }

    @Test
    void zerosOfAnIndexAreACollapseUnderNormalErrorsToo() {
        Arrays.fill(stock.index(), 27, 30, 0);
        assertThat(advise("--errors normal --index-zeros true").get("quota"))
                .isEqualTo(advise("--index-zeros true").get("quota"))
                .isNotEqualTo(advise("--index-zeros gap").get("quota"));
    }

    @Test
    void recruitsThatNeverReplaceSteadySpawnersAreInAnotherUnit() {
        JsonNode result = Tool.json(
                "advise {}", Tool.write(folder, "trout.csv", "year,spawners,recruits\n" + Stocks.broods(1, 25, 0.25)));
        assertThat(Tool.warnings(result)).contains("mixed-units");
        assertThat(result.at("/status/stockRatio").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"10, 2", "1, 0"})
    void linesThatNeverMixGetTheirOwnGoalsIfTheyDiffer(double larger, int lines) {
        String rows = Stocks.broods(2, 36, 1)
                .lines()
                .map(row -> Stream.of(row.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(row -> (int) row[0] + "," + row[1] * (row[0] % 2 == 1 ? larger : 1) + ","
                        + row[2] * (row[0] % 2 == 1 ? larger : 1))
                .collect(Collectors.joining("\n"));
        Path file = Tool.write(
                folder, "pink.csv", "year,spawners,recruits\n" + rows + "\n2007," + 600 * larger + ",\n2008,600,");
        JsonNode result = Tool.json("advise {} --ages 2", file);
        assertThat(result.path("lines").size()).isEqualTo(lines);
        assertThat(Tool.number(result, "/quota/escapement/estimate")).isCloseTo(564 * larger, withinPercentage(25));
        assertThat(Tool.number(Tool.json("advise {} --ages 2 --for-season 2010", file), "/quota/escapement/estimate"))
                .isCloseTo(564, withinPercentage(25));
    }

    @Test
    void aSalmonQuotaFollowsTheCautionItsGoalNoOneCurveAndABroodTableTakesNoLag() {
        Path file = Tool.write(folder, "broods.csv", "brood year,spawners,recruits\n" + Stocks.broods(3, 30, 1));
        ToDoubleFunction<String> quota =
                flags -> Tool.number(Tool.json("advise {} --ages 4 " + flags, file), "/quota/catch");
        assertThat(quota.applyAsDouble("")).isGreaterThan(quota.applyAsDouble("--caution 0.9"));
        assertThat(Tool.json("advise {} --curve beverton-holt", file).at("/quota/escapement"))
                .isEqualTo(Tool.json("advise {}", file).at("/quota/escapement"));
        Tool.run("advise {} --lag 4", file).assertRefused("brood year", "--ages 4");
    }
}
