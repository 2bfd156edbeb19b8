package harvestfit.family.herd;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThinDataTest {
    @TempDir
    Path folder;

    private JsonNode advise(int seasons, double share, String flags) {
        return Tool.json(
                "advise {} --counted before " + flags,
                Tool.write(
                        folder,
                        "herd.csv",
                        "year,count,harvest\n"
                                + Stocks.herd(1, 1000, share, "")
                                        .lines()
                                        .skip(15 - seasons)
                                        .collect(Collectors.joining("\n"))));
    }

    @Test
    void fewCountsAndAHarvestThatWasNeverTriedAreEachNamed() {
        assertThat(Tool.warnings(advise(15, 0.2, ""))).isEmpty();
        assertThat(Tool.warnings(advise(5, 0.2, ""))).contains("few-counts");
        assertThat(Tool.warnings(advise(15, 0.2, "--target 100"))).contains("untried-harvest");
    }

    @Test
    void aFloorIsPassedWithNoMoreThanItsRisk() {
        assertThat(Tool.number(
                        advise(15, 0.2, "--target 500 --floor 800 --floor-risk 0.1"), "/population/chanceBelowFloor"))
                .isBetween(0.08, 0.101);
    }
}
