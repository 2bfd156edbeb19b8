package harvestfit.assessment.stock;

import harvestfit.config.ParameterSetting;
import harvestfit.data.InputException;
import harvestfit.dynamics.Environment;
import harvestfit.dynamics.Regime;
import harvestfit.fit.Bootstrap;
import harvestfit.fit.Curvature;
import harvestfit.fit.Fit;
import harvestfit.fit.FitException;
import harvestfit.fit.MultiStart;
import harvestfit.management.Simulation;
import harvestfit.model.Domain;
import harvestfit.model.Draw;
import harvestfit.model.History;
import harvestfit.model.Observed;
import harvestfit.model.Parameter;
import harvestfit.model.Population;
import harvestfit.model.RandomStreams;
import harvestfit.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The chosen fit with all that is known of its uncertainty, which the later steps share. */
public final class BestFit {
    /** Two models whose AICc differ by less than this fit about equally well (Burnham and Anderson 2002). */
    public static final double AS_GOOD = 2;

    private static final int USUAL_RESAMPLES = 200;
    private static final int COSTLY_RESAMPLES = 40;
    private static final int COSTLY_STARTS = 10;
    private static final int HOPELESS = 30;
    private static final int APPROXIMATE_DRAWS = 100;

    public final Stock data;
    public final List<FittedForm> candidates;
    public final FittedForm chosen;
    public final Fit fit;
    public final Bootstrap bootstrap;
    public final History history;
    public final Environment environment;
    public final Draw point;
    public final List<Draw> draws;

    public BestFit(Stock data, boolean resample, Progress progress) {
        this.data = data;
        candidates = candidates(data);
        chosen = FittedForm.choose(candidates);
        fit = chosen.fit();
        history = chosen.history();
        environment = data.environment();
        int resamples = !resample || fit.problem().freeParameters() == 0
                ? 0
                : Objects.requireNonNullElse(data.config.fit().bootstrap(), usualResamples());
        bootstrap = resamples == 0
                ? Bootstrap.NONE
                : Bootstrap.of(fit, resamples, data.seed(), progress.start(Text.of("progress.resamples"), resamples));
        double sigma = chosen.sigma();
        point = Draw.of(chosen.population(), environment.mean());
        draws = bootstrap.values().parallelStream()
                .map(values -> Draw.of(chosen.population(values, sigma), environment.mean()))
                .toList();
    }

    /** Fits every form that could be chosen. It is an error if even the best fit does not describe the data. */
    public static List<FittedForm> candidates(Stock data) {
        if (!data.hasForms()) {
            throw new InputException(Text.of("error.no-least-squares"));
        }
        data.requireFit();
        List<FittedForm> all = data.fitter.fitAll(data.past(), MultiStart.Precision.FULL, true);
        checkNearData(FittedForm.choose(all).fit());
        return all;
    }

    /** A search can settle where the model says nothing of the data, as when held values allow no catch. */
    private static void checkNearData(Fit fit) {
        if (fit.problem().freeParameters() == 0) {
            return;
        }
        Observed observed = fit.problem().observed().get(0);
        double[] fitted = fit.fitted(0);
        double[] misses = IntStream.range(0, fitted.length)
                .filter(t -> observed.natural(observed.values()[t]) > 0)
                .mapToDouble(t -> Math.abs(Math.log(fitted[t] / observed.natural(observed.values()[t]))))
                .sorted()
                .toArray();
        if (!(misses[misses.length / 2] < Math.log(HOPELESS))) {
            throw new FitException(Text.of("fitting.hopeless", HOPELESS));
        }
    }

    /** The chosen form, and then the candidates whose AICc is less than a gap above its own. */
    public List<FittedForm> within(double gap) {
        return Stream.concat(
                        Stream.of(chosen),
                        candidates.stream()
                                .filter(one -> !one.equals(chosen) && one.fit().aicc() < fit.aicc() + gap))
                .toList();
    }

    /** The state in the last season or, without data, at the given first stock or else the highest equilibrium. */
    public double[] today() {
        Population population = point.population();
        if (data.hasData()) {
            return population.today();
        }
        double[] state = new Regime(population, environment.mean(), true).highestState();
        ParameterSetting given = data.config.parameters().get(FormFitter.FIRST_STOCK);
        if (given != null) {
            state[0] = given.applyTo(Parameter.of(FormFitter.FIRST_STOCK, "", Domain.POSITIVE, 1))
                    .fixed();
            InputException.require(state[0] > 0, "fitting.no-first-stock");
        }
        return state;
    }

    /** Plausible populations: the resampled fits or, without any, draws from the normal approximation. */
    public List<Simulation.Start> starts() {
        if (fit.problem().freeParameters() == 0) {
            return List.of(new Simulation.Start(
                    point.population(), today(), point.population().take(today()), history));
        }
        return starts(chosen, bootstrap, chosen.model().isCostly() ? COSTLY_STARTS : data.config.replicates());
    }

    /** The same for another form, from resamples of its own if the chosen form has any. */
    public List<Simulation.Start> starts(FittedForm other, int count) {
        return starts(
                other, Bootstrap.of(other.fit(), bootstrap.givesIntervals() ? count : 0, data.seed(), () -> {}), count);
    }

    private List<Simulation.Start> starts(FittedForm form, Bootstrap resampled, int count) {
        Stream<double[]> plausible = resampled.values().stream();
        if (!resampled.givesIntervals()) {
            Curvature curvature = Curvature.regularised(form.fit());
            RandomGenerator random = RandomStreams.RESAMPLES.stream(data.seed(), -1);
            plausible = Stream.generate(() -> curvature.draw(random)).limit(APPROXIMATE_DRAWS);
        }
        double sigma = form.sigma();
        return plausible
                .limit(count)
                .map(values -> {
                    double[][] states = form.fit().filtered(values);
                    Population population = form.model().population(values, states, sigma);
                    return new Simulation.Start(
                            population,
                            population.today(),
                            population.take(population.today()),
                            form.model().history(values, states));
                })
                .toList();
    }

    private int usualResamples() {
        if (chosen.model().isCostly()) {
            return COSTLY_RESAMPLES;
        }
        return data.config.data().holdsManyStocks() && data.config.model().curve() == null
                ? USUAL_RESAMPLES / 2
                : USUAL_RESAMPLES;
    }
}
