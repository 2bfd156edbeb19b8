package harvestfit.assessment.stock;

import harvestfit.advice.Baseline;
import harvestfit.advice.Recent;
import harvestfit.advice.Resilience;
import harvestfit.advice.Status;
import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.Units;
import harvestfit.dynamics.Environment;
import harvestfit.family.Assessed;
import harvestfit.family.Family;
import harvestfit.family.ForecastsOwnSeries;
import harvestfit.family.FormulaFamily;
import harvestfit.family.HasGenerations;
import harvestfit.family.StockData;
import harvestfit.model.curve.Curve;
import harvestfit.model.curve.Curves;
import harvestfit.result.Warning;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** One stock's series under a config: as it was read, and as it is fitted. */
public final class Stock implements StockData {
    /** Two values give a recent catch, and a third is the least that can show whether that is usual. */
    private static final int FEWEST_FOR_ADVICE = 3;

    public final Captions captions;
    public final Config config;
    public final Family family;
    public final FormFitter fitter;
    public final List<String> notes = new ArrayList<>();
    public final List<Warning> warnings = new ArrayList<>();

    /** What the user could answer, so that less is assumed. Each is also among the notes or the warnings. */
    public final List<Question> questions = new ArrayList<>();

    /** Ready for fitting, with whatever is known of the seasons ahead. */
    public final Series prepared;

    private final Series series;

    private final Series read;

    public final @Nullable Resilience resilience;

    /** What the last assessment said of it, if one was given. */
    public final @Nullable PreviousResult previous;

    private final int nextSeason;

    /** Why no least-squares fit is possible, if none is. Advice may still be. */
    public final @Nullable String shortfall;

    /** Why recruits and spawners cannot be subtracted, if they cannot. */
    public final @Nullable String mixedUnits;

    public Stock(Config config, Series read, @Nullable Resilience resilience, @Nullable PreviousResult previous) {
        this(config, read, resilience, previous, Families.of(config, read), UnaryOperator.identity(), null);
    }

    /** In a family of the caller's choice, which need not be registered. */
    public Stock(Family family, Config config, Series read) {
        this(config, read, null, null, family, UnaryOperator.identity(), null);
    }

    /** @param ready the series to use, in place of one that the family arranges from what was read */
    private Stock(
            Config config,
            Series read,
            @Nullable Resilience resilience,
            @Nullable PreviousResult previous,
            Family family,
            UnaryOperator<Series> edit,
            @Nullable Series ready) {
        this.config = config;
        this.resilience = resilience;
        this.previous = previous;
        this.family = family;
        this.read = read;
        boolean hasData = !read.columns().isEmpty();
        Series arranged = ready != null ? ready : family.prepare(read.only(Role::isModelled), notes);
        series = hasData && ready == null ? edit.apply(tidied(arranged)) : arranged;
        Preparation preparation = new Preparation(config, family, warnings::add);
        shortfall = hasData ? preparation.shortfall(series).or(this::unchanging).orElse(null) : null;
        if (shortfall != null
                && Arrays.stream(series.get(family.traits().columns().measure()).present(series.history()))
                                .filter(value -> value > 0)
                                .count()
                        < FEWEST_FOR_ADVICE) {
            throw new InputException(shortfall + " " + Text.of("error.fewest-for-advice", FEWEST_FOR_ADVICE));
        }
        prepared = hasData ? preparation.prepare(series) : series;
        nextSeason = series.history() - (hasData && preparation.awaitsCatch(series, series.history() - 1) ? 1 : 0);
        for (Column covariate : series.all(Role.COVARIATE)) {
            InputException.require(
                    StatUtils.variance(covariate.present(series.history())) > 0,
                    "error.constant-covariate",
                    covariate.name());
        }
        forecastCurve()
                .ifPresent(curve ->
                        InputException.require(hasData, "error.forecast-curve-without-data", Text.name(curve.title())));
        family.as(FormulaFamily.class).flatMap(one -> one.leftOut(past())).ifPresent(notes::add);
        fitter = new FormFitter(config, family, past());
        captions = new Captions(config, family, series, read);
        mixedUnits = family.as(HasGenerations.class)
                .flatMap(one -> one.unitConflict(series, captions::unit))
                .orElse(null);
        if (mixedUnits != null) {
            warnings.add(Warning.Code.MIXED_UNITS.saying(mixedUnits));
        }
    }

