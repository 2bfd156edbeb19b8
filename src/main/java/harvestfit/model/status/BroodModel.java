package harvestfit.model.status;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Belief;
import harvestfit.model.Description;
import harvestfit.model.PossibleStock;
import harvestfit.model.Search;
import harvestfit.model.StatusModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Recruits against spawners on a curve that may be Ricker's, Beverton and Holt's, or any between: R = a S (1 + c b S)^(-1/c).
 * Its crowding is the logarithm of the recruits lost at the mean spawners, so that it means the same on every curve.
 */
public final class BroodModel implements StatusModel {
    public static final String GROWTH = "a";

    private static final int A = 0;
    private static final int CROWDING = 1;
    private static final int SHAPE = 2;
    private static final int ERROR = 3;
    private static final int MEMORY = 4;
    private static final int EFFECTS = 5;

    /** The seasons over which the harvest is judged, since a run is made of several broods. */
    private static final int RECENT = 5;

    /** A stock that hardly replaces itself still has a level at MSY, at the limit of its curve. */
    private static final double LEAST_GROWTH = 1.1;

    private final double[] spawners;
    private final double[] logSpawners;
    private final double[] logRecruits;
    private final double[][] covariates;
    private final double[] counted;
    private final double usual;
    private final double recentShare;
    private final int broods;
    private final boolean mean;
    private final List<Belief> beliefs = new ArrayList<>();

    /**
     * @param conversion what turns recruits into the spawners' unit; NaN where they are the spawners' own returning adults
     * @param age that of the recruits, or 0 where it is not known
     * @param mean whether yields are of mean recruits, not median ones
     */
    public BroodModel(Series series, double conversion, int age, boolean mean) {
        this.mean = mean;
        Column parents = series.get(Role.SPAWNERS);
        Column recruits = series.get(Role.RECRUITS);
        double factor = Double.isNaN(conversion) ? 1 : conversion;
        broods = series.history();
        int seasons = Math.max(
                broods,
                IntStream.range(0, series.length())
                                .filter(t -> parents.at(t) > 0)
                                .max()
                                .orElse(0)
                        + 1);
        spawners = IntStream.range(0, seasons)
                .mapToDouble(t -> parents.at(t) > 0 ? parents.at(t) : Double.NaN)
                .toArray();
        logSpawners = Arrays.stream(spawners).map(Math::log).toArray();
        logRecruits = IntStream.range(0, seasons)
                .mapToDouble(
                        t -> spawners[t] > 0 && recruits.at(t) > 0 ? Math.log(factor * recruits.at(t)) : Double.NaN)
                .toArray();
        counted = Arrays.stream(spawners).filter(Double::isFinite).toArray();
        usual = StatUtils.mean(counted);
        double run = recent(Arrays.stream(logRecruits)
                .limit(Math.max(RECENT, seasons - age))
                .map(Math::exp)
                .filter(Double::isFinite)
                .toArray());
        recentShare = Math.max(0, 1 - recent(counted) / run);
        // The centres are those of Pacific salmon. Other stocks are held to them more loosely.
        double slack = Double.isNaN(conversion) ? 1 : 1.6;
        beliefs.add(Belief.of(GROWTH, "recruits for each spawner at low stock", Math.exp(1.4), 0.6 * slack, 0.3, 200)
                .shaped(Belief.Shape.HEAVY_TAILED));
        beliefs.add(Belief.of("crowding", "crowding at the mean spawners", Math.exp(-0.6), 0.8 * slack, 0.02, 6));
        beliefs.add(Belief.of("shape", "shape of the curve, from Ricker to Beverton-Holt", 0.4, 0.8, 0, 1));
        beliefs.add(Belief.of("error", "error of the recruits", 0.45, 0.5, 0.02, 3));
        beliefs.add(Belief.of("memory", "share of that error that lasts", 0.3, 0.3, -0.8, 0.9));
        List<Column> columns = series.all(Role.COVARIATE);
        covariates = new double[columns.size()][];
        for (int i = 0; i < covariates.length; i++) {
            Column column = columns.get(i);
            double[] past = column.present(broods);
            double centre = StatUtils.mean(past);
            double spread = Math.sqrt(StatUtils.variance(past));
            covariates[i] = IntStream.rangeClosed(0, seasons)
                    .mapToDouble(t -> (column.at(t) - centre) / spread)
                    .map(score -> Double.isFinite(score) ? score : 0)
                    .toArray();
            beliefs.add(Belief.of("effect" + (i == 0 ? "" : i + 1), "effect of " + column.name(), 0, 0.25, -2, 2)
                    .shaped(Belief.Shape.HEAVY_TAILED));
        }
    }

    private static double recent(double[] values) {
        int count = Math.min(RECENT, values.length);
        return StatUtils.mean(values, values.length - count, count);
    }

    /** What was caught lately, by the runs that came and the spawners that were left. */
    public double impliedCatch() {
        return recent(counted) * recentShare / (1 - recentShare);
    }

    @Override
    public List<Belief> beliefs() {
        return Collections.unmodifiableList(beliefs);
    }

    @Override
    public double[][] observed() {
        return new double[][] {logRecruits.clone()};
    }

    @Override
    public Course course(double[] values) {
        return new Broods(values);
    }

    @Override
    public int lastOpenSeason() {
        return spawners.length - 1;
    }

