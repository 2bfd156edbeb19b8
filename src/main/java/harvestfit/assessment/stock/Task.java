package harvestfit.assessment.stock;

/** What a run is asked to work out. */
public enum Task {
    /** Estimates with intervals and diagnostics, and the reference points. */
    FIT,
    /** The status and the quota. */
    ADVISE,
    VALIDATE,
    FORECAST,
    /** The yield curve. */
    MSY,
    STRATEGIES,
    DYNAMICS,
    /** What only a report shows. With it, a task that the data do not allow is left out instead of refused. */
    REPORT
}