    private Series tidied(Series arranged) {
        Series marked = IndexErrors.relative(
                Preparation.marked(config, arranged, notes::add), config.data().indexErrorScale(), warnings::add);
        marked = target() == Role.INDEX ? Gaps.withinCatches(marked, warnings::add) : marked;
        // A first stock that the user sets belongs to the first row, even if that has no catch.
        Series trimmed = config.parameters().containsKey(FormFitter.FIRST_STOCK) ? marked : marked.trimmed();
        if (trimmed.time(0) > arranged.time(0)) {
            notes.add(Text.of("note.trimmed", trimmed.time(0)));
        }
        return trimmed;
    }

    private Optional<String> unchanging() {
        return StatUtils.variance(series.get(target()).present(series.history())) > 0
                ? Optional.empty()
                : Optional.of(Text.of("error.constant-target", Text.name(target().label())));
    }

    /** The stock whose series is what is forecast and validated. */
    public Stock forForecast() {
        return forecasted()
                .filter(view -> hasData())
                .map(view -> new Stock(
                        config, read, resilience, previous, view.family(), UnaryOperator.identity(), view.series()))
                .orElse(this);
    }

    /** The first season to show a forecast for. */
    public int firstForecast() {
        return forecasted().map(ForecastsOwnSeries.Forecasted::next).orElse(series.time(series.history()));
    }

    private Optional<ForecastsOwnSeries.Forecasted> forecasted() {
        return family.as(ForecastsOwnSeries.class).flatMap(one -> one.forecasted(series));
    }

    /** The same stock under other settings, or as other figures would have shown it. */
    public Stock varied(Config other, UnaryOperator<Series> edit) {
        return new Stock(other, read, resilience, previous, Families.of(other, read), edit, null);
    }

    /** The catches that a quota is compared with: beside spawners and recruits they are not fitted, and stay as they were read. */
    @Override
    public Optional<Recent> recent() {
        Series source = series.has(Role.CATCH) ? series : read;
        if (!source.has(Role.CATCH)) {
            return Optional.empty();
        }
        int seasons = Math.min(source.history(), series.time(series.length()) - source.time(0));
        Column catches = source.get(Role.CATCH);
        IntPredicate trueZero = t -> target() == Role.CATCH && !prepared.isClosed(t);
        return Recent.of(catches, seasons, trueZero, source.time(0), isWhole(catches));
    }

    /** Whether the catches are whole animals: whole numbers, in no unit of weight or of thousands. */
    @Override
    public boolean isWhole(Column catches) {
        return Arrays.stream(catches.present(catches.length())).allMatch(value -> value == Math.rint(value))
                && !Units.isBulk(Captions.unit(config, catches.name(), Role.CATCH));
    }

    @Override
    public Series read() {
        return read;
    }

    @Override
    public int nextSeason() {
        return nextSeason;
    }

    @Override
    public boolean hasMixedUnits() {
        return mixedUnits != null;
    }

    /** The curve that the user named, if it is one that only forecasts. */
    private Optional<Curve> forecastCurve() {
        return Curves.find(config.model().curve()).filter(Curve::onlyForecasts);
    }

    /** Whether the stock has no MSY because of the chosen curve, and not because of its data. */
    public boolean lacksMsyByDesign() {
        return mixedUnits == null && forecastCurve().isPresent();
    }

    /** Why no yield, strategy or dynamics follow from its least-squares fit, if none do. */
    public Optional<String> whyNoYield() {
        if (mixedUnits != null) {
            return Optional.of(Text.of("no-yield.mixed-units"));
        }
        return forecastCurve().map(curve -> Text.of("no-yield.forecast-curve", Text.name(curve.title())));
    }

