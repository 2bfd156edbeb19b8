package harvestfit.result;

import harvestfit.advice.Check;
import harvestfit.dynamics.Dynamics;
import harvestfit.management.Collapse;
import harvestfit.management.GearMix;
import harvestfit.management.ReferencePoints;
import harvestfit.management.YieldCurve;
import harvestfit.model.Diagram;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one least-squares fit, and what follows from it.
 *
 * @param fitChecks its checks, where the checklist is of the model behind the status
 * @param covariateEffect null unless the harvest model has a covariate, and in a result from before it was kept
 */
public record LeastSquares(
        @Nullable FitSummary fit,
        @Nullable List<Comparison> comparisons,
        @Nullable ReferencePoints referencePoints,
        @Nullable YieldCurve yieldCurve,
        @Nullable RecruitCurves recruitCurves,
        @Nullable GearMix gears,
        @Nullable Dynamics dynamics,
        @Nullable Collapse collapse,
        List<Diagram> exhibits,
        @Nullable List<Check> fitChecks,
        @Nullable CovariateEffect covariateEffect)
        implements Result.Part {
    public static final LeastSquares NONE =
            new LeastSquares(null, null, null, null, null, null, null, null, List.of(), null, null);

    public LeastSquares checked(List<Check> checks) {
        return new LeastSquares(
                fit,
                comparisons,
                referencePoints,
                yieldCurve,
                recruitCurves,
                gears,
                dynamics,
                collapse,
                exhibits,
                checks,
                covariateEffect);
    }
}
