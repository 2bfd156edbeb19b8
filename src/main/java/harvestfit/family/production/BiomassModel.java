package harvestfit.family.production;

import harvestfit.data.Column;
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
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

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
    /** The places in the state after ln stock: the noise that lasts, and ln q of each index. */
    private static final int NOISE = 1;

    private static final int FIRST_Q = 2;

    /**
     * The excess of ln(B / K) over this is penalised as a normal error. Without that, a recovery is explained by a long
     * run of good years, at many times the unharvested stock.
     */
    private static final double CEILING = 0.1;

    private static final double CEILING_SD = 0.2;

    private final double[] catches;
    private final int lastCaught;

    /** The first catches, as a share of the largest. */
    private final double developed;

    private final Priors priors = new Priors();
    private final Prior rate;
    private final Prior msy;
    private final Prior shape;
    private final Prior start;
    private final Prior process;
    private final Prior memory;
    private final Prior power;
    private final Indices indices;

    /** @param series with at least one index, and a catch in every past season but perhaps the last */
    public BiomassModel(Series series) {
        Column taken = series.get(Role.CATCH).with(series.history(), series.get(Role.CATCH)::at);
        catches = taken.toArray();
        lastCaught = Math.max(0, taken.lastAboveZero());

        double[] known = series.get(Role.CATCH).present(series.history());
        // A fishery whose first catches were already near its largest had been going for some time.
        developed = StatUtils.mean(known, 0, Math.min(3, known.length)) / StatUtils.max(known);
        double first = 1 - 0.86 * developed;
        rate = priors.add(Priors.RATE, "harvest rate at MSY", 0.12, 0.75, 0.005, 1);
        msy = priors.addMsy(StatUtils.mean(known));
        shape = priors.add("shape", "shape of the curve", 1.5, 0.3, 0.6, 3.5);
        start = priors.add(Prior.of(
                        Priors.START,
                        "first stock, as a share of the unharvested",
                        first,
                        Math.min(0.35, 0.1 + 0.75 * (1 - first)),
                        0.02,
                        1.5)
                .shaped(Prior.Shape.LOW_TAILED));
        process = priors.add("process", "yearly noise in the stock", 0.05, 0.5, 0.005, 0.8);
        memory = priors.add("memory", "share of that noise that lasts", 0.2, 0.4, -0.8, 0.9);
        // Catch rates often stay high while a stock falls, and a survey of its fringe may fall faster than it does.
        power = priors.add("power", "how strongly the index follows the stock", 1, 0.2, 0.3, 2);
        indices = new Indices(series, catches.length, priors, FIRST_Q, 0.18);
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

    /** Where the data did not see the fishery develop, the level of the stock rests more on the model, and so is less sure. */
    @Override
    public double modelError(List<double[]> draws) {
        return MODEL_ERROR + UNSEEN_START * Math.max(0, developed - 0.5);
    }

    @Override
    public int indices() {
        return observed().size();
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
                        "The noise e carries on from season to season. Each index has its own q and its own error.",
                        "With a power below 1 the index falls more slowly than the stock."));
    }

    private final class Biomass implements Trajectory {
        private final double[] values;
        private final int size = indices.stateSize();
        private final double exponent;
        private final double r;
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
            r = rate.in(values) / Surplus.PELLA_TOMLINSON.rateAtMsy(exponent);
            perCatch = rate.in(values) / msy.in(values);
            correlation = memory.in(values);
            innovation = process.in(values);
            indexPower = power.in(values);
            logCapacity = Math.log1p(exponent) / exponent;
            capacity = Math.exp(logCapacity);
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
            gradient[STOCK] = indexPower;
            gradient[NOISE] = 0;
            return indexPower * state[STOCK] + indices.logCatchability(quantity, state, gradient);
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
            return catches[season] / (msy.in(values) * error.onMsy() * stockRatio(season, state, error));
        }

        @Override
        public Draw draw(double[] last, double[] lastOpen, ModelError error) {
            double atMsy = error.onMsy() / perCatch;
            double share = Math.min(1, rate.in(values) * harvestRatio(lastOpenSeason(), lastOpen, error));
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
            return Draw.of(
                    population, new Msy(msy.in(values) * error.onMsy(), atMsy, atMsy), catches[catches.length - 1]);
        }
    }
}
