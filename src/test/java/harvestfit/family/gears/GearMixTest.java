package harvestfit.family.gears;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import harvestfit.config.ConfigReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GearMixTest {
    private static final String THREE_GEARS = """
            [parameters]
            a = 6
            b = 0.001
            [fishery]
            ages = [1, 7]
            effort = 0.2
            effort-cap = 0.5
            objective = "value"
            weight = { table = { ages = [1, 2, 3, 4, 5, 6], values = [0.2, 0.6, 1.2, 1.8, 2.2, 2.4] } }
            mortality = { constant = 0.3 }
            maturity = { logistic = { half = 3, width = 0.5 } }
            [[fishery.gears]]
            name = "trawl"
            share = 0.5
            selectivity = { logistic = { half = 2, width = 0.3 } }
            [[fishery.gears]]
            name = "net"
            share = 0.3
            selectivity = { dome = { peak = 3, left = 0.5, right = 0.8 } }
            price = { constant = 2.2 }
            [[fishery.gears]]
            name = "line"
            share = 0.2
            selectivity = { polynomial = [0, 0, 0.03] }
            price = { constant = 1.6 }
            """;

    @TempDir
    Path folder;

    @Test
    void noFleetOnABruteForceGridBeatsTheOptimum() {
        Path file = Tool.write(folder, "three.toml", THREE_GEARS);
        GearModel model =
                new FisheryReader(ConfigReader.read(List.of(file), List.of()).fishery()).toModel();
        double brute = 0;
        for (int first = 0; first <= 20; first++) {
            for (int second = 0; first + second <= 20; second++) {
                for (int effort = 1; effort <= 50; effort++) {
                    Fishery.PerRecruit each = model.fishery()
                            .perRecruit(new Fishery.Fleet(
                                    effort / 100.0,
                                    new double[] {first / 20.0, second / 20.0, (20 - first - second) / 20.0}));
                    brute = Math.max(brute, Math.log(6 * each.spawning()) / 0.001 / each.spawning() * each.value());
                }
            }
        }
        JsonNode best = Tool.json("msy {}", file).at("/gears/best");
        assertThat(Tool.number(best, "/value")).isBetween(brute * (1 - 1e-9), brute * 1.002);
        assertThat(Tool.number(best, "/effort")).isLessThanOrEqualTo(0.5);
    }

    @Test
    void constantRatesGiveBaranovsCatch() {
        Function<Double, AgeCurve> constant =
                value -> new AgeCurve("", List.of(new AgeCurve.Piece(Double.POSITIVE_INFINITY, age -> value)));
        Fishery fishery = new Fishery(
                new Fishery.Biology(0, 10, constant.apply(2.0), constant.apply(0.2), constant.apply(1.0)),
                List.of(new Fishery.Gear("", constant.apply(1.0), constant.apply(1.0))));
        assertThat(fishery.perRecruit(new Fishery.Fleet(0.3, new double[] {1})).landed())
                .isCloseTo(2 * 0.3 / 0.5 * (1 - Math.exp(-5)), within(1e-12));
    }

    /** The reference values were computed outside the project, with SciPy. */
    @ParameterizedTest
    @CsvSource({"'', 23999, 0.6021", "--fix v=0.32, 20493, 0.3264"})
    void codAgreesWithTheReference(String flags, double msy, double effort) {
        JsonNode points =
                Tool.json("msy fit-configs/cod-two-gears.toml " + flags).get("referencePoints");
        assertThat(Tool.number(points, "/msy/estimate")).isCloseTo(msy, withinPercentage(0.05));
        assertThat(Tool.number(points, "/effortAtMsy/estimate")).isCloseTo(effort, withinPercentage(0.2));
    }

    @Test
    void theSeasonBySeasonMapSettlesAtTheContinuousYield() {
        JsonNode result = Tool.json("strategies fit-configs/cod-two-gears.toml");
        assertThat(Tool.number(result, "/strategies/current/meanYield"))
                .isCloseTo(Tool.number(result, "/gears/today/landed"), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3, 4, 5, 6], | 3, 5, 6, 7], | age 4 is missing",
                "ages = [1, 7] | ages = [1, 9] | gap in the ages",
                "constant = 0.3 | constant = -0.3 | mortality is negative",
                "a = 6 | a = 0.1 | cannot replace itself",
                "share = 0.5 | share = 0.6 | sum to 1"
            })
    void impossibleSettingsAreNamed(String good, String bad, String cause) {
        Tool.run("msy {}", Tool.write(folder, "bad.toml", THREE_GEARS.replace(good, bad)))
                .assertRefused(cause);
    }
}
