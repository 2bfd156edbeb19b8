package harvestfit.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

/** Formulas through the command line, against closed forms and simulated truths. */
class FormulaFitTest extends OnSimulatedBroods {
    private static final String RICKER = "a*S*exp(-b*S)";

    private static void assertEstimates(JsonNode result, Map<String, Double> truth) {
        truth.forEach((name, value) -> assertThat(Tool.number(result, "/fit/parameters/" + name + "/estimate"))
                .as(name)
                .isCloseTo(value, withinPercentage(0.01)));
    }

    /** Cushing's curve is a straight line in the logarithms, whose t intervals are its exact profile intervals. */
    @Test
    void errorsAndIntervalsAreThoseOfTheRegressionThatTheFormulaAmountsTo() {
        SimpleRegression line = new SimpleRegression();
        Stocks.broods(1, BROODS, 1)
                .lines()
                .map(row -> row.split(",", -1))
                .forEach(row ->
                        line.addData(Math.log(Double.parseDouble(row[1])), Math.log(Double.parseDouble(row[2]))));
        JsonNode fit = Tool.json("fit {} --growth a*S^c --refits off", ricker());
        double reach = line.getSlopeConfidenceInterval();
        assertEstimates(fit, Map.of("a", Math.exp(line.getIntercept()), "c", line.getSlope()));
        assertThat(Tool.number(fit, "/fit/parameters/c/se")).isCloseTo(line.getSlopeStdErr(), withinPercentage(0.01));
        assertThat(Tool.number(fit, "/fit/parameters/c/lower"))
                .isCloseTo(line.getSlope() - reach, within(0.02 * reach));
        double logReach = reach / line.getSlopeStdErr() * line.getInterceptStdErr();
        assertThat(Math.log(Tool.number(fit, "/fit/parameters/a/upper")))
                .isCloseTo(line.getIntercept() + logReach, within(0.02 * logReach));
        JsonNode resampled = Tool.json("fit {} --growth a*S^c --refits off --profile off --bootstrap 500", ricker());
        assertThat(Tool.number(resampled, "/fit/parameters/c/upper"))
                .isCloseTo(line.getSlope() + reach, within(0.25 * reach));
    }

    /** The factor a is then near 1e-26, far from any start. */
    @Test
    void aTrendInCalendarYearsFitsAndForecastsAsACentredOneDoes() {
        Path file = broods(t -> 2 * spawners[t] * Math.exp(-spawners[t] / 1000 + 0.03 * t + 0.2 * Math.sin(t * t)));
        for (String command : List.of(
                "fit --bootstrap 0 --refits off|/fit/parameters/g/estimate /fit/parameters/g/se /fit/parameters/g/upper /referencePoints/msy/lower",
                "forecast --forecaster model|/forecast/2/median /forecast/2/upper")) {
            String[] parts = command.split("\\|", -1);
            JsonNode centred = Tool.json(parts[0] + " {} --growth a*S*exp(-b*S+g*(year-1995))", file);
            JsonNode plain = Tool.json(parts[0] + " {} --growth a*S*exp(-b*S+g*year)", file);
            assertThat(parts[1].split(" ", -1))
                    .allSatisfy(pointer -> assertThat(Tool.number(plain, pointer))
                            .as(pointer)
                            .isCloseTo(Tool.number(centred, pointer), withinPercentage(0.5)));
        }
    }

    @Test
    void columnsOfOtherSeasonsAreReadFromRowsOutsideTheFittedOnesAndForecastsUseThem() {
        IntToDoubleFunction truth = t -> 2
                * spawners[t]
                * Math.exp(-spawners[t] / 1000 + 0.2 * warmth[t + 1] - 0.1 * warmth[t - 1] + 0.01 * (t - 10));
        String formula = "a*S*exp(-b*S + g*next(`Sea temp`) + h*previous(sea_temp) + k*(year - 1990))";
        Path file = broods(truth);
        JsonNode fit = Tool.json("fit {} --growth {}" + Tool.QUICK, file, formula);
        assertEstimates(fit, Map.of("a", 2.0, "b", 0.001, "g", 0.2, "h", -0.1, "k", 0.01));
        assertThat(fit.at("/fit/observations").asInt()).isEqualTo(BROODS);
        double growth = 2 * Math.exp(0.1 * StatUtils.mean(warmth, 1, BROODS) + 0.01 * 5.5);
        double best = Tool.number(fit, "/referencePoints/stockAtMsy/estimate") / 1000;
        // At MSY the slope of Ricker's curve is 1.
        assertThat(growth * Math.exp(-best) * (1 - best)).isCloseTo(1, within(1e-5));
        JsonNode forecast =
                Tool.json("forecast {} --growth {} --forecaster model --horizon 2 --starts 20", file, formula);
        assertThat(Tool.number(forecast, "/forecast/1/median"))
                .isCloseTo(truth.applyAsDouble(BROODS + 2), withinPercentage(0.1));
    }

