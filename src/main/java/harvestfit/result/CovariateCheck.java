package harvestfit.result;

/**
 * Whether knowing the covariates helped the population model on the seasons of the validation. Each error is the mean absolute
 * error of the logarithm.
 *
 * @param maeWithout that of the same forms, fitted at the same origins without any covariate
 */
public record CovariateCheck(double mae, double maeWithout) {}
