package harvestfit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.herd.HerdModel;
import harvestfit.model.StateSpaceModel;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RobustFilterTest {
    private static KalmanFilter.Update update(double miss, int season) {
        double[] values = {1, 2, 3, 4, 5, 6, 7, 8};
        Series series =
                Series.of(1, List.of(Column.of(Role.CATCH, "catch", values), Column.of(Role.INDEX, "count", values)));
        StateSpaceModel model = new HerdModel(series, 8, new HerdModel.Settings(false, 1, 1));
        RobustFilter filter = new RobustFilter(model, model.priors(), 8);
        KalmanFilter.Update update = new KalmanFilter.Update();
        filter.expect(season, 0);
        filter.weigh(miss, 0.04, 1, update);
        return update;
    }

    /** The logarithm of the density of a miss: 96% ordinary, and 4% with a variance larger by 1. */
    private static double logDensity(double miss) {
        return Math.log(0.96 * new NormalDistribution(0, 0.2).density(miss)
                + 0.04 * new NormalDistribution(0, Math.sqrt(1.04)).density(miss));
    }

    /** Masreliez (1975): the mean moves by the slope of that logarithm, and the variance by its curvature. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, -0.4, 0.7, 3})
    void anOlderValueIsWeighedAsTheMixtureAsks(double miss) {
        double step = 1e-4;
        assertThat(update(miss, 3).shift)
                .isCloseTo((logDensity(miss - step) - logDensity(miss + step)) / (2 * step), within(1e-4));
        assertThat(update(miss, 3).shrink)
                .isCloseTo(
                        (2 * logDensity(miss) - logDensity(miss - step) - logDensity(miss + step)) / (step * step),
                        within(1e-3));
    }

    @Test
    void theNewestValueCountsInProportionHoweverStrange() {
        assertThat(update(3, 7).shift).isCloseTo(3 / 0.04, within(1e-9));
    }
}
