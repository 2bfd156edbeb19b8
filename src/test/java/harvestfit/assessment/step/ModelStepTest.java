package harvestfit.assessment.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import harvestfit.model.Search;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the data cannot tell must be said, and what they can must not be denied. */
class ModelStepTest {
    @TempDir
    Path folder;

    private Path recruits(double crowding, double memory, int seasons) {
        RandomGenerator random = new SplittableRandom(4);
        StringBuilder csv = new StringBuilder("year,spawners,recruits\n");
        double error = 0;
        for (int t = 0; t < seasons; t++) {
            double spawners = random.nextDouble(100, 1500);
            error = memory * error + 0.3 * random.nextGaussian();
            csv.append(t + "," + spawners + "," + 4 * spawners * Math.exp(-crowding * spawners + error) + "\n");
        }
        return Tool.write(folder, "simulated.csv", csv.toString());
    }

    private Path squirrels(BiFunction<Integer, String[], String> row) {
        return Tool.write(folder, "changed.csv", Tool.rewritten("squirrel-simulated.csv", row));
    }

    @Test
    void withoutCrowdingNoMsyIsFirm() {
        Tool run = Tool.run("report {} --out {}", recruits(0, 0, 30), folder.resolve("out"));
        assertThat(folder.resolve("out/result.json")).content().contains("weak-density-dependence");
        assertThat(run.unwrapped())
                .contains("lies outside the numbers observed")
                .doesNotContain("The model passed");
        assertThat(Tool.run("msy {}", recruits(0, 0, 30)).unwrapped())
                .containsPattern("These data do not determine the maximum|This fit has no maximum")
                .doesNotContain("can sustain (MSY) is about");
    }

    @Test
    void clearCrowdingGivesAnIntervalAroundTheTruth() {
        JsonNode result = Tool.json(
                "report {} --curve ricker --spawners-per-recruit 1 --out {}",
                recruits(0.001, 0, 60),
                folder.resolve("out"));
        double x = Search.root(at -> 4 * Math.exp(-at) * (1 - at) - 1, 0, 1);
        assertThat(x * x / (1 - x) / 0.001)
                .isBetween(
                        Tool.number(result, "/referencePoints/msy/lower"),
                        Tool.number(result, "/referencePoints/msy/upper"));
        assertThat(Tool.number(result, "/referencePoints/steepness/estimate"))
                .isCloseTo(0.2 * Math.pow(Tool.number(result, "/fit/parameters/a/estimate"), 0.8), within(1e-6));
        assertThat(Tool.warnings(result)).doesNotContain("weak-density-dependence", "poorly-identified");
        assertThat(result.at("/judgement/msy").asText()).isEqualTo("firm");
        assertThat(Tool.run("msy {} --curve ricker", recruits(0.001, 0, 60)).unwrapped())
                .contains("can sustain (MSY) is about");
        assertThat(Tool.run("advise {}", recruits(0.001, 0, 60)).unwrapped())
                .doesNotContain("lies outside the numbers observed");
    }

    @Test
    void aStockThatCannotReplaceItselfGetsNoNumber() {
        JsonNode points =
                Tool.json("msy fit-configs/salmon-ages.toml --fix a=0.9").get("referencePoints");
        assertThat(points.get("msy").isNull()).isTrue();
        assertThat(points.get("whyNone").asText()).contains("does not replace itself");
    }

    @Test
    void errorsThatRunOnAreFlaggedAndCanBeModelled() {
        Path file = recruits(0.001, 0.7, 200);
        assertThat(Tool.warnings(Tool.json("fit {} --curve ricker" + Tool.QUICK, file)))
                .contains("residual-pattern");
        JsonNode result = Tool.json("fit {} --curve ricker --ar1" + Tool.QUICK, file);
        assertThat(Tool.number(result, "/fit/parameters/phi/estimate")).isCloseTo(0.7, within(0.1));
        assertThat(Tool.warnings(result)).doesNotContain("residual-pattern");
    }