    @Test
    void aBroodWithoutPreviousSpawnersIsLeftOutOfEveryFormAndSaidToBe() {
        Path file = broods(t -> 4 * spawners[t] * Math.exp(-spawners[t] / 1000 - spawners[t - 1] / 2500));
        String command = "msy {} --growth a*S*exp(-b*S-d*previous(S)) --bootstrap 0 --profile off";
        assertThat(Tool.json(command, file).at("/fit/observations").asInt()).isEqualTo(BROODS);
        JsonNode result = Tool.json(
                command, Tool.write(folder, "from-1981.csv", Tool.read(file).replaceFirst("1980,.*\n", "")));
        assertEstimates(result, Map.of("a", 4.0, "b", 0.001, "d", 0.0004));
        assertThat(result.at("/fit/observations").asInt()).isEqualTo(BROODS - 1);
        assertThat(result.at("/about/notes").toString()).contains("leaves out the recruits of 1981");
        assertThat(Tool.number(result, "/referencePoints/unharvestedStock/estimate"))
                .isCloseTo(Math.log(4) / 0.0014, withinPercentage(0.01));
        Path shorter = Tool.write(folder, "shorter.csv", Tool.read(file).replaceAll("(?m)^198[01],.*\n", ""));
        JsonNode ricker = result.get("comparisons")
                .valueStream()
                .filter(one -> one.get("form").asText().equals("ricker"))
                .findFirst()
                .orElseThrow();
        assertThat(Tool.number(ricker, "/aicc"))
                .isCloseTo(
                        Tool.number(Tool.json("fit {} --curve ricker" + Tool.QUICK, shorter), "/fit/aicc"),
                        within(1e-6));
    }

    @Test
    void aBagsGrowthAndCatchAreRecoveredTogetherWithoutStartingValues() {
        StringBuilder table = new StringBuilder("year,bag,mast,effort\n");
        double stock = 300;
        for (int t = 0; t < BROODS; t++) {
            double taken = stock * (1 - Math.exp(-0.0008 * spawners[t]));
            table.append((1980 + t) + "," + taken + "," + warmth[t] + "," + spawners[t] + "\n");
            stock = 0.4 * warmth[t] * (stock - taken) / (1 + (stock - taken) / 200);
        }
        Path file = Tool.write(folder, "bag.csv", table.toString());
        String[] formulas = {"a*mast*S/(1 + S/k)", "Z*(1 - exp(-q*effort))"};
        JsonNode fit = Tool.json(
                "fit {} --catch bag --as-published --growth {} --take {}" + Tool.QUICK, file, formulas[0], formulas[1]);
        assertEstimates(fit, Map.of("a", 0.4, "k", 200.0, "q", 0.0008, "Z0", 300.0));
        double growth = 0.4 * StatUtils.mean(warmth, 0, BROODS);
        assertThat(Tool.number(fit, "/referencePoints/msy/estimate"))
                .isCloseTo(200 * Math.pow(Math.sqrt(growth) - 1, 2), withinPercentage(0.01));
        JsonNode checked = Tool.json(
                "validate {} --catch bag --as-published --holdout 5 --growth {} --take {}",
                file,
                formulas[0],
                formulas[1]);
        assertThat(Tool.number(checked, "/validation/methods/model/mae")).isLessThan(1e-3);
    }

