package harvestfit.family.herd;

import harvestfit.advice.Baseline;
import harvestfit.advice.Projector;
import harvestfit.advice.Prospect;
import harvestfit.advice.Quantiles;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.advice.Target;
import harvestfit.advice.constraint.StockCap;
import harvestfit.advice.rule.Policies;
import harvestfit.config.AdviceSettings;
import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.ForecastsByPosterior;
import harvestfit.family.Form;
import harvestfit.family.HasParticulars;
import harvestfit.family.Options;
import harvestfit.family.Registration;
import harvestfit.family.StockData;
import harvestfit.family.Traits;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Interval;
import harvestfit.fit.Posterior;
import harvestfit.forecast.Blend;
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
import harvestfit.text.Text;
import java.util.List;
import java.util.Objects;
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
public record HerdFamily(Config config, boolean isCount, double lastCount)
        implements HasParticulars, ForecastsByPosterior {
    public static final Registration REGISTRATION = new Registration(
            "herd",
            (config, series) -> (config.data().count() != null && !series.hasCountsAlone())
                    || config.data().counted() != null
                    || config.advice().target() != null
                    || config.advice().floor() != null,
            HerdFamily::of,
            Set.of(),
            List.of());

    /** The score of its prior that nineteen draws in twenty must pass, for the data to show crowding. It is a convention: one standard deviation above the median of that prior. */
    private static final double CROWDED = 1;

    private static HerdFamily of(Config config, Series series) {
        double last = Stream.concat(series.all(Role.COUNT).stream(), series.all(Role.INDEX).stream())
                .findFirst()
                .map(count -> count.at(count.lastAboveZero()))
                .orElse(Double.NaN);
        return new HerdFamily(config, series.has(Role.COUNT), last);
    }

    /** A harvest is set by the count before it, so a validation hides the later harvests too. */
    @Override
    public Traits traits() {
        return new Traits(
                new FamilyKind("herd", true, false),
                new Traits.Columns(Role.INDEX, Role.INDEX, Set.of(Role.INDEX, Role.CATCH), countsAfterHarvest()),
                "herd",
                Blend.WITH_FOREST,
                Traits.Parameters.sweeping(),
                Set.of());
    }

    @Override
    public List<Form> forms(Series series) {
        return List.of();
    }

    @Override
    public Status.Basis basis(Series series) {
        return Status.Basis.COUNTS;
    }

    private boolean countsAfterHarvest() {
        return "after".equals(config.data().counted());
    }

    /** The count becomes the first index, and the hunters' effort plays no part. */
    @Override
    public Series prepare(Series series, List<String> notes) {
        InputException.require(
                config.model().family() == null
                        || REGISTRATION.name().equals(config.model().family()),
                "error.herd-model");
        InputException.require(!series.hasCountsAlone(), "error.herd-without-harvest");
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
                "error.no-count");
        if (series.has(Role.COUNT) && config.data().counted() == null) {
            String prompt = Text.of("question.counted", series.get(Role.COUNT).name());
            throw new InputException(
                    Text.of("error.counted", prompt),
                    new Question(prompt)
                            .or(Text.of("answer.counted-before"), "data.counted", "before")
                            .or(Text.of("answer.counted-after"), "data.counted", "after"));
        }
        InputException.require(
                series.has(Role.COUNT)
                        || config.advice().shareCounted() != null
                        || series.get(Role.CATCH).lastAboveZero() >= 0,
                "error.index-unscaled");
        InputException.require(
                series.has(Role.COUNT)
                        || (config.advice().maxShare() == null
                                && config.advice().maxShareByDensity() == null),
                "error.share-of-index");
        if (config.data().counted() == null) {
            notes.add(Text.of("note.index-before"));
        }
        if (series.has(Role.EFFORT)) {
            notes.add(Text.of("note.effort-beside-count"));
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

    @Override
    public Target.Counted target() {
        return Target.Counted.of(config.advice().target());
    }

    /** The target or, without one above 0, the last count. */
    private double referenceCount() {
        return target().reference() == Status.Reference.TARGET ? target().low() : lastCount;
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
        return new HerdModel(
                series, seasons, new HerdModel.Settings(countsAfterHarvest(), seen / countScale(), referenceCount()));
    }

    private double countScale() {
        return isCount ? Objects.requireNonNullElse(config.data().countScale(), 1.0) : 1;
    }

    @Override
    public Policies policies(StockData stock) {
        AdviceSettings settings = config.advice();
        double pace = target() instanceof Target.Steady ? 0 : settings.pace();
        return new Policies(
                new HerdRule(target(), referenceCount(), pace).policy(),
                List.of(),
                List.of(
                        new FloorCap(settings.number(Role.FLOOR), referenceCount(), settings.floorRisk()),
                        StockCap.WHOLE,
                        LegalShare.of(settings, newestCount(stock)).scaled(countScale())));
    }

    /** For a herd, a harvest of 0 is as much a harvest as any other. */
    @Override
    public Recent recent(StockData stock, Series series, int lead) {
        Column harvests = series.get(Role.CATCH);
        int to = stock.nextSeason() - 1;
        return new Recent(
                (harvests.at(to - 1) + harvests.at(to)) / 2,
                harvests.at(to),
                new Recent.Period(series.time(to - 1), series.time(to), false),
                false,
                Baseline.NONE,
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
        double[] after = next.after().apply(advised.quota().amount());
        AdviceSettings settings = config.advice();
        Target.Counted target = target();
        double count = newestCount(advised.stock());
        Series counts = advised.stock().series();
        double area = settings.number(Role.AREA);
        Function<double[], Interval> inUnit =
                ratios -> next.over(i -> ratios[i] * referenceCount()).interval();
        ToDoubleBiFunction<double[], Double> below = (ratios, level) ->
                level.isNaN() ? Double.NaN : Quantiles.of(ratios).shareBelow(level / referenceCount());
        ThinData.check(advised.series(), countsAfterHarvest(), advised.quota().amount(), warn);
        LegalShare.checkDensity(settings, count / area, warn);
        Herd herd = new Herd(
                inUnit.apply(counted),
                next.over(i -> HerdRule.growth(next, i)).interval(),
                next.over(i -> Math.max(0, next.stocks()[i] * (1 - 1 / HerdRule.growth(next, i))))
                        .interval(),
                new Herd.Aim(
                        target.low(),
                        target.high(),
                        below.applyAsDouble(counted, target.low()),
                        1 - below.applyAsDouble(counted, target.high()),
                        settings.pace()),
                new Herd.NextCount(
                        inUnit.apply(after),
                        below.applyAsDouble(after, target.low()),
                        1 - below.applyAsDouble(after, target.high()),
                        below.applyAsDouble(after, settings.number(Role.FLOOR)),
                        settings.number(Role.FLOOR)),
                new Herd.LastCount(
                        count,
                        countsAfterHarvest(),
                        !isCount,
                        area,
                        count / area,
                        LegalShare.of(settings, count).share(),
                        counts.time(counts.get(Role.INDEX).lastPresent()),
                        countScale()));
        return new Particulars(herd, null, null, null);
    }

    /** A count before the hunt shows a season's harvest only in the next. Its 80% range is that of a lognormal on either side. */
    @Override
    public List<Forecaster.Point> projected(List<Projector.Season> path) {
        double inner = ModelError.score(0.9) / ModelError.score(0.975);
        double unit = referenceCount();
        return path.stream()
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
                .toList();
    }
}
