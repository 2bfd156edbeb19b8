package harvestfit.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a forecast is made of, and how each part of it is selected. */
class MembersTest {
    private static final String SQUIRRELS = "datasets/squirrel-simulated.csv --covariate cones";
    private static final String SOCKEYE = "datasets/wood-river-sockeye.csv";

    @TempDir
    Path folder;

    @Test
    void theModelAloneMakesBothTheForecastAndItsCheck() {
        JsonNode alone = Tool.json("validate " + SQUIRRELS + " --as-published --holdout 5 --forecaster model");
        JsonNode blend = Tool.json("validate " + SQUIRRELS + " --as-published --holdout 5");
        assertThat(alone.at("/validation/methods/forecast"))
                .isEqualTo(blend.at("/validation/methods/model"))
                .isNotEqualTo(blend.at("/validation/methods/forecast"));
        assertThat(List.of(alone, blend))
                .map(result -> result.at("/forecastBasis/forecaster").asText())
                .containsExactly("model", "blend");
        assertThat(alone.at("/forecastBasis/weights").toString())
                .isEqualTo(
                        "{\"model\":1.0,\"autoregression\":0.0,\"random-forest\":0.0,\"last-value\":0.0,\"mean\":0.0}");
        Tool.run("forecast " + SQUIRRELS + " --forecaster best").assertRefused("blend, model");
    }

    @ParameterizedTest
    @ValueSource(strings = {SOCKEYE, "fit-configs/production.toml"})
    void aMethodWithoutWeightKeepsItsKey(String input) {
        JsonNode weights = Tool.json("forecast " + input).at("/forecastBasis/weights");
        assertThat(Tool.number(weights, "/random-forest")).isZero();
        assertThat(weights.valueStream().mapToDouble(JsonNode::asDouble).sum()).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {SQUIRRELS, SOCKEYE})
    void everyFormInTheForecastIsSelectedByItsFlags(String input) {
        JsonNode basis = Tool.json("forecast " + input).get("forecastBasis");
        assertThat(basis.get("formFlags").size())
                .isEqualTo(basis.get("modelForms").size())
                .isGreaterThan(5);
        basis.get("formFlags").properties().forEach(form -> {
            JsonNode own = Tool.json("forecast " + input + " --forecaster model "
                    + form.getValue().asText());
            assertThat(own.at("/forecastBasis/modelForms").propertyStream().map(Map.Entry::getKey))
                    .singleElement()
                    .satisfies(label -> assertThat(form.getKey()).startsWith(label));
        });
    }

    /** With lognormal errors, ln R = ln a + (1 - b) ln S is a straight line. */
    @Test
    void gompertzsCurveIsTheRegressionOfLogarithmsAndGivesNoYield() {
        SimpleRegression line = new SimpleRegression();
        Tool.read(Path.of(SOCKEYE))
                .lines()
                .skip(1)
                .map(row -> row.split(",", -1))
                .forEach(cells ->
                        line.addData(Math.log(Double.parseDouble(cells[1])), Math.log(Double.parseDouble(cells[2]))));
        JsonNode result = Tool.json("msy " + SOCKEYE + " --curve gompertz" + Tool.QUICK);
        assertThat(Tool.number(result, "/fit/parameters/a/estimate"))
                .isCloseTo(Math.exp(line.getIntercept()), withinPercentage(0.1));
        assertThat(Tool.number(result, "/fit/parameters/b/estimate"))
                .isCloseTo(1 - line.getSlope(), withinPercentage(0.1));
        assertThat(result.at("/referencePoints/msy").isNull()).isTrue();
        assertThat(Tool.json("advise " + SOCKEYE + " --curve gompertz --fix a=16 --fix b=0.24")
                        .at("/quota/rule")
                        .asText())
                .isEqualTo("escapement-goal");
    }

    @Test
    void gompertzsModelOfABagFindsTheCrowdingOfASimulatedSeries() {
        RandomGenerator random = new SplittableRandom(1);
        StringBuilder rows = new StringBuilder("year,catch\n");
        double x = 0;
        for (int t = 0; t < 300; t++) {
            x = 0.7 * x + 0.3 * random.nextGaussian();
            rows.append(t + "," + 50 * Math.exp(x + 0.1 * random.nextGaussian()) + "\n");
        }
        JsonNode fit = Tool.json(
                        "fit {} --curve gompertz --delay off --drift off" + Tool.QUICK,
                        Tool.write(folder, "bag.csv", rows.toString()))
                .get("fit");
        assertThat(Tool.number(fit, "/parameters/b/estimate")).isCloseTo(0.3, within(0.12));
        assertThat(Tool.number(fit, "/parameters/usual/estimate")).isCloseTo(50, withinPercentage(15));
        Tool.run("fit " + SQUIRRELS + " --curve gompertz --as-published")
                .assertRefused("give --method state-space; give --errors lognormal.");
        Tool.run("fit " + SQUIRRELS + " --curve gompertz --covariate-on crowding")
                .assertRefused("following: give --covariate-on productivity.");
    }
}