    @Test
    void aColumnOfTheCatchFormulaActsOnGrowthOnlyIfItIsNamedAlsoAfterInit() {
        String flags = " datasets/squirrel-simulated.csv --catch pelts --as-published --take h*Z*exp(g*cones)";
        Path config = folder.resolve("own.toml");
        assertThat(Tool.run("init" + flags + " --out {}", config).code()).isZero();
        assertThat(Tool.json("fit {}" + Tool.QUICK, config)
                        .at("/fit/parameters")
                        .fieldNames())
                .toIterable()
                .contains("h", "g", "b0")
                .doesNotContain("b1");
        assertThat(Tool.json("fit" + flags + " --covariate cones" + Tool.QUICK)
                        .at("/fit/parameters")
                        .has("b1"))
                .isTrue();
    }

    @Test
    void aSurplusWithACovariateStartsFromAShareOfItsRoot() {
        StringBuilder table = new StringBuilder("year,catch,index,SST\n");
        double biomass = 600;
        for (int t = 0; t < BROODS; t++) {
            double taken = biomass * spawners[t] / 4000;
            table.append((1980 + t) + "," + taken + "," + biomass / 7 + "," + warmth[t] + "\n");
            biomass += 0.5 * Math.exp(0.2 * (warmth[t] - 10)) * biomass * (1 - biomass / 1000) - taken;
        }
        JsonNode fit = Tool.json(
                "fit {} --free depletion --growth r*exp(g*(SST-10))*B*(1-B/K)" + Tool.QUICK,
                Tool.write(folder, "fishery.csv", table.toString()));
        assertEstimates(fit, Map.of("r", 0.5, "g", 0.2, "K", 1000.0, "depletion", 0.6));
    }

    /** Without harvest Ricker's map rests at ln(a) / b, with the multiplier 1 - ln a. */
    @Test
    void aFormulaWithGivenValuesAndNoDataHasItsDynamicsAndNoQuota() {
        Path config = Tool.write(
                folder,
                "map.toml",
                "[model]\nfamily = 'stock-recruit'\ngrowth = '" + RICKER + "'\n[parameters]\na = 10\nb = 1e-6\n");
        JsonNode result = Tool.json("report {} --out {}", config, folder.resolve("out"));
        assertThat(Tool.number(result, "/dynamics/equilibria/0/stock"))
                .isCloseTo(1e6 * Math.log(10), withinPercentage(1e-4));
        assertThat(Tool.number(result, "/dynamics/equilibria/0/multiplier")).isCloseTo(Math.log(10) - 1, within(1e-5));
        assertThat(result.at("/dynamics/attractor/period").asInt()).isEqualTo(2);
        assertThat(result.at("/dynamics/bifurcations/0/sweep/parameter").asText())
                .isEqualTo("a");
        assertThat(result.has("quota")).isFalse();
    }

    @Test
    void heldValuesBoundsAndPriorsApplyToEachFormulaThatHasTheName() {
        String flags = "fit {} --growth " + RICKER + Tool.QUICK;
        JsonNode free = Tool.json(flags, ricker());
        assertThat(free.at("/fit/priors")).isEmpty();
        JsonNode both = Tool.json(flags + " --growth a*S^c*exp(-b*S) --fix c=1 --start b=-5", ricker());
        assertThat(both.get("comparisons"))
                .hasSize(2)
                .allSatisfy(one ->
                        assertThat(Tool.number(one, "/aicc")).isCloseTo(Tool.number(free, "/fit/aicc"), within(1e-6)));
        JsonNode bounded = Tool.json(flags + " --bounds a=-inf,2.5", ricker());
        assertEstimates(bounded, Map.of("a", 2.5));
        assertThat(Tool.warnings(bounded)).contains("at-bound");
        JsonNode informed = Tool.json(flags + " --prior a=3,0.001", ricker());
        assertEstimates(informed, Map.of("a", 3.0));
        assertEstimates(
                Tool.json("fit {} --growth a*S*exp(b*S) --prior b=-0.002,1e-9" + Tool.QUICK, ricker()),
                Map.of("b", -0.002));
        assertThat(Tool.warnings(informed)).doesNotContain("setting-unused");
    }

    /** The curve is flat away from a narrow bump, which the one automatic start does not find. */
    @Test
    void aStartOfTheUsersIsFollowed() {
        Path file = broods(t -> 1000 + 900 * Math.exp(-Math.pow((spawners[t] - 1200) / 150, 2)));
        String flags = "fit {} --growth 1000+900*exp(-((S-m)/150)^2) --starts 1" + Tool.QUICK;
        assertEstimates(Tool.json(flags + " --start m=1100", file), Map.of("m", 1200.0));
        assertThat(Tool.number(Tool.json(flags + " --start m=-5000", file), "/fit/rss"))
                .isGreaterThan(0.1);
    }

