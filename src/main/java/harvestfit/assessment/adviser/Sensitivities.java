package harvestfit.assessment.adviser;

import harvestfit.advice.Status;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.stock.PriorSettings;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.config.AdviceSettings;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Assessed;
import harvestfit.fit.FitException;
import harvestfit.fit.Interval;
import harvestfit.model.Prior;
import harvestfit.model.Priors;
import harvestfit.result.Review;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Gives the advice again under other assumptions, to show what it depends on. */
public final class Sensitivities {
    /** A shape is held by a prior this narrow. */
    private static final double HELD = 0.01;

    /** A start well below the level at MSY, as the manual suggests for a stock that fell before its data began. */
    private static final AdviceSettings.StatedPrior DEPLETED = new AdviceSettings.StatedPrior(0.3, 0.2);

    /** The status moves "by half" at this ratio. */
    private static final double DECISIVE = 1.5;

    /** A verdict that turns on a smaller change in the chance of a low stock was only near its line. */
    private static final double CLEAR_CHANGE = 0.1;

    private Sensitivities() {}

    /** The runs that the stock's model allows, and then the user's own. */
    public static List<Review.Sensitivity> of(Stock stock, Status status, Progress progress) {
        List<AdviceSettings.Variant> usual = usual(stock, status);
        List<AdviceSettings.Variant> own = stock.config.advice().sensitivities();
        Runnable tick = progress.start(Text.of("progress.sensitivity-runs"), usual.size() + own.size());
        return Stream.concat(usual.stream(), own.stream()).toList().parallelStream()
                .flatMap(variant -> {
                    try {
                        return Stream.of(run(stock, status, variant, usual.contains(variant)));
                    } catch (InputException | FitException e) {
                        if (own.contains(variant)) {
                            throw new InputException(
                                    Text.of("error.sensitivity", variant.name(), String.valueOf(e.getMessage())), e);
                        }
                        return Stream.of(new Review.Sensitivity(
                                variant.name(),
                                null,
                                null,
                                null,
                                null,
                                Double.NaN,
                                status.season(),
                                new double[0],
                                false));
                    } finally {
                        tick.run();
                    }
                })
                .toList();
    }

    private static List<AdviceSettings.Variant> usual(Stock stock, Status status) {
        List<AdviceSettings.Variant> all = new ArrayList<>();
        if (!stock.restsOn(Status.Basis.INDEX)) {
            return all;
        }
        List<Column> indices = stock.series().all(Role.INDEX);
        indices.stream()
                .filter(index -> indices.size() > 1)
                .forEach(index -> all.add(new AdviceSettings.Variant(
                        english("name.sensitivity.without", index.name()), List.of(index.name()), null, null)));
        if (status.support().calibration() != null) {
            all.add(new AdviceSettings.Variant(english("name.sensitivity.uncalibrated"), null, null, false));
        }
        all.add(withPrior("name.sensitivity.fox", "shape", new AdviceSettings.StatedPrior(1, HELD)));
        all.add(withPrior("name.sensitivity.schaefer", "shape", new AdviceSettings.StatedPrior(2, HELD)));
        for (Prior rate : PriorSettings.of(
                stock.assessed().stateSpace(stock.forAdvice(), Assessed.Ahead.NEXT), stock, note -> {})) {
            if (rate.name().equals(Priors.RATE)) {
                all.add(withPrior(
                        "name.sensitivity.rate-halved",
                        Priors.RATE,
                        new AdviceSettings.StatedPrior(rate.median() / 2, rate.sd())));
                all.add(withPrior(
                        "name.sensitivity.rate-doubled",
                        Priors.RATE,
                        new AdviceSettings.StatedPrior(Math.min(rate.most(), 2 * rate.median()), rate.sd())));
            }
        }
        all.add(withPrior("name.sensitivity.depleted-start", Priors.START, DEPLETED));
        return all;
    }

    private static AdviceSettings.Variant withPrior(String key, String quantity, AdviceSettings.StatedPrior prior) {
        return new AdviceSettings.Variant(english(key), null, Map.of(quantity, prior), null);
    }

    /** Scripts pick a run by its name, so that is English in every language. */
    private static String english(String key, Object... figures) {
        return Language.ENGLISH.say(key, figures);
    }