    @Test
    void theMeanCurveIsTheMedianTimesItsLognormalFactor() {
        Path file = recruits(0.001, 0, 40);
        JsonNode median = Tool.json("msy {} --curve ricker" + Tool.QUICK, file);
        double factor = Math.exp(Math.pow(Tool.number(median, "/fit/sigma"), 2) / 2);
        assertThat(Tool.number(
                        Tool.json("msy {} --curve ricker --mean" + Tool.QUICK, file),
                        "/referencePoints/unharvestedStock/estimate"))
                .isCloseTo(
                        Math.log(factor * Tool.number(median, "/fit/parameters/a/estimate"))
                                / Tool.number(median, "/fit/parameters/b/estimate"),
                        withinPercentage(1e-4));
    }

    @Test
    void aLagPairsRecruitsWithEarlierSpawners() {
        List<String> rows = Tool.read(Path.of("datasets/wood-river-sockeye.csv"))
                .lines()
                .skip(1)
                .toList();
        Path late = Tool.write(
                folder,
                "late.csv",
                "year,spawners,recruits\n"
                        + IntStream.range(0, rows.size() + 4)
                                .mapToObj(t -> (1963 + t) + ","
                                        + (t < rows.size() ? rows.get(t).split(",")[1] : "") + ","
                                        + (t < 4 ? "" : rows.get(t - 4).split(",")[2]))
                                .collect(Collectors.joining("\n")));
        assertThat(Tool.json("fit {} --lag 4 --curve ricker" + Tool.QUICK, late).get("fit"))
                .isEqualTo(Tool.json("fit fit-configs/sockeye.toml --curve ricker" + Tool.QUICK)
                        .get("fit"));
    }

    @Test
    void catchAloneLeavesTheSquirrelsOpenButShowsThatTheCropMatters() {
        JsonNode result = Tool.json("fit fit-configs/squirrel.toml");
        assertThat(Tool.warnings(result)).contains("poorly-identified", "at-bound");
        assertThat(result.at("/fit/parameters/a/upper").isNull()).isTrue();
        assertThat(Tool.number(result, "/fit/rss"))
                .as("MINPACK's best of 20 starts is 563.97")
                .isLessThan(564);
        assertThat(result.at("/comparisons/1/form").asText()).isEqualTo("without the covariate");
        assertThat(Tool.number(result, "/comparisons/1/aiccAboveChosen")).isGreaterThan(10);
        assertThat(Tool.number(result, "/comparisons/1/holdoutError"))
                .isGreaterThan(2 * Tool.number(result, "/comparisons/0/holdoutError"));
    }

    @Test
    void mohnsRhoIsTheMeanRevisionOfSeparateFits() {
        double[] whole = Tool.json("fit fit-configs/production.toml" + Tool.QUICK)
                .at("/fit/series")
                .valueStream()
                .mapToDouble(season -> season.get("stock").asDouble())
                .toArray();
        double sum = 0;
        for (int peel = 1; peel <= 3; peel++) {
            int kept = whole.length - peel;
            Path shorter = Tool.write(
                    folder,
                    "short.csv",
                    Tool.rewritten("fishery-simulated.csv", (row, cells) -> row < kept ? String.join(",", cells) : ""));
            sum += Tool.number(
                                    Tool.json("fit fit-configs/production.toml --data {}" + Tool.QUICK, shorter),
                                    "/fit/series/" + (kept - 1) + "/stock")
                            / whole[kept - 1]
                    - 1;
        }
        JsonNode refits = Tool.json("fit fit-configs/production.toml --bootstrap 0 --profile off")
                .at("/fit/retrospective");
        assertThat(refits.get("peels").size()).isGreaterThanOrEqualTo(3);
        double fromPeels = refits.get("peels")
                .valueStream()
                .limit(3)
                .mapToDouble(peel -> peel.get(peel.size() - 1).asDouble() / whole[peel.size() - 1] - 1)
                .sum();
        assertThat(fromPeels).isCloseTo(sum, within(0.002));
    }

    @Test
    void aMissingCatchIsAGapWhetherBlankOrAbsent() {
        String line = "fit {} --method trajectory" + Tool.QUICK;
        JsonNode blank = Tool.json(
                line, squirrels((row, cells) -> cells[0] + "," + (row == 9 ? "" : cells[1]) + "," + cells[2]));
        JsonNode absent = Tool.json(line, squirrels((row, cells) -> row == 9 ? "" : String.join(",", cells)));
        assertThat(absent.get("fit")).isEqualTo(blank.get("fit"));
        assertThat(absent.at("/fit/series")).hasSize(25);
        assertThat(Tool.warnings(absent)).contains("missing-seasons");
    }

