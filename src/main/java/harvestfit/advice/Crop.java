package harvestfit.advice;

/**
 * One value that next season's covariates may take.
 *
 * @param described the values, in words
 */
public record Crop(String name, String described, double[] covariates) {
    Quota.ForCrop allowing(double amount) {
        return new Quota.ForCrop(name, described, amount);
    }
}
