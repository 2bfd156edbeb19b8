package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.dynamics.Dynamics;
import harvestfit.family.Family;
import harvestfit.family.FamilyKind;
import harvestfit.management.Collapse;
import harvestfit.management.GearMix;
import harvestfit.management.ReferencePoints;
import harvestfit.management.YieldCurve;
import harvestfit.model.Description;
import harvestfit.model.Exhibit;
import harvestfit.result.Comparison;
import harvestfit.result.FitSummary;
import harvestfit.result.RecruitCurves;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that follows from the best least-squares fit. A part that was not asked for is null. */
public record ModelStep(
        Description description,
        FitSummary fit,
        @Nullable List<Comparison> comparisons,
        ReferencePoints points,
        @Nullable YieldCurve curve,
        @Nullable RecruitCurves recruits,
        @Nullable GearMix gears,
        @Nullable StrategyStep strategies,
        @Nullable Dynamics dynamics,
        @Nullable Collapse collapse,
        List<Exhibit> exhibits,
        Diagnosis diagnosis) {

    public static ModelStep run(BestFit best, Set<Task> tasks) {
        Stock data = best.data;
        boolean report = tasks.contains(Task.REPORT);
        // A quick look at many stocks leaves out the refits, which would take as long again.
        boolean refit = Objects.requireNonNullElse(
                data.config.fit().refits(), report || !data.config.data().holdsManyStocks());
        FitSummary fit = FitStep.run(best, refit);
        ComparisonStep comparison = new ComparisonStep(best, refit);
        boolean weakCrowding = CrowdingEvidence.isWeak(best) || comparison.castsDoubtOnMsy();
        Optional<Family.Fleets> fleets = data.family.fleets(best.fit.values());
        GearMix gears = fleets.map(Family.Fleets::mix).orElse(null);
        // Where the units are mixed, nothing that takes spawners from recruits means anything.
        boolean yields = data.mixedUnits == null;
        ReferencePoints points = gears != null
                ? ReferencePoints.of(gears)
                : yields
                        ? YieldStep.referencePoints(best, weakCrowding)
                        : ReferencePoints.none("Recruits and spawners are not in one unit.");
        boolean curves = tasks.contains(Task.MSY) && gears == null;
        StrategyStep strategies = yields && tasks.contains(Task.STRATEGIES) ? StrategyStep.run(best) : null;
        return new ModelStep(
                best.chosen.model().describe(),
                fit,
                comparison.others().isEmpty() ? null : comparison.table(),
                points,
                curves && yields ? YieldStep.curve(best) : null,
                curves && data.family.kind() == FamilyKind.STOCK_RECRUIT
                        ? YieldStep.recruits(best, comparison.others())
                        : null,
                gears,
                strategies,
                yields && tasks.contains(Task.DYNAMICS) ? DynamicsStep.run(best) : null,
                strategies == null ? null : StrategyStep.collapse(best).orElse(null),
                report
                        ? Stream.concat(
                                        fleets.map(Family.Fleets::biomass).stream(),
                                        best.chosen.model().exhibits(best.fit.values()).stream())
                                .toList()
                        : List.of(),
                FitChecks.of(best, fit, points, weakCrowding)
                        .and(strategies == null ? Diagnosis.NONE : strategies.diagnosis()));
    }
}
