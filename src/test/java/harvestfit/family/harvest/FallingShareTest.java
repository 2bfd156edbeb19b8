package harvestfit.family.harvest;

import static harvestfit.Tool.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import harvestfit.model.Search;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A harvest whose exponent s is 0 or less. */
class FallingShareTest {
    /** Last and Frisman's closed forms: at MSY, 1/A = (x / (1 - x))^(s - 1), and with one age the multiplier is (1 - x)(1 - s x). */
    @ParameterizedTest
    @ValueSource(doubles = {-2, -0.5, 0})
    void theEquilibriumAtMsyHasItsClosedForm(double power) {
        double share = Search.root(x -> 11 * Math.exp(-x) * (1 - x) - 1, 0, 1);
        double intensity = Math.pow(share / (1 - share), 1 - power);
        JsonNode result = Tool.json(
                "dynamics fit-configs/salmon-ages.toml --fix p2=0 --fix s=" + power + " --fix A=" + intensity);
        JsonNode equilibria = result.at("/dynamics/equilibria");
        JsonNode highest = equilibria.get(equilibria.size() - 1);

        assertThat(number(result, "/referencePoints/intensityAtMsy/estimate")).isCloseTo(intensity, within(1e-3));
        assertThat(number(highest, "/breeders")).isCloseTo(share, within(1e-5));
        assertThat(number(highest, "/multiplier")).isCloseTo((1 - share) * (1 - power * share), within(1e-4));
    }

    @Test
    void theOtherParametersAreEstimatedFromExactCatches(@TempDir Path folder) {
        StringBuilder rows = new StringBuilder("year,catch\n");
        double stock = 5;
        for (int year = 2001; year <= 2020; year++) {
            double left = stock / (1 + 3 / Math.sqrt(stock));
            rows.append(year + "," + (stock - left) + "\n");
            stock = 9 * left * Math.exp(-0.02 * left);
        }
        JsonNode result = Tool.json(
                "fit {} --as-published --fix s=-0.5" + Tool.QUICK, Tool.write(folder, "run.csv", rows.toString()));

        assertThat(number(result, "/fit/parameters/A/estimate")).isCloseTo(3, within(1e-3));
        assertThat(number(result, "/fit/parameters/a/estimate")).isCloseTo(9, within(1e-3));
    }

    @Test
    void anExponentThatIsEstimatedStaysAboveZero() {
        String fit = "fit datasets/squirrel-simulated.csv --catch pelts ";

        Tool.run(fit + "--bounds s=-2,2").assertRefused("parameters.s", "above 0");
        Tool.run(fit + "--fix s=0").assertRefused("--harvest constant-share");
    }
}
