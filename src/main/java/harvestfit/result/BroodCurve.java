package harvestfit.result;

import harvestfit.model.Diagram;

/**
 * Recruits against spawners by the posterior, at the mean of any covariates. Both are in the unit of the spawners.
 *
 * @param firstTime the year of the line's first brood
 * @param lower with {@code upper}: the 95% interval of the curve itself, and not of one brood
 */
public record BroodCurve(
        int firstTime, double[] spawners, double[] median, double[] lower, double[] upper, Diagram.Trace observed) {}
