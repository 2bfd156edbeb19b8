package harvestfit.family.recruit;

import harvestfit.advice.IndexTrends;
import harvestfit.advice.Quantiles;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.advice.constraint.StockCap;
import harvestfit.advice.rule.NamedRule;
import harvestfit.advice.rule.Policies;
import harvestfit.config.Config;
import harvestfit.config.Formulas;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.CarriesPriors;
import harvestfit.family.Equations;
import harvestfit.family.ForecastsOwnSeries;
import harvestfit.family.Form;
import harvestfit.family.HasGenerations;
import harvestfit.family.HasParticulars;
import harvestfit.family.Options;
import harvestfit.family.Registration;
import harvestfit.family.StockData;
import harvestfit.family.TakesFormulas;
import harvestfit.family.Traits;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Interval;
import harvestfit.fit.Posterior;
import harvestfit.forecast.Blend;
import harvestfit.forecast.Forecaster;
import harvestfit.model.Prior;
import harvestfit.model.StateSpaceModel;
import harvestfit.result.FamilyKind;
import harvestfit.result.Particulars;
import harvestfit.result.SalmonLine;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stock-recruit curves, in closed form or from a staged cohort. Without a named curve, all closed forms compete. */
public record RecruitFamily(Config config)
        implements HasGenerations, CarriesPriors, HasParticulars, ForecastsOwnSeries, TakesFormulas {
    /** Fewer cannot show a curve at all. */
    private static final int FEWEST_BROODS = 3;

    /** How far past the next season a quota may be asked for. */
    private static final int QUOTA_SEASONS = 10;

    public static final Registration REGISTRATION = new Registration(
            "stock-recruit",
            (config, series) -> config.cohort() != null
                    || (config.model().family() == null
                            && (series.has(Role.SPAWNERS) || config.data().lag() > 0)),
            (config, series) -> new RecruitFamily(config),
            EnumSet.of(Role.SPAWNERS, Role.RECRUITS, Role.RETURNS_AT_AGE),
            List.of(EscapementRule.NAME));

    @Override
    public Traits traits() {
        return new Traits(
                new FamilyKind("stock-recruit", false, false),
                Traits.Columns.of(Role.RECRUITS),
                "spawners",
                Blend.WITHOUT_FOREST,
                new Traits.Parameters(List.of(config.cohort() == null ? "a" : "q"), Set.of(), Set.of("phi")),
                Set.of());
    }

    @Override
    public Optional<String> unitConflict(Series series, Function<Role, String> units) {
        return !series.has(Role.SPAWNERS) || config.model().spawnersPerRecruit() != null
                ? Optional.empty()
                : MixedUnits.conflict(series, units.apply(Role.SPAWNERS), units.apply(Role.RECRUITS));
    }

    @Override
    public Series prepare(Series read, List<String> notes) {
        // A catch beside the pairs is not fitted. It gives the run, or something to compare the quota with.
        Options.allowOnly(
                "stock-recruit",
                config,
                read,
                "catch",
                "rows",
                "spawners",
                "recruits",
                "covariate",
                config.cohort() == null ? "curve" : "",
                config.cohort() == null ? "growth" : "",
                "ar1",
                "mean",
                "spawners-per-recruit",
                "lag",
                "ages",
                "returns-at-age");
        if (config.model().mean() && !config.fit().logErrors()) {
            throw new InputException(Text.of("error.mean"));
        }
        if (read.columns().isEmpty()) {
            return read;
        }
        Series series = SalmonTable.byBrood(config, read, notes);
        Broods broods = broods(series);
        return series.pairs().length == 0 ? series : series.closing(t -> !broods.hasLine(t));
    }

    @Override
    public Optional<Forecasted> forecasted(Series series) {
        return Runs.of(series, agesAtReturn()).map(runs -> {
            Broods broods = broods(series);
            int oldest = Collections.max(runs.ages());
            Series byYear = runs.byYear(
                    broods.nextSeason() + QUOTA_SEASONS + config.forecast().seasons() - oldest);
            return new Forecasted(
                    new RunFamily(this, runs.ages()),
                    byYear.closing(t -> !broods.hasLine(t + oldest)),
                    series.time(broods.nextSeason()));
        });
    }

    /** Where the ages are not known, an average run is used. With several ages but no returns by age, the forecast is of a brood and not of a run, so it is not used. */
    @Override
    public Optional<Interval> forecastStock(Series series, int lead, Supplier<List<Forecaster.Point>> forecast) {
        Broods broods = broods(series);
        if (broods.ages().isEmpty()) {
            return Optional.of(broods.averageRun());
        }
        int time = series.time(broods.nextSeason()) + lead;
        return Runs.of(series, agesAtReturn()).isEmpty()
                ? Optional.empty()
                : forecast.get().stream()
                        .filter(point -> point.time() == time)
                        .findFirst()
                        .map(point -> new Interval(
                                conversion() * point.median(),
                                conversion() * point.lower80(),
                                conversion() * point.upper80()));
    }

    @Override
    public List<Form> forms(Series series) {
        return new RecruitForms(config).of(series);
    }

    @Override
    public String stockLetter() {
        return Formulas.BREEDERS;
    }

    @Override
    public List<Form> formulaForms(Equations equations, Series series) {
        return new RecruitForms(config).of(equations, series);
    }

    @Override
    public Series predictable(Equations equations, Series series) {
        return FormulaRecruitModel.predictable(equations.growth(), series);
    }

    @Override
    public Status.Basis basis(Series series) {
        return Status.Basis.RECRUITS;
    }

    @Override
    public List<Integer> agesAtReturn() {
        return statedAges(config);
    }

    static List<Integer> statedAges(Config config) {
        if (config.data().lag() > 0) {
            return List.of(config.data().lag());
        }
        return Objects.requireNonNullElse(config.model().ages(), List.of());
    }

    private double conversion() {
        return Objects.requireNonNullElse(config.model().spawnersPerRecruit(), 1.0);
    }

    public Broods broods(Series series) {
        return Broods.of(series, conversion(), agesAtReturn());
    }

    @Override
    public StateSpaceModel stateSpace(Series series, Ahead ahead) {
        Broods broods = broods(series);
        int season = broods.nextSeason() + ahead.lead() % broods.lines();
        return stateSpace(series, broods, season, ahead.lead() < broods.lines() ? ahead.forecast() : null);
    }

    @Override
    public Ensemble draws(Posterior posterior, Series series) {
        return posterior.ensemble();
    }

    @Override
    public Policies policies(StockData stock) {
        NamedRule rule = EscapementRule.named(knowsAges(stock));
        return new Policies(rule.with(Map.of()), rule, List.of(rule), List.of(StockCap.WHOLE));
    }

    private boolean knowsAges(StockData stock) {
        return !agesAtReturn().isEmpty() || stock.series().has(Role.RETURNS_AT_AGE);
    }

    /** The spawners swing with the harvest, so a sudden change shows in what each of them brings back. */
    @Override
    public IndexTrends trends(StockData stock, Series series) {
        Broods broods = broods(series);
        int next = broods.nextSeason();
        if (stock.hasMixedUnits()) {
            return IndexTrends.of(series.all(Role.SPAWNERS), next);
        }
        Column success = Column.of(
                Role.RECRUITS,
                Language.ENGLISH.say("name.derived.recruits-per-spawner"),
                IntStream.range(0, broods.returned())
                        .mapToDouble(t -> broods.recruits()[t] / broods.spawners()[t])
                        .toArray());
        return IndexTrends.of(List.of(success), broods.parents());
    }

    @Override
    public Timing timing(StockData stock, Series series) {
        InputException.require(
                stock.hasMixedUnits() || series.pairs().length >= FEWEST_BROODS,
                "error.few-broods",
                series.pairs().length,
                FEWEST_BROODS);
        Broods broods = broods(series);
        return new Timing(
                series.get(Role.SPAWNERS).lastAboveZero(), broods.nextSeason(), broods.parents(), broods.lines());
    }

    /** The last catches of the line that returns in the quota's season. */
    @Override
    public Recent recent(StockData stock, Series series, int lead) {
        if (stock.hasMixedUnits()) {
            return stock.recent()
                    .orElseGet(() -> Recent.implied(
                            Double.NaN, series.time(timing(stock, series).last())));
        }
        Broods broods = broods(series);
        int lines = broods.lines();
        int season = broods.nextSeason() + lead % lines;
        InputException.require(broods.hasLine(season), "error.no-line", series.time(broods.nextSeason() + lead));
        int[] counted = broods.counted(season, lines);
        int last = counted[counted.length - 1];
        Series read = stock.read();
        return stock.recent()
                .map(all -> {
                    Column catches = read.get(Role.CATCH);
                    if (lines == 1) {
                        return all;
                    }
                    return Recent.of(
                                    catches.with(
                                            catches.length(),
                                            t -> (series.time(season) - read.time(t)) % lines == 0
                                                    ? catches.at(t)
                                                    : Double.NaN),
                                    Math.min(
                                            read.history(),
                                            stock.series().time(stock.series().length()) - read.time(0)),
                                    read.time(0),
                                    all.whole())
                            .orElse(all);
                })
                .orElseGet(() -> Recent.implied(broods.impliedCatch(last, lines), series.time(last)));
    }

    @Override
    public Particulars particulars(Advised advised, Consumer<Warning> warn) {
        Series series = advised.series();
        Broods broods = broods(series);
        if (advised.quota().isForAverageRun() || (advised.quota().isByOwnRule() && !knowsAges(advised.stock()))) {
            warn.accept(Warning.Code.NO_AGES.with());
        }
        int[] runs = IntStream.range(broods.nextSeason(), broods.nextSeason() + broods.lines())
                .filter(broods::hasLine)
                .toArray();
        List<SalmonLine> lines = runs.length == 1
                ? null
                : Arrays.stream(runs)
                        .mapToObj(run -> {
                            BroodModel line = stateSpace(series, broods, run, null);
                            Ensemble draws = advised.posterior()
                                    .ensemble(line, advised.draws().modelError().onMsy(), null);
                            Quantiles stock = Quantiles.of(draws.stockRatios()[line.lastSeason()]);
                            return new SalmonLine(
                                    series.time(run),
                                    new EscapementGoal(draws.draws(), series.meanCovariates()).escapement(),
                                    stock.interval(),
                                    Status.Verdict.of(stock.shareBelow(1)));
                        })
                        .toList();
        return new Particulars(
                null,
                lines,
                Runs.of(advised.stock().series(), agesAtReturn())
                        .map(Runs::table)
                        .orElse(null),
                advised.report() ? BroodCurves.of(advised.posterior(), broods, series) : null);
    }

    /** That whose draws are for the run of a season, counted from the first brood. */
    private BroodModel stateSpace(Series series, Broods broods, int season, @Nullable Interval forecast) {
        return new BroodModel(
                series,
                broods,
                new BroodModel.Settings(
                        config.model().spawnersPerRecruit() == null,
                        config.model().mean(),
                        broods.lines(),
                        forecast),
                season);
    }

    @Override
    public Optional<Prior> carryOver(String parameter, double value, double sd, Map<String, Prior> priors) {
        return Optional.ofNullable(priors.get(BroodModel.GROWTH))
                .filter(a -> a.name().equals(parameter))
                .map(a -> a.stated(conversion() * value, sd));
    }
}
