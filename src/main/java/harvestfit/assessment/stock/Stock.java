package harvestfit.assessment.stock;

import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.dynamics.Environment;
import harvestfit.family.Family;
import harvestfit.fit.Fit;
import harvestfit.fit.MultiStart;
import harvestfit.forecast.Subject;
import harvestfit.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** One stock's series under a config: as it was read, as it is fitted, and as it was known at any earlier time. */
public final class Stock implements Subject {
    public final Config config;
    public final Family family;
    public final FormFitter fitter;
    public final List<String> notes = new ArrayList<>();
    public final List<Warning> warnings = new ArrayList<>();
    /** Ready for fitting, with whatever is known of the seasons ahead. */
    public final Series prepared;

    private final Series series;
    private final Map<Integer, List<FittedForm>> quickFits = new ConcurrentHashMap<>();

    public Stock(Config config, Series read) {
        this.config = config;
        family = Family.of(config, read);
        Series arranged = family.arrange(read, notes);
        boolean hasData = !read.columns().isEmpty();
        Series marked = hasData ? Preparation.marked(config, arranged) : arranged;
        // A first stock that the user sets belongs to the first row, even if that has no catch.
        series = config.parameters().containsKey(FormFitter.FIRST_STOCK) ? marked : marked.trimmed();
        if (series.time(0) > arranged.time(0)) {
            notes.add("The seasons before " + series.time(0) + " have nothing to fit and are left out.");
        }
        prepared = hasData ? new Preparation(config, family.target(), warnings::add).prepare(series) : series;
        for (Column covariate : series.all(Role.COVARIATE)) {
            InputException.require(
                    StatUtils.variance(covariate.present(series.history())) > 0,
                    "The covariate '" + covariate.name()
                            + "' never changes, so its effect cannot be told. Leave it out.");
        }
        InputException.require(
                !hasData || StatUtils.variance(series.get(target()).present(series.history())) > 0,
                "The " + family.target().label()
                        + " never changes, so the data say nothing of how the stock grows. Check the column.");
        fitter = new FormFitter(config, family, past());
    }

    public boolean hasData() {
        return series.history() > 0;
    }

    /** The prepared series without the seasons ahead. */
    public Series past() {
        return prepared.withLength(prepared.history());
    }

    @Override
    public Series series() {
        return series;
    }

    @Override
    public Role target() {
        return family.target();
    }

    @Override
    public long seed() {
        return config.fit().seed();
    }

    @Override
    public Series knownAfter(int seasons) {
        return new Preparation(config, family.target(), warning -> {}).prepare(series.upTo(seasons, family.hidden()));
    }

    @Override
    public List<Fit> fits(Series known) {
        return quickFits(known).stream().map(FittedForm::fit).toList();
    }

    /** The forms as a forecast fits them. */
    public List<FittedForm> quickFits(Series known) {
        List<FittedForm> fitted = quickFits.get(known.history());
        if (fitted == null) {
            fitted = fitter.fitAll(known, MultiStart.Precision.ROUGH, false);
            quickFits.put(known.history(), fitted);
        }
        return fitted;
    }

    /** The past covariates, drawn as the config asks, or those of the scenario that it names. */
    public Environment environment() {
        double[] mean = prepared.meanCovariates();
        String name = config.strategies().scenario();
        InputException.require(
                name == null || mean.length > 0, "strategies.scenario needs a covariate. Name one, or leave it out.");
        if (mean.length == 0) {
            return Environment.CONSTANT;
        }
        if (name == null) {
            return new Environment(
                    IntStream.range(0, prepared.history())
                            .mapToObj(prepared::covariates)
                            .toArray(double[][]::new),
                    mean,
                    config.strategies().block());
        }
        List<Config.Scenario> scenarios = config.forecast().scenarios();
        Config.Scenario scenario = scenarios.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "scenario in [[forecast.scenarios]] named",
                        name,
                        scenarios.stream().map(Config.Scenario::name).toList()));
        int length =
                scenario.values().values().stream().mapToInt(List::size).max().orElse(1);
        Series ahead = Scenarios.given(config, scenario.values(), length).apply(past());
        double[][] rows = IntStream.range(0, length)
                .mapToObj(t -> ahead.covariates(prepared.history() + t))
                .toArray(double[][]::new);
        InputException.require(
                Double.isFinite(StatUtils.sum(rows[0])),
                "The scenario '" + name + "' must give every covariate to drive the strategies.");
        return new Environment(rows, mean, 0);
    }
}
