package harvestfit.family.harvest;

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
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The harvest model in the terms of MSY: hunters take a share, and only what they leave breeds. The catch is an observation
 * of that share. Taking it as exact would make the escapement a small difference of two large numbers.
 */
public final class GameModel implements StateSpaceModel {
    /** The places in the state after ln stock before harvest: the scatter in ln odds, and ln q of each index. */
    private static final int SCATTER = 1;

    private static final int FIRST_Q = 2;

    /** The share of a season's scatter that lasts, as hunters' numbers and habits do. */
    private static final double LASTING = 0.8;

    private final HarvestForm.@Nullable Effect effect;
    private final boolean indexOfEscapement;
    private final boolean hasEffort;

    /** The logarithm of each season's effort against the typical one: 0 where none is recorded, and minus infinity if closed. */
    private final double[] logEffort;

    private final double typicalEffort;
    private final boolean lastCatchKnown;
    private final double[][] covariates;
    private final Observed catches;
    private final Priors priors = new Priors();
    private final Prior rate;
    private final Prior msy;
    private final Prior shape;
    private final Prior start;
    private final Prior process;
    private final Prior pressure;
    private final Prior scatter;
    private final Prior catchError;
    private final Indices indices;
    private final Prior chase;
    private final Covariates foodNow;
    private final @Nullable Covariates foodNext;
    private final Prior onCrowding;

    /**
     * @param series with an index or effort, and no gaps in its past covariates
     * @param effect what the covariates act on; null for a mix of crowding and productivity that the data choose
     */
    public GameModel(Series series, HarvestForm.@Nullable Effect effect, boolean indexOfEscapement) {
        this.effect = effect;
        this.indexOfEscapement = indexOfEscapement;
        int seasons = series.history();
        Column taken = series.get(Role.CATCH).withZerosRaised();
        hasEffort = series.has(Role.EFFORT);
        Column effort = hasEffort ? series.get(Role.EFFORT) : taken.with(seasons, t -> 1);
        typicalEffort = effort.typical(seasons);
        logEffort = new double[seasons];
        for (int t = 0; t < seasons; t++) {
            double relative = effort.at(t) > 0 ? effort.at(t) / typicalEffort : 1;
            logEffort[t] = Math.log(series.isClosed(t) ? 0 : relative);
        }
        lastCatchKnown = series.isClosed(seasons - 1) || taken.at(seasons - 1) > 0;
        catches = Observed.of(
                taken.with(seasons, t -> !series.isClosed(t) && effort.at(t) > 0 ? taken.at(t) : Double.NaN), true);
        covariates = Covariates.rows(series, seasons);

        rate = priors.add(Priors.RATE, Text.of("meaning.rate-at-msy"), 0.3, 0.7, 0.005, 0.9);
        msy = priors.add(Priors.onMsy(StatUtils.mean(series.get(Role.CATCH).present(seasons))));
        shape = priors.add("shape", Text.of("meaning.growth-shape"), 1.8, 0.3, 0.6, 3.5);
        start = priors.add(Priors.START, Text.of("meaning.start-over-msy"), 1.2, 0.5, 0.05, 6);
        process = priors.add("process", Text.of("meaning.stock-noise"), 0.1, 0.7, 0.005, 1);
        pressure = priors.add("pressure", Text.of("meaning.pressure"), 0.8, 0.9, 0.02, 20);
        scatter = priors.add("scatter", Text.of("meaning.scatter"), hasEffort ? 0.08 : 0.15, 0.7, 0.01, 1.5);
        catchError = priors.add("catch-error", Text.of("meaning.catch-error"), 0.1, 0.7, 0.01, 1.5);
        indices = new Indices(series, seasons, priors, FIRST_Q, 0.18);
        Prior steepness = Prior.of("chase", Text.of("meaning.chase"), hasEffort ? 0 : 0.6, 0.6, -0.5, 2.5);
        chase = hasEffort ? steepness : priors.add(steepness);
        boolean onOdds = effect == HarvestForm.Effect.CATCHABILITY;
        foodNow = new Covariates(series, priors, "food-now", onOdds ? "meaning.on-catchability" : "meaning.effect-now");
        foodNext = onOdds ? null : new Covariates(series, priors, "food-next", "meaning.effect-next");
        double usualShare = effect == HarvestForm.Effect.CROWDING ? 1 : 0;
        Prior share = Prior.of(
                "crowding-share", Text.of("meaning.crowding-share"), effect == null ? 0.5 : usualShare, 0.6, 0, 1);
        onCrowding = effect == null && series.has(Role.COVARIATE) ? priors.add(share) : share;
    }

