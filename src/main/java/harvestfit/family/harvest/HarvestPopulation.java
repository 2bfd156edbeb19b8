package harvestfit.family.harvest;

import harvestfit.model.HarvestFunction;
import harvestfit.model.Population;
import java.util.Arrays;

/**
 * The harvest model as a map.
 *
 * @param level what the stock of the fitted equations is multiplied by
 */
record HarvestPopulation(
        Growth growth,
        Maturation maturation,
        double level,
        HarvestFunction harvestFunction,
        double[] last,
        double scale,
        Noise noise)
        implements Population {

    static final int EARLIER = 1;
    static final int BROODS = 2;

    @Override
    public double[] today() {
        return last.clone();
    }

    @Override
    public void advance(double[] state, double taken, double[] now, double[] next) {
        double escapement = state[STOCK] < taken ? 0 : state[STOCK] - taken;
        double lastGrowth = state[STOCK] / state[EARLIER];
        double stock = maturation.recruit(escapement, young(escapement, state[EARLIER], now, next), state, BROODS);
        boolean carriesOver = growth.inertia != 0 && stock > 0 && escapement > 0 && Double.isFinite(lastGrowth);
        state[STOCK] = carriesOver ? stock * Math.pow(lastGrowth * escapement / stock, growth.inertia) : stock;
        state[EARLIER] = escapement;
    }

    @Override
    public Steady steady(double breeders, double[] now, double[] next) {
        double stock = young(breeders, breeders, now, next) + maturation.survival * breeders;
        return new Steady(stock, stock - breeders);
    }

    @Override
    public double[] steadyState(double breeders, double[] covariates) {
        double[] state = new double[last.length];
        Arrays.fill(state, young(breeders, breeders, covariates, covariates));
        state[STOCK] += maturation.survival * breeders;
        state[EARLIER] = breeders;
        return state;
    }

    @Override
    public boolean breedsAfterHarvest() {
        return true;
    }

    private double young(double escapement, double earlier, double[] now, double[] next) {
        return level * growth.young(escapement / level, earlier / level, growth.food(now, next));
    }
}