    @Test
    void parametersThatActAsOneAreNamedInEachFormula() {
        Tool run = Tool.run("fit {} --growth a*b*S*exp(-(c+d)*S) --growth S^p+0*q" + Tool.QUICK, ricker());
        assertThat(run.err())
                .contains(
                        "'formula 1', the parameters a, b act as one",
                        "the parameters c, d act as one",
                        "'formula 2', the parameter q has no effect");
        assertThat(Tool.run("fit {} --growth a*b*S*exp(-c*S) --fix b=2" + Tool.QUICK, ricker())
                        .err())
                .doesNotContain("act as one");
    }

    @Test
    void aFormulaWithoutAnMsySaysSoAndOneThatABuiltInCurveBeatsFailsItsCheck() {
        JsonNode result = Tool.json("msy {} --growth a*S --bootstrap 0 --profile off", ricker());
        assertThat(result.at("/referencePoints/msy").isNull()).isTrue();
        assertThat(result.get("warnings").toString()).contains("The formula has no MSY");
        assertThat(result.get("checklist")
                        .valueStream()
                        .filter(check -> check.get("kind").asText().equals("comparison")))
                .singleElement()
                .satisfies(check -> assertThat(check.get("status").asText()).isEqualTo("fail"));
    }

    @Test
    void aReportComparesTheFormulasKeepsTheirNamesAsTextAndIsDrawnAgain() {
        String header = "<img src=x onerror=alert>";
        Path file = Tool.write(
                folder,
                "marked.csv",
                Tool.read(broods(t -> 4
                                * spawners[t]
                                * Math.exp(-spawners[t] / 1000 + 0.1 * warmth[t] + 0.2 * Math.sin(t * t))))
                        .replace("Sea temp (C)", header));
        Path out = folder.resolve("out");
        Tool run = Tool.run(
                "report {} --growth -a*-S^c --growth {} --origins 2 --bootstrap 20 --out {}",
                file,
                "a*S*exp(-b*S + g*`" + header + "`)",
                out);
        assertThat(run.err()).contains("Columns: " + header + ". Parameters: a, b, g.");
        assertThat(run.unwrapped())
                .contains("fits about as well as the best built-in model, 'ricker'", "A formula gives no quota");
        String page = Tool.read(out.resolve("report.html"));
        assertThat(page)
                .contains("<msup><mrow><mi>S</mi></mrow><mrow><mi>c</mi></mrow></msup>", "beverton-holt", "Yield curve")
                .doesNotContain("<img", "Stock status");
        assertThat(Tool.read(out.resolve("formulas.csv"))).contains("'-a*-S^c");
        assertThat(out.resolve("advice.html")).doesNotExist();
        assertThat(Tool.run("report {} --out {}", out.resolve("result.json"), folder.resolve("again"))
                        .code())
                .isZero();
        assertThat(Tool.read(folder.resolve("again/report.html"))).isEqualTo(page);
    }

    /** The logistic map rests at K only while r is below 2. */
    @Test
    void aBiomassThatSwingsByItselfIsCalledImplausible() {
        String command = "fit {} --growth r*B*(1-B/K) --bounds {}" + Tool.QUICK;
        Path file = Stocks.twoWay(1, 1).save(folder);
        assertThat(Tool.warnings(Tool.json(command, file, "r=2.1,2.5"))).contains("implausible");
        assertThat(Tool.warnings(Tool.json(command, file, "r=0,1.9"))).doesNotContain("implausible");
    }

    @Test
    void theCheckOfAFormulaWithManyParametersStartsWhereThereAreEnoughSeasonsForThem() {
        Path file = Tool.write(folder, "short.csv", "year,spawners,recruits\n" + Stocks.broods(1, 13, 1));
        JsonNode result = Tool.json(
                "validate {} --starts 8 --growth S*exp(a+b*S+c*S^2+d*S^3+f*S^4+g*previous(S)+h*(year-1975))", file);
        // Seven parameters need nine broods, and the brood of 1971 has no previous spawners.
        assertThat(result.at("/validation/seasons/0/origin").asInt()).isEqualTo(1980);
    }
}
