package harvestfit.family.harvest;

import static harvestfit.Tool.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the food does, on simulated counts with a known truth and on the real squirrels. */
class FoodTest {
    private static final String KLUANE = "red-squirrels-kluane.csv";
    private static final String COLUMNS = " --count squirrels --covariate cone_index";
    private static final String NEXT = "/covariateEffect/responses/1/richOverPoor";

    @TempDir
    Path folder;

    /**
     * Thirty counts of a Ricker population for each stock. A third of the crops are 0, a third 1 and a third 2, so a poor one is 0 and a rich one 2.
     *
     * @param effect of a crop on the logarithm of the next count
     */
    private Path simulated(int stocks, DoubleUnaryOperator effect) {
        RandomGenerator random = new SplittableRandom(7);
        StringBuilder rows = new StringBuilder("stock,year,count,crop\n");
        for (int stock = 0; stock < stocks; stock++) {
            List<Integer> crops = IntStream.range(0, 30).mapToObj(t -> t % 3).collect(Collectors.toList());
            double count = 100;
            for (int t = 0; t < 30; t++) {
                int crop = crops.remove(random.nextInt(crops.size()));
                rows.append("s" + stock + "," + (1991 + t) + "," + count * Math.exp(0.05 * random.nextGaussian()) + ","
                        + crop + "\n");
                count *= Math.exp(0.5 * (1 - count / 100) + effect.applyAsDouble(crop) + 0.12 * random.nextGaussian());
            }
        }
        return Tool.write(folder, "simulated.csv", rows.toString());
    }

    private static List<JsonNode> stocks(String command, Path file) {
        return Tool.json(command + " {} --by stock --count count --covariate crop --bootstrap 0", file)
                .get("stocks")
                .valueStream()
                .toList();
    }

    private static double mean(List<JsonNode> stocks, String pointer) {
        return stocks.stream()
                .mapToDouble(one -> number(one, pointer))
                .average()
                .orElseThrow();
    }

    @Test
    void anEffectOfTheRichestCropsAloneIsFoundWithItsSizeItsScaleAndAnHonestRange() {
        List<JsonNode> stocks = stocks("fit --refits on", simulated(12, crop -> crop == 2 ? Math.log(1.6) : 0));

        assertThat(mean(stocks, NEXT + "/estimate")).isCloseTo(1.6, withinPercentage(7));
        assertThat(mean(stocks, "/covariateEffect/responses/0/richOverPoor/estimate"))
                .isCloseTo(1, within(0.05));
        assertThat(mean(stocks, "/fit/parameters/bend1/estimate")).isGreaterThan(2);
        assertThat(stocks)
                .filteredOn(one -> number(one, NEXT + "/lower") < 1.6 && number(one, NEXT + "/upper") > 1.6)
                .hasSizeGreaterThanOrEqualTo(10);
        assertThat(stocks).allMatch(one -> number(one, NEXT + "/lower") > 1);
    }

    @Test
    void anEffectThatIsNotThereIsShrunk() {
        Path file = simulated(12, crop -> 0);
        double[] sizes = List.of("on", "off").stream()
                .map(shrinkage -> stocks("fit --covariate-on productivity --shrinkage " + shrinkage, file))
                .mapToDouble(stocks -> stocks.stream()
                        .mapToDouble(one -> Math.abs(Math.log(number(one, NEXT + "/estimate"))))
                        .sum())
                .toArray();

        assertThat(sizes[0]).isLessThan(sizes[1]);
    }

    /** Relief from crowding is never negative, so in that form a rich season cannot lower the count of its own season. */
    @Test
    void aRangeEndsWhereTheModelConfinesTheEffect() {
        JsonNode result =
                Tool.json("fit datasets/" + KLUANE + COLUMNS + " --covariate-on crowding --delay off --bootstrap 0");

        assertThat(number(result, "/covariateEffect/responses/0/richOverPoor/lower"))
                .isCloseTo(1, within(1e-3));
    }

    @Test
    void theErrorWithoutTheFoodIsThatOfARunWithoutItsColumn() {
        String check = "validate datasets/" + KLUANE + " --origins 4 --horizon 2 --count squirrels";
        JsonNode with = Tool.json(check + " --covariate cone_index");

        assertThat(number(with, "/covariateCheck/maeWithout"))
                .isCloseTo(number(Tool.json(check), "/validation/methods/model/mae"), within(1e-9));
        assertThat(number(with, "/covariateCheck/mae")).isEqualTo(number(with, "/validation/methods/model/mae"));
    }

