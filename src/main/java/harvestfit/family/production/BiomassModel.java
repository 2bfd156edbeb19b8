package harvestfit.family.production;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Description;
import harvestfit.model.Draw;
import harvestfit.model.HarvestFunction;
import harvestfit.model.Indices;
import harvestfit.model.ModelError;
import harvestfit.model.Msy;
import harvestfit.model.Observed;
import harvestfit.model.Population;
import harvestfit.model.Prior;
import harvestfit.model.Priors;
import harvestfit.model.Search;
import harvestfit.model.SimplePopulation;
import harvestfit.model.StateSpaceModel;
import harvestfit.model.StockScale;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A biomass that grows by Pella and Tomlinson's curve, loses its catches, and is seen through indices. As in SPiCT
 * (Pedersen and Berg 2017) it is written in the terms that a manager asks about: MSY, the harvest rate at MSY, and the
 * stock over its level at MSY.
 */
public final class BiomassModel implements StateSpaceModel {
    /** The error, as a logarithm, that is added to the status. With it the 95% ranges hold 88% of the official figures of stocks with real surveys. */
    private static final double MODEL_ERROR = 0.57;

    /** What is added to it for each unit of the peak catch, above a half, that was already taken in the first seasons. Chosen on assessed stocks. */
    private static final double UNSEEN_START = 0.5;
    /**
     * The error shrinks where it would be more than this many standard deviations of the posterior's own ln B/Bmsy, so that
     * it and the calibration do not override clear data. On 75 stocks with real surveys that deviation is 0.15 or more, and the
     * limit changes the typical factor off from 1.598 to 1.604.
     */
    private static final double ERROR_PER_DOUBT = 2;

    /** The same for ln MSY. On those stocks it changes neither the typical factor off for MSY nor the share that is covered. */
    private static final double MSY_ERROR_PER_DOUBT = 3;

    /** The places in the state after ln stock: the noise that lasts, and ln q of each index. */
    private static final int NOISE = 1;

    private static final int FIRST_Q = 2;

    /**
     * The excess of ln(B / K) over this is penalised as a normal error. Without that, a recovery is explained by a long
     * run of good years, at many times the unharvested stock.
     */
    private static final double CEILING = 0.1;

    private static final double CEILING_SD = 0.2;

    private static final String POWER = "power";

    private final double[] catches;
    private final int lastCaught;

    /** The first catches, as a share of the largest. */
    private final double developed;

    private final Priors priors = new Priors();
    private final Productivity productivity;
    private final Prior shape;
    private final Prior start;
    private final Prior process;
    private final Prior memory;
    private final Prior power;
    private final Indices indices;

    /** For each index, the prior on its catchability if the user has one. Such an index is in proportion to the biomass. */
    private final @Nullable Prior[] catchabilities;

    /**
     * @param series with at least one index, and a catch in every past season but perhaps the last
     * @param stated the names of the priors that the user has given
     */
    public BiomassModel(Series series, Set<String> stated) {
        Column taken = series.get(Role.CATCH).with(series.history(), series.get(Role.CATCH)::at);
        catches = taken.toArray();
        lastCaught = Math.max(0, taken.lastAboveZero());

        double[] known = series.get(Role.CATCH).present(series.history());
        // A fishery whose first catches were already near its largest had been going for some time.
        developed = StatUtils.mean(known, 0, Math.min(3, known.length)) / StatUtils.max(known);
        double first = 1 - 0.86 * developed;
        productivity = new Productivity(priors, stated, StatUtils.mean(known));
        shape = priors.add("shape", Text.of("meaning.production-shape"), 1.5, 0.3, 0.6, 3.5);
        start = priors.add(Prior.of(
                        Priors.START,
                        Text.of("meaning.start-over-k"),
                        first,
                        Math.min(0.35, 0.1 + 0.75 * (1 - first)),
                        0.02,
                        1.5)
                .shaped(Prior.Shape.LOW_TAILED));
        process = priors.add("process", Text.of("meaning.biomass-noise"), 0.05, 0.5, 0.005, 0.8);
        memory = priors.add("memory", Text.of("meaning.biomass-memory"), 0.2, 0.4, -0.8, 0.9);
        List<Column> columns = series.all(Role.INDEX);
        List<String> names = IntStream.range(0, columns.size())
                .mapToObj(k -> Priors.numbered(Priors.CATCHABILITY, k))
                .toList();
        // Catch rates often stay high while a stock falls, and a survey of its fringe may fall faster than it does.
        Prior usualPower = Prior.of(POWER, Text.of("meaning.index-power"), 1, 0.2, 0.3, 2);
        boolean allProportional = stated.containsAll(names);
        InputException.require(!(allProportional && stated.contains(POWER)), "error.power-beside-q");
        power = allProportional ? usualPower : priors.add(usualPower);
        indices = new Indices(series, catches.length, priors, FIRST_Q, 0.18);
        catchabilities = new Prior[names.size()];
        for (int k = 0; k < names.size(); k++) {
            catchabilities[k] =
                    stated.contains(names.get(k)) ? priors.addStated(names.get(k), catchabilityOf(k)) : null;
        }
    }

