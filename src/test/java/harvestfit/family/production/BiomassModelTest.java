package harvestfit.family.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.report.text.FitText;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulated stocks have an MSY of 1,000 at a rate of 0.2, so Bmsy is 5,000, K is 10,000 and q is 7 / 5,000. */
class BiomassModelTest {
    private static final double BMSY = Stocks.MSY / 0.2;
    private static final double Q = 7 / BMSY;

    @TempDir
    Path folder;

    /** Fished down, and then all but abandoned. */
    private static Stocks.Fishery faded(long seed, double error) {
        return Stocks.schaefer(seed, 0.2, 2, error, t -> t < 15 ? 0.14 * (t + 1) : 0.01);
    }

    private static Stocks.Fishery vague() {
        return Stocks.schaefer(1, 0.2, 2, 0.4, t -> t < 20 ? 0.3 : 0.02);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theCalibrationGivesWayToClearData(long seed) {
        Stocks.Fishery stock = faded(seed, 0.04);
        JsonNode status = Tool.json("advise {}", stock.save(folder)).get("status");
        assertThat(Tool.number(status, "/stockRatio/estimate")).isCloseTo(stock.lastRatio(), withinPercentage(25));
        assertThat(Tool.number(status, "/msy/estimate")).isCloseTo(Stocks.MSY, withinPercentage(15));
        assertThat(status.get("verdict").asText()).isEqualTo("sound");
        assertThat(Tool.number(status, "/allowance"))
                .isLessThan(0.6 * Tool.number(Tool.json("advise {}", vague().save(folder)), "/status/allowance"));
    }

    @Test
    void theModelsOwnStatusIsThatWithoutTheCalibrationAndIsStatedEverywhere() {
        Path file = vague().save(folder);
        JsonNode off = Tool.json("advise {} --calibration off", file).get("status");
        JsonNode report =
                Tool.json("report {} --origins 1 --bootstrap 0 --profile off --out {}", file, folder.resolve("out"));
        assertThat(off.get("uncalibrated").isNull()).isTrue();
        for (String part : List.of("/stockRatio", "/harvestRatio", "/msy")) {
            assertThat(Tool.number(report, "/status/uncalibrated" + part + "/estimate"))
                    .isCloseTo(Tool.number(off, part + "/estimate"), withinPercentage(1e-6));
        }
        assertThat(report.get("sensitivities")
                        .valueStream()
                        .filter(run -> run.get("name").asText().equals("without the calibration")))
                .singleElement()
                .satisfies(run -> assertThat(run.get("stockRatio")).isEqualTo(off.get("stockRatio")));
        String sentence =
                "without the adjustment it is " + Math.round(100 * Tool.number(off, "/stockRatio/estimate")) + "%";
        assertThat(List.of(
                        Tool.run("advise {}", file).unwrapped(),
                        Tool.read(folder.resolve("out/advice.html")),
                        Tool.read(folder.resolve("out/report.html"))))
                .allSatisfy(text -> assertThat(text).contains(sentence));
    }

    @Test
    void theWarningIsGivenExactlyWhereTheCalibrationCrossesBmsy() {
        String rows = IntStream.range(0, 12)
                .mapToObj(i -> Stocks.schaefer(i, 0.2, 2, 0.35, t -> t < 26 ? 0.2 + 0.1 * i : 0.05)
                        .rows("s" + i + ","))
                .collect(Collectors.joining());
        List<JsonNode> stocks = Tool.json(
                        "advise {} --by stock", Tool.write(folder, "many.csv", "stock,year,catch,index\n" + rows))
                .get("stocks")
                .valueStream()
                .toList();
        List<Boolean> crosses = stocks.stream()
                .map(one -> Tool.number(one, "/status/stockRatio/estimate") < 1
                        != Tool.number(one, "/status/uncalibrated/stockRatio/estimate") < 1)
                .toList();
        assertThat(crosses).contains(true, false);
        assertThat(stocks.stream().map(one -> Tool.warnings(one).contains("calibration-decides")))
                .containsExactlyElementsOf(crosses);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --model-error off"})
    void aSharpPriorOutlastsTheCalibration(String flags) {
        Path file = vague().save(folder);
        JsonNode msy =
                Tool.json("advise {} --prior msy=2000,0.03" + flags, file).at("/status/msy");
        assertThat(Tool.number(msy, "/estimate")).isCloseTo(2000, withinPercentage(4));
        assertThat(Tool.number(msy, "/upper") / Tool.number(msy, "/lower")).isLessThan(1.25);
        // On Schaefer's curve K is twice Bmsy.
        JsonNode started = Tool.json("advise {} --prior start=0.9,0.02 --prior shape=2,0.01" + flags, file);
        assertThat(Tool.number(started, "/status/history/0/stockRatio/estimate"))
                .isCloseTo(1.8, withinPercentage(6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "q=0.0014,0.05",
                "K=10000,0.05",
                "K=10000,0.05 --prior msy=1000,0.1",
                "K=10000,0.05 --prior q=0.0014,0.05"
            })
    void aPriorOnTheScaleFindsTheBiomassThatALightFisheryHides(String priors) {
        Stocks.Fishery stock = Stocks.schaefer(2, 0.2, 2, 0.05, t -> Math.min(0.1, 0.01 * (t + 1)));
        double truth = BMSY * stock.lastRatio();
        assertThat(Tool.number(Tool.json("advise {}", stock.save(folder)), "/status/biomass/estimate"))
                .isLessThan(0.7 * truth);
        JsonNode biomass =
                Tool.json("advise {} --prior " + priors, stock.save(folder)).at("/status/biomass");
        assertThat(truth).isBetween(Tool.number(biomass, "/lower"), Tool.number(biomass, "/upper"));
        assertThat(Tool.number(biomass, "/estimate")).isCloseTo(truth, withinPercentage(25));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "q=0.0014,0.1|false",
                "K=10000,0.2|false",
                "q=1.4,0.1|true",
                "q=0.0000014,0.1|true",
                "K=1000,0.05|true",
                "K=10000000,0.2|true"
            })
    void aPriorInTheWrongUnitIsWarnedOfAndEveryStatedPriorIsNamed(String prior, boolean conflicts) {
        Tool run = Tool.run("advise {} --prior " + prior, Stocks.twoWay(1, 0.5).save(folder));
        assertThat(run.err().contains("prior-conflict")).as(run.err()).isEqualTo(conflicts);
        assertThat(run.unwrapped()).contains("are not the defaults: " + prior.charAt(0) + " = ");
    }

    @Test
    void priorsThatContradictEachOtherAreRefused() {
        Path file = vague().save(folder);
        Tool.run("advise {} --prior K=9000,0.1 --prior msy=900,0.1 --prior rate=0.2,0.1", file)
                .assertRefused("any two");
        Tool.run("advise {} --prior q=1,0.1 --prior power=0.7,0.1", file).assertRefused("power is 1");
        Tool.run("advise {} --prior k=1,0.1", file).assertRefused("K, q");
    }

    @Test
    void aPriorOnOneIndexIsNotHandedToAnotherWhenThatOneIsLeftOut() {
        JsonNode runs = Tool.json(
                        "report fit-configs/production.toml --prior q=0.5,0.05 --origins 1 --bootstrap 0 --profile off --out {}",
                        folder)
                .get("sensitivities");
        assertThat(runs.at("/0/name").asText()).isEqualTo("without survey");
        assertThat(runs.at("/0/msy"))
                .isEqualTo(Tool.json("advise datasets/fishery-simulated.csv --index cpue")
                        .at("/status/msy"));
    }

    @Test
    void theFittedLineIsNearerTheTruthThanTheDataAndTheDerivedQuantitiesCoverIt() {
        Stocks.Fishery stock = Stocks.twoWay(4, 0.5);
        JsonNode picture = Tool.json(
                        "report {} --origins 1 --out {}" + Tool.QUICK, stock.save(folder), folder.resolve("out"))
                .at("/evidence/picture");
        Function<String, double[]> part = name -> picture.at("/fits/0/" + name)
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        double[] truth = Arrays.stream(stock.ratios()).map(ratio -> 7 * ratio).toArray();
        assertThat(FitText.logError(truth, part.apply("fitted")))
                .isLessThan(0.6 * FitText.logError(truth, stock.index()));
        assertThat(IntStream.range(0, 30)
                        .filter(t ->
                                stock.index()[t] > part.apply("lower")[t] && stock.index()[t] < part.apply("upper")[t])
                        .count())
                .isGreaterThanOrEqualTo(27);
        assertThat(part.apply("upper")[15] / part.apply("lower")[15]).isBetween(1.3, 2.0);
        assertThat(picture.get("derived").findValuesAsText("name")).containsExactly("K", "q");
        assertThat(2 * BMSY)
                .isBetween(
                        Tool.number(picture, "/derived/0/posterior/lower"),
                        Tool.number(picture, "/derived/0/posterior/upper"));
        assertThat(Q)
                .isBetween(
                        Tool.number(picture, "/derived/1/posterior/lower"),
                        Tool.number(picture, "/derived/1/posterior/upper"));
    }
}
