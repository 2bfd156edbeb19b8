package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.Config;
import harvestfit.config.StrategySettings;
import harvestfit.data.Figures;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.dynamics.Regime;
import harvestfit.management.Collapse;
import harvestfit.management.Performance;
import harvestfit.management.Simulation;
import harvestfit.management.Strategies;
import harvestfit.management.StrategyBasis;
import harvestfit.model.Population;
import harvestfit.result.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The strategies compared, with what the comparison assumed. A stored result has no tuned rules to run. */
public record StrategyStep(
        Map<String, Performance> results,
        StrategyBasis basis,
        @Nullable Strategies tuned) {
    private static final int RECENT_SEASONS = 5;

    public static StrategyStep run(BestFit best) {
        Stock data = best.data;
        StrategySettings settings = data.config.strategies();
        Population population = best.point.population();
        Simulation simulation = new Simulation(
                best.starts(),
                best.environment,
                data.hasData() ? data.prepared.covariates(data.prepared.history() - 1) : best.environment.mean(),
                best.history,
                new Simulation.Settings(
                        data.config.replicates(),
                        settings.limit(),
                        settings.riskSeasons(),
                        Objects.requireNonNullElse(settings.processNoise(), Double.NaN),
                        settings.assessmentError(),
                        settings.implementationError(),
                        data.seed()));
        Strategies strategies =
                new Strategies(simulation, population, Objects.requireNonNullElse(settings.riskCeiling(), Double.NaN));
        Map<String, Performance> results = strategies.compare(settings.toRules());
        List<Double> options = settings.catches().isEmpty() ? options(best) : settings.catches();
        return new StrategyStep(
                results,
                StrategyBasis.of(strategies, results, options, best.point.msy(), population.step()),
                strategies);
    }

    /** From nothing to half as much again as the recent catch or, where none is known, as MSY. */
    private static List<Double> options(BestFit best) {
        Series series = best.data.series();
        double[] catches = series.has(Role.CATCH) ? series.get(Role.CATCH).present(series.history()) : new double[0];
        double recent = Arrays.stream(catches)
                .skip(Math.max(0, catches.length - RECENT_SEASONS))
                .average()
                .orElse(0);
        double centre = recent > 0
                ? recent
                : best.point.msy().exists()
                        ? best.point.msy().surplus()
                        : best.point.population().scale() / 2;
        return Stream.of(0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5)
                .map(share -> Figures.rounded(share * centre, 3))
                .toList();
    }

    static Optional<Collapse> collapse(BestFit best) {
        Config config = best.data.config;
        return Optional.ofNullable(config.collapse())
                .map(scenarios -> Collapse.of(
                        new Regime(best.point.population(), best.environment.mean(), true),
                        config.strategies().toRules(),
                        scenarios.starts().get(0),
                        scenarios.starts().get(1),
                        Objects.requireNonNullElse(scenarios.seasons(), 100)));
    }

    /** Warns of the rules whose yield rests on stocks that have never been seen. */
    Diagnosis diagnosis() {
        long beyond =
                results.values().stream().filter(Performance::extrapolates).count();
        return beyond == 0
                ? Diagnosis.NONE
                : Diagnosis.of(
                        List.of(
                                Warning.Code.EXTRAPOLATION.saying(
                                        "The long-run yield of " + beyond + " of the " + results.size()
                                                + " strategies rests on stocks larger than any seen, or on the cap of twice the largest. Try such a rule in small steps first.")));
    }
}
