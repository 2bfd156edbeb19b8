package harvestfit.api;

/** How the observations are assumed to scatter around the model. */
public enum Errors {
    /** In proportion to their size, so that the fit is to their logarithms. This is the default. */
    LOGNORMAL,
    /** By the same amount at every size. */
    NORMAL
}
