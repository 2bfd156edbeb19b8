package harvestfit.api;

/** How the 95% intervals of the parameters of a {@link Fit} are found. The constants are in order from the slowest to the fastest. */
public enum Intervals {
    /** The intervals come from the profile likelihood. The interval of MSY covers both its profile and the resamples. This is the default. */
    PROFILE,
    /** The intervals come from fits to resampled residuals. */
    BOOTSTRAP,
    /** The intervals come from the standard errors. MSY then has no interval. */
    STANDARD_ERROR,
    /** No intervals are calculated, so their ends are NaN. The JSON and the report of such a fit show the intervals from the standard errors. */
    NONE
}
