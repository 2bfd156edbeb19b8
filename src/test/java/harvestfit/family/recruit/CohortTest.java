package harvestfit.family.recruit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.model.Search;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CohortTest {
    /** A shipped cohort, with some of its values changed. */
    private record Staged(StagedRecruitment recruitment, double[] values) {
        static Staged of(String name, Map<String, Double> changes) {
            Config config = ConfigReader.read(List.of(Path.of("fit-configs", name + ".toml")), List.of());
            Map<String, Double> given = new HashMap<>();
            config.parameters().forEach((key, setting) -> given.put(key, setting.fixed()));
            given.putAll(changes);
            StagedRecruitment recruitment = new StagedRecruitment(
                    new LifeCycle(config.cohort().growth(), config.cohort().stages()),
                    given,
                    config.cohort().spawners());
            return new Staged(
                    recruitment,
                    recruitment.parameters().stream()
                            .mapToDouble(parameter -> given.getOrDefault(parameter.name(), 0.0))
                            .toArray());
        }

        double at(double spawners) {
            return recruitment.at(values).applyAsDouble(spawners);
        }
    }

    /** The reference values were computed outside the project, with SciPy. */
    @ParameterizedTest
    @CsvSource({
        "sturgeon, 3, 7.0489",
        "sturgeon, 12, 123.49",
        "sturgeon, 45, 71.854",
        "sturgeon, 200, 11.750",
        "king-crab, 1, 0.4180",
        "king-crab, 9, 62.700",
        "king-crab, 33, 13.675",
        "king-crab, 60, 65.863",
        "king-crab, 160, 166.94"
    })
    void agreesWithTheReferenceToFourDigits(String name, double spawners, double recruits) {
        assertThat(Staged.of(name, Map.of()).at(spawners)).isCloseTo(recruits, withinPercentage(0.012));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.004, 0.2, 2})
    void anyDelayAgreesWithSmallEulerSteps(double delay) {
        int steps = 2_000_000;
        double spawners = 5;
        double[] number = new double[steps + 1];
        number[0] = 3000 * spawners;
        double size = 1;
        double entrySize = Double.NaN;
        for (int i = 0; i < steps; i++) {
            entrySize = i == (int) (0.95 * steps) ? size : entrySize;
            double later = size < 1.03
                    ? 58 / entrySize + 4.62
                    : 0.036 * size * number[Math.max(0, i - (int) (delay * steps))] + 4.62;
            double rate = Double.isNaN(entrySize)
                    ? 6e-6 * size * number[i] + 4.62 * (1 + Math.exp(-0.034 * spawners * spawners))
                    : later;
            number[i + 1] = number[i] * Math.exp(-rate / steps);
            size += 10 / Math.pow(number[i] + 1, 2.0 / 3) / steps;
        }
        assertThat(Staged.of("king-crab", Map.of("chi", delay)).at(spawners))
                .isCloseTo(number[steps], withinPercentage(0.05));
    }

    @Test
    void aReleaseAddsWhatSurvivesOfIt() {
        // Without crowding, the one stage loses the constant rate beta / (1 - exp(-c S)).
        double rate = 3 / (1 - Math.exp(-0.1 * 20));
        assertThat(Staged.of("sturgeon", Map.of("tau", 1.0, "alpha1", 0.0, "release", 500.0, "releaseAge", 0.75))
                        .at(20))
                .isCloseTo(20_000 * Math.exp(-rate) + 500 * Math.exp(-0.25 * rate), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sturgeon", "king-crab"})
    void interpolationKeepsItsErrorBound(String name) {
        Staged staged = Staged.of(name, Map.of());
        DoubleUnaryOperator quick = staged.recruitment.quick(staged.values);
        new SplittableRandom(1)
                .doubles(3000, Math.log(0.5), Math.log(2000))
                .map(Math::exp)
                .filter(spawners -> staged.at(spawners) > 1e-6)
                .forEach(spawners -> assertThat(quick.applyAsDouble(spawners))
                        .isCloseTo(staged.at(spawners), withinPercentage(100 * InterpolatedCurve.ERROR_BOUND)));
    }

    @Test
    void freeParametersAreRecoveredFromSimulatedRecruits(@TempDir Path folder) {
        Staged truth = Staged.of("sturgeon", Map.of("beta", 2.5, "alpha3", 0.02));
        RandomGenerator random = new SplittableRandom(2);
        double[] spawners = Search.geometrically(3, 150, 25);
        Path data = Tool.write(
                folder,
                "simulated.csv",
                "year,spawners,recruits\n"
                        + IntStream.range(0, spawners.length)
                                .mapToObj(t -> t + "," + spawners[t] + ","
                                        + truth.at(spawners[t]) * Math.exp(0.05 * random.nextGaussian()))
                                .collect(Collectors.joining("\n")));
        JsonNode fitted = Tool.json(
                        "fit fit-configs/sturgeon.toml --data {} --free beta --free alpha3 --bootstrap 0 --refits off",
                        data)
                .at("/fit/parameters");
        Map.of("beta", 2.5, "alpha3", 0.02).forEach((name, value) -> {
            assertThat(Tool.number(fitted, "/" + name + "/estimate")).isCloseTo(value, withinPercentage(10));
            assertThat(value)
                    .isBetween(Tool.number(fitted, "/" + name + "/lower"), Tool.number(fitted, "/" + name + "/upper"));
        });
    }

    @Test
    void theCrabCollapsesAtTheHigherQuotaOnly() {
        JsonNode collapse = Tool.json("strategies fit-configs/king-crab.toml").get("collapse");
        assertThat(Tool.number(collapse, "/scenarios/0/collapsed")).isZero();
        assertThat(Tool.number(collapse, "/scenarios/0/recovered")).isBetween(0.975, 1.0);
        assertThat(Tool.number(collapse, "/scenarios/1/collapsed")).isBetween(0.96, 0.995);
        assertThat(Tool.number(collapse, "/scenarios/2/taken/5"))
                .isGreaterThan(5 * Tool.number(collapse, "/scenarios/2/taken/4"));
        double edge = Tool.number(collapse, "/edge");
        assertThat(Tool.json("dynamics fit-configs/king-crab.toml --fix q=" + (edge - 0.003))
                        .at("/dynamics/equilibria"))
                .hasSize(4);
        assertThat(Tool.json("dynamics fit-configs/king-crab.toml --fix q=" + (edge + 0.003))
                        .at("/dynamics/equilibria"))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"tau=2, out of order", "wk=0.5, out of order", "beta=-1, negative", "q=1.5, above 1"})
    void impossibleValuesAreNamed(String held, String cause) {
        Tool.run("dynamics fit-configs/sturgeon.toml --fix " + held).assertRefused(cause);
    }
}
