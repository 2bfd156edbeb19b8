package harvestfit.assessment.stock;

import harvestfit.advice.Resilience;
import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.Figures;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.dynamics.Environment;
import harvestfit.family.Family;
import harvestfit.family.FamilyKind;
import harvestfit.fit.Fit;
import harvestfit.fit.MultiStart;
import harvestfit.forecast.Subject;
import harvestfit.result.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** One stock's series under a config: as it was read, as it is fitted, and as it was known at any earlier time. */
public final class Stock implements Subject {
    private static final int FEWEST_FOR_ADVICE = 3;

    public final Captions captions;
    public final Config config;
    public final Family family;
    public final FormFitter fitter;
    public final List<String> notes = new ArrayList<>();
    public final List<Warning> warnings = new ArrayList<>();
    /** Ready for fitting, with whatever is known of the seasons ahead. */
    public final Series prepared;

    private final Series series;
    private final Map<Integer, List<FittedForm>> quickFits = new ConcurrentHashMap<>();

    /** As it was read, with any column that the model does not fit. */
    public final Series read;

    public final @Nullable Resilience resilience;

    /** Why no least-squares fit is possible, if none is. Advice may still be. */
    public final @Nullable String shortfall;

    /** Why recruits and spawners cannot be subtracted, if they cannot. */
    public final @Nullable String mixedUnits;

    public Stock(Config config, Series read, @Nullable Resilience resilience) {
        this.config = config;
        this.read = read;
        this.resilience = resilience;
        family = Family.of(config, read);
        Series arranged = family.arrange(read, notes);
        boolean hasData = !read.columns().isEmpty();
        Series marked = hasData ? Preparation.marked(config, arranged) : arranged;
        marked = hasData && family.kind() == FamilyKind.PRODUCTION ? Gaps.withinCatches(marked, warnings::add) : marked;
        // A first stock that the user sets belongs to the first row, even if that has no catch.
        series = config.parameters().containsKey(FormFitter.FIRST_STOCK) ? marked : marked.trimmed();
        if (series.time(0) > arranged.time(0)) {
            notes.add("The seasons before " + series.time(0) + " have nothing to fit and are left out.");
        }
        Preparation preparation = new Preparation(config, family.target(), warnings::add);
        shortfall = !hasData
                ? null
                : preparation
                        .shortfall(series)
                        .or(
                                () -> StatUtils.variance(series.get(family.target())
                                                        .present(series.history()))
                                                > 0
                                        ? Optional.empty()
                                        : Optional.of(
                                                "The " + family.target().label()
                                                        + " never changes, so the data say nothing of how the stock grows. Check the column."))
                        .orElse(null);
        Role counted = family.kind() == FamilyKind.STOCK_RECRUIT ? Role.RECRUITS : Role.CATCH;
        if (shortfall != null
                && Arrays.stream(series.get(counted).present(series.history()))
                                .filter(value -> value > 0)
                                .count()
                        < FEWEST_FOR_ADVICE) {
            throw new InputException(shortfall);
        }
        prepared = hasData ? preparation.prepare(series) : series;
        for (Column covariate : series.all(Role.COVARIATE)) {
            InputException.require(
                    StatUtils.variance(covariate.present(series.history())) > 0,
                    "The covariate '" + covariate.name()
                            + "' never changes, so its effect cannot be told. Leave it out.");
        }
        fitter = new FormFitter(config, family, past());
        captions = new Captions(config, family, series, read);
        mixedUnits = !hasData
                        || family.kind() != FamilyKind.STOCK_RECRUIT
                        || config.model().spawnersPerRecruit() != null
                ? null
                : Units.conflict(series, captions.unit(Role.SPAWNERS), captions.unit(Role.RECRUITS))
                        .orElse(null);
        if (mixedUnits != null) {
            warnings.add(Warning.Code.MIXED_UNITS.saying(mixedUnits));
        }
    }

    /** Refuses a stock that has too little in it for a least-squares fit. */
    public void requireFit() {
        if (shortfall != null) {
            throw new InputException(shortfall);
        }
    }

    /** The oldest age at which recruits come back, or 0 where the user has not said. */
    public int ageAtReturn() {
        List<Integer> ages = config.model().ages();
        return family.kind() != FamilyKind.STOCK_RECRUIT
                ? 0
                : Math.max(config.data().lag(), ages.equals(List.of(1)) ? 0 : ages.get(ages.size() - 1));
    }

    /** The prepared series with whatever the user has given for the seasons ahead. */
    public Series ahead() {
        return Scenarios.given(
                        config,
                        config.forecast().future(),
                        Math.max(config.forecast().horizon(), prepared.length() - prepared.history()))
                .apply(prepared);
    }

    /** Some covariates in words, in the units of the file. */
    public String describe(double[] covariates) {
        List<Column> columns = series.all(Role.COVARIATE);
        return IntStream.range(0, covariates.length)
                .mapToObj(i -> columns.get(i).name() + " "
                        + Figures.number(
                                Preparation.isLogged(config, columns.get(i)) ? Math.exp(covariates[i]) : covariates[i]))
                .collect(Collectors.joining(", "));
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
        Preparation preparation = new Preparation(config, family.target(), warning -> {});
        Series known = series.upTo(seasons, family.hidden());
        preparation.shortfall(known).ifPresent(cause -> {
            throw new InputException(cause);
        });
        return preparation.prepare(known);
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
