package harvestfit.advice.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.advice.ChangeLimits;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.Given;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.Policy;
import harvestfit.advice.Proposal;
import harvestfit.advice.Prospect;
import harvestfit.advice.Reason;
import harvestfit.advice.constraint.StockCap;
import harvestfit.model.Draw;
import harvestfit.model.Msy;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelAndIndexRuleTest {
    private static final HarvestRule RULE = new ModelAndIndexRule();
    private static final Policy POLICY = ModelAndIndexRule.policy(false);

    private static Evidence steady(double stock, double taken) {
        return Given.evidence(Given.draws(stock), Given.level(20, taken), Given.level(20, 7));
    }

    /** At half of Bmsy the careful catch is 100 x 0.5 x 0.5 = 25, and the middle of 25 and 36 is 30. */
    @Test
    void theCatchIsTheGeometricMeanOfTheUsualAndTheCarefulOne() {
        assertThat(RULE.propose(steady(250, 36)).amount()).isCloseTo(30, within(1e-9));
        assertThat(RULE.propose(steady(1000, 50)).amount()).isCloseTo(100, within(1e-9));
    }

    @Test
    void theTrendIsCarriedOnForTwoSeasons() {
        double[] index =
                IntStream.range(0, 20).mapToDouble(t -> Math.exp(-0.05 * t)).toArray();
        assertThat(RULE.propose(Given.evidence(Given.draws(500), Given.level(20, 100), index))
                        .workings()
                        .factors()
                        .trend())
                .isCloseTo(Math.exp(-0.1), within(1e-9));
    }

    /** The rule gives 10 after a catch of 100. */
    @ParameterizedTest
    @CsvSource({"0.5, 50", "0.8, 50", "0.9, 25", "1, 10"})
    void theUsualLimitOnACutFadesAsTheStockBecomesLowAndTheUsersOwnHolds(double chanceLow, double quota) {
        Evidence evidence = Given.withChanceLow(
                Given.evidence(Given.draws(50), Given.level(20, 100), Given.level(20, 7)), chanceLow);
        assertThat(RULE.propose(evidence).amount()).isCloseTo(10, within(1e-9));
        assertThat(POLICY.decide(evidence).amount()).isEqualTo(quota);
        assertThat(POLICY.decide(Given.with(evidence, Double.NaN, new ChangeLimits(Double.NaN, 0.8)))
                        .amount())
                .isEqualTo(20);
    }

    /** In the ninth season the model has two fifths of the weight, so a stock that is surely low keeps three fifths of the limit. */
    @Test
    void inAShortSeriesTheStatusWidensTheLimitOnACutOnlyAsFarAsTheModelHasTakenOver() {
        Evidence evidence =
                Given.withChanceLow(Given.evidence(Given.draws(50), Given.level(9, 100), Given.level(9, 7)), 1);
        assertThat(Given.decision(1, evidence, POLICY.constraints().toArray(Constraint[]::new))
                        .amount())
                .isEqualTo(30);
    }

    /** The careful catch at Bmsy is 100, and the catch expected at the usual share is 144. The falling index plays no part. */
    @Test
    void whereFoodDrivesTheStockTheUsualShareStandsInForTheIndexAndItsTrend() {
        double[] falling =
                IntStream.range(0, 20).mapToDouble(t -> Math.exp(-0.05 * t)).toArray();
        Evidence evidence = Given.expecting(Given.evidence(Given.draws(500), Given.level(20, 50), falling), 144);
        assertThat(RULE.propose(evidence).amount()).isCloseTo(120, within(1e-9));
    }

    @Test
    void withoutARecentIndexTheModelAloneSetsTheCatchLessADiscountForEachMissedSurvey() {
        Proposal proposal = RULE.propose(Given.evidence(Given.draws(500), Given.level(20, 36), Given.level(17, 7)));
        assertThat(proposal.rule()).isEqualTo("posterior-percentile");
        assertThat(proposal.amount()).isCloseTo(100 * Math.pow(0.95, 3), within(1e-9));
    }

    /** The rule gives 80 after a catch of 64. */
    @ParameterizedTest
    @CsvSource({"0.6, 80", "0.75, 74", "1, 64"})
    void aRiseShrinksAsALowStockBecomesCertain(double chanceLow, double quota) {
        assertThat(POLICY.decide(Given.withChanceLow(steady(500, 64), chanceLow))
                        .amount())
                .isEqualTo(quota);
    }

    @Test
    void noLimitOnACutAllowsMoreThanTwoThirdsOfTheStock() {
        assertThat(Given.outcome(
                        POLICY.then(List.of(StockCap.TWO_THIRDS)),
                        Given.with(steady(790, 100), 9000, new ChangeLimits(Double.NaN, 0.5))))
                .isEqualTo(new Given.Outcome(526, Reason.SHARE_OF_STOCK));
    }

    @Test
    void theModelTakesOverFromTheTrendInEqualSteps() {
        double[] amounts = IntStream.rangeClosed(7, 12)
                .mapToDouble(seasons -> RULE.propose(
                                Given.evidence(Given.draws(250), Given.level(seasons, 100), Given.level(seasons, 7)))
                        .amount())
                .toArray();
        double byTrend = 100 * Math.exp(-0.14 * 0.67449);
        assertThat(amounts)
                .containsExactly(
                        IntStream.range(0, 6)
                                .mapToDouble(step -> byTrend + (50 - byTrend) * step / 5)
                                .toArray(),
                        within(1e-4));
    }

    @Test
    void withoutASurveyTheQuotaStaysWithinTheLastCatches() {
        assertThat(Given.outcome(ModelAndIndexRule.policy(true), steady(500, 64)))
                .isEqualTo(new Given.Outcome(64, Reason.EFFORT_ALONE));
    }

    /** Fmsy would take 450 of a stock of 500. */
    @Test
    void theCarefulRateIsAtMostTwoThirds() {
        Prospect usual = Given.draws(500);
        Draw fast = new Draw(usual.draws().get(0).population(), new Msy(450, 50, 500), 500, false, 0);
        Prospect next =
                new Prospect(List.of(fast), usual.stocks(), Double.NaN, usual.meanCovariates(), usual.after(), null);
        assertThat(RULE.propose(steady(500, 100).under(next))
                        .workings()
                        .factors()
                        .byModel())
                .isCloseTo(1000.0 / 3, within(1e-9));
    }

    @Test
    void aStockCountsAsAtMostThreeTimesBmsy() {
        assertThat(RULE.propose(steady(5000, 100)).workings().factors().byModel())
                .isCloseTo(300, within(1e-9));
    }
}
