package harvestfit.api;

/** How the observations are assumed to scatter around the model. */
public enum Errors {
    /** The errors are proportional to the values, so the model is fitted to their logarithms. This is the default. */
    LOGNORMAL,
    /** The errors have the same standard deviation for small and for large values. */
    NORMAL
}
