package harvestfit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.model.ModelError;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class CalibrationTest {
    /** For normal draws, one more observation has the closed form of Bayes' rule. */
    @Test
    void theDrawsMoveAsIfEachRatioWereObserved() {
        SplittableRandom random = new SplittableRandom(1);
        double[] stocks = DoubleStream.generate(() -> 1 + random.nextGaussian())
                .limit(20_000)
                .toArray();
        double[] harvests = DoubleStream.generate(() -> 2 * random.nextGaussian())
                .limit(20_000)
                .toArray();
        ModelError[] errors = Collections.nCopies(20_000, ModelError.NONE).toArray(ModelError[]::new);
        new Calibration(0, 1, 1, 1).adjust(stocks, harvests, errors);
        double[] stock = IntStream.range(0, errors.length)
                .mapToDouble(i -> stocks[i] + Math.log(errors[i].onStock()))
                .toArray();
        double[] harvest = IntStream.range(0, errors.length)
                .mapToDouble(i -> harvests[i] - Math.log(errors[i].onStock() * errors[i].onMsy()))
                .toArray();
        assertThat(new double[] {
                    StatUtils.mean(stock),
                    StatUtils.variance(stock),
                    StatUtils.mean(harvest),
                    StatUtils.variance(harvest)
                })
                .containsExactly(new double[] {0.5, 0.5, 0.8, 0.8}, within(0.015));
    }
}
