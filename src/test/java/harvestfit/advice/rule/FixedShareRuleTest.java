package harvestfit.advice.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import harvestfit.Tool;
import harvestfit.advice.Adjustment;
import harvestfit.advice.ChangeLimits;
import harvestfit.advice.Evidence;
import harvestfit.advice.Given;
import harvestfit.advice.Reason;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The worked example of docs/contributing.md. */
class FixedShareRuleTest {
    @Test
    void theExampleInTheManualIsTheOneThatIsCompiled() {
        String shown = Tool.read(Path.of("docs/contributing.md")).split("```java\n|```\n")[1];
        assertThat(shown).contains("implements HarvestRule");
        assertThat(Tool.read(Path.of("src/test/java/harvestfit/advice/rule/FixedShareRule.java")))
                .containsIgnoringWhitespaces(shown);
    }

    /** A fifth of a stock of 900 is 180, which the user's limit holds to 10% above the last quota. */
    @Test
    void itsCatchPassesThroughTheLimitsAndEachStepIsRecorded() {
        Evidence evidence = Given.with(
                Given.evidence(Given.draws(900), Given.level(9, 100), Given.level(9, 7)),
                100,
                new ChangeLimits(0.1, Double.NaN));
        assertThat(FixedShareRule.NAMED
                        .with(Map.of("share", 0.2))
                        .decide(evidence)
                        .adjustments())
                .extracting(Adjustment::reason, Adjustment::before, Adjustment::after)
                .containsExactly(tuple(Reason.RISE, 180.0, 110.0));
    }
}
