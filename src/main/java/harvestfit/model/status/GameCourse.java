package harvestfit.model.status;

import harvestfit.model.ParameterList;
import harvestfit.model.PossibleStock;
import harvestfit.model.StatusModel;
import java.util.random.RandomGenerator;

/** The game model at one set of values. Its state is ln stock before harvest, the scatter in ln odds, and ln q of each index. */
final class GameCourse implements StatusModel.Course {
    private static final int SCATTER = 1;
    private static final int FIRST_Q = 2;

    /** The share of a season's scatter that lasts, as hunters' numbers and habits do. */
    private static final double LASTING = 0.8;

    private final GameModel model;
    private final double[] values;
    private final int size;
    private final double rate;
    private final double bend;
    private final double chase;
    private final double logOdds;
    private final double logStockAtMsy;
    private final double onCrowding;

    /** That of the last {@link #grow}, in logarithms. */
    private double slope;

    GameCourse(GameModel model, double[] values) {
        this.model = model;
        this.values = values;
        size = FIRST_Q + model.indices.count();
        rate = values[GameModel.RATE];
        bend = BiomassModel.bend(values[GameModel.SHAPE]);
        chase = ParameterList.read(values, model.chase);
        logOdds = Math.log(values[GameModel.PRESSURE] * rate / (1 - rate));
        logStockAtMsy = Math.log(values[GameModel.MSY] / rate);
        onCrowding = model.food == GameModel.Food.CROWDING ? 1 : ParameterList.read(values, model.crowdingShare);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void start(double[] state, double[] covariance) {
        state[0] = Math.log(values[GameModel.FIRST]);
        covariance[0] = square(GameModel.PROCESS);
        covariance[SCATTER * size + SCATTER] = square(GameModel.SCATTER) / (1 - LASTING * LASTING);
        model.indices.start(FIRST_Q, state, covariance);
    }

    private double square(int place) {
        return values[place] * values[place];
    }

    /** The share of the stock that is taken. */
    private double share(int season, double[] state) {
        double eased =
                model.food == GameModel.Food.CATCHABILITY ? effect(model.effectNow, model.covariates[season]) : 0;
        double odds = Math.exp(Math.min(
                6,
                logOdds + model.logEffort[season] + chase * BiomassModel.bounded(state[0]) + state[SCATTER] + eased));
        return odds / (1 + odds);
    }

    /** The logarithm of the next stock, but for noise. */
    private double grow(double logBreeders, double[] now, double[] next) {
        double food = model.effectNext.length == 0 ? 0 : effect(model.effectNow, now) + effect(model.effectNext, next);
        double bounded = BiomassModel.bounded(logBreeders);
        double crowded = Math.exp(bend * (bounded - onCrowding * food));
        slope = 1 - rate * crowded;
        return BiomassModel.bounded(bounded - rate * (crowded - 1) / bend + (1 - onCrowding) * food);
    }

    private double effect(int[] places, double[] covariates) {
        double sum = 0;
        for (int i = 0; i < places.length; i++) {
            sum += values[places[i]] * covariates[i];
        }
        return sum;
    }

    @Override
    public void advance(int season, double[] state, double[] jacobian, double[] noise) {
        double share = share(season, state);
        state[0] = grow(
                state[0] + Math.log((1 - share) / (1 - rate)), model.covariates[season], model.covariates[season + 1]);
        state[SCATTER] *= LASTING;
        jacobian[0] = slope * (1 - share * chase);
        jacobian[SCATTER] = -slope * share;
        jacobian[SCATTER * size + SCATTER] = LASTING;
        noise[0] = square(GameModel.PROCESS);
        noise[SCATTER] = square(GameModel.SCATTER);
        Indices.keep(FIRST_Q, size, jacobian);
    }

    @Override
    public double observe(int season, int quantity, double[] state, double[] gradient) {
        boolean caught = FIRST_Q + quantity == size;
        double share = caught || model.indexOfEscapement ? share(season, state) : 0;
        for (int k = FIRST_Q; k < size; k++) {
            gradient[k] = k == FIRST_Q + quantity ? 1 : 0;
        }
        gradient[SCATTER] = caught ? 1 - share : -share;
        gradient[0] = 1 + chase * gradient[SCATTER];
        return state[0]
                + (caught
                        ? logStockAtMsy + Math.log(share)
                        : state[FIRST_Q + quantity] + (share > 0 ? Math.log(1 - share) : 0));
    }

    @Override
    public double observationVariance(int season, int quantity) {
        return FIRST_Q + quantity == size
                ? square(GameModel.CATCH_ERROR)
                : model.indices.variance(quantity, season, values[GameModel.ERRORS + quantity]);
    }

    @Override
    public double stockRatio(int season, double[] state) {
        return Math.exp(state[0]) * (1 - share(season, state)) / (1 - rate);
    }

    @Override
    public double harvestRatio(int season, double[] state) {
        return share(season, state) / rate;
    }

    @Override
    public PossibleStock stock(double[] state, double harvestRatio, double luck) {
        return new Drawn(
                this,
                values[GameModel.MSY],
                stockRatio(model.logEffort.length - 1, state),
                harvestRatio,
                values[GameModel.SHAPE],
                luck * values[GameModel.PROCESS]);
    }

    private double[] project(double breeders, double quota, int seasons, RandomGenerator random) {
        int past = model.logEffort.length;
        double[] ratios = new double[seasons + 1];
        ratios[0] = breeders;
        double[] now = model.covariates[past - 1];
        for (int t = 1; t <= seasons; t++) {
            double[] next = model.covariates[t == 1 && model.knowsNextCovariates ? past : random.nextInt(past)];
            double stock = Math.exp(
                    grow(Math.log(ratios[t - 1]), now, next) + values[GameModel.PROCESS] * random.nextGaussian());
            // Hunters never find the last twentieth.
            ratios[t] = Math.max(stock / 20, stock - rate * quota / values[GameModel.MSY]) / (1 - rate);
            now = next;
        }
        return ratios;
    }

    private record Drawn(
            GameCourse course, double msy, double stockRatio, double harvestRatio, double shape, double nextNoise)
            implements PossibleStock.Indexed {
        @Override
        public double rate() {
            return course.rate;
        }

        @Override
        public double next(double[] covariates) {
            GameModel model = course.model;
            return Math.exp(nextNoise
                    + course.grow(
                            Math.log(stockRatio),
                            model.covariates[model.logEffort.length - 1],
                            model.standardised(covariates)));
        }

        @Override
        public double[] project(double quota, int seasons, RandomGenerator random) {
            return course.project(stockRatio, quota, seasons, random);
        }
    }
}
