package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelAndIndexRuleTest {
    private static final HarvestRule RULE = new ModelAndIndexRule(false);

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
        assertThat(Math.max(10, RULE.propose(evidence).limits().least())).isCloseTo(quota, within(1e-9));
        assertThat(RULE.propose(Given.with(evidence, Double.NaN, new ChangeLimits(Double.NaN, 0.8)))
                        .limits()
                        .least())
                .isCloseTo(20, within(1e-9));
    }

    /** The rule gives 80 after a catch of 64. */
    @ParameterizedTest
    @CsvSource({"0.6, 80", "0.75, 74", "1, 64"})
    void aRiseShrinksAsALowStockBecomesCertain(double chanceLow, double quota) {
        assertThat(Given.allowed(RULE, Given.withChanceLow(steady(500, 64), chanceLow))
                        .amount())
                .isEqualTo(quota);
    }

    @Test
    void noLimitOnACutAllowsMoreThanTwoThirdsOfTheStock() {
        assertThat(Given.allowed(RULE, Given.with(steady(790, 100), 9000, new ChangeLimits(Double.NaN, 0.5))))
                .isEqualTo(new Proposal.Allowed(526, Quota.Limit.SHARE_OF_STOCK));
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
        assertThat(Given.allowed(new ModelAndIndexRule(true), steady(500, 64)))
                .isEqualTo(new Proposal.Allowed(64, Quota.Limit.EFFORT_ALONE));
    }
}
