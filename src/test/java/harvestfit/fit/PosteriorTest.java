package harvestfit.fit;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.harvest.GameModel;
import harvestfit.family.herd.HerdModel;
import harvestfit.family.production.BiomassModel;
import harvestfit.family.recruit.BroodModel;
import harvestfit.family.recruit.Broods;
import harvestfit.model.Prior;
import harvestfit.model.Search;
import harvestfit.model.StateSpaceModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Simulation-based calibration (Talts and others 2018): a truth that is drawn from the priors has an even rank among the
 * draws from its posterior. Each model's equations are written out afresh here.
 */
class PosteriorTest {
    private static final int SEASONS = 26;
    private static final int STOCKS = 300;

    /** The data of one simulated stock, with its true last stock ratio; NaN for one that could not give its catches. */
    private record Simulated(List<Column> columns, double stockRatio) {}

    enum World {
        BIOMASS(series -> new BiomassModel(series, Set.of())) {
            @Override
            Simulated simulate(ToDoubleFunction<String> truth, RandomGenerator random) {
                double[] catches = IntStream.range(0, SEASONS)
                        .mapToDouble(t -> 100 * (0.1 + Math.sin(t / 11.0)))
                        .toArray();
                double n = truth.applyAsDouble("shape");
                double rate = truth.applyAsDouble("rate");
                double memory = truth.applyAsDouble("memory");
                double spread = truth.applyAsDouble("process") / Math.sqrt(1 - memory * memory);
                double capacity = Math.pow(n, 1 / (n - 1));
                double x = truth.applyAsDouble("start") * capacity * Math.exp(spread * random.nextGaussian());
                double noise = spread * random.nextGaussian();
                double[] index = new double[SEASONS];
                double last = x;
                boolean possible = true;
                for (int t = 0; t < SEASONS; t++) {
                    last = x * Math.exp(jump(random));
                    index[t] =
                            Math.pow(last, truth.applyAsDouble("power")) * seen(truth.applyAsDouble("error"), random);
                    double grown = last + rate * last * (n - Math.pow(last, n - 1)) / (n - 1);
                    double left = grown - rate * catches[t] / truth.applyAsDouble("msy");
                    // The ceiling is part of the prior, so a stock above it is kept as often as its penalty says.
                    double excess = Math.max(0, Math.log(last / capacity) - 0.1) / 0.2;
                    possible &= left > 0.2 * grown && random.nextDouble() < Math.exp(-excess * excess / 2);
                    x = left * Math.exp(noise);
                    noise = memory * noise + truth.applyAsDouble("process") * random.nextGaussian();
                }
                return new Simulated(
                        List.of(Column.of(Role.CATCH, "catch", catches), Column.of(Role.INDEX, "index", index)),
                        possible ? last : Double.NaN);
            }
        },
        GAME(series -> new GameModel(series, null, false)) {
            @Override
            Simulated simulate(ToDoubleFunction<String> truth, RandomGenerator random) {
                double[] effort = IntStream.range(0, SEASONS)
                        .mapToDouble(t -> Math.exp(Math.sin(2 * Math.PI * t / 13)))
                        .toArray();
                double rate = truth.applyAsDouble("rate");
                double power = truth.applyAsDouble("shape") - 1;
                double z =
                        truth.applyAsDouble("start") * Math.exp(truth.applyAsDouble("process") * random.nextGaussian());
                double scatter = truth.applyAsDouble("scatter") / 0.6 * random.nextGaussian();
                double[] catches = new double[SEASONS];
                double x = 0;
                for (int t = 0; t < SEASONS; t++) {
                    z *= Math.exp(jump(random));
                    double odds = truth.applyAsDouble("pressure") * rate / (1 - rate) * effort[t] * Math.exp(scatter);
                    catches[t] = truth.applyAsDouble("msy")
                            / rate
                            * z
                            * odds
                            / (1 + odds)
                            * seen(truth.applyAsDouble("catch-error"), random);
                    x = z / (1 + odds) / (1 - rate);
                    z = x
                            * Math.exp(-rate * (Math.pow(x, power) - 1) / power
                                    + truth.applyAsDouble("process") * random.nextGaussian());
                    scatter = 0.8 * scatter + truth.applyAsDouble("scatter") * random.nextGaussian();
                }
                return new Simulated(
                        List.of(Column.of(Role.CATCH, "catch", catches), Column.of(Role.EFFORT, "effort", effort)),
                        x > 1e-4 ? x : Double.NaN);
            }
        },
        BROODS(series -> new BroodModel(
                series, Broods.of(series, 1, List.of()), new BroodModel.Settings(true, false, 1, null), SEASONS)) {
            @Override
            Simulated simulate(ToDoubleFunction<String> truth, RandomGenerator random) {
                double[] spawners = IntStream.range(0, SEASONS)
                        .mapToDouble(t -> 1000 + 800 * Math.sin(2 * Math.PI * t / 13))
                        .toArray();
                double c = Math.max(1e-6, truth.applyAsDouble("shape"));
                double memory = truth.applyAsDouble("memory");
                DoubleUnaryOperator survival =
                        s -> Math.pow(1 + Math.expm1(c * truth.applyAsDouble("crowding")) * s / 1000, -1 / c);
                double error = truth.applyAsDouble("error") / Math.sqrt(1 - memory * memory) * random.nextGaussian();
                double[] recruits = new double[SEASONS];
                for (int t = 0; t < SEASONS; t++) {
                    error += jump(random);
                    recruits[t] = truth.applyAsDouble("a")
                            * spawners[t]
                            * survival.applyAsDouble(spawners[t])
                            * Math.exp(error)
                            * seen(0, random);
                    error = memory * error + truth.applyAsDouble("error") * random.nextGaussian();
                }
                double best = Search.maximum(
                        s -> s * (Math.max(1.1, truth.applyAsDouble("a")) * survival.applyAsDouble(s) - 1),
                        Search.geometrically(1, 1e7, 100),
                        1e-8);
                return new Simulated(
                        List.of(
                                Column.of(Role.SPAWNERS, "spawners", spawners),
                                Column.of(Role.RECRUITS, "recruits", recruits)),
                        spawners[SEASONS - 1] / best);
            }
        },
        HERD(series -> new HerdModel(series, SEASONS, new HerdModel.Settings(false, 1, 1000))) {
            @Override
            Simulated simulate(ToDoubleFunction<String> truth, RandomGenerator random) {
                double[] counts = new double[SEASONS];
                double[] harvests = new double[SEASONS];
                double herd = 1000;
                double growth = truth.applyAsDouble("growth");
                double last = herd;
                for (int t = 0; t < SEASONS; t++) {
                    last = herd * Math.exp(jump(random));
                    counts[t] = last * seen(truth.applyAsDouble("error"), random);
                    // The harvest follows the count, as a quota does, so that it says nothing more of the herd.
                    harvests[t] = Math.min(0.5 * last, counts[t] * Math.min(0.35, 0.15 * counts[t] / 1000));
                    double left = last - harvests[t];
                    herd = left
                            * Math.exp(growth
                                    - truth.applyAsDouble("crowding") * (left / 1000 - 1)
                                    + truth.applyAsDouble("process") * random.nextGaussian());
                    growth += truth.applyAsDouble("drift") * random.nextGaussian();
                }
                return new Simulated(
                        List.of(Column.of(Role.CATCH, "harvest", harvests), Column.of(Role.INDEX, "count", counts)),
                        last / 1000);
            }
        };

