package harvestfit.family.harvest;

import harvestfit.model.HarvestFunction;
import harvestfit.model.NoisyProcess;
import harvestfit.model.ParameterList;
import harvestfit.model.Search;
import java.util.Arrays;

/** The state of the harvest model in logarithms: the stock, last season's escapement, earlier broods, and the level. */
final class HarvestProcess implements NoisyProcess {
    /** Keeps a wild trial of the search from overflowing. */
    private static final double LOG_RANGE = 60;

    private final HarvestModel model;
    private final HarvestParameters places;
    private final double[] values;
    private final Births births;
    private final Births.Linear young = new Births.Linear();
    private final Maturation maturation;
    private final HarvestFunction rule;
    private final double centre;
    private final int earlier;
    private final int broods;
    private final int broodCount;
    private final int level;
    private final int size;
    private HarvestFunction seasonal;
    private int ruledSeason = -1;

    HarvestProcess(HarvestModel model, double[] values) {
        this.model = model;
        this.values = values;
        places = model.places;
        births = model.births(values);
        maturation = new Maturation(places, values);
        rule = places.rule(values);
        seasonal = rule;
        centre = Math.log(places.typicalCatch);
        earlier = places.form.delay() ? 1 : ParameterList.ABSENT;
        broods = places.form.delay() ? 2 : 1;
        broodCount = places.earlierBroods.length;
        level = places.form.drift() ? broods + broodCount : ParameterList.ABSENT;
        size = broods + broodCount + (places.form.drift() ? 1 : 0);
    }

    @Override
    public int size() {
        return size;
    }

    double level(double[] state) {
        return ParameterList.read(state, level);
    }

    @Override
    public double[] stockWeights() {
        double[] weights = new double[size];
        weights[0] = 1;
        ParameterList.write(weights, level, 1);
        return weights;
    }

    /** A state as {@link HarvestPopulation} keeps it. */
    double[] populationState(double[] state) {
        double[] plain = new double[HarvestPopulation.BROODS + broodCount];
        plain[HarvestPopulation.STOCK] = Math.exp(state[0] + level(state));
        plain[HarvestPopulation.EARLIER] =
                earlier == ParameterList.ABSENT ? 0 : Math.exp(state[earlier] + level(state));
        for (int i = 0; i < broodCount; i++) {
            plain[HarvestPopulation.BROODS + i] = Math.exp(state[broods + i] + level(state));
        }
        return plain;
    }

    @Override
    public void start(double[] state, double[] covariance) {
        double process = values[places.process];
        state[0] = Math.log(values[places.firstStock]);
        covariance[0] = process;
        if (earlier != ParameterList.ABSENT) {
            // The season before the first was never seen: about the same escapement, give or take two seasons' noise.
            state[earlier] = state[0] - softPlus(rule.logOdds(state[0]));
            covariance[earlier * size + earlier] = 2;
        }
        for (int i = 0; i < broodCount; i++) {
            state[broods + i] = Math.log(values[places.earlierBroods[i]]);
        }
    }

    @Override
    public void advance(int season, double[] state, double[] jacobian, double[] noise) {
        HarvestFunction now = inSeason(season);
        double logStock = Search.within(state[0], centre - LOG_RANGE, centre + LOG_RANGE);
        double total = 1 + Math.exp(now.logOdds(logStock));
        double logEscapement = logStock - Math.log(total);
        double byStock = 1 - (1 - 1 / total) * now.oddsSlope(logStock);
        double escapement = Math.exp(logEscapement);
        double before = earlier == ParameterList.ABSENT ? 0 : Math.exp(state[earlier]);
        births.linearise(season, escapement, before, young);
        double logYoung = Math.max(centre - LOG_RANGE, logEscapement + young.logPerBreeder);
        double youngByStock = byStock * (1 + young.byEscapement);
        double youngByEarlier = young.byEarlier;
        double youngShare = 1;
        double adultShare = 0;
        state[0] = logYoung;
        if (broodCount > 0 || maturation.survival > 0) {
            double stock = maturation.returning[0] * Math.exp(logYoung) + maturation.survival * escapement;
            for (int i = 0; i < broodCount; i++) {
                stock += maturation.returning[i + 1] * Math.exp(state[broods + i]);
            }
            youngShare = maturation.returning[0] * Math.exp(logYoung) / stock;
            adultShare = maturation.survival * escapement / stock;
            state[0] = Math.log(stock);
            ageBroods(state, jacobian, logYoung, youngByStock, youngByEarlier);
        }
        jacobian[0] = youngShare * youngByStock + adultShare * byStock;
        noise[0] = values[places.process];
        if (earlier != ParameterList.ABSENT) {
            jacobian[earlier] = youngShare * youngByEarlier;
            jacobian[earlier * size] = byStock;
            carryOver(state, jacobian, logEscapement + logStock - state[earlier], byStock);
            state[earlier] = logEscapement;
        }
        if (level != ParameterList.ABSENT) {
            jacobian[level * size + level] = 1;
            noise[level] = values[places.drift];
        }
    }