    @Override
    public List<Prior> priors() {
        return priors.toList();
    }

    /** The catch comes last, after the indices. */
    @Override
    public List<Observed> observed() {
        return Stream.concat(indices.observed().stream(), Stream.of(catches)).toList();
    }

    @Override
    public Trajectory trajectory(double[] values) {
        return new Game(values);
    }

    @Override
    public int lastSeason() {
        return logEffort.length - 1;
    }

    @Override
    public int lastOpenSeason() {
        return IntStream.range(0, logEffort.length)
                .filter(t -> !Double.isNaN(catches.values()[t]))
                .max()
                .orElse(0);
    }

    @Override
    public Description describe() {
        String food = Text.of(foodNext == null ? "game-model.food-on-odds" : "game-model.food-on-growth");
        return new Description(
                Text.of("game-model.title"),
                List.of(
                        "odds[t] = pressure * rate / (1 - rate) * "
                                + (hasEffort
                                        ? "effort[t] / (" + Text.of("equation.typical-effort") + ")"
                                        : "z[t]^chase")
                                + " * exp(u[t])",
                        "catch[t] = msy / rate * z[t] * odds[t] / (1 + odds[t])",
                        "x[t] = z[t] / ((1 + odds[t]) * (1 - rate))",
                        "z[t+1] = x[t] * exp(-rate * (x[t]^(shape - 1) - 1) / (shape - 1) + noise)",
                        "index[t] = q * " + (indexOfEscapement ? "x" : "z") + "[t] * exp(error)"),
                List.of(
                        Text.of("game-model.letters"),
                        Text.of("game-model.indices") + (covariates[0].length == 0 ? "" : " " + food)));
    }

    @Override
    public int indices() {
        return indices.observed().size();
    }

    private final class Game implements Trajectory {
        private final double[] values;
        private final int size = indices.stateSize();
        private final double shareAtMsy;
        private final double exponent;
        private final double crowdingShare;
        private final double logStockAtMsy;
        private final HarvestFunction.RisingShare hunters;

        /** That of the last {@link #grow}, in logarithms. */
        private double slope;

