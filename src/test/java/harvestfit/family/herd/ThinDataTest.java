package harvestfit.family.herd;

import java.util.stream.Collectors;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import harvestfit.Stocks;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import harvestfit.Tool;
import static org.assertj.core.api.Assertions.assertThat;
class ThinDataTest {
@TempDir Path folder;

private JsonNode advise(int seasons, double share, String flags) {
return Tool.json("advise {} --counted before " + flags, Tool.write(folder, "herd.csv", "year,count,harvest\n" + Stocks.herd(1, 1000, share, "").lines().skip(15 - seasons).collect(Collectors.joining("\n"))));
}

@Test void fewCountsAndAHarvestThatWasNeverTriedAreEachNamed() {
assertThat(Tool.warnings(advise(15, 0.2, ""))).isEmpty();
assertThat(Tool.warnings(advise(5, 0.2, ""))).contains("few-counts");
assertThat(Tool.warnings(advise(15, 0.2, "--target 100"))).contains("untried-harvest");
}

@Test void aFloorIsPassedWithNoMoreThanItsRisk() {
assertThat(Tool.number(advise(15, 0.2, "--target 500 --floor 800 --floor-risk 0.1"), "/population/chanceBelowFloor")).isBetween(0.08, 0.101);
}
}
