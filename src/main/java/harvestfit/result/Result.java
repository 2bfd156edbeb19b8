package harvestfit.result;

import harvestfit.advice.Evidence;
import harvestfit.advice.Judgement;
import harvestfit.advice.Outlook;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.dynamics.Dynamics;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.TrackRecord;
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
        @Nullable Quota quota,
        @Nullable Status status,
        @Nullable Outlook outlook,
        @Nullable Evidence evidence,
        Judgement judgement,
        @Nullable FitSummary fit,
        @Nullable List<Comparison> comparisons,
        @Nullable Validation validation,
        @Nullable TrackRecord trackRecord,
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

    /** Whether it is a whole report from before there was a status, which then came from the least-squares fit. */
    public boolean isFirstReleaseReport() {
        return status == null && (!about.table().isEmpty() || (strategies != null && dynamics != null));
    }
}
