package harvestfit.family.recruit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SalmonTableTest {
    @TempDir
    Path folder;

    @Test
    void yearsOfReturnAreSortedIntoBroodsAndUnfinishedOnesHaveNoTotal() {
        Tool.json("report datasets/salmon-returns-simulated.csv --origins 1 --out {}" + Tool.QUICK, folder);
        List<String> built =
                Tool.read(folder.resolve("broods.csv")).lines().skip(1).toList();
        List<String> given = Tool.read(Path.of("datasets/salmon-broods-simulated.csv"))
                .lines()
                .skip(1)
                .toList();
        assertThat(built).hasSameSizeAs(given);
        for (int row = 0; row < given.size(); row++) {
            String[] cells = given.get(row).split(",", -1);
            assertThat(built.get(row))
                    .isEqualTo(given.get(row) + ","
                            + (cells[3].isEmpty() ? "" : Integer.parseInt(cells[2]) + Integer.parseInt(cells[3])));
        }
    }

    @Test
    void catchAndEscapementMakeTheRunAndEvenYearsGetAnEvenQuota() {
        JsonNode result = Tool.json("advise datasets/pink-simulated.csv --ages 2");
        assertThat(result.at("/quota/season").asInt()).isEqualTo(2026);
        assertThat(564.0)
                .isBetween(
                        Tool.number(result, "/quota/escapement/lower"), Tool.number(result, "/quota/escapement/upper"));
        Tool.run("advise datasets/pink-simulated.csv --ages 2 --for-season 2027")
                .assertRefused("2027");
    }

    @Test
    void aLastRunThatWasNearlyAllTakenWasHarvestedHard() {
        Path file =
                Tool.write(folder, "pink.csv", Tool.read(Path.of("datasets/pink-simulated.csv")) + "2026,1380,120\n");
        assertThat(Tool.number(Tool.json("advise {} --ages 2", file), "/status/chanceHarvestedHard"))
                .isGreaterThan(0.95);
    }

    @Test
    void aRivalIsScoredOnTheSameSeasons() {
        JsonNode validation = Tool.json(
                        "validate datasets/salmon-returns-simulated.csv --rival {} --origins 5 --horizon 1",
                        "agency forecast")
                .get("validation");
        double[] misses = validation
                .get("seasons")
                .valueStream()
                .mapToDouble(one -> Math.log(
                        one.get("rival").asDouble() / one.get("observed").asDouble()))
                .toArray();
        assertThat(Tool.number(validation, "/methods/rival/bias"))
                .isCloseTo(Arrays.stream(misses).sum() / 5, within(1e-9));
        assertThat(Tool.number(validation, "/methods/rival/mae"))
                .isCloseTo(Arrays.stream(misses).map(Math::abs).sum() / 5, within(1e-9));
    }
}
