package harvestfit.family.recruit;

import harvestfit.model.HarvestFunction;
import harvestfit.model.Population;
import java.util.Arrays;
import java.util.List;

/**
 * A run that is made of the broods of several earlier seasons, in equal shares. The state is this season's run, and then
 * the spawners of each season before, the newest first.
 *
 * @param ages at which the young return, in steps
 */
record BroodPopulation(
        Renewal renewal,
        List<Integer> ages,
        double[] last,
        HarvestFunction harvestFunction,
        double scale,
        Noise noise,
        String step)
        implements Population {
    /** The recruits of some spawners, under the covariates of their brood. */
    interface Renewal {
        double recruits(double spawners, double[] covariates);
    }

    @Override
    public double[] today() {
        return last.clone();
    }

    @Override
    public void advance(double[] state, double taken, double[] now, double[] next) {
        state[STOCK] = Math.max(0, state[STOCK] - taken);
        double run = 0;
        for (int age : ages) {
            run += renewal.recruits(state[age - 1], next) / ages.size();
        }
        System.arraycopy(state, STOCK, state, STOCK + 1, state.length - 1);
        state[STOCK] = run;
    }

    @Override
    public Steady steady(double breeders, double[] now, double[] next) {
        double run = renewal.recruits(breeders, next);
        return new Steady(run, run - breeders);
    }

    @Override
    public double[] steadyState(double breeders, double[] covariates) {
        double[] state = new double[last.length];
        Arrays.fill(state, breeders);
        state[STOCK] = renewal.recruits(breeders, covariates);
        return state;
    }

    @Override
    public boolean breedsAfterHarvest() {
        return true;
    }
}
