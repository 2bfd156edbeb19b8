package harvestfit.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a quota starts from, and what is said of its change. The simulated stock has a level index and a catch of 1,000, so
 * rb gives its multiplier times the amount that it starts from.
 */
class BaselineTest {
    /** The index is above this trigger, so the limits of +20% and -30% hold. */
    private static final String RB = " --rule rb --rule-value trigger=5 --rule-value multiplier=0.8";

    @TempDir
    Path folder;

    private int files;

    private static String rows(String prefix, int seasons, int taken) {
        return IntStream.range(0, seasons)
                .mapToObj(t -> prefix + (2015 + t) + "," + taken + ",10\n")
                .collect(Collectors.joining());
    }

    private Path file(String text) {
        return Tool.write(folder, ++files + ".csv", text);
    }

    private Path level(int seasons) {
        return file("year,catch,index\n" + rows("", seasons, 1000));
    }

    private Path stored(JsonNode result) {
        return Tool.write(folder, ++files + ".json", result.toString());
    }

    /** The result for 2020, whose advice under {@link #RB} is 800. */
    private Path first(String flags) {
        return stored(Tool.json("advise {}" + flags, level(5)));
    }

    private static JsonNode next(Path table, Path previous, String flags) {
        return Tool.json("advise {} --previous {} " + flags, table, previous);
    }

    private static String text(Path table, Path previous, String flags) {
        return Tool.run("advise {} --previous {} " + flags, table, previous).unwrapped();
    }

    private static double quota(JsonNode result) {
        return Tool.number(result, "/quota/catch");
    }

