package harvestfit.family.recruit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.text.NumberText;
import java.nio.file.Path;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurplusTest {
    @TempDir
    Path folder;

    private Path broods() {
        return Tool.write(folder, "broods.csv", "year,spawners,recruits\n" + Stocks.broods(3, 40, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4", "4,5"})
    void theSheetLeadsWithTheSurplusAndTheOptionsSpanIt(String ages) {
        JsonNode result = Tool.json("advise {} --ages " + ages, broods());
        double surplus = Tool.number(result, "/quota/surplus/estimate");
        assertThat(surplus)
                .isCloseTo(
                        Tool.number(result, "/quota/goal/run/estimate")
                                - Tool.number(result, "/quota/escapement/estimate"),
                        within(1e-9));
        assertThat(Tool.number(result, "/quota/catch")).isBetween(Tool.number(result, "/quota/surplus/lower"), surplus);
        double strong =
                Tool.number(result, "/quota/goal/run/upper") - Tool.number(result, "/quota/escapement/estimate");
        assertThat(Tool.number(result, "/quota/surplus/upper")).isGreaterThan(strong);
        assertThat(result.at("/outlook/options").findValues("catch").stream().map(JsonNode::asDouble))
                .anySatisfy(amount -> assertThat(amount).isCloseTo(surplus, withinPercentage(5)))
                .anySatisfy(amount -> assertThat(amount).isCloseTo(strong, withinPercentage(5)));
        assertThat(Tool.run("advise {} --ages " + ages, broods()).unwrapped())
                .containsSubsequence(
                        "The expected run",
                        "escapement goal",
                        "a surplus of " + NumberText.number(surplus),
                        "precautionary quota");
    }

    /** At its best escapement of 564 the simulated curve brings back 1,283, so 56% can be taken. */
    @Test
    void withoutAgesTheCatchIsThatForAnAverageRunAndTheAgesAreAskedFor() {
        double average = StatUtils.geometricMean(Stocks.broods(3, 40, 1)
                .lines()
                .skip(35)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[2]))
                .toArray());
        JsonNode result = Tool.json("advise {} --caution 0.9", broods());
        assertThat(Tool.number(result, "/quota/unlimited"))
                .isCloseTo(average - Tool.number(result, "/quota/escapement/estimate"), within(1e-6));
        assertThat(0.56)
                .isBetween(
                        Tool.number(result, "/quota/goal/harvestRate/lower"),
                        Tool.number(result, "/quota/goal/harvestRate/upper"));
        assertThat(Tool.warnings(result)).contains("no-ages", "setting-unused");
        assertThat(Tool.run("advise {}", broods()).unwrapped())
                .containsSubsequence(
                        "The escapement goal is", "harvest rate of about", "For an average run of", "Give the ages")
                .doesNotContain("expected run");
    }

    @Test
    void aGoalAboveTheRunLeavesNoSurplus() {
        Tool run = Tool.run("advise {} --ages 4 --rule escapement-goal --rule-value goal=50000", broods());
        assertThat(run.unwrapped()).contains("no surplus is expected", "allow no catch");
    }
}
