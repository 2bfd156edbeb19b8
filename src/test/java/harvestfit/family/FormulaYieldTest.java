package harvestfit.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The MSY of a formula far from the size of the catch, and the reason that is given where there is none. */
class FormulaYieldTest extends OnSimulatedBroods {
    /** The spawners lie between 100 and 1,600, so the two poles are on opposite sides of the data. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a*S/(1 - S/5000)|approaches 5,000",
                "a*S/(S - 50)|approaches 50,",
                "a*S|keeps rising as the stock grows",
                "a*S*exp(S/5000)|keeps rising as the stock grows",
                "1000*a + S/2|falls towards 0",
                "a*S/10|does not replace itself"
            })
    void aFormulaWithoutAnMsyIsWarnedOfWithItsOwnCause(String formula, String cause) {
        JsonNode result = Tool.json("fit {} --growth {} --fix a=2" + Tool.QUICK, broods(t -> 2 * spawners[t]), formula);
        assertThat(result.at("/referencePoints/whyNone").asText()).contains(cause);
        assertThat(result.get("warnings")
                        .valueStream()
                        .filter(one -> one.get("code").asText().equals("weak-density-dependence")))
                .singleElement()
                .satisfies(one -> assertThat(one.get("message").asText()).contains("The formula has no MSY", cause));
    }

    /** Beverton and Holt's curve has an MSY of K (sqrt(a) - 1)^2, which is K for a = 4. The catches here are near 30. */
    @Test
    void theMsyOfABagIsFoundWhereTheStockIsMillionsOfTimesTheCatch() {
        JsonNode result = Tool.json(
                "fit datasets/squirrel-simulated.csv --catch pelts --method trajectory --growth a*S/(1+S/K) --take h*Z"
                        + " --fix a=4 --fix K=1e8 --fix Z0=3e8 --fix h=1e-7" + Tool.QUICK);
        assertThat(Tool.number(result, "/referencePoints/msy/estimate")).isCloseTo(1e8, withinPercentage(1e-4));
    }

    @Test
    void aProductWithoutItsSignAndASheetThatCannotBeWrittenArePointedOut() {
        assertThat(Tool.run("fit {} --growth a*S*exp(-bS)*Smax --fix Smax=1 --word" + Tool.QUICK, ricker())
                        .err())
                .contains("'bS' is read as one parameter. If you mean b times the stock, write b*S.", "no advice sheet")
                .doesNotContain("'Smax' is read");
    }
}
