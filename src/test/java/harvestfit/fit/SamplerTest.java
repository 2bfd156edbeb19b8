package harvestfit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Belief;
import harvestfit.model.Search;
import harvestfit.model.status.BiomassModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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

    /** Simulation-based calibration: a truth drawn from the prior has a uniform rank among the draws from its posterior. */
    @Test
    void theProductionModelIsCalibratedOnStocksDrawnFromItsPriors() {
        List<double[]> ranks = LongStream.range(0, 500)
                .parallel()
                .mapToObj(SamplerTest::ranks)
                .flatMap(Optional::stream)
                .toList();
        assertThat(ranks).hasSizeGreaterThan(300);
        for (int part = 0; part < 3; part++) {
            int which = part;
            double[] sorted =
                    ranks.stream().mapToDouble(one -> one[which]).sorted().toArray();
            double gap = IntStream.range(0, sorted.length)
                    .mapToDouble(i -> Math.abs(sorted[i] - (i + 0.5) / sorted.length))
                    .max()
                    .orElseThrow();
            assertThat(gap)
                    .as("Kolmogorov's distance for part %d, against its 1%% point", part)
                    .isLessThan(1.63 / Math.sqrt(sorted.length));
        }
    }

    private static Optional<double[]> ranks(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double[] catches = IntStream.range(0, 30)
                .mapToDouble(t -> 100 * (0.1 + Math.sin(t / 11.0)))
                .toArray();
        Function<double[], BiomassModel> model = index -> new BiomassModel(
                Series.of(1, List.of(Column.of(Role.CATCH, "catch", catches), Column.of(Role.INDEX, "index", index))));
        List<Belief> beliefs = model.apply(catches).beliefs();
        Map<String, Double> truth = new HashMap<>();
        beliefs.forEach(belief -> truth.put(belief.name(), belief.at(random.nextGaussian())));
        double n = truth.get("shape");
        double rate = truth.get("rate");
        double spread = truth.get("process") / Math.sqrt(1 - Math.pow(truth.get("memory"), 2));
        double x = truth.get("start") * Math.pow(n, 1 / (n - 1)) * Math.exp(spread * random.nextGaussian());
        double noise = spread * random.nextGaussian();
        double[] index = new double[catches.length];
        double last = x;
        for (int t = 0; t < index.length; t++) {
            double student = random.nextGaussian()
                    / Math.sqrt(DoubleStream.generate(random::nextGaussian)
                                    .limit(6)
                                    .map(z -> z * z)
                                    .sum()
                            / 6);
            index[t] = Math.pow(x, truth.get("power")) * Math.exp(truth.get("error") * student);
            last = x;
            double grown = x + rate * x * (n - Math.pow(x, n - 1)) / (n - 1);
            x = (grown - rate * catches[t] / truth.get("msy")) * Math.exp(noise);
            if (x < 0.2 * grown) {
                // A stock that could not give these catches is no case of them.
                return Optional.empty();
            }
            noise = truth.get("memory") * noise + truth.get("process") * random.nextGaussian();
        }
        Posterior posterior = new Posterior(model.apply(index), beliefs, seed);
        double ratio = last;
        return Optional.of(new double[] {
            posterior.stocks().stream()
                    .mapToDouble(stock -> stock.msy() < truth.get("msy") ? 1 : 0)
                    .average()
                    .orElseThrow(),
            posterior.stocks().stream()
                    .mapToDouble(stock -> stock.stockRatio() < ratio ? 1 : 0)
                    .average()
                    .orElseThrow(),
            Arrays.stream(posterior.scores(0))
                    .map(score -> beliefs.get(0).at(score) < rate ? 1 : 0)
                    .average()
                    .orElseThrow()
        });
    }
}
