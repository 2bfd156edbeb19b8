package harvestfit.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.report.text.FitText;
import harvestfit.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a page says must agree with what it shows. */
class StatementsTest {
    private static final String QUICK = " --origins 2" + Tool.QUICK;

    @TempDir
    Path folder;

    /** The mean absolute log error of forecasts in the JSON, in the words that a page uses for it. */
    private static String typicalError(Stream<JsonNode> seasons) {
        double error = seasons.mapToDouble(one -> Math.abs(Math.log(
                        one.get("median").asDouble() / one.get("observed").asDouble())))
                .average()
                .orElseThrow();
        return FitText.miss(error, Language.ENGLISH);
    }

    private static Stream<JsonNode> oneAhead(JsonNode seasons) {
        return seasons.valueStream()
                .filter(one -> one.get("time").asInt() == one.get("origin").asInt() + 1);
    }

    private String text(String file) {
        return Tool.read(folder.resolve("out").resolve(file))
                .replaceAll("<[^>]*>", " ")
                .replace("&#39;", "'")
                .replace("&#x3D;", "=")
                .replaceAll("\\s+", " ");
    }

    private Tool report(String line, Object... values) {
        Tool run = Tool.run("report " + line + " --out " + folder.resolve("out"), values);
        assertThat(run.code()).as(run.err()).isZero();
        return run;
    }

    @Test
    void aFisheryShowsTheModelBehindItsAdviceWithOneErrorForEachIndex() {
        report("fit-configs/production.toml" + QUICK);
        String page = text("report.html");
        Matcher errors = Pattern.compile("observed ones by (\\d+%) for 'survey' and by (\\d+%) for 'cpue'")
                .matcher(page);
        assertThat(errors.find()).isTrue();
        assertThat(page)
                .containsSubsequence(
                        "Observed and fitted: survey",
                        "observed ones by " + errors.group(1),
                        "Observed and fitted: cpue",
                        "observed ones by " + errors.group(2),
                        "Posterior (95% interval)",
                        "From the fit to the status",
                        "Other estimates",
                        "Schaefer curve")
                .doesNotContainIgnoringCase("random forest")
                .doesNotContain("Strategies in the long run");
        assertThat(page.indexOf("Schaefer curve")).isGreaterThan(page.indexOf("Other estimates"));
    }

    @Test
    void aNamedCurveLeadsAndTheAdviceSaysWhatItRestsOn() {
        report("fit-configs/production.toml --curve fox" + QUICK);
        assertThat(text("report.html"))
                .containsSubsequence(
                        "is not based on that fit, but on a state-space production model",
                        "Fox curve",
                        "The model behind the advice",
                        "Posterior (95% interval)");
    }

    @Test
    void adviseNamesTheChecksThatItRanAndThoseThatItDidNot() {
        assertThat(Tool.run("advise fit-configs/sockeye.toml").unwrapped())
                .contains("passed the 4 checks that were run", "plausibility, residuals.", "hindcast were not checked");
    }

    @Test
    void theSquirrelsSheetHasItsFailedChecksOneUnitAndOneForecast() throws IOException {
        Tool run = report("fit-configs/squirrel.toml");
        JsonNode result =
                new ObjectMapper().readTree(folder.resolve("out/result.json").toFile());
        long failed = result.get("checklist").findValuesAsText("status").stream()
                .filter("fail"::equals)
                .count();
        assertThat(text("advice.html"))
                .contains(
                        "failed " + failed + " of the 6 checks",
                        "do not determine MSY",
                        "overestimated the stock",
                        "the model's own forecasts");
        assertThat(text("report.html"))
                .doesNotContain("30.8 thousand squirrels")
                .contains("30.8 thousand pelts");
        assertThat(run.err())
                .doesNotContain("Warning (")
                .contains(result.get("warnings").size() + " warnings");
        assertThat(text("advice.html"))
                .containsSubsequence(
                        "were typically wrong "
                                + typicalError(result.at("/validation/seasons").valueStream()),
                        "known in advance",
                        "which a real forecast lacks",
                        "they were wrong "
                                + typicalError(result.at("/trackRecord/seasons").valueStream()));
    }

    @Test
    void theErrorOneSeasonAheadIsThatOfForecastsWhichDidNotKnowTheCovariate() {
        String line =
                "report datasets/squirrel-simulated.csv --covariate cones --as-published --origins 3 --horizon 2 --out {}"
                        + Tool.QUICK;
        JsonNode seasons = Tool.json(line, folder).at("/trackRecord/seasons");
        assertThat(Tool.read(folder.resolve("advice.html")))
                .contains(
                        "without the later values, the forecasts were typically wrong "
                                + typicalError(oneAhead(seasons)),
                        "Expected catch (not a limit)");
        assertThat(Tool.read(folder.resolve("report.html"))).contains("MASE (mean absolute scaled error)");
    }

