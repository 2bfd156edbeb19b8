package harvestfit.management;

import harvestfit.dynamics.Environment;
import harvestfit.dynamics.Regime;
import harvestfit.model.Cancellation;
import harvestfit.model.History;
import harvestfit.model.Msy;
import harvestfit.model.Population;
import harvestfit.model.RandomStreams;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Many futures of a stock, drawn once, so that every rule meets the same parameters, covariates and noise. */
public final class Simulation {
    static final int BURN_IN = 40;
    static final int MEASURED = 160;

    private final Settings settings;
    private final Environment environment;
    private final double[] lastCovariates;
    private final double cap;
    private final List<Future> futures;

    /**
     * @param limit the share of the unharvested stock below which it counts as collapsed
     * @param processNoise replaces the fitted noise, unless it is NaN
     */
    public record Settings(
            int replicates,
            double limit,
            int riskSeasons,
            double processNoise,
            double assessmentError,
            double implementationError,
            long seed) {}

    /** One plausible population, with its state in the last season, that season's catch or NaN, and the past as it tells it. */
    public record Start(Population population, double[] state, double taken, History history) {}

    private record World(
            Start start, double limit, double msyStock, double cap, double mostBreeders, double bestFactor) {}

    private record Future(World world, int[] rows, double[] shock, double[] misjudged, double[] overrun) {}

    /** What one future came to under a rule. Shares are of the seasons after the burn-in. */
    record Run(
            double meanYield,
            double yieldVariance,
            double meanStock,
            double closed,
            double capped,
            double beyond,
            boolean collapsed) {}

    public Simulation(
            List<Start> starts, Environment environment, double[] lastCovariates, History history, Settings settings) {
        this.settings = settings;
        this.environment = environment;
        this.lastCovariates = lastCovariates;
        cap = cap(history);
        List<World> worlds = starts.parallelStream().map(this::world).toList();
        boolean certain = worlds.size() == 1
                && !environment.varies()
                && noise(worlds.get(0)) == 0
                && settings.assessmentError == 0
                && settings.implementationError == 0;
        futures = IntStream.range(0, certain ? 1 : settings.replicates)
                .parallel()
                .mapToObj(i -> future(worlds.get(i % worlds.size()), RandomStreams.STRATEGIES.stream(settings.seed, i)))
                .toList();
    }

    /** Twice the largest fitted stock, since seasons without crowding would let it grow without end. */
    public static double cap(History history) {
        return Double.isNaN(history.largest()) ? Double.POSITIVE_INFINITY : 2 * history.largest();
    }

    private World world(Start start) {
        Population population = start.population.fast();
        double unharvested = Regime.capacity(population, environment.mean());
        double reference =
                Double.isNaN(unharvested) ? start.state[Population.STOCK] : Math.min(cap(start.history), unharvested);
        Msy msy = Msy.of(population, environment.mean());
        return new World(
                new Start(population, start.state, start.taken, start.history),
                settings.limit * reference,
                msy.exists() ? msy.breeders() : Double.POSITIVE_INFINITY,
                cap(start.history),
                start.history.mostBreeders(),
                population.harvestFunction().settingFor(msy.stock(), msy.share())
                        / population.harvestFunction().setting());
    }

    private double noise(World world) {
        return Double.isNaN(settings.processNoise)
                ? world.start.population.noise().sd()
                : settings.processNoise;
    }

    private Future future(World world, RandomGenerator random) {
        int seasons = BURN_IN + MEASURED + 1;
        Population.Noise own = world.start.population.noise();
        Population.Noise noise = Double.isNaN(settings.processNoise)
                ? own
                : new Population.Noise(settings.processNoise, own.correlation(), own.logBias());
        double[] shock = noise.path(seasons, random);
        return new Future(
                world,
                environment.path(seasons, random),
                shock,
                errors(settings.assessmentError, seasons, random),
                errors(settings.implementationError, seasons, random));
    }

    /** Lognormal factors with a mean of 1. */
    private static double[] errors(double sd, int seasons, RandomGenerator random) {
        double[] factors = new double[seasons];
        Arrays.setAll(factors, t -> sd == 0 ? 1 : Math.exp(sd * random.nextGaussian() - sd * sd / 2));
        return factors;
    }

    int replicates() {
        return futures.size();
    }

    Settings settings() {
        return settings;
    }

    Environment environment() {
        return environment;
    }

    double cap() {
        return cap;
    }

    double processNoise() {
        return median(this::noise);
    }

    double limit() {
        return median(World::limit);
    }

    private double median(ToDoubleFunction<World> part) {
        return StatUtils.percentile(
                futures.stream().map(Future::world).mapToDouble(part).toArray(), 50);
    }

    List<Run> run(Supplier<CatchSetter> policy, int replicates) {
        Cancellation.check();
        return futures.stream()
                .limit(replicates)
                .map(future -> run(future, policy.get()))
                .toList();
    }

