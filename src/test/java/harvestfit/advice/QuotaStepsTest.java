package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps of a quota, as a user of the commands meets them. */
class QuotaStepsTest {
    @TempDir
    Path folder;

    private static String message(JsonNode result, String code) {
        return result.get("warnings")
                .valueStream()
                .filter(warning -> warning.get("code").asText().equals(code))
                .map(warning -> warning.get("message").asText())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fit-configs/production.toml --last-quota 20 --max-rise 0.1 | rise | The quota may rise by at most 10%.",
                "fit-configs/production.toml --rule constant-rate --rule-value multiple=9 | share-of-stock | two thirds of the estimated stock",
                "fit-configs/herd.toml --max-share 0.01 | share-of-count | The law allows at most 1% of the last count",
                "fit-configs/sockeye.toml --last-quota 10 --max-rise 0.5 | rise | The quota may rise by at most 50%.",
                "datasets/squirrel-simulated.csv --last-quota 1 --max-rise 0.5 | rise | The quota may rise by at most 50%."
            })
    void theTerminalTheSheetTheReportAndTheJsonListTheSameSteps(String input, String reason, String sentence) {
        Path out = folder.resolve("out");
        JsonNode quota = Tool.json("report " + input + " --origins 1 --out {}" + Tool.QUICK, out)
                .get("quota");
        JsonNode steps = quota.get("adjustments");
        assertThat(steps.at("/0/reason").asText())
                .isEqualTo(reason)
                .isEqualTo(quota.get("limit").asText());
        assertThat(steps.at("/0/before")).isEqualTo(quota.get("unlimited"));
        assertThat(steps.get(steps.size() - 1).get("after")).isEqualTo(quota.get("catch"));
        assertThat(Tool.read(out.resolve("adjustments.csv")).lines()).hasSize(1 + steps.size());
        for (String shown : List.of(
                Tool.run("advise " + input).out(),
                Tool.read(out.resolve("advice.html")),
                Tool.read(out.resolve("report.html")))) {
            assertThat(shown).contains(sentence).doesNotContainPattern("\\{[a-z-]+}");
            double[] afters = Pattern.compile("(?:>|  )from [\\d,.]+ to ([\\d,.]+)(?:<|\n)")
                    .matcher(shown)
                    .results()
                    .mapToDouble(match -> Double.parseDouble(match.group(1).replace(",", "")))
                    .toArray();
            assertThat(afters)
                    .containsExactly(
                            steps.valueStream()
                                    .mapToDouble(step -> step.get("after").asDouble())
                                    .toArray(),
                            within(5e-4 * quota.get("catch").asDouble()));
        }
    }

    @Test
    void aWarningOfAnOldSurveySaysWhatWasDoneToTheQuota() {
        Stocks.Fishery stock = Stocks.twoWay(1, 0.2);
        String rows = IntStream.range(0, 30)
                .mapToObj(t -> t + "," + stock.catches()[t] + "," + (t < 26 ? stock.index()[t] : ""))
                .collect(Collectors.joining("\n"));
        Path file = Tool.write(folder, "stale.csv", "year,catch,index\n" + rows);
        JsonNode held = Tool.json("advise {} --caution 0.5", file);
        assertThat(Tool.number(held, "/quota/change")).isNotPositive();
        assertThat(message(held, "stale-index")).contains("For this reason the quota was lowered from");
        JsonNode prescribed = Tool.json("advise {} --rule constant-rate", file);
        assertThat(Tool.number(prescribed, "/quota/change")).isPositive();
        assertThat(message(prescribed, "stale-index")).contains("The quota still rises", "--max-rise 0");
        assertThat(message(Tool.json("advise {} --rule constant-rate --max-rise 0", file), "stale-index"))
                .contains("The quota does not rise.");
    }

    @Test
    void rbTakesAZeroAsTrueUnlessTheUserCallsItAGap() {
        Path file = Tool.write(
                folder, "zero.csv", "year,catch,index\n1,100,4\n2,100,9\n3,100,9\n4,100,9\n5,100,0\n6,100,9");
        JsonNode asZero = Tool.json("advise {} --rule rb", file);
        assertThat(Tool.number(asZero, "/quota/unlimited")).isCloseTo(25, within(1e-9));
        assertThat(message(asZero, "zero-catch")).contains("as a true 0", "--rule-value trigger=");
        assertThat(Tool.number(Tool.json("advise {} --rule rb --index-zeros gap", file), "/quota/unlimited"))
                .isCloseTo(50, within(1e-9));
    }

    @Test
    void aResultFromBeforeTheStepsWereKeptShowsItsLimitAsOneStep() {
        JsonNode stored = Tool.json(
                "report fit-configs/production.toml --last-quota 20 --max-rise 0.1 --origins 1 --out {}" + Tool.QUICK,
                folder.resolve("new"));
        stored.withObject("/quota").remove("adjustments");
        stored.withObject("/about").remove(List.of("game", "modelErrorShrinks"));
        Tool.run("report {} --out {}", Tool.write(folder, "result.json", stored.toString()), folder.resolve("old"));
        assertThat(Tool.read(folder.resolve("old/adjustments.csv")))
                .containsPattern("\nrise,[\\d.]+,22,.*the rise in one season is limited");
    }

    @Test
    void surveysThatFoundNothingCloseTheFisheryUnderRbEvenIfTooFewOthersAreLeft() {
        String rows = IntStream.range(0, 10)
                .mapToObj(t -> t + ",100," + (t < 4 ? 9 + t % 2 : 0))
                .collect(Collectors.joining("\n"));
        JsonNode result =
                Tool.json("advise {} --rule rb", Tool.write(folder, "empty.csv", "year,catch,index\n" + rows));
        assertThat(Tool.number(result, "/quota/catch")).isZero();
    }

    @Test
    void aQuotaThatALimitHoldsUpIsNotCalledCarefulEvenIfACapActsLast() {
        assertThat(Tool.run("advise datasets/pink-simulated.csv --ages 2 --last-quota 5000 --max-cut 0.1")
                        .unwrapped())
                .contains(
                        "may leave too few spawners",
                        "but the cut in one season is limited",
                        "The rule alone would give",
                        "the whole estimated stock")
                .doesNotContain("precautionary quota", "Precautionary quota", "while the stock is large");
    }

    @Test
    void theUserIsToldOfALimitThatCannotAct() {
        Stocks.Fishery stock = Stocks.twoWay(1, 0.5);
        stock.catches()[29] = 0;
        Path closed = stock.save(folder);
        assertThat(message(Tool.json("advise {} --last-quota 0 --max-rise 0.1", closed), "setting-unused"))
                .contains("--max-rise");
        assertThat(message(Tool.json("advise {} --last-quota 9000 --max-cut 0.1", closed), "setting-unused"))
                .contains("--max-cut");
    }
}
