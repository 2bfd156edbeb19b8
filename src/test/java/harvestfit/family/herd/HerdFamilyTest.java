package harvestfit.family.herd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.api.Harvestfit;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counted herds, and advice from bags. */
class HerdFamilyTest {
    @TempDir
    Path folder;

    /** Level at 1,000, with 200 taken each season. */
    private Path level() {
        return Tool.write(folder, "herd.csv", "year,population,harvest\n" + Stocks.herd(1, 1000, 0.2, ""));
    }

    private double quota(String flags) {
        return Tool.number(Tool.json("advise {} --counted before " + flags, level()), "/quota/catch");
    }

    @Test
    void theHerdItsGrowthAndItsSteadyHarvestAreFound() {
        JsonNode result = Tool.json("advise {} --counted before", level());
        assertThat(result.at("/quota/season").asInt()).isEqualTo(2015);
        assertThat(Tool.number(result, "/population/size/estimate")).isCloseTo(1000, withinPercentage(8));
        assertThat(Tool.number(result, "/population/growth/estimate")).isCloseTo(1.25, within(0.03));
        assertThat(Tool.number(result, "/population/steadyHarvest/estimate")).isCloseTo(200, withinPercentage(10));
        assertThat(Tool.number(result, "/quota/catch"))
                .isBetween(160.0, Tool.number(result, "/population/steadyHarvest/estimate"));
        assertThat(result.at("/status/msy").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"500, 0.4", "500, 0.8", "1300, 0.4"})
    void theQuotaClosesAShareOfTheGap(double target, double pace) {
        assertThat(quota("--target " + target + " --pace " + pace))
                .isCloseTo(1000 * (1 - Math.pow(target / 1000, pace) / 1.25), within(35.0));
    }

    @Test
    void theLawCapsItAndNothingIsAProperQuota() {
        assertThat(quota("--target 500 --max-share 0.03 --max-cut 0.1"))
                .isBetween(27.0, 32.0)
                .matches(quota -> quota == Math.rint(quota));
        assertThat(Tool.run("advise {} --counted before --target 4000", level()).unwrapped())
                .contains("Allow no catch in 2015.", "below its target of 4,000");
    }

    @Test
    void aCountAfterTheHuntOrOfHalfTheHerdGivesTheSameHarvest() {
        String rows = IntStream.range(0, 15)
                .mapToObj(t -> t + "," + (400 + 9 * (t % 3 - 1)) + ",200")
                .collect(Collectors.joining("\n"));
        JsonNode result = Tool.json(
                "advise {} --counted after --share-counted 0.5",
                Tool.write(folder, "half.csv", "year,Численность,harvest\n" + rows));
        assertThat(Tool.number(result, "/population/size/estimate")).isCloseTo(400, withinPercentage(5));
        assertThat(Tool.number(result, "/population/growth/estimate")).isCloseTo(1.25, within(0.02));
        assertThat(Tool.number(result, "/population/steadyHarvest/estimate")).isCloseTo(200, withinPercentage(10));
    }

    @Test
    void aHerdThatWasNeverHuntedGetsAFirstQuotaAndOneThatLevelsOffAnMsy() {
        JsonNode first = Tool.json(
                "report {} --counted before --out {}",
                Tool.write(folder, "new.csv", "year,count,harvest\n" + Stocks.herd(2, 100, 0, "")),
                folder.resolve("out"));
        assertThat(Tool.number(first, "/quota/catch")).isCloseTo(0.2 * 100 * Math.pow(1.25, 14), withinPercentage(25));
        String logistic = IntStream.range(0, 30)
                .mapToObj(t -> t + "," + 2000 / (1 + 40 * Math.exp(-0.3 * t)) * (1 + 0.02 * (t % 3 - 1)) + ",0")
                .collect(Collectors.joining("\n"));
        assertThat(Tool.number(
                        Tool.json(
                                "advise {} --counted before",
                                Tool.write(folder, "full.csv", "year,count,harvest\n" + logistic)),
                        "/status/msy/estimate"))
                .isCloseTo(0.3 * 2000 / 4, withinPercentage(30));
    }

