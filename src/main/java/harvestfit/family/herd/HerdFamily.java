package harvestfit.family.herd;

import harvestfit.advice.HarvestRule;
import harvestfit.advice.Projector;
import harvestfit.advice.Prospect;
import harvestfit.advice.Quantiles;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.config.AdviceSettings;
import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.NumberRange;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Family;
import harvestfit.family.Form;
import harvestfit.family.Options;
import harvestfit.family.Registration;
import harvestfit.family.StockData;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Interval;
import harvestfit.fit.Posterior;
import harvestfit.forecast.Forecaster;
import harvestfit.model.Draw;
import harvestfit.model.ModelError;
import harvestfit.model.Msy;
import harvestfit.model.Prior;
import harvestfit.model.StateSpaceModel;
import harvestfit.result.FamilyKind;
import harvestfit.result.Herd;
import harvestfit.result.Particulars;
import harvestfit.result.Warning;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/**
 * A counted herd. It has only a posterior, since no published estimator stands beside it.
 *
 * @param isCount whether its first index is of animals, so that its scale is known
 * @param lastCount the last that is above 0
 */
public record HerdFamily(Config config, boolean isCount, double lastCount) implements Family {
    public static final Registration REGISTRATION = new Registration(
            "herd",
            (config, series) -> config.data().count() != null
                    || config.data().counted() != null
                    || config.advice().target() != null
                    || config.advice().floor() != null,
            HerdFamily::of,
            Set.of());

    /** The score of its prior that nineteen draws in twenty must pass, for the data to show crowding. */
    private static final double CROWDED = 1;

    private static HerdFamily of(Config config, Series series) {
        double last = Stream.concat(series.all(Role.COUNT).stream(), series.all(Role.INDEX).stream())
                .findFirst()
                .map(count -> count.at(count.lastAboveZero()))
                .orElse(Double.NaN);
        return new HerdFamily(config, series.has(Role.COUNT), last);
    }

    @Override
    public FamilyKind kind() {
        return FamilyKind.HERD;
    }

    @Override
    public Role target() {
        return Role.INDEX;
    }

    @Override
    public Role measure() {
        return Role.INDEX;
    }

    /** A harvest is set by the count before it, so a later one would give that count away. */
    @Override
    public Set<Role> hidden() {
        return EnumSet.of(Role.INDEX, Role.CATCH);
    }

    @Override
    public String breeders() {
        return "herd";
    }

    @Override
    public List<String> sweeps() {
        return List.of();
    }

    @Override
    public List<Form> forms(Series series) {
        return List.of();
    }

    @Override
    public Status.Basis basis(Series series) {
        return Status.Basis.COUNTS;
    }

    @Override
    public boolean countsAfterHarvest() {
        return "after".equals(config.data().counted());
    }

    /** The count becomes the first index, and the hunters' effort plays no part. */
    @Override
    public Series arrange(Series series, List<String> notes) {
        InputException.require(
                config.model().family() == null,
                "A counted herd has a model of its own. Leave out --model, or name the column with --index alone.");
        Options.allowOnly(
                "herd",
                config,
                series,
                "catch",
                "count",
                "index",
                "index-se",
                "covariate",
                "effort",
                "closed",
                "max-share",
                "max-share-by-density",
                "area",
                "floor",
                "share-counted");
        InputException.require(
                series.has(Role.COUNT)
                        || (series.has(Role.INDEX)
                                && (config.advice().target() != null
                                        || config.advice().floor() != null)),
                "A herd needs a column of counts. Name it with --count, or give --index with --target.");
        if (series.has(Role.COUNT) && config.data().counted() == null) {
            String prompt = "Was '" + series.get(Role.COUNT).name() + "' counted before or after each season's hunt?";
            throw new InputException(
                    prompt + " Say which with --counted before or --counted after.",
                    Question.of(prompt, "data.counted", List.of("before", "after")));
        }
        InputException.require(
                series.has(Role.COUNT)
                        || config.advice().shareCounted() != null
                        || series.get(Role.CATCH).lastAboveZero() >= 0,
                "Nothing has been taken, so the data cannot say how many animals the index stands for. Give --share-counted, the index for each animal.");
        InputException.require(
                series.has(Role.COUNT)
                        || (config.advice().maxShare() == null
                                && config.advice().maxShareByDensity() == null),
                "--max-share is a share of the count, and an index is no count of animals. Name one with --count.");
        if (config.data().counted() == null) {
            notes.add("The index is taken to be from before each season's hunt. If it is not, give --counted after.");
        }
        if (series.has(Role.EFFORT)) {
            notes.add("The effort is not used, since the herd is counted.");
        }
        return Series.of(
                series.time(0),
                Stream.concat(
                                series.all(Role.COUNT).stream()
                                        .map(count -> Column.of(Role.INDEX, count.name(), count.toArray())),
                                series.columns().stream()
                                        .filter(column -> column.role() != Role.COUNT && column.role() != Role.EFFORT))
                        .toList());
    }

    /** Both ends are NaN where there is none. */
    private NumberRange aim() {
        return NumberRange.of(config.advice().target()).orElse(new NumberRange(Double.NaN, Double.NaN));
    }