    @Override
    public Description describe() {
        return new Description(
                "Stock-recruit model, curves averaged",
                List.of("R = a S (1 + c b S)^(-1/c) exp(e)"),
                List.of(
                        "S is the spawners and R their recruits. The shape c runs from 0, Ricker's curve, to 1, Beverton and Holt's.",
                        "The errors e are heavy-tailed and carry on from brood to brood. The harvest rate is the share of the last five runs that did not spawn."));
    }

    /** The state is the error of the brood. */
    private final class Broods implements Course {
        private final double[] values;
        private final double logGrowth;
        private final double shape;
        private final double crowding;
        private final double variance;
        private double best = Double.NaN;

        Broods(double[] values) {
            this.values = values;
            logGrowth = Math.log(values[A]);
            shape = Math.max(1e-6, values[SHAPE]);
            crowding = Math.expm1(shape * values[CROWDING]) / usual;
            variance = values[ERROR] * values[ERROR];
        }

        private double logSurvival(double stock) {
            return -Math.log(1 + crowding * stock) / shape;
        }

        private double boost(int season) {
            double sum = 0;
            for (int i = 0; i < covariates.length; i++) {
                sum += values[EFFECTS + i] * covariates[i][season];
            }
            return sum;
        }

        private double yieldGrowth() {
            return Math.max(LEAST_GROWTH, values[A] * Math.exp(mean ? stationary() / 2 : 0));
        }

        private double stationary() {
            return variance / (1 - values[MEMORY] * values[MEMORY]);
        }

        double surplus(double stock) {
            return stock * (yieldGrowth() * Math.exp(logSurvival(stock)) - 1);
        }

        /** Where the slope of the curve is 1, which is short of the stock that replaces itself. */
        double spawnersAtMsy() {
            if (Double.isNaN(best)) {
                double growth = yieldGrowth();
                best = Search.root(
                        at -> growth * Math.exp(logSurvival(at)) * (1 - crowding * at / (1 + crowding * at) / shape)
                                - 1,
                        0,
                        Math.expm1(shape * Math.log(growth)) / crowding);
            }
            return best;
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public void start(double[] state, double[] covariance) {
            covariance[0] = stationary();
        }

        @Override
        public void advance(int season, double[] state, double[] jacobian, double[] noise) {
            state[0] *= values[MEMORY];
            jacobian[0] = values[MEMORY];
            noise[0] = variance;
        }

        @Override
        public double observe(int season, int quantity, double[] state, double[] gradient) {
            gradient[0] = 1;
            return logGrowth + logSpawners[season] + logSurvival(spawners[season]) + boost(season) + state[0];
        }

        @Override
        public double observationVariance(int season, int quantity) {
            return 0;
        }

        @Override
        public double stockRatio(int season, double[] state) {
            return spawners[season] / spawnersAtMsy();
        }

        @Override
        public double harvestRatio(int season, double[] state) {
            double surplus = surplus(spawnersAtMsy());
            return season == lastOpenSeason() ? recentShare * (surplus + spawnersAtMsy()) / surplus : Double.NaN;
        }

        @Override
        public PossibleStock stock(double[] state, double harvestRatio, double luck) {
            int last = broods - 1;
            double error = logRecruits[last] - observe(last, 0, new double[1], new double[1]);
            return new Drawn(this, Double.isNaN(error) ? 0 : error, harvestRatio);
        }

        double recruits(double stock, double error) {
            return stock * Math.exp(logGrowth + logSurvival(stock) + error);
        }

        double nextError(double error, RandomGenerator random) {
            return values[MEMORY] * error + values[ERROR] * random.nextGaussian();
        }
    }

    private final class Drawn implements PossibleStock.Counted {
        private final Broods curve;
        private final double error;
        private final double harvestRatio;

        Drawn(Broods curve, double error, double harvestRatio) {
            this.curve = curve;
            this.error = error;
            this.harvestRatio = harvestRatio;
        }

        @Override
        public double msy() {
            return surplus(spawnersAtMsy());
        }

        @Override
        public double stockRatio() {
            return counted[counted.length - 1] / spawnersAtMsy();
        }

        @Override
        public double harvestRatio() {
            return harvestRatio;
        }

        @Override
        public double shape() {
            return curve.shape;
        }

        @Override
        public double spawnersAtMsy() {
            return curve.spawnersAtMsy();
        }

        @Override
        public double surplus(double stock) {
            return curve.surplus(stock);
        }

        /** From the first brood that is not back or, where its spawners are not given, from one of the last. */
        @Override
        public double nextRun(RandomGenerator random) {
            double parents = broods < spawners.length && spawners[broods] > 0
                    ? spawners[broods]
                    : counted[counted.length - 1 - random.nextInt(Math.min(RECENT, counted.length))];
            return curve.recruits(parents, curve.nextError(error, random) + curve.boost(broods));
        }

        @Override
        public double[] project(double quota, int seasons, RandomGenerator random) {
            double[] ratios = new double[seasons + 1];
            ratios[0] = stockRatio();
            double run = nextRun(random);
            double luck = error;
            for (int t = 1; t <= seasons; t++) {
                // No fishery takes the last twentieth of a run.
                double left = Math.max(run / 20, run - quota);
                ratios[t] = left / spawnersAtMsy();
                luck = curve.nextError(luck, random);
                run = curve.recruits(left, luck + curve.boost(random.nextInt(broods)));
            }
            return ratios;
        }
    }
}
