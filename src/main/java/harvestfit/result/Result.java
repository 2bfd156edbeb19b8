package harvestfit.result;

import harvestfit.advice.Judgement;
import harvestfit.dynamics.Dynamics;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Validation;
import harvestfit.management.Collapse;
import harvestfit.management.GearMix;
import harvestfit.management.Performance;
import harvestfit.management.ReferencePoints;
import harvestfit.management.StrategyBasis;
import harvestfit.management.YieldCurve;
import harvestfit.model.Exhibit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One stock's assessment. A part that the command did not compute is null. */
public record Result(
        int format,
        @Nullable String name,
        About about,
        Judgement judgement,
        @Nullable FitSummary fit,
        @Nullable List<Comparison> comparisons,
        @Nullable Validation validation,
        @Nullable List<Forecaster.Point> forecast,
        @Nullable ForecastBasis forecastBasis,
        @Nullable ReferencePoints referencePoints,
        @Nullable YieldCurve yieldCurve,
        @Nullable RecruitCurves recruitCurves,
        @Nullable GearMix gears,
        @Nullable Map<String, Performance> strategies,
        @Nullable StrategyBasis advice,
        @Nullable Dynamics dynamics,
        @Nullable Collapse collapse,
        List<Exhibit> exhibits,
        List<Check> checklist,
        List<Warning> warnings) {

    public boolean warns(Warning.Code code) {
        return warnings.stream().anyMatch(warning -> warning.is(code));
    }
}