    private String catchabilityOf(int index) {
        return Text.of(
                "meaning.catchability",
                Text.column(indices.observed().get(index).name()));
    }

    @Override
    public List<Prior> priors() {
        return priors.toList();
    }

    @Override
    public List<Observed> observed() {
        return indices.observed();
    }

    @Override
    public Trajectory trajectory(double[] values) {
        return new Biomass(values);
    }

    @Override
    public int lastOpenSeason() {
        return lastCaught;
    }

    @Override
    public List<Prior> displacedPriors() {
        return productivity.displaced();
    }

    /** Where the data did not see the fishery develop, the level of the stock rests more on the model, and so is less sure. */
    @Override
    public double modelError(List<double[]> draws) {
        return MODEL_ERROR + UNSEEN_START * Math.max(0, developed - 0.5);
    }

    @Override
    public ModelError.Spread narrowed(double modelError, ModelError.Spread posterior) {
        double onStock = modelError * Math.min(1, ERROR_PER_DOUBT * posterior.onStock() / MODEL_ERROR);
        return new ModelError.Spread(onStock, Math.min(onStock, MSY_ERROR_PER_DOUBT * posterior.onMsy()));
    }

    @Override
    public int indices() {
        return observed().size();
    }

    @Override
    public Description describe() {
        boolean anyProportional = Arrays.stream(catchabilities).anyMatch(Objects::nonNull);
        return new Description(
                Text.of("production.state-space-title"),
                List.of(
                        "B[t+1] = (B[t] + P[t] - catch[t]) * exp(e[t])",
                        "P[t] = rate * B[t] * (shape - (B[t] / Bmsy)^(shape - 1)) / (shape - 1)",
                        "Bmsy = msy / rate,  K = Bmsy * shape^(1 / (shape - 1))",
                        "B[first] = start * K",
                        "e[t] = memory * e[t-1] + process * u[t]",
                        "index[t] = q * Bmsy * (B[t] / Bmsy)^power * exp(error * v[t])"),
                List.of(
                        Text.of("production.letters"),
                        Text.of("production.noise"),
                        Text.of("production.indices")
                                + (anyProportional ? " " + Text.of("production.proportional") : "")));
    }

    private final class Biomass implements Trajectory {
        private final double[] values;
        private final int size = indices.stateSize();
        private final double exponent;
        private final double r;
        private final Productivity.Values level;
        private final double perCatch;
        private final double correlation;
        private final double innovation;
        private final double indexPower;

        /** K over the level at MSY. */
        private final double capacity;

        private final double logCapacity;
        private double penalty;