        Game(double[] values) {
            this.values = values;
            shareAtMsy = rate.in(values);
            exponent = StockScale.exponent(shape.in(values));
            crowdingShare = onCrowding.in(values);
            logStockAtMsy = Math.log(msy.in(values) / shareAtMsy);
            hunters = new HarvestFunction.RisingShare(
                    Math.log(pressure.in(values) * shareAtMsy / (1 - shareAtMsy)), chase.in(values));
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public double shape() {
            return shape.in(values);
        }

        @Override
        public void start(double[] state, double[] covariance) {
            state[STOCK] = Math.log(start.in(values));
            covariance[STOCK] = square(process);
            covariance[SCATTER * size + SCATTER] = square(scatter) / (1 - LASTING * LASTING);
            indices.start(state, covariance);
        }

        private double square(Prior sd) {
            return sd.in(values) * sd.in(values);
        }

        /** The share of the stock that is taken. */
        private double share(int season, double[] state) {
            double eased = effect == HarvestForm.Effect.CATCHABILITY ? foodNow.effect(values, covariates[season]) : 0;
            double odds = Math.exp(Math.min(
                    6, hunters.logOdds(StockScale.bounded(state[STOCK])) + logEffort[season] + state[SCATTER] + eased));
            return odds / (1 + odds);
        }

        /** The logarithm of the next stock, but for noise: the theta-Ricker curve of Gilpin and Ayala (1973). */
        private double grow(double logBreeders, double[] now, double[] next) {
            double food = foodNext == null ? 0 : foodNow.effect(values, now) + foodNext.effect(values, next);
            double bounded = StockScale.bounded(logBreeders);
            double crowded = Math.exp(exponent * (bounded - crowdingShare * food));
            slope = 1 - shareAtMsy * crowded;
            return StockScale.bounded(bounded - shareAtMsy * (crowded - 1) / exponent + (1 - crowdingShare) * food);
        }

        @Override
        public void advance(int season, double[] state, double[] jacobian, double[] noise) {
            double share = share(season, state);
            state[STOCK] = grow(
                    state[STOCK] + Math.log((1 - share) / (1 - shareAtMsy)),
                    covariates[season],
                    covariates[season + 1]);
            state[SCATTER] *= LASTING;
            jacobian[STOCK] = slope * (1 - share * hunters.power());
            jacobian[SCATTER] = -slope * share;
            jacobian[SCATTER * size + SCATTER] = LASTING;
            noise[STOCK] = square(process);
            noise[SCATTER] = square(scatter);
            indices.keep(jacobian);
        }

        @Override
        public double observe(int season, int quantity, double[] state, double[] gradient) {
            boolean caught = FIRST_Q + quantity == size;
            double share = caught || indexOfEscapement ? share(season, state) : 0;
            double logCatchability = indices.logCatchability(quantity, state, gradient);
            gradient[SCATTER] = caught ? 1 - share : -share;
            gradient[STOCK] = 1 + hunters.power() * gradient[SCATTER];
            return state[STOCK] + (caught ? logStockAtMsy + Math.log(share) : logCatchability + Math.log(1 - share));
        }

        @Override
        public double observationVariance(int season, int quantity) {
            return FIRST_Q + quantity == size ? square(catchError) : indices.variance(quantity, season, values);
        }

        @Override
        public double stockRatio(int season, double[] state, ModelError error) {
            return Math.exp(StockScale.bounded(state[STOCK]))
                    * (1 - share(season, state))
                    / (1 - shareAtMsy)
                    * error.onStock();
        }

        /** The catch is known, so an error in the model is one in how many it left. */
        private double odds(int season, double[] state, ModelError error) {
            double share = share(season, state);
            return share / (1 - share) / (error.onStock() * error.onMsy());
        }

        @Override
        public double harvestRatio(int season, double[] state, ModelError error) {
            double odds = odds(season, state, error);
            return season == lastSeason() && !lastCatchKnown ? Double.NaN : odds / (1 + odds) / shareAtMsy;
        }

        @Override
        public double msy() {
            return Math.exp(logStockAtMsy) * shareAtMsy;
        }

        @Override
        public Draw draw(double[] last, double[] lastOpen, ModelError error) {
            double atMsy = Math.exp(logStockAtMsy) * error.onMsy();
            double breedersAtMsy = atMsy * (1 - shareAtMsy);
            double left = breedersAtMsy * stockRatio(lastSeason(), last, error);
            double taken = left * odds(lastSeason(), last, error);
            int open = lastOpenSeason();
            double odds = odds(open, lastOpen, error);
            double effort = typicalEffort * Math.exp(logEffort[open]);
            double stock = breedersAtMsy * stockRatio(open, lastOpen, error) * (1 + odds);
            HarvestFunction present = hasEffort
                    ? new HarvestFunction.ByEffort(effort, effort / odds, 1, 0)
                    : new HarvestFunction.RisingShare(
                            Math.log(odds) - hunters.power() * Math.log(stock), hunters.power());
            Population population = SimplePopulation.of(
                    (breeders, now, next) -> atMsy * Math.exp(grow(Math.log(breeders / breedersAtMsy), now, next)),
                    true,
                    present,
                    left + taken,
                    breedersAtMsy,
                    Population.Noise.following(0, process.in(values), 0, JUMP));
            return Draw.of(
                    population, new Msy(atMsy * shareAtMsy, breedersAtMsy, atMsy), lastCatchKnown ? taken : Double.NaN);
        }
    }
}
