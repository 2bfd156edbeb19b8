package harvestfit.api;

import static harvestfit.api.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitterTest {
    private static final Samples.Broods BROODS = Samples.Broods.simulated(3, 24);
    private static final Curve CUSHING =
            Curve.ofSpawners("cushing", Map.of("a", 2.0, "c", 1.0), (s, p) -> p.get("a") * Math.pow(s, p.get("c")));

    private static Fitter quick(Curve curve) {
        return Fitter.of(curve).withIntervals(Intervals.NONE).with("fit.refits", false);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCurveOfYourOwnGivesTheClosedForms(boolean inJava) {
        Fit fit = Fitter.of(inJava ? CUSHING : Curve.parse("a * S^c"))
                .withResamples(0)
                .with("fit.refits", false)
                .fit(BROODS.stock());
        SimpleRegression line = BROODS.line(24);
        double a = Math.exp(line.getIntercept());
        double c = line.getSlope();

        assertThat(fit.converged()).isTrue();
        assertThat(fit.parameter("a").value()).isCloseTo(a, withinPercentage(1e-3));
        assertThat(fit.parameter("c").upper()).isCloseTo(c + line.getSlopeConfidenceInterval(), within(1e-3));
        assertThat(fit.standardError("c")).isCloseTo(line.getSlopeStdErr(), withinPercentage(0.1));
        assertThat(fit.sumOfSquares()).isCloseTo(line.getSumSquaredErrors(), withinPercentage(1e-6));
        assertThat(fit.sigma()).isCloseTo(Math.sqrt(line.getMeanSquareError()), withinPercentage(1e-6));
        double spawners = Math.pow(a * c, 1 / (1 - c));
        Yield msy = fit.msy().orElseThrow();
        assertThat(msy.stock().value()).isCloseTo(spawners, withinPercentage(0.01));
        assertThat(msy.amount().value()).isCloseTo(spawners * (1 / c - 1), withinPercentage(0.01));
        assertThat(msy.harvestRate().value()).isCloseTo(1 - c, within(1e-4));
        assertThat(fit.whyNoMsy()).isEmpty();
    }

    @Test
    void aHoldoutIsForecastByTheCurveThatWasFittedWithoutIt() {
        Validation check = quick(CUSHING).fit(BROODS.stock()).holdout(5);
        SimpleRegression line = BROODS.line(19);
        double[] expected = IntStream.range(19, 24)
                .mapToDouble(t -> line.predict(Math.log(BROODS.spawners()[t])))
                .toArray();

        assertThat(check.seasons()).extracting(Validation.Season::season).containsExactly(2010, 2011, 2012, 2013, 2014);
        assertThat(check.seasons().stream()
                        .mapToDouble(one -> Math.log(one.forecast().value()))
                        .toArray())
                .containsExactly(expected, within(2e-3));
        assertThat(check.score().meanError())
                .isCloseTo(
                        IntStream.range(0, 5)
                                .mapToDouble(i -> Math.abs(expected[i] - Math.log(BROODS.recruits()[19 + i])))
                                .average()
                                .orElseThrow(),
                        within(2e-3));
        assertThat(check.relativeErrorWithoutFuture())
                .isGreaterThan(check.score().relativeError());
        assertThat(check.score(Validation.Method.LAST_VALUE).orElseThrow().relativeError())
                .isEqualTo(1);
    }

    @Test
    void aForecastUsesTheSpawnersThatWereGivenForTheComingSeasons() {
        Fit fit = quick(CUSHING).withFuture("spawners", 500, 2000).fit(BROODS.stock());
        Forecast forecast = fit.forecast(2);
        assertThat(forecast.quantity()).isEqualTo("recruits");
        assertThat(forecast.seasons()).extracting(Forecast.Season::season).containsExactly(2015, 2016);
        assertThat(Math.log(forecast.seasons().get(1).median()))
                .isCloseTo(BROODS.line(24).predict(Math.log(2000)), within(2e-3));
        assertThat(fit.validate(3, 2).seasons()).hasSize(6);
    }

    @ParameterizedTest
    @EnumSource(Intervals.class)
    void theEstimatesAreThoseOfTheWholeResult(Intervals intervals) {
        Fit fit = Fitter.of(Curve.BEVERTON_HOLT)
                .withIntervals(intervals)
                .with("fit.refits", false)
                .fit(BROODS.stock());
        JsonNode whole = Samples.tree(fit.json());
        assertThat(fit.aicc()).isEqualTo(Tool.number(whole, "/fit/aicc"));
        assertThat(fit.parameter("b").value()).isEqualTo(Tool.number(whole, "/fit/parameters/b/estimate"));
        if (intervals == Intervals.NONE) {
            assertThat(fit.parameter("b").lower()).isNaN();
        } else {
            assertThat(fit.parameter("b").lower()).isEqualTo(Tool.number(whole, "/fit/parameters/b/lower"));
            assertThat(whole.at("/fit/intervals").asText().replace('-', '_')).isEqualToIgnoringCase(intervals.name());
        }
    }

    @Test
    void aJavaFunctionReadsCovariates() {
        double[] warmth = new SplittableRandom(5).doubles(24, -1, 1).toArray();
        double[] recruits = IntStream.range(0, 24)
                .mapToDouble(t -> 30 * Math.pow(BROODS.spawners()[t], 0.6) * Math.exp(0.4 * warmth[t]))
                .toArray();
        Curve warmed = Curve.ofSpawners(
                "warmed",
                Map.of("a", 10.0, "c", 0.5, "g", 0.0),
                List.of("sea temp."),
                (s, p) -> p.get("a") * Math.pow(s, p.get("c")) * Math.exp(p.get("g") * p.get("sea temp.")));
        Fit fit = quick(warmed)
                .withFuture("sea temp.", 0.5)
                .fit(Stock.ofRecruits(BROODS.years(), BROODS.spawners(), recruits)
                        .withCovariate("sea temp.", warmth));
        assertThat(fit.parameter("g").value()).isCloseTo(0.4, within(1e-5));
    }

    /** The true capacity is 1,000. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 3000, 100_000})
    void aJavaFunctionOfTheBiomassFitsAsTheSameFormulaDoes(double capacity) {
        Curve logistic = Curve.ofBiomass(
                "logistic", Map.of("r", 0.2, "K", capacity), (b, p) -> p.get("r") * b * (1 - b / p.get("K")));
        assertThat(quick(logistic).fit(Samples.fishery()).sumOfSquares())
                .isCloseTo(
                        quick(Curve.parse("r*B*(1 - B/K)"))
                                .fit(Samples.fishery())
                                .sumOfSquares(),
                        withinPercentage(0.01));
    }

    @Test
    void everyBuiltInCurveCanBeFitted() {
        Stream.of(Curve.RICKER, Curve.HASSELL, Curve.SHEPHERD, Curve.HOCKEY_STICK, Curve.DEPENSATORY)
                .forEach(curve ->
                        assertThat(quick(curve).fit(BROODS.stock()).form()).isEqualTo(curve.toString()));
        Stream.of(Curve.SCHAEFER, Curve.FOX, Curve.PELLA_TOMLINSON)
                .forEach(curve ->
                        assertThat(quick(curve).fit(Samples.fishery()).form()).containsIgnoringCase(curve.toString()));
        Fit gompertz = quick(Curve.GOMPERTZ).fit(BROODS.stock());
        assertThat(gompertz.msy()).isEmpty();
        assertThat(gompertz.whyNoMsy().orElseThrow()).contains("Gompertz");
    }

    @Test
    void heldValuesBoundsAndPriorsAct() {
        Fitter fitter = quick(CUSHING);
        assertThat(fitter.withFixed("c", 0.3).fit(BROODS.stock()).parameter("c").value())
                .isEqualTo(0.3);
        assertThat(fitter.withBounds("c", 0.9, Double.POSITIVE_INFINITY)
                        .fit(BROODS.stock())
                        .parameter("c")
                        .value())
                .isCloseTo(0.9, within(1e-9));
        assertThat(fitter.withPrior("c", 0.4, 0.001)
                        .fit(BROODS.stock())
                        .parameter("c")
                        .value())
                .isCloseTo(0.4, within(0.002));
        assertThat(fitter.withErrors(Errors.NORMAL).fit(BROODS.stock()).sigma()).isGreaterThan(100);
    }

    @Test
    void aWrongOptionFailsAtOnce() {
        Fitter fitter = Fitter.automatic();
        assertRefused(() -> fitter.withStarts(0), "fit.starts", "from 1");
        assertRefused(() -> fitter.withBounds("a", 2, 1), "lower one first");
        assertRefused(() -> fitter.with("fit.errors", "lognorml"), "Did you mean 'lognormal'");
        assertRefused(() -> Curve.parse("a * S^"), "position 7");
        assertRefused(() -> Curve.ofSpawners("exp", Map.of("a", 1.0), (s, p) -> s), "'exp' cannot be");
        assertRefused(() -> Curve.ofSpawners("f", Map.of("a", Double.NaN), (s, p) -> s), "starting value of a");
        assertRefused(() -> quick(CUSHING).fit(BROODS.stock()).parameter("cc"), "Did you mean 'c'");
        assertRefused(() -> quick(CUSHING).withFixed("aa", 1).fit(BROODS.stock()), "Did you mean 'a'");
    }

    @Test
    void aFaultInAJavaFunctionReachesItsAuthor() {
        assertRefused(
                () -> quick(Curve.ofSpawners("f", Map.of("a", 1.0), (s, p) -> p.get("b")))
                        .fit(BROODS.stock()),
                "named 'b'");
        assertRefused(() -> quick(CUSHING).fit(Samples.fishery()), "The Java function cushing", "Curve.ofBiomass");
        assertRefused(
                () -> quick(Curve.ofSpawners("f", Map.of("a", 1.0), List.of("sst"), (s, p) -> s))
                        .fit(BROODS.stock()),
                "Stock.withCovariate");
        Curve broken = Curve.ofSpawners("f", Map.of("a", 1.0), (s, p) -> {
            throw new ArithmeticException("mine");
        });
        assertThatThrownBy(() -> quick(broken).fit(BROODS.stock()))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("mine");
    }

    @Test
    void theReportOfAJavaFunctionHasAllThreeJobsAndOpensAgain(@TempDir Path folder) {
        Validation check =
                quick(CUSHING).fit(BROODS.stock().withName("<b>River</b>")).holdout(5);
        Path page = check.writeReport(folder.resolve("first"));
        JsonNode stored = Samples.tree(Tool.read(page.resolveSibling("result.json")));

        assertThat(page)
                .content()
                .contains("<mi>cushing</mi>", "was written in Java", "&lt;b&gt;River")
                .doesNotContain("<b>River");
        assertThat(Tool.number(stored, "/validation/methods/forecast/mae"))
                .isEqualTo(check.score().meanError());
        assertThat(Tool.number(stored, "/referencePoints/msy/estimate")).isPositive();
        assertThat(Report.ofStored(page.resolveSibling("result.json"))
                        .write(folder.resolve("again"))
                        .page())
                .hasSameTextualContentAs(page);
    }
}
