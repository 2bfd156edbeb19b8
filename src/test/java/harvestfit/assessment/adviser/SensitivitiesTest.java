package harvestfit.assessment.adviser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SensitivitiesTest {
    @TempDir
    Path folder;

    @Test
    void aRunWithoutAnIndexIsTheAdviceOnTheOtherAndADependenceGoesOnTheSheet() {
        Stocks.Fishery stock = Stocks.twoWay(1, 0.3);
        Path table = Tool.write(
                folder,
                "two.csv",
                "year,catch,rising,falling\n"
                        + IntStream.range(0, 30)
                                .mapToObj(t -> t + "," + stock.catches()[t] + "," + stock.index()[t] + ","
                                        + Math.exp(-0.08 * t + 0.1 * (t % 2)))
                                .collect(Collectors.joining("\n")));
        Path config = Tool.write(
                folder,
                "two.toml",
                "[data]\nfile = 'two.csv'\nindices = ['rising', 'falling']\n[[advice.sensitivities]]\nname = 'uncalibrated'\ncalibration = false\n");
        JsonNode result =
                Tool.json("report {} --out {} --origins 1 --bootstrap 0 --profile off", config, folder.resolve("out"));
        Map<String, JsonNode> runs = result.get("sensitivities")
                .valueStream()
                .collect(Collectors.toMap(run -> run.get("name").asText(), run -> run));
        Map.of("without falling", "--index rising", "uncalibrated", "--index rising --index falling --calibration off")
                .forEach((name, flags) -> assertThat(Tool.number(runs.get(name), "/stockRatio/estimate"))
                        .as(name)
                        .isCloseTo(
                                Tool.number(Tool.json("advise {} " + flags, table), "/status/stockRatio/estimate"),
                                withinPercentage(8)));
        assertThat(Tool.warnings(result)).contains("rests-on-one-index");
        assertThat(folder.resolve("out/advice.html"))
                .content()
                .containsPattern("The status depends on \\S*(rising|falling)");
        assertThat(result.get("strategyMatrix"))
                .isNotEmpty()
                .allMatch(cell -> cell.get("chanceGreen").asDouble()
                        <= Math.min(
                                cell.get("chanceSound").asDouble(),
                                cell.get("chanceNotHard").asDouble()));
    }
}
