package harvestfit.model;

/**
 * One population that the data allow: a draw from a posterior, or a least-squares fit to one resample.
 *
 * @param reference the stock that its status is measured against, which is that at MSY unless a herd has a target
 * @param afterHarvest whether that stock is what the harvest leaves
 * @param taken the catch of the season that {@link Population#today} is in; NaN where that is still to be set
 */
public record Draw(Population population, Msy msy, double reference, boolean afterHarvest, double taken) {
    /** A population under its present harvest, against the MSY that it has at some covariates. */
    public static Draw of(Population population, double[] covariates) {
        return of(population, Msy.of(population, covariates), population.take(population.today()));
    }

    public static Draw of(Population population, Msy msy, double taken) {
        return new Draw(population, msy, msy.breeders(), population.breedsAfterHarvest(), taken);
    }
}
