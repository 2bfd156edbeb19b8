package harvestfit.api;

import harvestfit.assessment.stock.Task;
import java.util.EnumSet;
import java.util.Set;

/** What a run of {@link Harvestfit} calculates. Each constant does the work of the command that has its name. */
public enum Analysis {
    /** All the other analyses, as far as the data allow them. */
    REPORT,
    /** The status of the stock and next season's quota. */
    ADVISE,
    /** The least-squares estimates, with their intervals and checks. */
    FIT,
    /** The check of the forecasts on seasons that they have not seen. */
    VALIDATE,
    /** The forecast of the next seasons. */
    FORECAST,
    /** The maximum sustainable yield and the yield curve. */
    MSY,
    /** The comparison of harvest strategies by their yield and risk. */
    STRATEGIES,
    /** The equilibria, attractors and bifurcations of the fitted model. */
    DYNAMICS;

    Set<Task> tasks() {
        return this == REPORT ? EnumSet.allOf(Task.class) : EnumSet.of(Task.valueOf(name()));
    }
}