        private final Function<Series, StateSpaceModel> model;

        World(Function<Series, StateSpaceModel> model) {
            this.model = model;
        }

        abstract Simulated simulate(ToDoubleFunction<String> truth, RandomGenerator random);
    }

    private static double jump(RandomGenerator random) {
        return random.nextDouble() < 0.01 ? random.nextGaussian() : 0;
    }

    private static double seen(double error, RandomGenerator random) {
        return Math.exp(error * random.nextGaussian() + (random.nextDouble() < 0.03 ? random.nextGaussian() : 0));
    }

    @ParameterizedTest
    @EnumSource
    void theRanksOfTheTruthAreEven(World world) {
        // Some priors are centred on the data, so those of one fixed stock serve for all.
        Map<String, Double> usual =
                Map.of("shape", 1.5, "rate", 0.2, "msy", 100.0, "start", 1.0, "a", 4.0, "power", 1.0, "pressure", 1.0);
        List<Prior> priors = world.model
                .apply(Series.of(
                        1, world.simulate(name -> usual.getOrDefault(name, 0.05), new SplittableRandom(0)).columns))
                .priors();
        List<double[]> ranks = LongStream.range(0, STOCKS)
                .parallel()
                .mapToObj(seed -> ranks(world, priors, seed))
                .flatMap(Optional::stream)
                .toList();
        assertThat(ranks).hasSizeGreaterThan(STOCKS / 2);
        for (int part = 0; part < ranks.get(0).length; part++) {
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

    /** Of the first two unknowns, and of the last stock. */
    private static Optional<double[]> ranks(World world, List<Prior> priors, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Map<String, Double> scores = new HashMap<>();
        Map<String, Double> truth = new HashMap<>();
        priors.forEach(prior ->
                truth.put(prior.name(), prior.at(scores.computeIfAbsent(prior.name(), name -> random.nextGaussian()))));
        Simulated stock = world.simulate(truth::get, random);
        if (Double.isNaN(stock.stockRatio)) {
            return Optional.empty();
        }
        StateSpaceModel model = world.model.apply(Series.of(1, stock.columns));
        Posterior posterior = new Posterior(model, priors, SEASONS, Posterior.ROUGH_DRAWS, seed);
        return Optional.of(new double[] {
            rank(posterior.scores(0), scores.get(priors.get(0).name())),
            rank(posterior.scores(1), scores.get(priors.get(1).name())),
            rank(posterior.ensemble(model, 0, null).stockRatios()[SEASONS - 1], stock.stockRatio)
        });
    }

    private static double rank(double[] draws, double truth) {
        return (double) Arrays.stream(draws).filter(draw -> draw < truth).count() / draws.length;
    }
}
