package harvestfit.advice.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.advice.ChangeLimits;
import harvestfit.advice.Constraint;
import harvestfit.advice.Decision;
import harvestfit.advice.Evidence;
import harvestfit.advice.Given;
import harvestfit.advice.Prospect;
import harvestfit.advice.Reason;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each constraint by itself, on a stock of 900 whose recent catch was 100. */
class ConstraintsTest {
    private static final double NONE = Double.NaN;
    private static final Evidence STEADY = Given.evidence(Given.draws(900), Given.level(12, 100), Given.level(12, 7));

    private static double quota(double proposed, Evidence evidence, Constraint constraint) {
        return Given.decision(proposed, evidence, constraint).amount();
    }

    @ParameterizedTest
    @CsvSource({
        "HARVEST, NaN, NaN, 160",
        "HARVEST, NaN, 0.1, 110",
        "HARVEST, 150, 0.1, 165",
        "HARVEST, 200, 0.1, 110",
        "LAST_ADVICE, 200, 0.1, 220"
    })
    void aRiseIsMeasuredFromTheLastQuotaUnlessThatWasFarFromTaken(
            LimitStart start, double lastQuota, double given, double quota) {
        Evidence evidence = Given.with(STEADY, lastQuota, new ChangeLimits(given, NONE));
        assertThat(quota(500, evidence, new RiseLimit(start, any -> 0.6))).isEqualTo(quota);
    }

    @ParameterizedTest
    @CsvSource({"NaN, NaN, 50", "150, NaN, 75", "200, NaN, 50", "200, 0.1, 180"})
    void theUsualLimitOnACutProtectsTheHarvestAndTheUsersOwnTheLastQuota(double lastQuota, double given, double quota) {
        Evidence evidence = Given.with(STEADY, lastQuota, new ChangeLimits(NONE, given));
        assertThat(quota(1, evidence, new CutLimit(LimitStart.HARVEST, any -> 0.5)))
                .isEqualTo(quota);
    }

    @Test
    void aRuleWithoutLimitsOfItsOwnHasNoneUntilTheUserSetsThem() {
        assertThat(quota(500, STEADY, RiseLimit.IF_GIVEN)).isEqualTo(500);
        assertThat(quota(1, STEADY, CutLimit.IF_GIVEN)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"150, NaN, 240, 75", "40, NaN, 64, 20", "300, NaN, 480, 100", "300, 0.1, 110, 90", "40, 0.1, 44, 36"})
    void theUsualLimitsFollowAStockThatFoodDrivesAndTheUsersOwnFollowItOnlyDown(
            double expected, double given, double most, double least) {
        Evidence evidence = Given.expecting(Given.with(STEADY, NONE, new ChangeLimits(given, given)), expected);
        assertThat(quota(800, evidence, new RiseLimit(LimitStart.SHARE_TAKEN, any -> 0.6)))
                .isEqualTo(most);
        assertThat(quota(1, evidence, new CutLimit(LimitStart.SHARE_TAKEN, any -> 0.5)))
                .isEqualTo(least);
    }

    @Test
    void afterAClosureNoCutIsLimitedAndTheCatchReturnsAsFarAsTheStockIsUnlikelyToBeLow() {
        Evidence closed = Given.evidence(Given.draws(900), new double[] {100, 100, 100, 0}, Given.level(4, 7));
        assertThat(quota(1, closed, new CutLimit(LimitStart.HARVEST, any -> 0.5)))
                .isEqualTo(1);
        Decision reopened = Given.decision(80, Given.withChanceLow(closed, 0.9), new LowStockHold(LimitStart.HARVEST));
        assertThat(reopened.amount()).isEqualTo(20);
        assertThat(reopened.limit()).isEqualTo(Reason.STAYS_CLOSED);
    }

    @ParameterizedTest
    @CsvSource({"0.6, 180, 180", "0.8, 180, 140", "1, 180, 100", "1, 70, 70", "NaN, 180, 180"})
    void aRiseShrinksAsALowStockBecomesCertain(double chanceLow, double proposed, double quota) {
        assertThat(quota(proposed, Given.withChanceLow(STEADY, chanceLow), new LowStockHold(LimitStart.HARVEST)))
                .isEqualTo(quota);
    }

    @ParameterizedTest
    @CsvSource({"0, 160", "1, 140", "2, 120", "3, 100", "6, 100"})
    void eachMissedSurveyTakesAThirdOffARise(int missed, double quota) {
        Evidence evidence = Given.evidence(Given.draws(900), Given.level(12, 100), Given.level(12 - missed, 7));
        assertThat(quota(160, evidence, new MissedSurveyHold(LimitStart.HARVEST)))
                .isEqualTo(quota);
    }

    @Test
    void aChangeOfUnitAllowsNoRise() {
        double[] index = IntStream.range(0, 12)
                .mapToDouble(t -> (t < 6 ? 7 : 7000) * (1 + 0.01 * (t % 2)))
                .toArray();
        Evidence rescaled = Given.evidence(Given.draws(900), Given.level(12, 100), index);
        assertThat(quota(160, rescaled, new UnitChangeHold(LimitStart.HARVEST))).isEqualTo(100);
        assertThat(quota(160, STEADY, new UnitChangeHold(LimitStart.HARVEST))).isEqualTo(160);
    }

    @Test
    void withoutASurveyTheQuotaIsAtMostTheLargestOfTheLastFiveCatches() {
        Evidence evidence =
                Given.evidence(Given.draws(900), new double[] {400, 130, 90, 90, 90, 90}, Given.level(6, 7));
        assertThat(quota(300, evidence, new EffortAloneCap())).isEqualTo(130);
    }

    @Test
    void aCapOnTheShareOfTheStockNeedsAnEstimateOfIt() {
        assertThat(quota(5000, STEADY, StockCap.TWO_THIRDS)).isEqualTo(600);
        assertThat(quota(5000, STEADY, StockCap.WHOLE)).isEqualTo(900);
        assertThat(quota(5000, STEADY.under(Prospect.of(NONE)), StockCap.WHOLE)).isEqualTo(5000);
    }

    @ParameterizedTest
    @CsvSource({"NaN, 56", "0.5, 40"})
    void effortIsCutByAtMostThirtyPercentOrTheUsersShare(double given, double quota) {
        Evidence evidence =
                Given.with(STEADY, NONE, new ChangeLimits(NONE, given)).under(Prospect.of(80));
        assertThat(quota(10, evidence, new EffortCutLimit())).isEqualTo(quota);
    }
}
