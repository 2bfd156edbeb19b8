package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.data.Role;
import harvestfit.family.HasFleets;
import harvestfit.management.ReferencePoints;
import harvestfit.model.Description;
import harvestfit.result.FitSummary;
import harvestfit.result.LeastSquares;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All that follows from the best least-squares fit. */
public record ModelStep(Description description, LeastSquares leastSquares, Diagnosis diagnosis) {
    static ModelStep run(BestFit best, Set<Task> tasks) {
        Stock data = best.data;
        boolean report = tasks.contains(Task.REPORT);
        // A quick look at many stocks leaves out the refits, which would take as long again.
        boolean refit = Objects.requireNonNullElse(
                data.config.fit().refits(), report || !data.config.data().holdsManyStocks());
        FitSummary fit = FitStep.run(best, refit);
        ComparisonStep comparison = new ComparisonStep(best, refit);
        boolean yields = data.whyNoYield().isEmpty();
        boolean weakCrowding =
                !data.lacksMsyByDesign() && (CrowdingEvidence.isWeak(best) || comparison.castsDoubtOnMsy());
        Optional<HasFleets.Fleets> fleets = data.family.as(HasFleets.class).map(one -> one.fleets(best.fit.values()));

        ReferencePoints points = fleets.map(one -> ReferencePoints.of(one.mix()))
                .or(() -> data.whyNoYield().map(ReferencePoints::none))
                .orElseGet(() -> YieldStep.referencePoints(best, weakCrowding));
        boolean curves = tasks.contains(Task.MSY) && fleets.isEmpty();
        LeastSquares all = new LeastSquares(
                fit,
                comparison.others().isEmpty() ? null : comparison.table(fit),
                points,
                curves && yields ? YieldStep.curve(best) : null,
                curves && data.target() == Role.RECRUITS ? YieldStep.recruits(best, comparison.others()) : null,
                fleets.map(HasFleets.Fleets::mix).orElse(null),
                yields && tasks.contains(Task.DYNAMICS) ? DynamicsStep.run(best) : null,
                yields && tasks.contains(Task.STRATEGIES)
                        ? StrategyStep.collapse(best).orElse(null)
                        : null,
                report
                        ? Stream.concat(
                                        fleets.map(HasFleets.Fleets::biomass).stream(),
                                        best.chosen.model().exhibits(best.fit.values()).stream())
                                .toList()
                        : List.of(),
                null,
                tasks.contains(Task.FIT) ? EffectStep.of(best, refit).orElse(null) : null);
        return new ModelStep(
                best.chosen.model().describe(),
                all,
                FitChecks.of(best, fit, points, weakCrowding).and(comparison.diagnosis()));
    }
}