    private Run run(Future future, CatchSetter policy) {
        Population population = future.world.start.population;
        double[] state = nextSeason(future);
        double total = 0;
        double squares = 0;
        boolean afterHarvest = population.breedsAfterHarvest();
        double[][] rows = environment.rows();
        double stock = 0;
        int closed = 0;
        int capped = 0;
        int beyond = 0;
        boolean collapsed = false;
        boolean overcrowded = false;
        for (int t = 0; t < BURN_IN + MEASURED; t++) {
            double before = state[Population.STOCK];
            double wanted = policy.take(population, state, before * future.misjudged[t], rows[future.rows[t]])
                    * future.overrun[t];
            double taken = harvest(future, t, state, wanted);
            boolean below = state[Population.STOCK] < future.world.limit;
            // A fall that follows more breeders than MSY needs is the work of crowding, and the stock rebounds from it.
            overcrowded = below && (overcrowded || (afterHarvest && before - taken > future.world.msyStock));
            collapsed |= (t < settings.riskSeasons && below && !overcrowded) || (wanted > 0 && wanted >= before);
            if (t >= BURN_IN) {
                total += taken;
                squares += taken * taken;
                stock += before;
                closed += taken > future.world.limit * 1e-9 ? 0 : 1;
                capped += before >= future.world.cap ? 1 : 0;
                double breeders = afterHarvest ? before - taken : before;
                beyond += breeders > future.world.mostBreeders ? 1 : 0;
            }
        }
        double mean = total / MEASURED;
        return new Run(
                mean,
                Math.max(0, squares / MEASURED - mean * mean),
                stock / MEASURED,
                (double) closed / MEASURED,
                (double) capped / MEASURED,
                (double) beyond / MEASURED,
                collapsed);
    }

    /** The state next season, once the last has been harvested as it was. */
    private double[] nextSeason(Future future) {
        Population population = future.world.start.population;
        double[] state = future.world.start.state.clone();
        if (Double.isNaN(future.world.start.taken)) {
            return state;
        }
        population.advance(
                state, future.world.start.taken, lastCovariates, environment.rows()[future.rows[0]]);
        state[Population.STOCK] = Math.min(future.world.cap, state[Population.STOCK] * future.shock[0]);
        return state;
    }

    /** Takes what is wanted, or the whole stock if that is less, and moves on a season. Returns the catch. */
    private double harvest(Future future, int t, double[] state, double wanted) {
        // Comparisons, since the quick compiler makes a call of each Math.min.
        double taken = wanted > state[Population.STOCK] ? state[Population.STOCK] : wanted;
        state[Population.STOCK] =
                taken == state[Population.STOCK] && !future.world.start.population.breedsAfterHarvest()
                        ? 0
                        : state[Population.STOCK];
        future.world.start.population.advance(
                state, taken, environment.rows()[future.rows[t]], environment.rows()[future.rows[t + 1]]);
        double next = state[Population.STOCK] * future.shock[t + 1];
        state[Population.STOCK] = next > future.world.cap ? future.world.cap : next;
        return taken;
    }

    /** The chances of being below the limit and below the MSY stock, after some seasons of one fixed catch. */
    StrategyBasis.Option option(double quota, int[] horizons, boolean withMsy) {
        int seasons = horizons[horizons.length - 1];
        double[][] stocks = new double[seasons + 1][futures.size()];
        // What is left to breed by each season's catch, which is what the MSY stock measures.
        double[][] breeders = new double[seasons + 1][futures.size()];
        for (int i = 0; i < futures.size(); i++) {
            Future future = futures.get(i);
            double[] state = nextSeason(future);
            stocks[0][i] = state[Population.STOCK];
            for (int t = 1; t <= seasons; t++) {
                double taken = harvest(future, t - 1, state, quota * future.overrun[t - 1]);
                stocks[t][i] = state[Population.STOCK];
                breeders[t][i] = future.world.start.population.breedsAfterHarvest()
                        ? stocks[t - 1][i] - taken
                        : state[Population.STOCK];
            }
        }
        BiFunction<double[][], ToDoubleFunction<World>, double[]> below = (values, level) -> Arrays.stream(horizons)
                .mapToDouble(t -> IntStream.range(0, futures.size())
                        .mapToDouble(i -> values[t][i] < level.applyAsDouble(futures.get(i).world) * (1 - 1e-6) ? 1 : 0)
                        .average()
                        .orElseThrow())
                .toArray();
        return new StrategyBasis.Option(
                quota,
                below.apply(stocks, World::limit),
                withMsy ? below.apply(breeders, World::msyStock) : new double[0],
                Arrays.stream(stocks)
                        .mapToDouble(season -> StatUtils.percentile(season, 50))
                        .toArray());
    }

    /** The multiple of a future's present intensity that gives MSY at the mean covariates. */
    double bestFactorAtMean(int future) {
        return futures.get(future).world.bestFactor;
    }
}