    @Test
    void aCountNeedsItsTimeAndIsElseAnIndex() {
        Tool.run("advise {} --count population", level()).assertRefused("--counted before or --counted after");
        Tool.run("fit {} --counted before", level()).assertRefused("no least-squares fit");
        assertThat(Tool.run("advise {}", level()).err()).contains("index = population");
        assertThat(Harvestfit.of(level())
                        .with("data.counted", "before")
                        .with("advice.target", 800)
                        .advise()
                        .population()
                        .orElseThrow()
                        .chanceBelowTarget())
                .isLessThan(0.05);
    }

    @Test
    void manyUnitsAreListedByTheirDistanceFromTheTargetWithATotal() {
        Path file = Tool.write(
                folder,
                "units.csv",
                "unit,goal,year,count,harvest\n" + Stocks.herd(1, 1000, 0.2, "near,1000,")
                        + Stocks.herd(2, 1000, 0.2, "over,300,") + Stocks.herd(3, 1000, 0.2, "under,2000,"));
        String flags = " --by unit --counted before --target goal";
        double total = Tool.json("report {} --out {} --origins 1" + flags, file, folder.resolve("out"))
                .get("stocks")
                .valueStream()
                .mapToDouble(one -> Tool.number(one, "/quota/catch"))
                .sum();
        assertThat(Tool.read(folder.resolve("out/report.html")))
                .containsSubsequence((int) total + " in total", ">over<", "2-over-advice.html", ">under<", ">near<");
        assertThat(Tool.run("advise {}" + flags, file).out())
                .containsSubsequence("units: over", "units: under", "units: near");
    }

    @ParameterizedTest
    @CsvSource({"0, -0.25, 0", "-0.07, -0.8, -0.25"})
    void aFallingHuntIsCutMoreThanASteadyOne(double trend, double least, double most) {
        String rows = IntStream.range(0, 12)
                .mapToObj(
                        t -> t + "," + Math.round((60 + 4 * (t % 2)) * Math.exp(trend * t)) + "," + (300 + 5 * (t % 3)))
                .collect(Collectors.joining("\n"));
        JsonNode quota = Tool.json("advise {}", Tool.write(folder, "bears.csv", "year,harvest,hunters\n" + rows))
                .get("quota");
        assertThat(Tool.number(quota, "/change")).isBetween(least, most);
        assertThat(Tool.number(quota, "/catch") % 1).isZero();
    }

    @Test
    void theSquirrelsBestIntensityUnderAVaryingCropIsBelowThatForTheMeanCrop() {
        JsonNode intensity =
                Tool.json("strategies fit-configs/squirrel-published.toml").get("intensity");
        assertThat(Tool.number(intensity, "/bestOverBestAtMean/upper")).isLessThan(0.9);
        assertThat(Tool.number(intensity, "/presentOverBest/estimate"))
                .isCloseTo(
                        0.049
                                / Tool.number(
                                        Tool.json("strategies fit-configs/squirrel-published.toml"),
                                        "/strategies/best-intensity/setting"),
                        withinPercentage(15));
    }

    @Test
    void aFailedCropIsNeverRichAndHasALogarithmAndAnUnhuntedSeasonIsNoKill() {
        String rows = IntStream.range(0, 16)
                .mapToObj(t -> t + "," + (t < 4 ? 0 : t - 3) + "," + (40 + t - 3 * (t * 7 % 5)) + "," + t * 7 % 5)
                .collect(Collectors.joining("\n"));
        Path file = Tool.write(folder, "crop.csv", "year,harvest,index,mast\n" + rows);
        assertThat(Tool.json("advise {} --covariate mast", file)
                        .at("/quota/crops")
                        .findValuesAsText("covariates"))
                .startsWith("mast 0");
        assertThat(Tool.run("advise {} --log-covariate mast", file).err())
                .contains("Half of its smallest value", "closed season")
                .doesNotContain("true zero");
    }
}