    /** The target or, without one above 0, the last count. */
    private double referenceCount() {
        return aim().low() > 0 ? aim().low() : lastCount;
    }

    @Override
    public Status.Reference reference() {
        return aim().low() > 0 ? Status.Reference.TARGET : Status.Reference.LAST_COUNT;
    }

    private static double newestCount(StockData stock) {
        Column count = stock.series().get(Role.INDEX);
        return count.at(count.lastPresent());
    }

    @Override
    public StateSpaceModel stateSpace(Series series, Ahead ahead) {
        return stateSpaceOver(series, series.history());
    }

    @Override
    public StateSpaceModel stateSpaceOver(Series series, int seasons) {
        double seen = Objects.requireNonNullElse(config.advice().shareCounted(), isCount ? 1 : Double.NaN);
        return new HerdModel(series, seasons, new HerdModel.Settings(countsAfterHarvest(), seen, referenceCount()));
    }

    @Override
    public HarvestRule rule(StockData stock) {
        AdviceSettings settings = config.advice();
        double count = newestCount(stock);
        double unit = referenceCount();
        return new HerdRule(
                new NumberRange(aim().low() / unit, aim().high() / unit),
                settings.target() == null ? 0 : settings.pace(),
                LegalShare.of(settings, count) * count,
                settings.number(Role.FLOOR) / unit,
                settings.floorRisk());
    }

    /** For a herd, a harvest of 0 is as much a harvest as any other. */
    @Override
    public Recent recent(StockData stock, Series series, int lead) {
        Column harvests = series.get(Role.CATCH);
        int to = stock.nextSeason() - 1;
        return new Recent(
                (harvests.at(to - 1) + harvests.at(to)) / 2,
                harvests.at(to),
                series.time(to - 1),
                series.time(to),
                false,
                false,
                stock.lastQuota(),
                stock.isWhole(stock.series().get(Role.CATCH)));
    }

    /** They have an MSY only where the data show crowding. */
    @Override
    public Ensemble draws(Posterior posterior, Series series) {
        Ensemble all = posterior.ensemble();
        int crowding = posterior.priors().stream().map(Prior::name).toList().indexOf(HerdModel.CROWDING);
        if (Quantiles.of(posterior.scores(crowding)).at(0.05) >= CROWDED) {
            double[] mean = series.meanCovariates();
            all.draws()
                    .replaceAll(draw -> new Draw(
                            draw.population(),
                            Msy.roughly(draw.population(), mean),
                            draw.reference(),
                            draw.afterHarvest(),
                            draw.taken()));
        }
        return all;
    }

    @Override
    public Particulars particulars(Advised advised, Consumer<Warning> warn) {
        Prospect next = advised.next();
        double[] counted =
                advised.draws().stockRatios()[advised.posterior().model().lastSeason()];
        double[] after = next.after().apply(advised.quota().catchKey());
        AdviceSettings settings = config.advice();
        NumberRange target = aim();
        double count = newestCount(advised.stock());
        double area = settings.number(Role.AREA);
        Function<double[], Interval> inUnit =
                ratios -> next.over(i -> ratios[i] * referenceCount()).interval();
        ToDoubleBiFunction<double[], Double> below = (ratios, level) ->
                level.isNaN() ? Double.NaN : Quantiles.of(ratios).shareBelow(level / referenceCount());
        ThinData.check(advised.series(), countsAfterHarvest(), advised.quota().catchKey(), warn);
        Herd herd = new Herd(
                inUnit.apply(counted),
                next.over(i -> HerdRule.growth(next, i)).interval(),
                next.over(i -> Math.max(0, next.stocks()[i] * (1 - 1 / HerdRule.growth(next, i))))
                        .interval(),
                target.low(),
                target.high(),
                below.applyAsDouble(counted, target.low()),
                1 - below.applyAsDouble(counted, target.high()),
                inUnit.apply(after),
                below.applyAsDouble(after, target.low()),
                1 - below.applyAsDouble(after, target.high()),
                below.applyAsDouble(after, settings.number(Role.FLOOR)),
                settings.number(Role.FLOOR),
                settings.pace(),
                countsAfterHarvest(),
                !isCount,
                count,
                area,
                count / area,
                LegalShare.of(settings, count));
        return new Particulars(herd, null, null, null);
    }

    @Override
    public boolean isGame() {
        return true;
    }

    /** A count before the hunt shows a season's harvest only in the next. Its 80% range is that of a lognormal on either side. */
    @Override
    public Optional<List<Forecaster.Point>> projected(List<Projector.Season> path) {
        double inner = ModelError.score(0.9) / ModelError.score(0.975);
        double unit = referenceCount();
        return Optional.of(path.stream()
                .map(season -> {
                    Interval ratio = season.stockRatio();
                    double median = unit * ratio.estimate();
                    return new Forecaster.Point(
                            season.time() + (countsAfterHarvest() ? 0 : 1),
                            median,
                            unit * ratio.lower(),
                            unit * ratio.upper(),
                            median * Math.pow(ratio.lower() / ratio.estimate(), inner),
                            median * Math.pow(ratio.upper() / ratio.estimate(), inner));
                })
                .toList());
    }
}
