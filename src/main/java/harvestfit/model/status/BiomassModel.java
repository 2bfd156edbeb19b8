package harvestfit.model.status;

import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Belief;
import harvestfit.model.Description;
import harvestfit.model.PossibleStock;
import harvestfit.model.StatusModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A biomass that grows by a curve of uncertain shape, loses its catches, and is seen through indices. It is written in
 * the terms that a manager asks about: MSY, the harvest rate at MSY, and the stock over its level at MSY.
 */
public final class BiomassModel implements StatusModel {
    public static final String RATE = "rate";
    public static final String START = "start";

    private static final int OF_RATE = 0;
    private static final int MSY = 1;
    private static final int SHAPE = 2;
    private static final int FIRST = 3;
    private static final int PROCESS = 4;
    private static final int MEMORY = 5;
    private static final int POWER = 6;
    private static final int ERRORS = 7;

    /** The places in the state after ln stock: the noise that lasts, and ln q of each index. */
    private static final int NOISE = 1;

    private static final int FIRST_Q = 2;

    /** A catch that would leave less than this share is capped and penalised. */
    private static final double LEAST_LEFT = 0.2;

    private final double[] catches;
    private final Indices indices;
    private final List<Belief> beliefs = new ArrayList<>();

    /** @param series with a catch in every past season, and at least one index */
    public BiomassModel(Series series) {
        catches = Arrays.copyOf(series.get(Role.CATCH).toArray(), series.history());
        indices = new Indices(series);
        // A fishery whose first catches were already near its largest had been going for some time.
        double first = 1 - 0.8 * StatUtils.mean(catches, 0, 3) / StatUtils.max(catches);
        beliefs.add(Belief.of(RATE, "harvest rate at MSY", 0.12, 0.75, 0.005, 1));
        beliefs.add(msy(StatUtils.mean(catches)));
        beliefs.add(Belief.of("shape", "shape of the curve", 1.5, 0.3, 0.6, 3.5));
        beliefs.add(Belief.of(
                START,
                "first stock, as a share of the unharvested",
                first,
                Math.min(0.35, 0.1 + 0.75 * (1 - first)),
                0.02,
                1.5));
        beliefs.add(Belief.of("process", "yearly noise in the stock", 0.05, 0.5, 0.005, 0.8));
        beliefs.add(Belief.of("memory", "share of that noise that lasts", 0.2, 0.4, -0.8, 0.9));
        // Catch rates often stay high while a stock falls, and a survey of its fringe may fall faster than it does.
        beliefs.add(Belief.of("power", "how strongly the index follows the stock", 1, 0.2, 0.3, 2));
        beliefs.addAll(indices.errors());
    }

    static Belief msy(double meanCatch) {
        return Belief.of("msy", "MSY", meanCatch, 0.45, meanCatch / 20, 50 * meanCatch)
                .shaped(Belief.Shape.HEAVY_TAILED);
    }

    /** The shape less 1, kept off the 0 at which the curve becomes Fox's. */
    static double bend(double shape) {
        return Math.abs(shape - 1) < 1e-4 ? 1e-4 : shape - 1;
    }

    /** A filter that has lost the stock can leap to any size, so ln stock is held within these. */
    static double bounded(double logStock) {
        return logStock < -12 ? -12 : logStock > 3 ? 3 : logStock;
    }

    @Override
    public List<Belief> beliefs() {
        return Collections.unmodifiableList(beliefs);
    }

    @Override
    public double[][] observed() {
        return indices.values();
    }

    @Override
    public Course course(double[] values) {
        return new Biomass(values);
    }

    @Override
    public int lastOpenSeason() {
        return IntStream.range(0, catches.length)
                .filter(t -> catches[t] > 0)
                .max()
                .orElse(0);
    }

    @Override
    public Description describe() {
        return new Description(
                "State-space production model",
                List.of(
                        "x[t+1] = (x[t] + rate x[t] (n - x[t]^(n-1)) / (n - 1) - rate catch[t] / MSY) exp(e[t])",
                        "ln index[t] = ln q + power ln x[t] + error"),
                List.of(
                        "x is the biomass over its level at MSY, and n the shape: 1 is Fox's curve and 2 Schaefer's.",
                        "The noise e carries on from season to season. Each index has its own q and its own heavy-tailed errors.",
                        "With a power below 1 the index falls more slowly than the stock."));
    }

