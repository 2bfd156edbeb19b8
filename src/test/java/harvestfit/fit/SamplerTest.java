package harvestfit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import harvestfit.model.Search;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class SamplerTest {
    private static Likelihood of(int unknowns, Function<double[], double[]> misses) {
        return new Likelihood() {
            @Override
            public int unknowns() {
                return unknowns;
            }

            @Override
            public int observations() {
                return misses.apply(new double[unknowns]).length;
            }

            @Override
            public double deviance(double[] scores, double[] into) {
                double[] all = misses.apply(scores);
                if (into != null) {
                    System.arraycopy(all, 0, into, 0, all.length);
                }
                return StatUtils.sumSq(all);
            }
        };
    }

    private static double[] draws(Sampler.Sample sample, ToDoubleFunction<double[]> part) {
        return Arrays.stream(sample.scores()).mapToDouble(part).toArray();
    }

    /** The sum of two standard normals is seen as 5 with an error of 0.1, far out in its prior. */
    @Test
    void aNormalPosteriorHasItsClosedForm() {
        Sampler.Sample sample =
                Sampler.sample(of(3, z -> new double[] {(z[0] + z[1] - 5) / 0.1}), 4000, new SplittableRandom(1));
        double precision = 0.5 + 100;
        assertThat(StatUtils.mean(draws(sample, z -> z[0] + z[1]))).isCloseTo(500 / precision, within(0.01));
        assertThat(StatUtils.variance(draws(sample, z -> z[0] + z[1]))).isCloseTo(1 / precision, withinPercentage(10));
        assertThat(StatUtils.variance(draws(sample, z -> z[0] - z[1]))).isCloseTo(2, withinPercentage(10));
        assertThat(StatUtils.variance(draws(sample, z -> z[2]))).isCloseTo(1, withinPercentage(10));
        assertThat(sample.effective()).isBetween(2000.0, 4000.0);
    }

    @Test
    void twoPeaksGetTheWeightsThatIntegrationGivesThem() {
        Function<double[], double[]> misses = z -> new double[] {((z[0] - 0.3) * (z[0] - 0.3) - 2) / 0.3};
        DoubleUnaryOperator density = x -> Math.exp(-(x * x + StatUtils.sumSq(misses.apply(new double[] {x}))) / 2);
        double below = Arrays.stream(Search.evenly(-5, 0, 5001)).map(density).sum();
        double above = Arrays.stream(Search.evenly(0, 5, 5001)).map(density).sum();
        Sampler.Sample sample = Sampler.sample(of(2, misses), 4000, new SplittableRandom(2));
        assertThat(StatUtils.mean(draws(sample, z -> z[0] < 0 ? 1 : 0)))
                .isCloseTo(below / (below + above), within(0.04));
    }

    @Test
    void aPosteriorThatCannotBeExploredIsWorthFewDraws() {
        Sampler.Sample sample = Sampler.sample(
                of(6, z -> new double[] {3000 * new SplittableRandom(Arrays.hashCode(z)).nextDouble()}),
                800,
                new SplittableRandom(3));
        assertThat(sample.effective()).isLessThan(200);
    }
}