    private static Review.Sensitivity run(Stock stock, Status base, AdviceSettings.Variant variant, boolean usual) {
        AdviceSettings settings = stock.config.advice();
        Map<String, AdviceSettings.StatedPrior> priors = new LinkedHashMap<>(settings.priors());
        priors.putAll(Objects.requireNonNullElse(variant.priors(), Map.of()));
        List<String> without = Objects.requireNonNullElse(variant.without(), List.of());
        Stock varied = stock.varied(
                stock.config
                        .with("advice.priors", renumbered(priors, stock.series(), without))
                        .with(
                                "advice.calibration",
                                Objects.requireNonNullElse(variant.calibration(), settings.calibration())),
                series -> without(series, without));
        Adviser.Outcome outcome = Adviser.advise(
                varied, new Analyses(varied, EnumSet.of(Task.ADVISE), Progress.SILENT), Adviser.Detail.QUOTA);
        Status status = Objects.requireNonNull(outcome.advice().status());
        List<Status.Season> history =
                Objects.requireNonNullElse(status.support().history(), List.of());
        String leftOut = usual && !without.isEmpty() ? without.get(0) : null;
        boolean moved = Math.abs(Math.log(Interval.estimateOf(status.stock().stockRatio())
                                / Interval.estimateOf(base.stock().stockRatio())))
                        > Math.log(DECISIVE)
                || (status.stock().verdict() != base.stock().verdict()
                        && Math.abs(status.stock().chanceLow() - base.stock().chanceLow()) > CLEAR_CHANGE);
        return new Review.Sensitivity(
                variant.name(),
                leftOut,
                status.stock().stockRatio(),
                status.harvest().harvestRatio(),
                status.msy(),
                outcome.quota().amount(),
                history.isEmpty() ? status.season() : history.get(0).time(),
                history.stream()
                        .mapToDouble(season -> season.stockRatio().estimate())
                        .toArray(),
                leftOut != null && moved);
    }

    /** The priors of an index are named by its place, so they move up with it when an earlier index is left out. */
    private static Map<String, AdviceSettings.StatedPrior> renumbered(
            Map<String, AdviceSettings.StatedPrior> priors, Series series, List<String> without) {
        Map<String, AdviceSettings.StatedPrior> all = new LinkedHashMap<>(priors);
        List<Column> indices = series.all(Role.INDEX);
        List<Column> kept = without(series, without).all(Role.INDEX);
        for (String quantity : List.of(Priors.CATCHABILITY, Priors.ERROR)) {
            for (int k = 0; k < indices.size(); k++) {
                AdviceSettings.StatedPrior prior = all.remove(Priors.numbered(quantity, k));
                int place = kept.indexOf(indices.get(k));
                if (prior != null && place >= 0) {
                    all.put(Priors.numbered(quantity, place), prior);
                }
            }
        }
        return all;
    }

    /** A series without some indices and their standard errors. */
    private static Series without(Series series, List<String> names) {
        List<Column> indices = series.all(Role.INDEX);
        List<Column> errors = series.all(Role.INDEX_SE);
        List<Column> kept = new ArrayList<>(series.columns());
        for (String name : names) {
            Column index = indices.stream()
                    .filter(one -> Names.matches(one.name(), name))
                    .findFirst()
                    .orElseThrow(() -> InputException.unknown(
                            Text.of("sought.index-to-leave-out"),
                            name,
                            indices.stream().map(Column::name).toList()));
            kept.remove(index);
            if (indices.indexOf(index) < errors.size()) {
                kept.remove(errors.get(indices.indexOf(index)));
            }
        }
        return series.with(kept);
    }

    /** One warning for each index that the status rests on. */
    public static List<Warning> warnings(List<Review.Sensitivity> runs, Status status) {
        return runs.stream()
                .filter(Review.Sensitivity::decisive)
                .map(run -> Warning.Code.RESTS_ON_ONE_INDEX.with(
                        String.valueOf(run.leftOut()),
                        NumberText.percentOf(Interval.estimateOf(run.stockRatio())),
                        NumberText.percentOf(Interval.estimateOf(status.stock().stockRatio()))))
                .toList();
    }
}