    @Test
    void aNameOfOneLetterIsNotSaidToResembleAnotherLetter() {
        Tool run = Tool.run("advise fit-configs/production.toml --prior r=0.4,0.3");
        run.assertRefused("'r'", "rate");
        assertThat(run.err()).doesNotContain("Did you mean");
    }

    /** A herd's later harvests are hidden with its counts. */
    @Test
    void aForecastIsNotSaidToHaveKnownWhatWasHiddenFromIt() {
        assertThat(Tool.run("validate fit-configs/herd.toml --origins 2").unwrapped())
                .contains("In seasons left out of the fit")
                .doesNotContain("known in advance");
    }

    @Test
    void aRivalIsSetAgainstOurForecastsOneSeasonAhead() {
        String line = "validate datasets/salmon-returns-simulated.csv --rival {} --origins 4 --horizon 3";
        JsonNode seasons = Tool.json(line, "agency forecast").at("/validation/seasons");
        assertThat(Tool.run(line, "agency forecast").unwrapped())
                .contains("those of harvestfit for the same seasons " + typicalError(oneAhead(seasons)));
    }

    @Test
    void aCommandWithoutAdvicePrintsEveryWarning() {
        Tool run = Tool.run("fit fit-configs/squirrel.toml --bootstrap 0");
        assertThat(run.err()).contains("Warning (at-bound)", "Warning (poorly-identified)");
    }

    @Test
    void theLynxReportGivesNoVagueIntensityAndShowsTheFormBehindItsForecast() {
        assertThat(report("fit-configs/lynx.toml --shrinkage off --origins 1 --profile off --refits off")
                        .unwrapped())
                .doesNotContain("largest long-term yield is about")
                .contains("These data");
        assertThat(text("report.html"))
                .containsSubsequence(
                        "The methods that the forecast combines",
                        "--curve gompertz",
                        "The model variant with the most weight is 'Gompertz",
                        "usual = ");
        assertThat(report("fit-configs/squirrel-published.toml" + QUICK).unwrapped())
                .contains("largest long-term yield is about");
    }

    /** Last and Frisman's model has a stable equilibrium and a 3-cycle side by side at these values. */
    @Test
    void aStockIsNotSaidToSettleWhereOtherStartsCycle() {
        assertThat(Tool.run("dynamics fit-configs/salmon-ages.toml --fix A=0 --fix a=18")
                        .unwrapped())
                .contains("depends on where the stock starts", "cycle of 3 steps")
                .doesNotContain("the stock settles", "Density dependence alone does not make the stock fluctuate");
        assertThat(Tool.run("dynamics fit-configs/king-crab.toml").unwrapped()).contains("it dies out");
    }

    @Test
    void aConfigWithoutDataGetsNoQuotaAndNoRisk() {
        String terminal = report("fit-configs/sturgeon.toml").unwrapped();
        assertThat(List.of(terminal, text("advice.html"), text("report.html")))
                .allSatisfy(text -> assertThat(text)
                        .contains("It sets no quota", "cycle of 2")
                        .doesNotContain("Allow at most", "Approved by", "Risk"));
    }

    /** The curve 4 S exp(-S / 1000) yields most, 719.5, at 564 spawners. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-6})
    void tightDataGiveATightMsy(double error) {
        String rows = IntStream.range(1, 21)
                .mapToObj(t -> t + "," + 80 * t + "," + 320 * t * Math.exp(-0.08 * t + error * Math.sin(t * t)) + "\n")
                .collect(Collectors.joining());
        JsonNode msy = Tool.json(
                        "msy {} --curve ricker", Tool.write(folder, "tight.csv", "year,spawners,recruits\n" + rows))
                .at("/referencePoints/msy");
        assertThat(List.of(Tool.number(msy, "/lower"), Tool.number(msy, "/upper")))
                .allSatisfy(end -> assertThat(end).isCloseTo(719.5, withinPercentage(0.3)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"cpue.csv|hake (catch.csv, cpue.csv)", "cape-survey.csv|cape-survey"})
    void aFileThatIsNamedForItsKindOfDataGivesNoTitle(String second, String title) throws IOException {
        Path home = Files.createDirectory(folder.resolve("hake"));
        Stocks.Fishery stock = Stocks.twoWay(1, 1);
        Function<double[], String> rows = values -> IntStream.range(0, 30)
                .mapToObj(t -> 1991 + t + "," + values[t] + "\n")
                .collect(Collectors.joining());
        JsonNode result = Tool.json(
                "advise {} {}",
                Tool.write(home, "catch.csv", "year,catch\n" + rows.apply(stock.catches())),
                Tool.write(home, second, "year,index\n" + rows.apply(stock.index())));
        assertThat(result.at("/about/title").asText()).isEqualTo(title);
    }
}
