package harvestfit.management;

import harvestfit.model.Population;

/** Decides each season's catch through one simulated future. It may remember earlier seasons of that future. */
public interface CatchSetter {
    /**
     * @param state the true state, which only hunters who follow the stock answer to
     * @param estimate the stock as the manager believes it to be
     * @param covariates this season's
     */
    double take(Population population, double[] state, double estimate, double[] covariates);
}
