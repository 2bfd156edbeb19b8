package harvestfit.assessment;

import harvestfit.assessment.config.Config;
import harvestfit.assessment.family.Family;
import harvestfit.assessment.result.About;
import harvestfit.assessment.result.Comparison;
import harvestfit.assessment.result.FitSummary;
import harvestfit.assessment.result.ForecastBasis;
import harvestfit.assessment.result.RecruitCurves;
import harvestfit.assessment.result.Result;
import harvestfit.dynamics.Dynamics;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Validation;
import harvestfit.management.Collapse;
import harvestfit.management.GearMix;
import harvestfit.management.ReferencePoints;
import harvestfit.management.YieldCurve;
import harvestfit.model.Description;
import harvestfit.model.Exhibit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the steps for one stock, and gathers what they find. */
final class StockAssessment {
    private final StockData data;
    private final Set<Step> steps;
    private final Diagnosis diagnosis;
    private final List<Exhibit> exhibits = new ArrayList<>();
    private @Nullable Description description;
    private @Nullable FitSummary fit;
    private @Nullable List<Comparison> comparisons;
    private @Nullable Validation validation;
    private @Nullable List<Forecaster.Point> forecast;
    private @Nullable ForecastBasis basis;
    private @Nullable ReferencePoints points;
    private @Nullable YieldCurve curve;
    private @Nullable RecruitCurves recruits;
    private @Nullable GearMix gears;
    private @Nullable StrategyStep strategies;
    private @Nullable Dynamics dynamics;
    private @Nullable Collapse collapse;

    StockAssessment(StockData data, Set<Step> steps) {
        this.data = data;
        this.steps = steps;
        diagnosis = new Diagnosis(data);
    }

    Result run(@Nullable String name, Function<Description, About> about, Progress progress) {
        boolean report = steps.contains(Step.REPORT);
        if (!Collections.disjoint(steps, EnumSet.of(Step.FIT, Step.MSY, Step.STRATEGIES, Step.DYNAMICS))) {
            assess(new Estimation(data, !steps.equals(EnumSet.of(Step.DYNAMICS)), progress));
        }
        if ((steps.contains(Step.VALIDATE) || steps.contains(Step.FORECAST)) && (data.hasData() || !report)) {
            predict(new ForecastStep(data), report);
        }
        return new Result(
                Config.FORMAT,
                name,
                about.apply(Objects.requireNonNull(description)),
                fit,
                comparisons,
                validation,
                forecast,
                basis,
                points,
                curve,
                recruits,
                gears,
                strategies == null ? null : strategies.results(),
                strategies == null ? null : strategies.advice(),
                dynamics,
                collapse,
                List.copyOf(exhibits),
                List.copyOf(diagnosis.checklist),
                List.copyOf(diagnosis.warnings));
    }

    private void assess(Estimation estimation) {
        description = estimation.chosen.model().describe();
        // A quick look at many stocks leaves out the refits, which would take as long again.
        boolean refit = Objects.requireNonNullElse(
                data.config.fit().refits(),
                steps.contains(Step.REPORT) || !data.config.data().holdsManyStocks());
        fit = FitStep.run(estimation, refit);
        ComparisonStep comparison = new ComparisonStep(estimation, refit);
        boolean weakCrowding = CrowdingTest.isWeak(estimation) || comparison.castsDoubtOnMsy();
        Optional<Family.Fleets> fleets = data.family.fleets(estimation.fit.values());
        gears = fleets.map(Family.Fleets::mix).orElse(null);
        points = gears != null ? ReferencePoints.of(gears) : YieldStep.referencePoints(estimation, weakCrowding);
        diagnosis.fit(estimation, fit, points, weakCrowding);
        comparisons = comparison.others().isEmpty() ? null : comparison.table();
        if (steps.contains(Step.MSY) && gears == null) {
            curve = YieldStep.curve(estimation);
            recruits = data.family.relatesRecruits() ? YieldStep.recruits(estimation, comparison.others()) : null;
        }
        if (steps.contains(Step.STRATEGIES)) {
            strategies = StrategyStep.run(estimation);
            diagnosis.strategies(strategies.results());
            collapse = StrategyStep.collapse(estimation).orElse(null);
        }
        dynamics = steps.contains(Step.DYNAMICS) ? DynamicsStep.run(estimation) : null;
        if (steps.contains(Step.REPORT)) {
            fleets.ifPresent(found -> exhibits.add(found.biomass()));
            exhibits.addAll(estimation.chosen.model().exhibits(estimation.fit.values()));
        }
    }

    private void predict(ForecastStep step, boolean report) {
        int seasons = data.series().history();
        if (steps.contains(Step.VALIDATE)) {
            Optional<Validation> checked = step.validate(!report);
            diagnosis.skill(checked);
            validation = checked.orElse(null);
        }
        if (steps.contains(Step.FORECAST)) {
            forecast = step.forecast();
            basis = step.basis();
            diagnosis.warnings.addAll(step.extrapolations());
        }
        if (description == null) {
            Fitted leading =
                    step.leadingForm(forecast == null && validation != null ? seasons - validation.horizon() : seasons);
            description = leading.model().describe();
            diagnosis.shortSeries(leading);
        }
    }
}
