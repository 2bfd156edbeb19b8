package harvestfit.cli;

import static harvestfit.Tool.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs each command of the page on the papers' claims, and compares each figure in bold with its result. */
class PaperClaimsTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| (.*?) \\| `(.*?)` \\| (.*?) \\|");
    private static final Pattern FIGURE = Pattern.compile("\\*\\*([\\d.,]+)\\*\\*");
    private static final String MODEL_ERROR = "/validation/methods/model/relativeMae";
    private static final String BEST_A = "/referencePoints/intensityAtMsy/estimate";
    private static final String EQUILIBRIA = "/dynamics/equilibria";

    /** @param start the first words of its row */
    private record Claim(String start, Function<JsonNode, double[]> figures) {}

    private static final List<Claim> CLAIMS = List.of(
            read("A fit to 20", MODEL_ERROR, "/validation/holdout/1/observed", "/validation/holdout/1/median"),
            read("The model, fitted", MODEL_ERROR),
            read("The cone crop", "/covariateCheck/mae", "/covariateCheck/maeWithout"),
            read("Without the crop", "/comparisons/1/aiccAboveChosen", "/comparisons/2/aiccAboveChosen"),
            read("If the crop stays", BEST_A),
            read("The same claim", BEST_A),
            new Claim("If the crop varies", result -> {
                double best = number(result, "/strategies/best-intensity/setting");
                return new double[] {best, 100 * (1 - best / number(result, BEST_A))};
            }),
            read("The fitted A", "/strategies/current/meanYield", "/strategies/best-intensity/meanYield"),
            new Claim("Seasons should", result -> new double[] {
                100 * number(result, "/intensity/gainOfClosures/estimate"),
                100
                                * number(result, "/strategies/covariate-escapement/meanYield")
                                / number(result, "/strategies/current/meanYield")
                        - 100,
                100 * number(result, "/strategies/covariate-escapement/closedSeasons")
            }),
            read("With one age", EQUILIBRIA + "/0/multiplier"),
            read("Returning at two", EQUILIBRIA + "/0/multiplier"),
            read(
                    "With equal shares",
                    EQUILIBRIA + "/0/multiplier",
                    "%/dynamics/basins/0/share",
                    "/dynamics/basins/0/attractor/period"),
            new Claim("MSY needs", result -> {
                double share = number(result, "/referencePoints/harvestRateAtMsy/estimate");
                return new double[] {share, number(result, BEST_A), Math.pow(share / (1 - share), -2)};
            }),
            read("A constant share", EQUILIBRIA + "/0/multiplier"),
            read("If the share rises", EQUILIBRIA + "/2/multiplier"),
            read("The share may", EQUILIBRIA + "/1/stock", "/dynamics/threshold", "%/dynamics/basins/0/share"),
            read("A stock that falls", "/dynamics/threshold"),
            read(
                    "The curve of recruits",
                    "/dynamics/basins/0/attractor/lowest",
                    "/dynamics/basins/0/attractor/highest"),
            read("The model with one", "/dynamics/attractor/highest"),
            new Claim("Under a light", result ->
                    new double[] {result.at(EQUILIBRIA).size(), number(result, EQUILIBRIA + "/3/stock")}),
            new Claim("A heavy quota", result ->
                    new double[] {result.at(EQUILIBRIA).size(), number(result, "/dynamics/edge")}),
            read(
                    "After overfishing",
                    "%/collapse/scenarios/1/collapsed",
                    "%/collapse/scenarios/0/collapsed",
                    "%/collapse/scenarios/0/recovered"),
            read(
                    "The best fleet",
                    "%/gears/best/shares/0",
                    "/gears/best/effort",
                    "/gears/best/landed",
                    "/gears/best/biomass"),
            read(
                    "With longlines",
                    "/gears/bestAtTodaysMix/effort",
                    "/gears/bestAtTodaysMix/landed",
                    "/gears/bestAtTodaysMix/biomass"));

    /** A pointer that starts with % is of a share that the page gives in percent. */
    private static Claim read(String start, String... pointers) {
        return new Claim(
                start,
                result -> Arrays.stream(pointers)
                        .mapToDouble(pointer -> pointer.startsWith("%")
                                ? 100 * number(result, pointer.substring(1))
                                : number(result, pointer))
                        .toArray());
    }

    @Test
    void everyFigureIsWhatItsCommandGivesToThePrintedDigit() {
        var rows = ROW.matcher(Tool.read(Path.of("docs/methods/papers.md")))
                .results()
                .toList();
        Map<String, JsonNode> results = new HashMap<>();

        assertThat(rows).hasSameSizeAs(CLAIMS);
        for (int i = 0; i < rows.size(); i++) {
            Claim claim = CLAIMS.get(i);
            assertThat(rows.get(i).group(1)).startsWith(claim.start());
            double[] computed =
                    claim.figures().apply(results.computeIfAbsent(rows.get(i).group(2), Tool::json));
            List<BigDecimal> printed = FIGURE.matcher(rows.get(i).group(3))
                    .results()
                    .map(figure -> new BigDecimal(figure.group(1).replace(",", "")))
                    .toList();
            assertThat(printed).as(claim.start()).hasSize(computed.length);
            for (int k = 0; k < computed.length; k++) {
                assertThat(computed[k])
                        .as(claim.start())
                        .isCloseTo(
                                printed.get(k).doubleValue(),
                                within(printed.get(k).ulp().doubleValue() / 2));
            }
        }
    }
}