        Biomass(double[] values) {
            this.values = values;
            exponent = StockScale.exponent(shape.in(values));

            correlation = memory.in(values);
            innovation = process.in(values);
            indexPower = power.in(values);
            logCapacity = Math.log1p(exponent) / exponent;
            capacity = Math.exp(logCapacity);
            level = productivity.in(values, capacity);
            r = level.rate() / Surplus.PELLA_TOMLINSON.rateAtMsy(exponent);
            perCatch = level.rate() / level.msy();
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
        public double shape() {
            return shape.in(values);
        }

        @Override
        public void start(double[] state, double[] covariance) {
            state[STOCK] = Math.log(start.in(values)) + logCapacity;
            covariance[STOCK] = innovation * innovation / (1 - correlation * correlation);
            covariance[NOISE * size + NOISE] = covariance[STOCK];
            indices.start(state, covariance);
            for (int k = 0; k < catchabilities.length; k++) {
                Prior known = catchabilities[k];
                if (known != null) {
                    state[FIRST_Q + k] = Math.log(known.in(values) / perCatch);
                    covariance[(FIRST_Q + k) * size + FIRST_Q + k] = 0;
                }
            }
        }

        /** The state holds each index's level at Bmsy, which is its catchability times Bmsy. */
        @Override
        public List<Derived> derived() {
            Stream<Derived> ofIndices = IntStream.range(0, catchabilities.length)
                    .filter(k -> catchabilities[k] == null)
                    .mapToObj(k -> new Derived(
                            Priors.numbered(Priors.CATCHABILITY, k),
                            catchabilityOf(k),
                            Math.log(perCatch),
                            FIRST_Q + k));
            return Stream.concat(Stream.of(productivity.derived(level)), ofIndices)
                    .toList();
        }

        private double growth(double ratio) {
            double growth = Surplus.PELLA_TOMLINSON.growth(r, ratio / capacity, exponent);
            return growth > StockScale.LEAST_LEFT ? growth : StockScale.LEAST_LEFT;
        }

        @Override
        public void advance(int season, double[] state, double[] jacobian, double[] noise) {
            double excess = (state[STOCK] - logCapacity - CEILING) / CEILING_SD;
            double logRatio = StockScale.bounded(state[STOCK]);
            double ratio = Math.exp(logRatio);
            double growth = Search.within(
                    Surplus.growthAtLog(r, logRatio - logCapacity, exponent),
                    StockScale.LEAST_LEFT,
                    Double.POSITIVE_INFINITY);
            double left = 1 - perCatch * catches[season] / ratio / growth;
            penalty += StockScale.overdrawn(left) + (excess > 0 ? excess * excess : 0);
            boolean floored = left < StockScale.LEAST_LEFT || growth == StockScale.LEAST_LEFT;
            // The slope of the growth by ln stock is -r (B / K)^p, which the growth itself gives.
            jacobian[STOCK] = floored ? 1 : (growth + exponent * (growth - 1) - r) / (growth * left);
            state[STOCK] = logRatio
                    + Math.log(growth * (left > StockScale.LEAST_LEFT ? left : StockScale.LEAST_LEFT))
                    + state[NOISE];
            state[NOISE] *= correlation;
            if (season == 0) {
                jacobian[NOISE] = 1;
                jacobian[NOISE * size + NOISE] = correlation;
                noise[NOISE] = innovation * innovation;
                indices.keep(jacobian);
            }
        }

        @Override
        public double observe(int season, int quantity, double[] state, double[] gradient) {
            gradient[STOCK] = catchabilities[quantity] == null ? indexPower : 1;
            gradient[NOISE] = 0;
            return gradient[STOCK] * state[STOCK] + indices.logCatchability(quantity, state, gradient);
        }

        @Override
        public double observationVariance(int season, int quantity) {
            return indices.variance(quantity, season, values);
        }

        @Override
        public double stockRatio(int season, double[] state, ModelError error) {
            return Math.exp(StockScale.bounded(state[STOCK])) * error.onStock();
        }

        @Override
        public double harvestRatio(int season, double[] state, ModelError error) {
            return catches[season] / (level.msy() * error.onMsy() * stockRatio(season, state, error));
        }

        @Override
        public double msy() {
            return level.msy();
        }

        @Override
        public Draw draw(double[] last, double[] lastOpen, ModelError error) {
            double atMsy = error.onMsy() / perCatch;
            double share = Math.min(1, level.rate() * harvestRatio(lastOpenSeason(), lastOpen, error));
            Population population = SimplePopulation.of(
                    (biomass, now, next) -> biomass * growth(biomass / atMsy),
                    false,
                    new HarvestFunction.ConstantShare(share),
                    atMsy * stockRatio(lastSeason(), last, error),
                    atMsy,
                    new Population.Noise(
                            innovation / Math.sqrt(1 - correlation * correlation),
                            correlation,
                            0,
                            JUMP,
                            last[NOISE],
                            0));
            return Draw.of(population, new Msy(level.msy() * error.onMsy(), atMsy, atMsy), catches[catches.length - 1]);
        }
    }
}