    @ParameterizedTest
    @CsvSource({"en, ru", "ru, en"})
    void aPreviousResultInAnotherLanguageGivesTheSameComparison(String before, String now) {
        String flags = RB + " --language ";
        Path other = first(flags + before);
        Path same = first(flags + now);

        JsonNode result = next(level(6), other, flags + now);

        assertThat(quota(result)).isEqualTo(640);
        assertThat(result.get("previous"))
                .isNotNull()
                .isEqualTo(next(level(6), same, flags + now).get("previous"));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 640, last-advice, true",
        "--adopted on, 640, adopted-advice, false",
        "--adopted off, 640, last-advice, false",
        "--last-quota 1000, 700, last-quota, false",
        "--last-quota 500, 600, last-quota, false",
        "--last-quota 500 --adopted on, 600, last-quota, false"
    })
    void rbMultipliesTheLastAdviceAndIsLimitedFromTheQuotaThatWasSet(
            String flags, double expected, String limits, boolean asked) {
        JsonNode result = next(level(6), first(RB), flags + RB);
        assertThat(quota(result)).isEqualTo(expected);
        assertThat(Tool.number(result, "/quota/baseline/rule/amount")).isEqualTo(800);
        assertThat(result.at("/quota/baseline/limits").findValuesAsText("source"))
                .containsExactly(limits);
        assertThat(Tool.warnings(result).contains("last-quota-unknown")).isEqualTo(asked);
        assertThat(Tool.number(result, "/previous/fromNewSeasons")).isEqualTo(expected - 800);
        assertThat(result.at("/previous/changedSettings")).isEmpty();
    }

    @Test
    void aSeasonThatIsAdvisedAgainIsNotMultipliedTwice() {
        JsonNode second = next(level(6), first(RB), RB);
        JsonNode again = next(level(6), stored(second), RB);
        assertThat(quota(again)).isEqualTo(quota(second)).isEqualTo(640);
        assertThat(quota(next(level(7), stored(again), RB))).isEqualTo(512);
        assertThat(quota(next(level(5), first(RB), RB))).isEqualTo(800);
    }

    @Test
    void theDefaultRuleUsesTheLastAdviceOnlyIfItWasAdopted() {
        Path previous = first(" --last-quota 500 --max-rise 0");
        assertThat(quota(next(level(6), previous, "--max-rise 0")))
                .isEqualTo(quota(Tool.json("advise {} --max-rise 0", level(6))))
                .isGreaterThan(500);
        assertThat(quota(next(level(6), previous, "--max-rise 0 --adopted on"))).isEqualTo(500);
        assertThat(text(level(6), previous, "--max-rise 0"))
                .contains(
                        "the limits on a rise and on a cut start from the recent catch of 1,000",
                        "No last quota was entered");
    }

    @Test
    void aResultOfAnotherStockOrOfALaterSeasonIsNoLastAdvice() {
        Path inKilograms = file("year,catch,index\n" + rows("", 6, 1_000_000));
        JsonNode other = next(inKilograms, first(RB), RB);
        assertThat(quota(other)).isEqualTo(800_000);
        JsonNode earlier = next(level(5), stored(next(level(6), first(RB), RB)), RB);
        assertThat(quota(earlier)).isEqualTo(800);
        assertThat(other.at("/previous/fromRevisedData").isNumber()).isFalse();
        assertThat(text(inKilograms, first(RB), RB))
                .contains("No comparison is made")
                .doesNotContain("revised data");
        assertThat(Tool.warnings(other)).contains("previous-unused");
        assertThat(Tool.warnings(earlier)).contains("previous-unused");
    }

    @Test
    void anOldAdviceAndAnAdviceOfZeroAreMultipliedWithAWarning() {
        assertThat(Tool.warnings(next(level(6), first(RB), RB))).doesNotContain("old-advice");
        assertThat(Tool.warnings(next(level(7), first(RB), RB))).contains("old-advice");
        String empty = "year,catch,index\n" + rows("", 5, 1000) + "2020,1000,0\n";
        JsonNode closed = Tool.json("advise {}" + RB, file(empty));
        JsonNode after = next(file(empty + "2021,1000,10\n"), stored(closed), RB);
        assertThat(quota(after)).isEqualTo(quota(closed)).isZero();
        assertThat(Tool.warnings(after)).contains("zero-advice");
    }

    @Test
    void anIndexThatIsAppliedASecondTimeGivesAWarning() {
        Path out = folder.resolve("old");
        Tool.json("report {} --out {}" + RB + Tool.QUICK, level(5), out);
        Path unsurveyed = file("year,catch,index\n" + rows("", 5, 1000) + "2020,800,\n");
        assertThat(Tool.warnings(next(unsurveyed, out.resolve("result.json"), RB)))
                .contains("no-new-index");
        assertThat(Tool.warnings(next(level(6), out.resolve("result.json"), RB)))
                .doesNotContain("no-new-index");
    }

    @Test
    void revisedSeasonsAreNamedAndALimitThatDoesNotApplyIsExplained() {
        Path out = folder.resolve("old");
        Tool.json("report {} --out {} --rule rb" + Tool.QUICK, level(5), out);
        Path revised = file("year,catch,index\n" + rows("", 6, 1000).replace("2018,1000,10", "2018,1000,12"));
        assertThat(text(revised, out.resolve("result.json"), "--rule rb --rule-value multiplier=0.5" + Tool.QUICK))
                .contains(
                        "from revised data",
                        "The data of these seasons were revised: 2018. No setting has changed.",
                        "do not apply, because the last index is below the trigger");
    }

    @Test
    void aLastQuotaInThousandsGivesAWarning() {
        assertThat(Tool.warnings(Tool.json("advise {} --last-quota 1.1", level(5))))
                .contains("small-last-quota");
        assertThat(Tool.warnings(Tool.json("advise {} --last-quota 100", level(5))))
                .doesNotContain("small-last-quota");
    }

    @ParameterizedTest
    @CsvSource({"2019, --adopted on, 800", "2020, --adopted on, 900", "1900, --adopted on, 800", "2019, '', 900"})
    void aCellOverrulesTheAdoptedAdviceOnlyFromTheSeasonOfThatAdviceOn(int row, String flags, double lastQuota) {
        String rows = rows("", 6, 1000).replace("\n", ",\n").replace(row + ",1000,10,", row + ",1000,10,900");
        Path table = file("year,catch,index,set\n" + rows);
        JsonNode result = next(table, first(RB), flags + " --last-quota set" + RB);
        assertThat(Tool.number(result, "/quota/recent/lastQuota")).isEqualTo(lastQuota);
        assertThat(Tool.warnings(result)).doesNotContain("reading-assumed", "setting-unused");
    }

    @Test
    void eachChangedSettingIsNamedWithItsTwoValues() {
        String flags = "--rule rb --rule-value trigger=5 --rule-value multiplier=0.9 --max-cut 0.4 --title Cod";
        JsonNode result = next(level(6), first(RB), flags);
        assertThat(result.at("/previous/changedSettings").findValuesAsText("key"))
                .containsExactlyInAnyOrder("advice.rule-values.multiplier", "advice.max-cut");
        assertThat(Tool.number(result, "/previous/fromSettings")).isEqualTo(900 - 800);
        assertThat(Tool.number(result, "/previous/fromNewSeasons")).isEqualTo(720 - 900);
        assertThat(text(level(6), first(RB), flags))
                .contains(
                        "\"multiplier\" was 0.8 and is now 0.9",
                        "the largest cut was not set and is now 40%",
                        "+100 from changed settings");
    }

    @Test
    void aDefaultThatIsWrittenOutANewHeaderAndANewClosureAreNoChangeOfASetting() {
        String bags = "2015,90\n2016,0\n2017,100\n2018,95\n2019,110\n";
        Path previous = stored(Tool.json("advise {}", file("year,catch\n" + bags)));
        Path renamed = file("season,bag\n" + bags + "2020,0\n");
        assertThat(text(renamed, previous, "--caution 0.75 --closed 2020 --profile off"))
                .contains("No setting has changed")
                .doesNotContain("from changed settings");
        assertThat(text(renamed, previous, "--closed 2016 --closed 2020"))
                .contains("the list of closed seasons was not set and is now 2016.");
    }

    @Test
    void aNewLastQuotaIsASettingOnlyIfTheSeasonIsTheSame() {
        assertThat(text(level(5), first(RB), "--last-quota 500" + RB))
                .contains("All of the change comes from changed settings", "the last quota was not set and is now 500");
    }

    @Test
    void aReleasedResultIsTheLastAdviceAndIsSaidToHaveNoRecordOfItsSettings() {
        JsonNode result = Tool.json(
                "advise fit-configs/production.toml --rule rb --previous src/test/resources/format-1/production-with-status.json");
        assertThat(result.at("/previous/changedSettings").isArray()).isFalse();
        assertThat(Tool.warnings(result)).doesNotContain("previous-unused");
    }

    @Test
    void aRegionNamesTheGroundsThatHaveGoneAndThoseThatAreNew() {
        String header = "ground,year,catch,index\n";
        Path previous = stored(
                Tool.json("advise {} --by ground" + RB, file(header + rows("Ash,", 5, 1000) + rows("Elm,", 5, 2000))));
        Path out = folder.resolve("out");
        JsonNode result = Tool.json(
                "report {} --by ground --previous {} --out {} --word" + RB + Tool.QUICK,
                file(header + rows("Oak,", 6, 500) + rows("ASH,", 6, 1000)),
                previous,
                out);
        assertThat(result.get("stocks").valueStream().map(BaselineTest::quota)).containsExactly(400.0, 640.0);
        assertThat(result.get("absent").toString()).isEqualTo("[\"Elm\"]");
        assertThat(Tool.read(out.resolve("report.html")))
                .contains(
                        "the last quota was not given",
                        "Change from last advice",
                        "no change is shown for them: Oak",
                        "no rows in this table: Elm");
    }

    @Test
    void aNewSeasonExplainsTheWholeChangeOfAHerdWhoseLastHarvestHasComeIn() {
        String rows = "year,count,harvest\n" + Stocks.herd(1, 1000, 0.2, "");
        String flags = " --count count --counted before --target 700 --origins 1" + Tool.QUICK;
        Path out = folder.resolve("old");
        Tool.json("report {} --out {}" + flags, file(rows), out);
        Path table = file(rows.strip() + "300\n2016,900,\n");
        assertThat(text(table, out.resolve("result.json"), "--adopted on" + flags))
                .contains("All of the change comes from the new season", "No setting has changed");
    }
}
