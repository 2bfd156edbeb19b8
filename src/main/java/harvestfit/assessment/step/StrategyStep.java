package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.Config;
import harvestfit.config.StrategySettings;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.dynamics.Environment;
import harvestfit.dynamics.Regime;
import harvestfit.fit.Ensemble;
import harvestfit.management.Collapse;
import harvestfit.management.Intensity;
import harvestfit.management.Performance;
import harvestfit.management.Simulation;
import harvestfit.management.Strategies;
import harvestfit.management.StrategyBasis;
import harvestfit.model.Draw;
import harvestfit.model.HarvestFunction;
import harvestfit.model.History;
import harvestfit.model.Population;
import harvestfit.result.HarvestRules;
import harvestfit.result.Warning;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The strategies compared, with what the comparison assumed, and the tuned rules to run. */
public record StrategyStep(
        Map<String, Performance> results,
        StrategyBasis basis,
        @Nullable Intensity intensity,
        Strategies tuned) {
    /** How many of a posterior's draws the futures are shared among. */
    private static final int WORLDS = 100;

    private static final int RECENT_SEASONS = 5;

    /** As for MSY, the range of the hunting intensity covers all the forms that fit about as well as the chosen one. */
    static StrategyStep of(BestFit best) {
        StrategyStep chosen = run(best.data, best.point, best.starts(), best.history);
        if (chosen.intensity == null) {
            return chosen;
        }
        Intensity widened = best.within(BestFit.AS_GOOD).stream()
                .skip(1)
                .map(form -> Intensity.of(
                        simulation(best.data, best.starts(form, Intensity.FUTURES), form.history()), Double.NaN))
                .reduce(chosen.intensity, Intensity::joining);
        return new StrategyStep(chosen.results, chosen.basis, widened, chosen.tuned);
    }

    /** On the draws that gave the advice. Rules that need one population are tuned on that with the middle MSY. */
    public static StrategyStep of(Stock data, Ensemble ensemble) {
        List<Draw> draws = ensemble.draws();
        List<Simulation.Start> starts = IntStream.range(0, WORLDS)
                .map(i -> i * draws.size() / WORLDS)
                .mapToObj(i -> new Simulation.Start(
                        draws.get(i).population(),
                        draws.get(i).population().today(),
                        draws.get(i).taken(),
                        history(ensemble, i)))
                .toList();
        int middle = IntStream.range(0, draws.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> draws.get(i).msy().surplus()))
                .toList()
                .get(draws.size() / 2);
        return run(data, draws.get(middle), starts, history(ensemble, middle));
    }

    /** Crowding bounds every draw, so its largest stock is set where the cap of twice that does not bind. */
    private static History history(Ensemble ensemble, int place) {
        Draw draw = ensemble.draws().get(place);
        double[] breeders = Arrays.stream(ensemble.stockRatios())
                .mapToDouble(season -> season[place] * draw.reference())
                .toArray();
        return new History(breeders, breeders, new double[0], 5 * draw.msy().stock());
    }

    public HarvestRules rules() {
        return new HarvestRules(results, basis, intensity);
    }

    private static Simulation simulation(Stock data, List<Simulation.Start> starts, History history) {
        StrategySettings settings = data.config.strategies();
        Environment environment = data.environment();
        return new Simulation(
                starts,
                environment,
                data.hasData() ? data.prepared.covariates(data.prepared.history() - 1) : environment.mean(),
                history,
                new Simulation.Settings(
                        data.config.replicates(),
                        settings.limit(),
                        settings.riskSeasons(),
                        Objects.requireNonNullElse(settings.processNoise(), Double.NaN),
                        settings.assessmentError(),
                        settings.implementationError(),
                        data.seed()));
    }

    private static StrategyStep run(Stock data, Draw point, List<Simulation.Start> starts, History history) {
        StrategySettings settings = data.config.strategies();
        Population population = point.population();
        Simulation simulation = simulation(data, starts, history);
        Strategies strategies =
                new Strategies(simulation, population, Objects.requireNonNullElse(settings.riskCeiling(), Double.NaN));
        Map<String, Performance> results = strategies.compare(settings.toRules());
        List<Double> options = settings.catches().isEmpty() ? options(data.series(), point) : settings.catches();
        boolean hunted = !(population.harvestFunction() instanceof HarvestFunction.ConstantShare)
                && population.harvestFunction().setting() > 0;
        return new StrategyStep(
                results,
                StrategyBasis.of(strategies, results, options, point.msy(), population.step()),
                hunted
                        ? Intensity.of(
                                simulation,
                                bestIntensity(settings.riskCeiling() != null, results)
                                        / population.harvestFunction().setting())
                        : null,
                strategies);
    }

    /** From nothing to half as much again as the recent catch or, where none is known, as MSY. */
    private static List<Double> options(Series series, Draw point) {
        double[] catches = series.has(Role.CATCH) ? series.get(Role.CATCH).present(series.history()) : new double[0];
        double recent = Arrays.stream(catches)
                .skip(Math.max(0, catches.length - RECENT_SEASONS))
                .average()
                .orElse(0);
        double usual = point.msy().exists()
                ? point.msy().surplus()
                : point.population().scale() / 2;
        double centre = recent > 0 ? recent : usual;
        return Stream.of(0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5)
                .map(share -> NumberText.rounded(share * centre, 3))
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
    public Diagnosis diagnosis() {
        long beyond =
                results.values().stream().filter(Performance::extrapolates).count();
        return beyond == 0
                ? Diagnosis.NONE
                : Diagnosis.of(List.of(Warning.Code.EXTRAPOLATION.saying(
                        Text.of("diagnosis.strategies-beyond-data", beyond, results.size()))));
    }

    /** The best intensity that the search found, or NaN if a ceiling on risk held the search back. */
    private static double bestIntensity(boolean ceiling, Map<String, Performance> results) {
        return ceiling
                ? Double.NaN
                : Objects.requireNonNull(results.get(Strategies.BEST_INTENSITY)).setting();
    }
}
