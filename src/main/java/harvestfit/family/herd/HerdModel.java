package harvestfit.family.herd;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Covariates;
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
import harvestfit.model.SimplePopulation;
import harvestfit.model.StateSpaceModel;
import harvestfit.model.StockScale;
import harvestfit.text.Text;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A herd that loses its harvest and grows at a rate that drifts, and that may slow with crowding. Such models set the
 * quotas for lynx in Scandinavia (Andren and others 2020) and for wolves in France (Duchamp, Milleret and Gimenez 2025).
 */
public final class HerdModel implements StateSpaceModel {
    public static final String CROWDING = "crowding";
    public static final String SEEN = "seen";

    /** The places in the state after ln animals before the hunt: the rate of growth, and ln q of each index. */
    private static final int GROWTH = 1;

    private static final int FIRST_Q = 2;

    /** The share of a herd that a steady hunt usually takes, which gives an index a scale to start from. */
    private static final double USUAL_HARVEST = 0.15;

    private final Settings settings;
    private final double[] harvests;
    private final int lastHunt;
    private final double[][] covariates;
    private final double usualCount;
    private final double firstCount;
    private final Priors priors = new Priors();
    private final Prior growth;
    private final Prior process;
    private final Prior drift;
    private final Prior crowding;
    private final Prior seen;
    private final Indices indices;
    private final Covariates food;

    /**
     * @param afterHunt whether the herd is counted after each season's hunt, and not before it
     * @param shareSeen the count for each animal; NaN for an index, where it is estimated
     * @param reference the count that the status is measured against
     */
    public record Settings(boolean afterHunt, double shareSeen, double reference) {}

    /** @param series whose first index is the count, with a harvest in each of the seasons but perhaps the last */
    public HerdModel(Series series, int seasons, Settings settings) {
        this.settings = settings;
        Column taken = series.get(Role.CATCH);
        Column count = series.get(Role.INDEX).withZerosRaised();
        Column hunts = taken.with(seasons, taken::at);
        harvests = hunts.toArray();
        lastHunt = Math.max(0, hunts.lastPresent());
        covariates = Covariates.rows(series, seasons);
        usualCount = StatUtils.mean(count.present(series.history()));
        firstCount = count.present(series.history())[0];
        growth = priors.add("growth", Text.of("meaning.herd-growth"), 0.18, 0.15, -0.5, 1.2);
        process = priors.add("process", Text.of("meaning.herd-noise"), 0.06, 0.6, 0.005, 0.8);
        drift = priors.add("drift", Text.of("meaning.herd-drift"), 0.012, 0.6, 0.001, 0.2);
        crowding = priors.add(CROWDING, Text.of("meaning.herd-crowding"), 0.02, 1.2, 0.001, 1.5);
        if (Double.isNaN(settings.shareSeen)) {
            double usual = USUAL_HARVEST * usualCount / StatUtils.mean(taken.present(series.history()));
            seen = priors.add(SEEN, Text.of("meaning.index-per-animal"), usual, 0.7, usual / 50, 50 * usual);
        } else {
            seen = Prior.of(SEEN, Text.of("meaning.share-counted"), settings.shareSeen, 0, 0, 1);
        }
        indices = new Indices(series, seasons, priors, FIRST_Q, 0.13);
        food = new Covariates(series, priors, "effect", "meaning.on-growth");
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
        return new Herd(values);
    }

    /** That of the last count. */
    @Override
    public int lastSeason() {
        double[] counts = observed().get(0).values();
        return IntStream.range(0, counts.length)
                .filter(t -> !Double.isNaN(counts[t]))
                .max()
                .orElse(0);
    }

    @Override
    public int lastOpenSeason() {
        return lastHunt;
    }

    /** The herd is counted and its reference is given, so neither rests on the shape of a curve. */
    @Override
    public double modelError(List<double[]> draws) {
        return 0;
    }

    @Override
    public Description describe() {
        return new Description(
                Text.of("herd-model.title"),
                List.of(
                        "X[t] = N[t] - harvest[t]",
                        "ln N[t+1] = ln X[t] + r[t] + crowding - ln(1 + (exp(crowding) - 1) * seen * X[t] / ("
                                + Text.of("equation.mean-count") + ")) + process * u[t]",
                        "r[t+1] = r[t] + drift * v[t],  r[first] = growth",
                        "ln count[t] = ln(seen * " + (settings.afterHunt ? "X" : "N") + "[t]) + error * w[t]"),
                List.of(Text.of("herd-model.letters")));
    }

