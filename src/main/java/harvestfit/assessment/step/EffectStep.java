package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.Series;
import harvestfit.fit.Fit;
import harvestfit.fit.Interval;
import harvestfit.fit.Profile;
import harvestfit.fit.Projection;
import harvestfit.forecast.Futures;
import harvestfit.management.Conditions;
import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.model.RandomStreams;
import harvestfit.model.formula.Season;
import harvestfit.result.CovariateEffect;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Works out how much a rich season changes the catch or the count, compared with a poor one. */
final class EffectStep {
    /** The covariates of a season act directly on that season and on the next. */
    private static final int SEASONS = 2;

    private final BestFit best;
    private final boolean withRanges;
    private final Series poor;
    private final Series rich;

    private EffectStep(BestFit best, boolean withRanges, double[] poor, double[] rich) {
        this.best = best;
        this.withRanges = withRanges;
        this.poor = future(poor);
        this.rich = future(rich);
    }

    /** Empty unless the harvest model has a covariate. */
    static Optional<CovariateEffect> of(BestFit best, boolean refit) {
        Stock data = best.data;
        if (!data.hasFood()) {
            return Optional.empty();
        }
        Map<String, double[]> conditions = Conditions.of(best.point.population(), data.pastEnvironment());
        double[] poor = Objects.requireNonNull(conditions.get("poor"));
        double[] rich = Objects.requireNonNull(conditions.get("rich"));
        boolean withRanges =
                refit && data.config.fit().profile() && best.fit.problem().freeParameters() > 0;
        EffectStep step = new EffectStep(best, withRanges, poor, rich);
        return Optional.of(new CovariateEffect(
                        data.describe(poor),
                        data.describe(rich),
                        IntStream.range(0, SEASONS)
                                .parallel()
                                .mapToObj(step::response)
                                .toList()))
                .filter(effect -> effect.responses().stream()
                        .allMatch(one -> Double.isFinite(one.richOverPoor().estimate())));
    }

    /** The past, then one season with some covariates, and then seasons at the mean. Effort stays as it was last. */
    private Series future(double[] covariates) {
        Series past = best.data.past();
        int first = past.history();
        // A formula that uses next() reads one season further.
        Series set = past.withLength(first + SEASONS + 1)
                .setting(past.meanCovariates(), (column, t) -> t > first)
                .setting(covariates, (column, t) -> t == first);
        return Futures.one(
                Season.renewAdjacent(set),
                best.data.target(),
                SEASONS,
                RandomStreams.COVARIATES.stream(best.data.seed(), first));
    }

    /** The range covers the ranges of all the forms that fit about as well as the chosen one. */
    private CovariateEffect.Response response(int later) {
        double[] values = best.fit.values();
        double ifPoor = Projection.median(best.fit, poor, later).applyAsDouble(values);
        double ifRich = Projection.median(best.fit, rich, later).applyAsDouble(values);
        double estimate = ifRich / ifPoor;
        Interval range = !withRanges || !Double.isFinite(estimate)
                ? new Interval(estimate, Double.NaN, Double.NaN)
                : best.within(BestFit.AS_GOOD).stream()
                        .map(form -> profile(form.fit(), later))
                        .reduce(Interval::joining)
                        .orElseThrow();
        return new CovariateEffect.Response(
                later, ifPoor, ifRich, new Interval(estimate, range.lower(), range.upper()));
    }

    private Interval profile(Fit fit, int later) {
        ToDoubleFunction<double[]> ifPoor = Projection.median(fit, poor, later);
        ToDoubleFunction<double[]> ifRich = Projection.median(fit, rich, later);
        return Profile.ofConfined(
                fit,
                Parameter.of("ratio", "", Domain.POSITIVE, 1),
                values -> ifRich.applyAsDouble(values) / ifPoor.applyAsDouble(values));
    }
}
