package harvestfit.api;

import static harvestfit.api.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdviserTest {
    private static final Stock BAG =
            Stock.ofCatches(new int[] {2020, 2021, 2022, 2023}, new double[] {90, 110, 120, 80});

    record FixedShare(double share) implements HarvestRule {
        @Override
        public double propose(Evidence evidence) {
            return share * evidence.stock();
        }
    }

    record Lower(double factor) implements HarvestRule {
        @Override
        public double propose(Evidence evidence) {
            return factor * evidence.lastAdvice().orElseGet(evidence::recentCatch);
        }
    }

    @Test
    void aRuleOfYourOwnIsFollowedByTheLimitsAndTheRounding() {
        Quota quota = Adviser.standard()
                .withRule(new Lower(0.5))
                .withLastQuota(105)
                .withMaxCut(0.1)
                .advise(BAG)
                .quota();
        assertThat(quota.rule()).isEqualTo("own");
        assertThat(quota.reason()).contains("Lower[factor=0.5]");
        assertThat(quota.proposed()).isEqualTo(50);
        assertThat(quota.steps()).extracting(Quota.Step::code).containsExactly("cut", "rounding");
        assertThat(quota.steps().get(0).after()).isCloseTo(94.5, within(1e-9));
        assertThat(quota.amount()).isEqualTo(95);
        assertThat(quota.change().orElseThrow()).isCloseTo(-0.05, within(1e-12));
        assertThat(quota.effort()).isEmpty();
    }

    @Test
    void theHockeyStickWrittenAsARuleGivesTheBuiltInQuota() {
        HarvestRule own = evidence -> Math.min(1, evidence.stockRatio() / 2) * evidence.catchAtMsyRate(0.35);
        Assessment builtIn = Adviser.standard()
                .withRule(PrescribedRule.hockeyStick(2, 0.3, 0.35))
                .advise(Samples.fishery());
        Quota quota = Adviser.standard()
                .withRule(PrescribedRule.rb())
                .withRule(own)
                .advise(Samples.fishery())
                .quota();
        JsonNode expected = Tool.json(
                "advise datasets/fishery-simulated.csv --index cpue --unused survey --unused survey_se --rule hockey-stick --rule-value trigger=2");

        assertThat(quota.proposed()).isCloseTo(builtIn.quota().proposed(), withinPercentage(1e-9));
        assertThat(quota.amount()).isEqualTo(Tool.number(expected, "/quota/catch"));
        assertThat(quota.reason()).contains("(unnamed)");
        assertThat(builtIn.status().stockRatio().orElseThrow().value())
                .isEqualTo(Tool.number(expected, "/status/stockRatio/estimate"));
        assertThat(builtIn.status().verdict().name())
                .isEqualToIgnoringCase(expected.at("/status/verdict").asText());
    }

    @Test
    void theCapsOverruleARuleOfYourOwn() {
        Stock herd = Stock.read(Path.of("fit-configs/herd.toml"));
        double[] counts = Samples.column("herd-simulated", 1);
        Assessment assessment = Adviser.standard()
                .withRule(new FixedShare(0.3))
                .withMaxShare(0.05)
                .withTarget(1200, 1400)
                .advise(herd);
        assertThat(assessment.quota().amount()).isEqualTo(Math.floor(0.05 * counts[counts.length - 1]));
        assertThat(assessment.status().reference()).isEqualTo(Status.Reference.TARGET);
        assertThat(assessment.herd().orElseThrow().target()).isEqualTo(1200);
    }

    @Test
    void aRuleCannotSetAQuotaFromAFigureThatDoesNotExist() {
        assertRefused(
                () -> Adviser.standard().withRule(new FixedShare(0.1)).advise(BAG), "size of the stock", "hasStock");
        assertRefused(
                () -> Adviser.standard()
                        .withRule(evidence -> evidence.stockRatio() < 1 ? 0 : 9)
                        .advise(BAG),
                "hasMsy");
        assertRefused(() -> Adviser.standard().withRule(new Lower(Double.NaN)).advise(BAG), "gave the catch NaN");
        assertRefused(() -> Adviser.standard().withRule(new Lower(-1)).advise(BAG), "gave the catch -100");
        assertThat(Adviser.standard().advise(BAG).status().chanceLow()).isEmpty();
    }

    @Test
    void nextYearsAdviceStartsFromAnAssessmentInMemoryAsFromItsFile(@TempDir Path folder) {
        Adviser adviser = Adviser.standard().withRule(new Lower(0.8));
        Assessment first = adviser.advise(BAG);
        Stock later = Stock.ofCatches(new int[] {2020, 2021, 2022, 2023, 2024}, new double[] {90, 110, 120, 80, 78});
        Assessment second = adviser.withPrevious(first).withAdopted(true).advise(later);
        Path stored = first.writeReport(folder).resolveSibling("result.json");

        assertThat(second.quota().amount()).isEqualTo(64);
        assertThat(Samples.tree(second.json()).get("previous"))
                .isNotNull()
                .isEqualTo(Samples.tree(adviser.withPrevious(stored)
                                .withAdopted(true)
                                .advise(later)
                                .json())
                        .get("previous"));
        assertThat(adviser.withRule(new Lower(0.7))
                        .withPrevious(first)
                        .advise(later)
                        .toString()
                        .replaceAll("\\s+", " "))
                .contains("Lower[factor=0.8]", "Lower[factor=0.7]");
    }

    @Test
    void theSheetNamesTheRuleAsTextAndListsWhatItRead(@TempDir Path folder) {
        record Named(String name) implements HarvestRule {
            @Override
            public double propose(Evidence evidence) {
                return evidence.lastQuota().orElseThrow() + evidence.catches()[3];
            }
        }
        Assessment assessment = Adviser.standard()
                .withRule(new Named("<i>{0}"))
                .withLastQuota(1.125)
                .withCaution(0.9)
                .advise(BAG);
        Path sheet = assessment.writeReport(folder.resolve("en")).resolveSibling("advice.html");
        assertThat(assessment.quota().proposed()).isEqualTo(81.125);
        assertThat(sheet)
                .content()
                .contains("&lt;i&gt;{0}", ">The last quota<", "have not been tested")
                .doesNotContain("<i>{0}", "reacts to a decline");
        assertThat(assessment.warnings()).extracting(Warning::code).contains("setting-unused");
        assertThat(Report.ofStored(sheet.resolveSibling("result.json"))
                        .withLanguage("ru")
                        .write(folder.resolve("ru"))
                        .page()
                        .resolveSibling("advice.html"))
                .content(StandardCharsets.UTF_8)
                .contains("&lt;i&gt;{0}", "Прошлая квота");
    }

    @Test
    void aWrongOptionFailsAtOnce() {
        Adviser adviser = Adviser.standard();
        assertRefused(() -> adviser.withMaxRise(20), "percentage");
        assertRefused(() -> adviser.withCaution(75), "0.5 to 0.99");
        assertRefused(() -> adviser.withLastQuota(Double.NaN), "last quota is NaN");
        assertRefused(() -> adviser.withTarget(300, 200), "wrong way round");
        assertRefused(() -> adviser.withRule(new Lower(1)).with("advice.rule", "rb"), "Choose one");
        assertRefused(() -> PrescribedRule.hockeyStick(0.2, 0.3, 0.35), "limit");
        assertRefused(() -> PrescribedRule.hockeyStick().withMultiplier(0.5), "multiplier");
        assertRefused(() -> PrescribedRule.rfb(30), "0.1");
    }

    @Test
    void theSheetSaysNothingOfYourRuleThatHoldsOnlyForABuiltInOne(@TempDir Path folder) {
        Assessment own = Adviser.standard()
                .withRule(evidence -> 1500)
                .with("fit.bootstrap", 0)
                .with("fit.profile", false)
                .with("fit.refits", false)
                .advise(Samples.Broods.simulated(1, 14).stock());
        assertThat(own.warnings()).extracting(Warning::code).contains("no-ages");
        assertThat(own.writeReport(folder).resolveSibling("advice.html"))
                .content()
                .contains("cannot be taken in every season")
                .doesNotContain(
                        "only while the stock is large",
                        "No limit on a rise or a cut",
                        "below the goal",
                        "the dot the expected run");
    }
}