    private final class Biomass implements Course {
        private final double[] values;
        private final int size = FIRST_Q + indices.count();
        private final double rate;
        private final double bend;
        private final double perCatch;
        private final double memory;
        private double penalty;

        /** That of the last {@link #grow}, in logarithms. */
        private double slope;

        Biomass(double[] values) {
            this.values = values;
            rate = values[OF_RATE];
            bend = bend(values[SHAPE]);
            perCatch = rate / values[MSY];
            memory = values[MEMORY];
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public double penalty() {
            return penalty;
        }

        @Override
        public void start(double[] state, double[] covariance) {
            state[0] = Math.log(values[FIRST]) + Math.log1p(bend) / bend;
            covariance[0] = values[PROCESS] * values[PROCESS] / (1 - memory * memory);
            covariance[NOISE * size + NOISE] = covariance[0];
            indices.start(FIRST_Q, state, covariance);
        }

        /** The logarithm of the next stock, but for noise. */
        double grow(double logStock, double taken) {
            double bounded = bounded(logStock);
            double crowded = Math.exp(bend * bounded);
            double unfloored = 1 + rate * (1 - (crowded - 1) / bend);
            double grown = unfloored > LEAST_LEFT ? unfloored : LEAST_LEFT;
            double left = 1 - perCatch * taken / Math.exp(bounded) / grown;
            penalty += logStock > bounded ? 25 * (logStock - bounded) * (logStock - bounded) : 0;
            if (left < LEAST_LEFT) {
                penalty += 100 * (LEAST_LEFT - left) * (LEAST_LEFT - left) / (1 + LEAST_LEFT - left);
                left = LEAST_LEFT;
            }
            slope = left > LEAST_LEFT && unfloored > LEAST_LEFT ? (grown - rate * crowded) / (grown * left) : 1;
            return bounded + Math.log(grown * left);
        }

        @Override
        public void advance(int season, double[] state, double[] jacobian, double[] noise) {
            state[0] = grow(state[0], catches[season]) + state[NOISE];
            state[NOISE] *= memory;
            jacobian[0] = slope;
            if (season == 0) {
                jacobian[NOISE] = 1;
                jacobian[NOISE * size + NOISE] = memory;
                noise[NOISE] = values[PROCESS] * values[PROCESS];
                Indices.keep(FIRST_Q, size, jacobian);
            }
        }

        @Override
        public double observe(int season, int quantity, double[] state, double[] gradient) {
            for (int k = 0; k < size; k++) {
                gradient[k] = k == 0 ? values[POWER] : k == FIRST_Q + quantity ? 1 : 0;
            }
            return values[POWER] * state[0] + state[FIRST_Q + quantity];
        }

        @Override
        public double observationVariance(int season, int quantity) {
            return indices.variance(quantity, season, values[ERRORS + quantity]);
        }

        @Override
        public double stockRatio(int season, double[] state) {
            return Math.exp(state[0]);
        }

        @Override
        public double harvestRatio(int season, double[] state) {
            return catches[season] / values[MSY] / Math.exp(state[0]);
        }

        @Override
        public PossibleStock stock(double[] state, double harvestRatio, double luck) {
            double logNext = grow(state[0], catches[catches.length - 1]) + state[NOISE];
            return new Drawn(this, values[MSY], Math.exp(state[0]), harvestRatio, values[SHAPE], logNext, state[NOISE]);
        }

        double nextNoise(double noise, RandomGenerator random) {
            return memory * noise + values[PROCESS] * random.nextGaussian();
        }
    }

    private record Drawn(
            Biomass course,
            double msy,
            double stockRatio,
            double harvestRatio,
            double shape,
            double logNext,
            double noise)
            implements PossibleStock.Indexed {
        @Override
        public double rate() {
            return course.rate;
        }

        @Override
        public double next(double[] covariates) {
            return Math.exp(logNext);
        }

        @Override
        public double[] project(double quota, int seasons, RandomGenerator random) {
            double[] ratios = new double[seasons + 1];
            ratios[0] = stockRatio;
            double logStock = logNext;
            double luck = noise;
            for (int t = 1; t <= seasons; t++) {
                luck = course.nextNoise(luck, random);
                logStock = course.grow(logStock, quota) + luck;
                ratios[t] = Math.exp(logStock);
            }
            return ratios;
        }
    }
}
