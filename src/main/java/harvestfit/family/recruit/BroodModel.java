package harvestfit.family.recruit;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.fit.Interval;
import harvestfit.model.Covariates;
import harvestfit.model.Description;
import harvestfit.model.Draw;
import harvestfit.model.HarvestFunction;
import harvestfit.model.ModelError;
import harvestfit.model.Msy;
import harvestfit.model.Observed;
import harvestfit.model.Population;
import harvestfit.model.Prior;
import harvestfit.model.Priors;
import harvestfit.model.Search;
import harvestfit.model.StateSpaceModel;
import harvestfit.model.curve.Curves;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Recruits against spawners on a curve that may be Ricker's, Beverton and Holt's, or any between: R = a S (1 + c b S)^(-1/c).
 * Its crowding is the logarithm of the recruits lost at the mean spawners, so that it means the same on every curve. The
 * state is the error of the brood.
 */
public final class BroodModel implements StateSpaceModel {
    public static final String GROWTH = "a";

    /** A stock that hardly replaces itself still has a level at MSY, at the limit of its curve. */
    private static final double LEAST_GROWTH = 1.1;

    /** Spawners are counted, so of the status only the level at MSY is in doubt. */
    private static final double LEAST_MODEL_ERROR = 0.25;

    /** A stronger memory would read the curve from year-to-year changes alone, in which errors in counting the spawners look like crowding. */
    private static final double MOST_MEMORY = 0.6;

    private final Broods broods;
    private final Settings settings;
    private final int lines;
    private final int season;
    private final int last;
    private final double[] usual;
    private final double[] logSpawners;
    private final double[] harvestShares;
    private final double[][] covariates;
    private final Observed recruits;
    private final Priors priors = new Priors();
    private final Prior growth;
    private final List<Prior> crowding = new ArrayList<>();
    private final Prior shape;
    private final Prior error;
    private final Prior memory;
    private final Covariates food;

    /**
     * @param ownAdults whether the recruits are the spawners' own returning adults
     * @param mean whether yields are of mean recruits, not median ones
     * @param forecast the run with its 80% range, where it has been forecast; else the curve alone speaks
     */
    public record Settings(
            boolean ownAdults,
            boolean mean,
            int lines,
            @Nullable Interval forecast) {}

    /** @param season that of the run which its draws are for */
    public BroodModel(Series series, Broods broods, Settings settings, int season) {
        this.broods = broods;
        this.settings = settings;
        this.season = season;
        lines = settings.lines;
        double[] spawners = broods.spawners();
        int[] own = broods.counted(season, lines);
        last = own[own.length - 1];
        logSpawners = Arrays.stream(spawners).map(Math::log).toArray();
        harvestShares = IntStream.range(0, spawners.length)
                .mapToDouble(t -> broods.harvestShare(t, lines))
                .toArray();
        usual = IntStream.range(0, lines)
                .mapToDouble(line -> Arrays.stream(broods.counted(line + lines * spawners.length, lines))
                        .mapToDouble(t -> spawners[t])
                        .average()
                        .orElse(1))
                .toArray();
        recruits =
                Observed.of(Column.of(Role.RECRUITS, series.get(Role.RECRUITS).name(), broods.recruits()), true);
        covariates = Covariates.rows(series, spawners.length);
        // The centres are those of Pacific salmon. Other stocks are held to them more loosely.
        double slack = settings.ownAdults ? 1 : 1.6;
        growth = priors.add(
                Prior.of(GROWTH, Text.of("meaning.recruits-at-low-stock"), Math.exp(1.4), 0.6 * slack, 0.3, 200)
                        .shaped(Prior.Shape.HEAVY_TAILED));
        for (int line = 0; line < lines; line++) {
            String meaning = lines == 1
                    ? Text.of("meaning.brood-crowding")
                    : Text.of("meaning.line-crowding", series.time(line));
            crowding.add(
                    line > 0 && !broods.hasLine(line)
                            ? crowding.get(0)
                            : priors.add(
                                    Priors.numbered("crowding", line), meaning, Math.exp(-0.6), 0.8 * slack, 0.02, 6));
        }
        shape = priors.add("shape", Text.of("meaning.brood-shape"), 0.4, 0.8, 0, 1);
        error = priors.add("error", Text.of("meaning.brood-error"), 0.5, 0.5, 0.02, 3);
        // The errors of sixty Pacific salmon stocks have a correlation of 0.28, and it differs between them by 0.21
        // beyond chance.
        memory = priors.add("memory", Text.of("meaning.brood-memory"), 0.28, 0.21, -0.8, MOST_MEMORY);
        food = new Covariates(series, priors, "effect", "meaning.effect");
    }