    @Override
    public int indices() {
        return observed().size();
    }

    private final class Herd implements Trajectory {
        private final double[] values;
        private final int size = indices.stateSize();
        private final double perAnimal;
        private final double slowing;
        private double penalty;

        Herd(double[] values) {
            this.values = values;
            perAnimal = seen.in(values);
            slowing = crowding.in(values);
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
            return slowing;
        }

        @Override
        public void start(double[] state, double[] covariance) {
            indices.start(state, covariance);
            state[STOCK] = Math.log(firstCount / perAnimal + (settings.afterHunt ? harvests[0] : 0));
            covariance[STOCK] = 1;
            state[GROWTH] = growth.in(values);
            state[FIRST_Q] = Math.log(perAnimal);
            covariance[FIRST_Q * size + FIRST_Q] = 0;
        }

        /** The share of the herd that a season's hunt leaves; all of it, if that hunt is still to come. */
        private double left(int season, double[] state) {
            return harvests[season] > 0 ? 1 - harvests[season] * Math.exp(-state[STOCK]) : 1;
        }

        private double leftAtLeast(int season, double[] state) {
            return Math.max(StockScale.LEAST_LEFT, left(season, state));
        }

        /** The logarithm of the growth that is lost. As on Beverton and Holt's curve, more animals never leave fewer. */
        private double crowded(double breeders) {
            return Math.log1p(Math.expm1(slowing) * perAnimal * breeders / usualCount);
        }

        private double logGrowth(double breeders, double rate, double[] now) {
            return rate + slowing - crowded(breeders) + food.effect(values, now);
        }

        @Override
        public void advance(int season, double[] state, double[] jacobian, double[] noise) {
            double unfloored = left(season, state);
            double left = Math.max(StockScale.LEAST_LEFT, unfloored);
            double breeders = Math.exp(state[STOCK]) * left;
            penalty += StockScale.overdrawn(unfloored);
            state[STOCK] += Math.log(left) + logGrowth(breeders, state[GROWTH], covariates[season]);
            jacobian[STOCK] = Math.exp(-crowded(breeders)) / (left > unfloored ? 1 : left);
            jacobian[GROWTH] = 1;
            jacobian[GROWTH * size + GROWTH] = 1;
            noise[STOCK] = process.in(values) * process.in(values);
            noise[GROWTH] = drift.in(values) * drift.in(values);
            indices.keep(jacobian);
        }

        @Override
        public double observe(int season, int quantity, double[] state, double[] gradient) {
            double left = settings.afterHunt ? leftAtLeast(season, state) : 1;
            gradient[STOCK] = 1 / left;
            gradient[GROWTH] = 0;
            return state[STOCK] + Math.log(left) + indices.logCatchability(quantity, state, gradient);
        }

        @Override
        public double observationVariance(int season, int quantity) {
            return indices.variance(quantity, season, values);
        }

        @Override
        public double stockRatio(int season, double[] state, ModelError error) {
            return perAnimal
                    * Math.exp(state[STOCK])
                    * (settings.afterHunt ? leftAtLeast(season, state) : 1)
                    / settings.reference;
        }

        /** Against the share that would hold the herd level, or against 1% where it would not grow at all. */
        @Override
        public double harvestRatio(int season, double[] state, ModelError error) {
            double left = leftAtLeast(season, state);
            double steady = -Math.expm1(-logGrowth(Math.exp(state[STOCK]) * left, state[GROWTH], covariates[season]));
            return Double.isNaN(harvests[season]) ? Double.NaN : (1 - left) / Math.max(0.01, steady);
        }

        @Override
        public double msy() {
            return Double.NaN;
        }

        @Override
        public Draw draw(double[] last, double[] lastOpen, ModelError error) {
            double rate = last[GROWTH];
            Population population = SimplePopulation.of(
                    (breeders, now, next) -> breeders * Math.exp(logGrowth(breeders, rate, now)),
                    true,
                    new HarvestFunction.ConstantShare(1 - leftAtLeast(lastOpenSeason(), lastOpen)),
                    Math.exp(last[STOCK]),
                    usualCount / perAnimal,
                    Population.Noise.following(0, process.in(values), 0, JUMP));
            return new Draw(
                    population,
                    Msy.UNKNOWN,
                    settings.reference / perAnimal,
                    settings.afterHunt,
                    harvests[harvests.length - 1]);
        }
    }
}
