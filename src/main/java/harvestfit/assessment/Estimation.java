package harvestfit.assessment;

import harvestfit.assessment.config.ParameterSetting;
import harvestfit.data.InputException;
import harvestfit.dynamics.Environment;
import harvestfit.dynamics.Regime;
import harvestfit.fit.Bootstrap;
import harvestfit.fit.Curvature;
import harvestfit.fit.Fit;
import harvestfit.fit.MultiStart;
import harvestfit.management.ReferencePoints;
import harvestfit.management.Simulation;
import harvestfit.model.Domain;
import harvestfit.model.Draws;
import harvestfit.model.History;
import harvestfit.model.Parameter;
import harvestfit.model.Population;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The chosen fit with all that is known of its uncertainty, which the later steps share. */
final class Estimation {
    private static final int USUAL_RESAMPLES = 200;
    private static final int COSTLY_RESAMPLES = 40;
    private static final int COSTLY_STARTS = 10;
    private static final int APPROXIMATE_DRAWS = 100;

    final StockData data;
    final List<Fitted> candidates;
    final Fitted chosen;
    final Fit fit;
    final Bootstrap bootstrap;
    final History history;
    final Environment environment;
    final ReferencePoints.Draw point;
    final List<ReferencePoints.Draw> draws;

    Estimation(StockData data, boolean resample, Progress progress) {
        this.data = data;
        candidates = data.estimator.fitAll(data.past(), MultiStart.Precision.FULL, true);
        chosen = Fitted.choose(candidates);
        fit = chosen.fit();
        history = chosen.history();
        InputException.require(
                !data.hasData() || Double.isFinite(fit.rss()),
                "The model gives no finite prediction at these values. Check them.");
        environment = data.environment();
        int resamples = !resample || fit.problem().freeParameters() == 0
                ? 0
                : Objects.requireNonNullElse(
                        data.config.fit().bootstrap(), chosen.model().isCostly() ? COSTLY_RESAMPLES : USUAL_RESAMPLES);
        bootstrap = resamples == 0
                ? Bootstrap.NONE
                : Bootstrap.of(fit, resamples, data.seed(), progress.start("resamples", resamples));
        double sigma = chosen.sigma();
        point = ReferencePoints.Draw.of(chosen.population(), environment.mean());
        draws = bootstrap.values().parallelStream()
                .map(values -> ReferencePoints.Draw.of(chosen.population(values, sigma), environment.mean()))
                .toList();
    }

    /** The state in the last season or, without data, at the given first stock or else the highest equilibrium. */
    double[] today() {
        Population population = point.population();
        if (data.hasData()) {
            return population.today();
        }
        double[] state = new Regime(population, environment.mean(), true).highestState();
        ParameterSetting given = data.config.parameters().get(Estimator.FIRST_STOCK);
        if (given != null) {
            state[0] = given.applyTo(Parameter.of(Estimator.FIRST_STOCK, "", Domain.POSITIVE, 1))
                    .fixed();
            InputException.require(state[0] > 0, "There are no data to estimate Z0 from. Give it a value.");
        }
        return state;
    }

    /** Plausible populations: the resampled fits or, without any, draws from the normal approximation. */
    List<Simulation.Start> starts() {
        if (fit.problem().freeParameters() == 0) {
            return List.of(new Simulation.Start(point.population(), today(), history));
        }
        Stream<double[]> plausible = bootstrap.values().stream();
        if (!bootstrap.givesIntervals()) {
            Curvature curvature = Curvature.tamed(fit);
            RandomGenerator random = Draws.RESAMPLES.stream(data.seed(), -1);
            plausible = Stream.generate(() -> curvature.draw(random)).limit(APPROXIMATE_DRAWS);
        }
        double sigma = chosen.sigma();
        return plausible
                .limit(
                        chosen.model().isCostly()
                                ? COSTLY_STARTS
                                : data.config.strategies().replicates())
                .map(values -> {
                    double[][] states = fit.filtered(values);
                    Population population = chosen.model().population(values, states, sigma);
                    return new Simulation.Start(
                            population, population.today(), chosen.model().history(values, states));
                })
                .toList();
    }
}