    @Test
    void aZeroIsAClosedSeasonAmongLargeCatchesAndTrueAmongSmallOnes() {
        Path large = squirrels((row, cells) -> cells[0] + "," + (row == 9 ? "0" : cells[1]) + "," + cells[2]);
        JsonNode assumed = Tool.json("fit {}" + Tool.QUICK, large);
        JsonNode marked = Tool.json("fit {} --closed 10" + Tool.QUICK, large);
        assertThat(assumed.get("fit")).isEqualTo(marked.get("fit"));
        assertThat(Tool.warnings(assumed)).contains("zero-catch");
        assertThat(Tool.warnings(marked)).doesNotContain("zero-catch");
        assertThat(Tool.number(assumed, "/fit/observations")).isEqualTo(24);
        assertThat(Tool.number(Tool.json("fit {} --zeros true" + Tool.QUICK, large), "/fit/observations"))
                .isEqualTo(25);
        JsonNode small = Tool.json(
                "fit {} --unused cones" + Tool.QUICK,
                squirrels((row, cells) -> cells[0] + "," + (int) (Double.parseDouble(cells[1]) / 12) + "," + cells[2]));
        assertThat(small.at("/warnings/0/message").asText()).contains("true zero", "0.5");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aShortSeriesWithAMissingCovariateGetsASimplerModelOrItsPriorsAndSaysSo(boolean shrunken) {
        JsonNode result = Tool.json(
                "report {} --covariate cones --out {} --shrinkage " + (shrunken ? "on" : "off"),
                squirrels((row, cells) -> switch (row) {
                    case 0, 1, 2, 3, 5, 6, 7 -> String.join(",", cells);
                    case 4 -> cells[0] + "," + cells[1] + ",";
                    default -> "";
                }),
                folder.resolve("out"));
        assertThat(Tool.warnings(result)).contains("short-series", "missing-covariate");
        assertThat(result.at("/fit/parameters/s/fixed").asBoolean()).isEqualTo(!shrunken);
        assertThat(result.get("forecast")).hasSize(3);
    }

    @Test
    void aLoggedCovariateIsTheSameAsItsLogarithmGiven() {
        Path logged = Tool.write(
                folder,
                "logged.csv",
                Tool.rewritten(
                        "lynx-hare.csv",
                        (row, cells) -> cells[0] + "," + Math.log(Double.parseDouble(cells[1])) + "," + cells[2]));
        assertThat(Tool.json("forecast datasets/lynx-hare.csv --catch lynx --log-covariate hare --future hare=50")
                        .get("forecast"))
                .isEqualTo(Tool.json("forecast {} --catch lynx --covariate hare --future hare=" + Math.log(50), logged)
                        .get("forecast"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 8})
    void theCollapseThresholdIsFoundAtAnyOneAgeOfReturn(int age) {
        Path config = Tool.write(
                folder,
                "aged.toml",
                "[model]\ncurve = 'depensatory'\nages = [" + age
                        + "]\n[parameters]\na = 6\nb0 = 1\nc = 0.8\ns = 1\nA = 0");
        assertThat(Tool.number(Tool.json("dynamics {}", config), "/dynamics/threshold"))
                .isCloseTo(Search.root(x -> 6 * Math.exp(-x) * x / (x + 0.8) - 1, 0.01, 0.5), withinPercentage(0.01));
    }

    @Test
    void aCohortsParametersDoNotLeakIntoCurvesThatShareTheirLetters() {
        Path config = Tool.write(folder, "fitted.toml", Tool.read(Path.of("fit-configs/sturgeon.toml")));
        RandomGenerator random = new SplittableRandom(1);
        String rows = IntStream.range(0, 24)
                .mapToObj(t -> t + "," + (10 + 3 * t) + ","
                        + 1000 / Math.sqrt(60 + 6 * t) * Math.exp(0.2 * random.nextGaussian()))
                .collect(Collectors.joining("\n"));
        JsonNode forms = Tool.json(
                        "fit {} --data {} --free lam --bootstrap 0 --profile off",
                        config,
                        Tool.write(folder, "pairs.csv", "year,spawners,recruits\n" + rows))
                .get("comparisons");
        assertThat(forms.valueStream()
                        .filter(form -> form.get("form").asText().equals("shepherd"))
                        .map(form -> form.get("parameters").asInt()))
                .containsExactly(3);
    }
}