    /** Whether its family has a least-squares estimator at all. */
    public boolean hasForms() {
        return fitter.hasForms();
    }

    /** The last advice and the last quota before the quota of a season. Every command, the library and the page take them from here. */
    public Baseline baseline(int season) {
        return (previous == null ? Baseline.NONE : previous.baseline(season, series))
                .withQuota(
                        config.advice().number(Role.LAST_QUOTA),
                        Boolean.TRUE.equals(config.advice().adopted()));
    }

    /** What the model behind the advice is given: no stand-in for a missing effort, and none for a catch that is still to come. */
    public Series forAdvice() {
        return ahead().map(column -> switch (column.role()) {
            case EFFORT -> column.with(column.length(), series.get(Role.EFFORT)::at);
            case CATCH -> column.with(column.length(), t -> t < nextSeason ? column.at(t) : Double.NaN);
            default -> column;
        });
    }

    /** Refuses a stock that has too little in it for a least-squares fit. */
    public void requireFit() {
        if (shortfall != null) {
            throw new InputException(shortfall);
        }
    }

    /** The oldest age at which recruits come back, or 0 where the user has not said. */
    public int ageAtReturn() {
        return family.as(HasGenerations.class).stream()
                .flatMap(one -> one.agesAtReturn().stream())
                .reduce(0, Math::max);
    }

    /** The prepared series with whatever the user has given for the seasons ahead. */
    public Series ahead() {
        return Scenarios.given(
                        config,
                        config.forecast().future(),
                        Math.max(config.forecast().seasons(), prepared.length() - prepared.history()))
                .apply(prepared);
    }

    /** Some covariates in words, in the units of the file. */
    public String describe(double[] covariates) {
        return captions.describe(covariates);
    }

    /** Whether the user has written any of its model's equations. */
    public boolean hasFormula() {
        return family instanceof FormulaFamily;
    }

    /** The basis of its advice. It is empty for a formula, and for animals that are not hunted. It is also empty where parameters must be estimated and the family sets no quota from estimates. */
    public Optional<Status.Basis> basis() {
        if (hasFormula() || isUnhunted()) {
            return Optional.empty();
        }
        if (mixedUnits != null) {
            return Optional.of(Status.Basis.MIXED_UNITS);
        }
        if (!hasData() || (shortfall == null && forecastCurve().isEmpty() && fitter.estimatesNothing(past()))) {
            return Optional.of(Status.Basis.GIVEN);
        }
        return family.as(Assessed.class).map(one -> one.basis(forAdvice()));
    }

    /** Whether its advice rests on one of some kinds of evidence. */
    public boolean restsOn(Status.Basis... any) {
        return basis().filter(List.of(any)::contains).isPresent();
    }

    /** Whether its advice is read from the draws of a state-space model. */
    public boolean hasPosterior() {
        return basis().filter(Status.Basis::hasPosterior).isPresent();
    }

    /** Its family, where the advice is known to rest on more than given parameters. */
    public Assessed assessed() {
        return family.as(Assessed.class).orElseThrow();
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

    /** The role of the column that is explained and forecast. */
    public Role target() {
        return family.traits().columns().target();
    }

    public long seed() {
        return config.fit().seed();
    }

    /** Whether its animals are counted and not hunted. */
    public boolean isUnhunted() {
        return target() == Role.COUNT;
    }

    /** Whether it is a catch or a count with a covariate, which the harvest model takes to be its food. */
    public boolean hasFood() {
        return series.has(Role.COVARIATE) && (target() == Role.CATCH || isUnhunted());
    }

    /** The covariates of the past seasons, whatever scenario the strategies use. */
    public Environment pastEnvironment() {
        return Scenarios.environment(config.with("strategies.scenario", null), prepared);
    }

    public Environment environment() {
        return Scenarios.environment(config, prepared);
    }
}
