package harvestfit.assessment;

import harvestfit.assessment.config.Config;
import harvestfit.assessment.config.StrategySettings;
import harvestfit.data.Figures;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.dynamics.Regime;
import harvestfit.management.Advice;
import harvestfit.management.Collapse;
import harvestfit.management.Performance;
import harvestfit.management.Simulation;
import harvestfit.management.Strategies;
import harvestfit.model.Population;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The strategies compared, with the advice that goes with them. */
record StrategyStep(Map<String, Performance> results, Advice advice) {
    private static final int RECENT_SEASONS = 5;

    static StrategyStep run(Estimation estimation) {
        StockData data = estimation.data;
        StrategySettings settings = data.config.strategies();
        Population population = estimation.point.population();
        Simulation simulation = new Simulation(
                estimation.starts(),
                estimation.environment,
                data.hasData() ? data.prepared.covariates(data.prepared.history() - 1) : estimation.environment.mean(),
                estimation.history,
                new Simulation.Settings(
                        settings.replicates(),
                        settings.limit(),
                        settings.riskSeasons(),
                        Objects.requireNonNullElse(settings.processNoise(), Double.NaN),
                        settings.assessmentError(),
                        settings.implementationError(),
                        data.seed()));
        Strategies strategies =
                new Strategies(simulation, population, Objects.requireNonNullElse(settings.riskCeiling(), Double.NaN));
        Map<String, Performance> results = strategies.compare(settings.toRules());
        List<Double> options = settings.catches().isEmpty() ? options(estimation) : settings.catches();
        return new StrategyStep(
                results, Advice.of(strategies, results, options, estimation.point.msy(), population.step()));
    }

    /** From nothing to half as much again as the recent catch or, where none is known, as MSY. */
    private static List<Double> options(Estimation estimation) {
        Series series = estimation.data.series();
        double[] catches = series.has(Role.CATCH) ? series.get(Role.CATCH).present(series.history()) : new double[0];
        double recent = Arrays.stream(catches)
                .skip(Math.max(0, catches.length - RECENT_SEASONS))
                .average()
                .orElse(0);
        double centre = recent > 0
                ? recent
                : estimation.point.msy().exists()
                        ? estimation.point.msy().surplus()
                        : estimation.point.population().scale() / 2;
        return Stream.of(0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5)
                .map(share -> Figures.rounded(share * centre, 3))
                .toList();
    }

    static Optional<Collapse> collapse(Estimation estimation) {
        Config config = estimation.data.config;
        return Optional.ofNullable(config.collapse())
                .map(scenarios -> Collapse.of(
                        new Regime(estimation.point.population(), estimation.environment.mean(), true),
                        config.strategies().toRules(),
                        scenarios.starts().get(0),
                        scenarios.starts().get(1),
                        Objects.requireNonNullElse(scenarios.seasons(), 100)));
    }
}
