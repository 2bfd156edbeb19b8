package harvestfit.api;

/** How the 95% intervals of the parameters of a {@link Fit} are found. The constants are in order from the slowest to the fastest. */
public enum Intervals {
    /** By profile likelihood. The interval of MSY covers both its profile and the resamples. This is the default. */
    PROFILE,
    /** From fits to resampled residuals. */
    BOOTSTRAP,
    /** From the standard errors. MSY then has no interval. */
    STANDARD_ERROR,
    /** Not at all, so their ends are NaN. The JSON and the report of such a fit show the intervals from the standard errors. */
    NONE
}