    /**
     * Moves the next stock towards the one that last season's rate of growth would give (the inertial growth of Ginzburg and
     * Taneyhill 1994). The two are the same at any equilibrium, so inertia changes neither the equilibria nor MSY.
     */
    private void carryOver(double[] state, double[] jacobian, double atLastGrowth, double escapementByStock) {
        double inertia = ParameterList.read(values, places.inertia);
        if (inertia == 0) {
            return;
        }
        state[0] += inertia * (atLastGrowth - state[0]);
        for (int j = 0; j < size; j++) {
            jacobian[j] *= 1 - inertia;
        }
        jacobian[0] += inertia * (1 + escapementByStock);
        jacobian[earlier] -= inertia;
    }

    private void ageBroods(double[] state, double[] jacobian, double logYoung, double byStock, double byEarlier) {
        for (int i = broodCount - 1; i >= 0; i--) {
            int row = (broods + i) * size;
            jacobian[broods + i] = maturation.returning[i + 1] * Math.exp(state[broods + i] - state[0]);
            if (i > 0) {
                state[broods + i] = state[broods + i - 1];
                jacobian[row + broods + i - 1] = 1;
            } else {
                state[broods] = logYoung;
                jacobian[row] = byStock;
                if (earlier != ParameterList.ABSENT) {
                    jacobian[row + earlier] = byEarlier;
                }
            }
        }
    }

    @Override
    public double observe(int season, int quantity, double[] state, double[] gradient) {
        Arrays.fill(gradient, 0);
        HarvestFunction now = inSeason(season);
        double logOdds = now.logOdds(state[0]);
        double total = 1 + Math.exp(logOdds);
        double slope = now.oddsSlope(state[0]);
        double logEscapement = state[0] - Math.log(total);
        if (quantity > 0) {
            boolean escaped = places.form.indexOfEscapement();
            gradient[0] = escaped ? 1 - (1 - 1 / total) * slope : 1;
            return Math.log(values[places.catchability[quantity - 1]]) + (escaped ? logEscapement : state[0]);
        }
        boolean counted = places.form.isUnhunted();
        double logCatch = (counted ? state[0] : logEscapement + logOdds) + level(state);
        double unit = places.form.logErrors() ? 1 : Math.exp(logCatch);
        gradient[0] = unit * (1 + slope / total);
        ParameterList.write(gradient, level, unit);
        return places.form.logErrors() ? logCatch : unit;
    }

    @Override
    public double observationVariance(int season, int quantity) {
        double unit = places.form.logErrors() ? 1 : places.typicalCatch;
        if (quantity == 0) {
            return (1 - values[places.process]) * unit * unit;
        }
        double weight = model.observed().get(quantity).weights()[season] / unit;
        return values[places.indexVariance[quantity - 1]] / (weight * weight);
    }

    /** A season's rule is asked for when it is observed, and again when it is left. */
    private HarvestFunction inSeason(int season) {
        if (season != ruledSeason) {
            seasonal = model.inSeason(rule, values, season);
            ruledSeason = season;
        }
        return seasonal;
    }

    private static double softPlus(double value) {
        return Math.log(1 + Math.exp(value));
    }
}
