package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelChecksTest {
    @TempDir
    Path folder;

    @Test
    void rhoAndTheHindcastErrorFollowFromThePathsThatAreWrittenOut() {
        JsonNode status = Tool.json(
                        "report {} --out {} --origins 1" + Tool.QUICK,
                        Stocks.twoWay(2, 1).save(folder),
                        folder.resolve("out"))
                .get("status");
        JsonNode retrospective = status.at("/checks/retrospective");
        assertThat(retrospective.get("peels")).hasSize(5);
        assertThat(Tool.number(retrospective, "/rho"))
                .isCloseTo(
                        retrospective
                                .get("peels")
                                .valueStream()
                                .mapToDouble(path -> path.get(path.size() - 1).asDouble()
                                                / Tool.number(
                                                        status,
                                                        "/history/" + (path.size() - 1) + "/stockRatio/estimate")
                                        - 1)
                                .average()
                                .orElseThrow(),
                        within(1e-3));
        JsonNode hindcast = status.at("/checks/hindcast");
        ToDoubleFunction<String> error = guess -> hindcast.findParents("observed").stream()
                .mapToDouble(one -> Math.abs(
                        Math.log(one.get(guess).asDouble() / one.get("observed").asDouble())))
                .sum();
        assertThat(Tool.number(hindcast, "/mase"))
                .isCloseTo(error.applyAsDouble("predicted") / error.applyAsDouble("lastValue"), within(1e-9));
    }

    @Test
    void theCalibrationMakesNoRetrospectivePattern() {
        double[] rhos = Stream.of("on", "off")
                .mapToDouble(calibration -> Tool.number(
                        Tool.json(
                                "report {} --out {} --origins 1 --calibration " + calibration + Tool.QUICK,
                                Stocks.twoWay(1, 1.8).save(folder),
                                folder.resolve(calibration)),
                        "/status/checks/retrospective/rho"))
                .toArray();
        assertThat(rhos[0]).isCloseTo(rhos[1], within(0.05));
    }
}
