package harvestfit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every model that can be fitted must do. */
class ModelContractTest {
    @TempDir
    Path folder;

    static Stream<Truths.Truth> truths() {
        return Truths.all();
    }

    private JsonNode fit(Truths.Truth truth, ToDoubleFunction<String> unit) {
        return Tool.json(
                "fit {} " + truth.flags() + Tool.QUICK, Tool.write(folder, "exact.csv", Truths.csv(truth, unit)));
    }

    @ParameterizedTest
    @MethodSource("truths")
    void recoversItsParametersFromExactData(Truths.Truth truth) {
        JsonNode result = fit(truth, name -> 1);
        assertThat(result.at("/fit/converged").asBoolean()).isTrue();
        truth.values()
                .forEach((name, value) -> assertThat(Tool.number(result, "/fit/parameters/" + name + "/estimate"))
                        .as(name)
                        .isCloseTo(value, withinPercentage(0.01)));
    }

    @ParameterizedTest
    @MethodSource("truths")
    void hasTheMsyOfABruteForceSearchInAnyUnits(Truths.Truth truth) {
        double brute = IntStream.rangeClosed(1, 200_000)
                .mapToDouble(i -> truth.surplus().applyAsDouble(i / 200.0))
                .max()
                .orElseThrow();
        for (double unit : new double[] {1, 1e6, 1e-4}) {
            JsonNode result = fit(truth, name -> name.matches("catch|spawners|recruits") ? unit : 7 / unit);
            assertThat(Tool.number(result, "/referencePoints/msy/estimate") / unit)
                    .isCloseTo(brute, withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--method trajectory --errors normal"})
    void noisyDataGiveTheSameAnswersInOtherUnits(String flags) {
        List<JsonNode> results = Stream.of(1.0, 1000.0)
                .map(unit -> Tool.json(
                        "report {} --covariate cones --bootstrap 0 --out {} " + flags,
                        Tool.write(
                                folder,
                                "noisy.csv",
                                Tool.rewritten(
                                        "squirrel-simulated.csv",
                                        (row, cells) -> cells[0] + "," + Double.parseDouble(cells[1]) * unit + ","
                                                + Double.parseDouble(cells[2]) / unit)),
                        folder.resolve("out")))
                .toList();
        for (String pointer : List.of(
                "/referencePoints/msy/estimate",
                "/referencePoints/msy/lower",
                "/forecast/0/median",
                "/forecast/2/upper")) {
            assertThat(Tool.number(results.get(1), pointer) / 1000)
                    .as(pointer)
                    .isCloseTo(Tool.number(results.get(0), pointer), withinPercentage(0.2));
        }
        assertThat(Tool.warnings(results.get(1))).isEqualTo(Tool.warnings(results.get(0)));
    }

    @Test
    void crowdingIsNeverNegativeEvenWhenItsBaseIsHeld() {
        for (String flags : List.of("", "--fix b0=0.05")) {
            JsonNode parameters = Tool.json("fit fit-configs/squirrel.toml " + flags + Tool.QUICK)
                    .at("/fit/parameters");
            double[] crops = Tool.read(Path.of("datasets/squirrel-simulated.csv"))
                    .lines()
                    .skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
                    .toArray();
            for (int n = 0; n + 1 < crops.length; n++) {
                assertThat(Tool.number(parameters, "/b0/estimate")
                                - Tool.number(parameters, "/b1/estimate") * crops[n]
                                - Tool.number(parameters, "/b2/estimate") * crops[n + 1])
                        .isGreaterThan(-1e-12);
            }
        }
    }
}