    @Override
    public List<Prior> priors() {
        return priors.toList();
    }

    @Override
    public List<Observed> observed() {
        return List.of(recruits);
    }

    @Override
    public Trajectory trajectory(double[] values) {
        return new Recruits(values);
    }

    @Override
    public boolean stateIsError() {
        return true;
    }

    /** The median recruits of one line by its spawners. */
    DoubleUnaryOperator curve(double[] values, int line, double[] covariates) {
        Recruits one = new Recruits(values);
        return spawners ->
                spawners * Math.exp(one.logGrowth + one.logSurvival(spawners, line) + food.effect(values, covariates));
    }

    @Override
    public int lastSeason() {
        return last;
    }

    @Override
    public int lastOpenSeason() {
        return last;
    }

    /** It grows with how far MSY lies outside the spawners seen, where only the shape of the curve speaks. */
    @Override
    public double modelError(List<double[]> draws) {
        double level = StatUtils.percentile(
                draws.stream()
                        .mapToDouble(values ->
                                new Recruits(values).msy(season % lines).breeders())
                        .toArray(),
                50);
        double[] seen = Arrays.stream(broods.counted(season, lines))
                .mapToDouble(t -> broods.spawners()[t])
                .toArray();
        double beyond = Math.max(StatUtils.percentile(seen, 5) / level, level / StatUtils.percentile(seen, 95));
        return Math.hypot(LEAST_MODEL_ERROR, Math.log(Math.max(1, beyond)));
    }

    @Override
    public Description describe() {
        return new Description(
                Text.of("recruit.brood-title"),
                List.of(
                        "R[t] = a * S[t] * (1 + b * S[t])^(-1 / shape) * exp(e[t]"
                                + (covariates[0].length == 0 ? "" : " + effect * C[t]") + ")",
                        "b = (exp(shape * crowding) - 1) / mean(S)",
                        "e[t] = memory * e[t-1] + error * u[t]"),
                List.of(
                        Text.of("recruit.brood-letters")
                                + (covariates[0].length == 0 ? "" : " " + Text.of("recruit.brood-covariate"))
                                + (lines == 1 ? "" : " " + Text.of("recruit.brood-lines", lines)),
                        Text.of("recruit.brood-noise")));
    }

    /** A quota is the small difference of a run and a goal, so the goal must hardly move with the seed. With so many draws it moves by about 0.5%. */
    @Override
    public int draws() {
        return 12_000;
    }

    private final class Recruits implements Trajectory {
        private final double[] values;
        private final double logGrowth;
        private final double blend;
        private final double[] b = new double[lines];
        private final double variance;
        private final double correlation;
        private final @Nullable Msy[] peaks = new Msy[lines];

        Recruits(double[] values) {
            this.values = values;
            logGrowth = Math.log(growth.in(values));
            blend = Math.max(1e-6, shape.in(values));
            Arrays.setAll(b, line -> Math.expm1(blend * crowding.get(line).in(values)) / usual[line]);
            variance = error.in(values) * error.in(values);
            correlation = memory.in(values);
        }

        private double stationary() {
            return variance / (1 - correlation * correlation);
        }

        private double logSurvival(double spawners, int line) {
            return Curves.blendedLogSurvival(spawners, b[line], blend);
        }

        /** The recruits for each spawner at low stock, on the curve that yields are read from. */
        private double yieldGrowth() {
            return Math.max(LEAST_GROWTH, Math.exp(logGrowth + (settings.mean ? stationary() / 2 : 0)));
        }