    @Test
    void theEffectDoesNotDependOnTheUnitsOfEitherColumn() {
        Path other = Tool.write(
                folder,
                "other.csv",
                Tool.rewritten(
                        KLUANE,
                        (row, cells) -> cells[0] + "," + 1000 * Double.parseDouble(cells[1]) + ","
                                + (50 * Double.parseDouble(cells[2]) - 100)));
        JsonNode first = Tool.json("fit datasets/" + KLUANE + COLUMNS + Tool.QUICK);
        JsonNode second = Tool.json("fit {}" + COLUMNS + Tool.QUICK, other);

        assertThat(number(second, NEXT + "/estimate")).isCloseTo(number(first, NEXT + "/estimate"), within(1e-3));
        assertThat(number(second, "/covariateEffect/responses/1/rich"))
                .isCloseTo(1000 * number(first, "/covariateEffect/responses/1/rich"), withinPercentage(0.1));
    }

    @Test
    void aFailedCropIsShownAsZeroThoughItsLogarithmHasAStandIn() {
        JsonNode result = Tool.json(
                "fit {} --where stock=s0 --count count --log-covariate crop" + Tool.QUICK,
                simulated(1, crop -> 0.2 * crop));

        assertThat(result.at("/covariateEffect/poorSeason").asText()).isEqualTo("crop 0");
        assertThat(result.at("/covariateEffect/richSeason").asText()).isEqualTo("crop 2");
    }

    private static double richOverPoor(JsonNode result, int ahead) {
        return number(result, "/forecastBasis/scenarios/2/forecast/" + ahead + "/median")
                / number(result, "/forecastBasis/scenarios/0/forecast/" + ahead + "/median");
    }

    @Test
    void aLastCropThatIsNotMeasuredYetIsDrawnAndGivesThreeForecasts() {
        Path open = Tool.write(
                folder,
                "open.csv",
                Tool.rewritten(KLUANE, (row, cells) -> cells[0] + "," + cells[1] + "," + (row == 27 ? "" : cells[2])));
        JsonNode known = Tool.json("forecast datasets/" + KLUANE + COLUMNS + " --forecaster model");
        JsonNode unknown = Tool.json("forecast {}" + COLUMNS + " --forecaster model", open);

        assertThat(richOverPoor(known, 0)).isCloseTo(1, within(0.05));
        assertThat(richOverPoor(unknown, 0)).isGreaterThan(1.3);
        assertThat(number(unknown, "/forecast/0/upper") / number(unknown, "/forecast/0/lower"))
                .isGreaterThan(1.3 * number(known, "/forecast/0/upper") / number(known, "/forecast/0/lower"));
        assertThat(Tool.run("forecast {}" + COLUMNS + " --forecaster model", open)
                        .unwrapped())
                .contains(
                        "cone_index that are not known yet, and the first season in which they have a large effect is 2017",
                        "for 2016 is missing");
    }

    @Test
    void aCropThatIsKnownIsTheSameInEveryScenario() {
        Path ahead = Tool.write(
                folder, "ahead.csv", Tool.read(Path.of("datasets", KLUANE)).strip() + "\n2017,,5\n");
        JsonNode result = Tool.json("forecast {}" + COLUMNS + " --forecaster model", ahead);

        assertThat(number(result, "/forecastBasis/covariatesUnknownFrom")).isEqualTo(2018);
        assertThat(richOverPoor(result, 0)).isEqualTo(1);
        assertThat(Tool.run("forecast {}" + COLUMNS + " --forecaster model --future cone_index=1", ahead)
                        .unwrapped())
                .doesNotContain("not known yet");
    }

    /** The figures are those of the release c7dd479. */
    @Test
    void aNamedCurveKeepsTheEstimatorOfFormatOne() {
        String fit = "fit datasets/lynx-hare.csv --catch lynx --covariate hare --curve ricker" + Tool.QUICK;
        JsonNode named = Tool.json(fit);

        assertThat(number(named, "/referencePoints/msy/estimate")).isCloseTo(43.498, within(1e-3));
        assertThat(named.at("/fit/parameters").has("bend1")).isFalse();
        assertThat(Tool.json(fit + " --shrinkage on --delay off --drift off")
                        .at("/fit/parameters")
                        .has("bend1"))
                .isTrue();
        Tool.run(fit + " --shrinkage on --as-published").assertRefused("Shrinkage needs", "leave out --shrinkage");
    }
}
