package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.data.Column;
import harvestfit.data.Role;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexTrendTest {
    private static IndexTrend of(double... index) {
        return IndexTrend.of(Column.of(Role.INDEX, "index", index));
    }

    @Test
    void levelSlopeAndCatchRateAreThoseWorkedByHand() {
        IndexTrend trend = of(4, 2, 1);
        assertThat(trend.level()).isCloseTo((1 + 0.6 * 2 + 0.36 * 4) / 1.96, within(1e-12));
        assertThat(trend.slope()).isCloseTo(-Math.log(2), within(1e-12));
        assertThat(trend.catchRate(Column.of(Role.CATCH, "catch", 10, 20, 40))).isCloseTo(10, within(1e-12));
    }

    /** A level index is taken to change by 0.13, and its reach is two of those up and three down. */
    @ParameterizedTest
    @CsvSource({"100, 0.26, true", "0.01, -0.39, true", "1.1051709180756477, 0.1, false"})
    void theNewestValueIsHeldWithinItsReach(double newest, double logHeld, boolean pulledIn) {
        IndexTrend trend = of(1, 1, 1, 1, 1, 1, 1, newest);
        assertThat(Math.log(trend.held().at(7))).isCloseTo(logHeld, within(1e-9));
        assertThat(trend.isPulledIn()).isEqualTo(pulledIn);
    }

    @Test
    void aBetterSurveyNeverLowersTheLevelOrTheTrend() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 200; trial++) {
            double[] index = DoubleStream.generate(() -> Math.exp(0.3 * random.nextGaussian()))
                    .limit(15)
                    .toArray();
            List<IndexTrend> swept = DoubleStream.of(0.05, 0.3, 0.7, 1, 1.5, 3, 20)
                    .mapToObj(newest -> of(DoubleStream.concat(Arrays.stream(index), DoubleStream.of(newest))
                            .toArray()))
                    .toList();
            assertThat(swept.stream().map(IndexTrend::level).toList()).isSorted();
            assertThat(swept.stream().map(one -> one.held().at(15)).toList()).isSorted();
        }
    }

    @Test
    void aChangeOfUnitIsJoinedAndACrashIsNot() {
        assertThat(of(5, 5, 5, 5, 5, 5000, 5000, 5000, 5000).given().at(0)).isCloseTo(5000, within(1e-6));
        IndexTrend crash = of(5, 5, 5, 5, 5, 5, 1, 1);
        assertThat(crash.held().at(7)).isEqualTo(1);
        assertThat(crash.step().season()).isEqualTo(6);
        assertThat(crash.step().ofUnit()).isFalse();
    }
}
