package harvestfit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.harvest.HarvestForm;
import harvestfit.family.harvest.HarvestModel;
import harvestfit.model.LatentModel;
import harvestfit.model.NoisyProcess;
import harvestfit.model.Observed;
import harvestfit.model.curve.Curves;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class KalmanFilterTest {
    private static final int SEASONS = 30;

    private record Walk(double keep, double noise, double error) implements NoisyProcess {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public void start(double[] state, double[] covariance) {
            covariance[0] = noise / (1 - keep * keep);
        }

        @Override
        public void advance(int season, double[] state, double[] jacobian, double[] gained) {
            state[0] *= keep;
            jacobian[0] = keep;
            gained[0] = noise;
        }

        @Override
        public double observe(int season, int quantity, double[] state, double[] gradient) {
            gradient[0] = 1;
            return state[0];
        }

        @Override
        public double observationVariance(int season, int quantity) {
            return error;
        }
    }

    private static double logLikelihood(NoisyProcess process, double[] data, double variance) {
        double[] sum = new double[1];
        KalmanFilter.run(process, data.length, 1, (season, quantity, mean, relative) -> {
            sum[0] += Double.isNaN(data[season])
                    ? 0
                    : new NormalDistribution(null, mean, Math.sqrt(variance * relative)).logDensity(data[season]);
            return data[season];
        });
        return sum[0];
    }

    @Property(tries = 20, seed = "7")
    void aLinearProcessWithAGapGivesTheJointNormalExactly(
            @ForAll long seed, @ForAll @DoubleRange(min = -0.9, max = 0.9) double keep) {
        Walk walk = new Walk(keep, 0.7, 0.3);
        double[] data = new SplittableRandom(seed).doubles(SEASONS, -2, 2).toArray();
        data[11] = Double.NaN;
        int[] seen = IntStream.range(0, SEASONS).filter(t -> t != 11).toArray();
        double[] present = Arrays.stream(seen).mapToDouble(t -> data[t]).toArray();
        IntFunction<double[]> withState = t -> Arrays.stream(seen)
                .mapToDouble(u -> 0.7 / (1 - keep * keep) * Math.pow(keep, Math.abs(t - u)))
                .toArray();
        RealMatrix joint = new Array2DRowRealMatrix(
                        Arrays.stream(seen).mapToObj(withState).toArray(double[][]::new))
                .add(MatrixUtils.createRealIdentityMatrix(seen.length).scalarMultiply(0.3));
        double exact = Math.log(new org.apache.commons.math3.distribution.MultivariateNormalDistribution(
                        new double[seen.length], joint.getData())
                .density(present));
        assertThat(logLikelihood(walk, data, 1)).isCloseTo(exact, within(1e-8));
        RealVector weights = MatrixUtils.inverse(joint).operate(new ArrayRealVector(withState.apply(11)));
        Smoother.Moments gap = Smoother.smooth(walk, List.of(Observed.of(Column.of(Role.CATCH, "y", data), false)))
                .get(11);
        assertThat(gap.mean()[0]).isCloseTo(weights.dotProduct(new ArrayRealVector(present)), within(1e-8));
        assertThat(gap.variance(new double[] {1}))
                .isCloseTo(
                        0.7 / (1 - keep * keep) - weights.dotProduct(new ArrayRealVector(withState.apply(11))),
                        within(1e-8));
    }

    /** The harvest model written out afresh: a 4, b0 0.02, d 0.01, s 1.2, A 0.02, with a drifting level. */
    private record Particle(double stock, double earlier, double level) {
        private static final double SIGMA = 0.15;

        static Particle first(RandomGenerator random) {
            return new Particle(40 * shock(0.6, random), 40 / (1 + 0.02 * Math.pow(40, 1.2)) * shock(2, random), 0);
        }

        private static double shock(double share, RandomGenerator random) {
            return Math.exp(SIGMA * Math.sqrt(share) * random.nextGaussian());
        }

        double left() {
            return stock / (1 + 0.02 * Math.pow(stock, 1.2));
        }

        double logCatch() {
            return Math.log(stock - left()) + level;
        }

        Particle next(RandomGenerator random) {
            return new Particle(
                    4 * left() * Math.exp(-0.02 * left() - 0.01 * earlier) * shock(0.6, random),
                    left(),
                    level + Math.log(shock(0.1, random)));
        }
    }

    @Test
    void theHarvestModelsLikelihoodIsThatOfAParticleFilter() {
        RandomGenerator random = new SplittableRandom(8);
        double errorSd = Particle.SIGMA * Math.sqrt(0.4);
        double[] logs = Stream.iterate(Particle.first(random), one -> one.next(random))
                .limit(SEASONS)
                .mapToDouble(one -> one.logCatch() + errorSd * random.nextGaussian())
                .toArray();
        List<Particle> cloud =
                Stream.generate(() -> Particle.first(random)).limit(30_000).toList();
        double byParticles = 0;
        for (double seen : logs) {
            List<Particle> now = cloud;
            NormalDistribution error = new NormalDistribution(null, seen, errorSd);
            double[] cumulative = now.stream()
                    .mapToDouble(one -> error.density(one.logCatch()))
                    .toArray();
            Arrays.parallelPrefix(cumulative, Double::sum);
            double total = cumulative[cumulative.length - 1];
            byParticles += Math.log(total / now.size());
            cloud = IntStream.range(0, now.size())
                    .mapToObj(i -> now.get(-1 - Arrays.binarySearch(cumulative, total * (i + 0.5) / now.size()))
                            .next(random))
                    .toList();
        }
        HarvestForm form = new HarvestForm(
                Curves.RICKER,
                HarvestForm.Effect.CROWDING,
                HarvestForm.Taking.RISING_SHARE,
                List.of(1),
                true,
                true,
                true,
                false);
        LatentModel model = (LatentModel) HarvestModel.stateSpace(
                form,
                Series.of(
                        1,
                        List.of(Column.of(
                                Role.CATCH,
                                "catch",
                                Arrays.stream(logs).map(Math::exp).toArray()))));
        Map<String, Double> truth = Map.of(
                "a",
                4.0,
                "b0",
                0.02,
                "d",
                0.01,
                "s",
                1.2,
                "A",
                0.02,
                "Z0",
                40.0,
                "survival",
                0.0,
                "process",
                0.6,
                "drift",
                0.1);
        double[] values = model.parameters().stream()
                .mapToDouble(parameter -> truth.get(parameter.name()))
                .toArray();
        assertThat(logLikelihood(model.process(values), logs, Particle.SIGMA * Particle.SIGMA))
                .isCloseTo(byParticles, within(0.3));
    }
}
