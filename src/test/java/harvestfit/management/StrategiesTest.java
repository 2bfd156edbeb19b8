package harvestfit.management;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import harvestfit.model.Search;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrategiesTest {
    private static final String SALMON = Tool.read(Path.of("fit-configs/salmon-ages.toml"));

    @TempDir
    Path folder;

    /** The reference yields were computed outside the project. */
    @Test
    void thePublishedSquirrelsGainMostFromTheCropRule() {
        JsonNode result = Tool.json("strategies fit-configs/squirrel-published.toml");
        Map.of(
                        "current",
                        37.13,
                        "best-intensity",
                        37.58,
                        "constant-rate",
                        35.75,
                        "constant-escapement",
                        35.89,
                        "covariate-escapement",
                        45.28)
                .forEach((name, mean) -> assertThat(Tool.number(result, "/strategies/" + name + "/meanYield"))
                        .as(name)
                        .isCloseTo(mean, withinPercentage(2)));
        assertThat(Tool.number(result, "/strategies/covariate-escapement/cv"))
                .isGreaterThan(1.3 * Tool.number(result, "/strategies/current/cv"));
        assertThat(result.at("/advice/escapements")).hasSize(6);
        assertThat(Tool.warnings(result)).contains("extrapolation");
    }

    @Test
    void withoutNoiseTheBestRulesReachTheClosedFormMsy() {
        double share = Search.root(x -> 11 * Math.exp(-x) * (1 - x) - 1, 0, 1);
        JsonNode result = Tool.json("strategies fit-configs/salmon-ages.toml");
        for (String name : List.of("current", "constant-rate", "constant-escapement")) {
            assertThat(Tool.number(result, "/strategies/" + name + "/meanYield"))
                    .as(name)
                    .isCloseTo(share * share / (1 - share), withinPercentage(0.1));
        }
        assertThat(Tool.number(result, "/referencePoints/harvestRateAtMsy/estimate"))
                .isCloseTo(share, within(1e-6));
    }

    @Test
    void aRiskCeilingIsKeptAndCostsYield() {
        String noisy =
                "strategies fit-configs/salmon-ages.toml --process-noise 0.6 --assessment-error 0.1 --implementation-error 0.1";
        JsonNode free = Tool.json(noisy).at("/strategies/constant-rate");
        JsonNode careful = Tool.json(noisy + " --risk-ceiling 0.3").at("/strategies/constant-rate");
        assertThat(Tool.number(free, "/collapseRisk")).isGreaterThan(0.3);
        assertThat(Tool.number(careful, "/collapseRisk")).isLessThanOrEqualTo(0.3);
        assertThat(Tool.number(careful, "/meanYield")).isLessThan(Tool.number(free, "/meanYield"));
    }

    @Test
    void ownRulesMeetTheSameFuturesAndTooLargeAQuotaCollapsesTheStock() {
        Path config = Tool.write(folder, "own.toml", SALMON + """
                [[strategies.rules]]
                name = "half"
                share = 0.5
                [[strategies.rules]]
                name = "half again"
                steps = [{ share = 0.5, seasons = 2 }, { share = 0.5 }]
                [[strategies.rules]]
                name = "pauses"
                share = 0.5
                close-every = 4
                [[strategies.rules]]
                name = "greedy"
                catch = 1000
                """);
        JsonNode all = Tool.json("strategies {} --process-noise 0.2", config).get("strategies");
        assertThat(all.at("/half/meanYield")).isEqualTo(all.at("/half again/meanYield"));
        assertThat(Tool.number(all, "/pauses/closedSeasons")).isEqualTo(0.25);
        assertThat(Tool.number(all, "/greedy/collapseRisk")).isEqualTo(1);
        assertThat(Tool.number(all, "/greedy/meanYield")).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "share = 1.2 | share is 1.2",
                "catch = -5 | catch is -5",
                "steps = [{ share = 0.5 }, { share = 0.2 }] | needs an end",
                "shar = 0.5 | Did you mean 'share'"
            })
    void anImpossibleRuleNamesItsKey(String rule, String cause) {
        Tool.run(
                        "strategies {}",
                        Tool.write(folder, "bad.toml", SALMON + "[[strategies.rules]]\nname = \"mine\"\n" + rule))
                .assertRefused(cause);
    }

    @Test
    void stepsEndBySeasonsAndByTriggers() {
        CatchSetter policy = new Rule(
                        "",
                        List.of(
                                new Rule.Step(Rule.Control.SHARE, 0.6, 2, -1, -1),
                                new Rule.Step(Rule.Control.SHARE, 0.3, Integer.MAX_VALUE, 0.25, -1),
                                new Rule.Step(Rule.Control.CATCH, 7, Integer.MAX_VALUE, -1, 20),
                                Rule.Step.always(Rule.Control.ESCAPEMENT, 15)),
                        0)
                .start();
        assertThat(DoubleStream.of(100, 100, 100, 50, 100, 19)
                        .map(stock -> policy.take(null, new double[] {stock}, stock, new double[0]))
                        .toArray())
                .containsExactly(new double[] {60, 60, 30, 15, 7, 4}, within(1e-12));
    }

    @Test
    void aSmallerCatchLeavesMoreToBreedEvenWhereCrowdingThenLowersTheStock() {
        JsonNode options = Tool.json("strategies fit-configs/salmon-ages.toml --catch-options 0,3.3")
                .at("/advice/options");
        assertThat(options.at("/0/belowMsyStock").toString()).isEqualTo("[0.0,0.0,0.0]");
        assertThat(options.at("/1/belowMsyStock").toString()).isEqualTo("[1.0,1.0,1.0]");
    }

    @Test
    void productionProjectionsFollowTheEquation() {
        Path config = Tool.write(
                folder, "schaefer.toml", "[model]\nfamily = \"production\"\n[parameters]\nr = 0.4\nK = 1000\n");
        JsonNode options =
                Tool.json("strategies {} --catch-options 50,200", config).at("/advice/options");
        double biomass = 1000;
        for (int t = 0; t <= 10; t++) {
            assertThat(Tool.number(options, "/0/medianStock/" + t)).isCloseTo(biomass, within(1e-6));
            biomass += 0.4 * biomass * (1 - biomass / 1000) - 50;
        }
        assertThat(options.at("/1/belowLimit").toString()).isEqualTo("[0.0,0.0,1.0]");
    }
}
