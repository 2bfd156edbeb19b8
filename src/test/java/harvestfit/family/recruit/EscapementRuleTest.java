package harvestfit.family.recruit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.advice.Evidence;
import harvestfit.advice.Given;
import harvestfit.fit.Interval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EscapementRuleTest {
    /** At a caution of 0.9 the careful run is the lower end of the forecast's 80% range. */
    @ParameterizedTest
    @CsvSource({"500, 300", "900, 0"})
    void theCatchIsWhatACarefulRunHasAboveTheGoal(double goal, double amount) {
        Evidence usual =
                Given.evidence(Given.draws(1000).forecasting(new Interval(1000, 800, 1250)), Given.level(9, 100));
        Evidence careful = new Evidence(
                usual.status(), usual.next(), usual.trends(), usual.catches(), usual.recent(), 0.9, usual.limits());
        assertThat(new EscapementRule(goal, true).propose(careful).amount()).isCloseTo(amount, within(1e-6));
    }
}