        /** Where the slope of the curve is 1, which is short of the stock that replaces itself. */
        Msy msy(int line) {
            Msy peak = peaks[line];
            if (peak == null) {
                double a = yieldGrowth();
                double best = Search.root(
                        at -> a * Math.exp(logSurvival(at, line)) * (1 - b[line] * at / (1 + b[line] * at) / blend) - 1,
                        0,
                        Math.expm1(blend * Math.log(a)) / b[line]);
                double run = a * best * Math.exp(logSurvival(best, line));
                peak = new Msy(run - best, best, run);
                peaks[line] = peak;
            }
            return peak;
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public double shape() {
            return blend;
        }

        @Override
        public void start(double[] state, double[] covariance) {
            covariance[STOCK] = stationary();
        }

        @Override
        public void advance(int brood, double[] state, double[] jacobian, double[] noise) {
            state[STOCK] *= correlation;
            jacobian[STOCK] = correlation;
            noise[STOCK] = variance;
        }

        @Override
        public double observe(int brood, int quantity, double[] state, double[] gradient) {
            gradient[STOCK] = 1;
            return logGrowth
                    + logSpawners[brood]
                    + logSurvival(broods.spawners()[brood], brood % lines)
                    + food.effect(values, covariates[brood])
                    + state[STOCK];
        }

        @Override
        public double observationVariance(int brood, int quantity) {
            return 0;
        }

        /** The error in the model stretches the whole curve, so that MSY and its spawners move together. */
        @Override
        public double stockRatio(int brood, double[] state, ModelError misfit) {
            return broods.spawners()[brood] / (msy(brood % lines).breeders() * misfit.onMsy());
        }

        @Override
        public double harvestRatio(int brood, double[] state, ModelError misfit) {
            return harvestShares[brood] / msy(brood % lines).share();
        }

        @Override
        public double msy() {
            return msy(season % lines).surplus();
        }

        /** Its first step gives the next run, from spawners that are already counted. */
        @Override
        public Draw draw(double[] lastState, double[] lastOpen, ModelError misfit) {
            int line = season % lines;
            double stretch = misfit.onMsy();
            double a = yieldGrowth();
            List<Integer> ages = lines > 1 || broods.ages().isEmpty() ? List.of(1) : broods.ages();
            int newest = broods.ages().isEmpty() ? broods.parents() : season - lines;
            double[] parents = new double[ages.get(ages.size() - 1)];
            Arrays.setAll(parents, back -> StatUtils.mean(broods.spawnersLike(newest - back, lines)));
            // The broods that are back speak for the next run, so the stretch of the curve is kept out of it.
            double fitted = 0;
            double stretched = 0;
            double doubt = variance;
            for (int age : ages) {
                double[] logs = Arrays.stream(broods.spawnersLike(newest - age + 1, lines))
                        .map(spawners -> Math.log(spawners) + logGrowth + logSurvival(spawners, line))
                        .toArray();
                fitted += Math.exp(StatUtils.mean(logs)) / ages.size();
                doubt += StatUtils.variance(logs) / (ages.size() * ages.size());
                stretched +=
                        parents[age - 1] * a * Math.exp(logSurvival(parents[age - 1] / stretch, line)) / ages.size();
            }
            int back = broods.returned() - 1;
            double miss = recruits.values()[back] - observe(back, 0, new double[1], new double[1]);
            double logRun = Math.log(fitted) + (Double.isNaN(miss) ? 0 : correlation * miss);
            Interval forecast = settings.forecast;
            double bias = settings.mean ? -stationary() / 2 : 0;
            Population.Noise noise = new Population.Noise(
                    Math.sqrt(stationary()),
                    correlation,
                    bias,
                    JUMP + ODD,
                    (forecast == null ? logRun : Math.log(forecast.estimate())) - Math.log(stretched) - bias,
                    forecast == null ? Math.sqrt(doubt) : EscapementRule.spread(forecast));
            Msy msy = msy(line);
            Population population = new BroodPopulation(
                    (spawners, brood) ->
                            spawners * a * Math.exp(logSurvival(spawners / stretch, line) + food.effect(values, brood)),
                    ages,
                    parents,
                    new HarvestFunction.ConstantShare(harvestShares[last]),
                    stretch * msy.breeders(),
                    noise,
                    parents.length == 1 ? "generation" : "season");
            return Draw.of(
                    population, new Msy(stretch * msy.surplus(), stretch * msy.breeders(), stretch * msy.stock()), 0);
        }
    }
}
