package harvestfit.api;

import harvestfit.api.Findings.Estimate;
import harvestfit.forecast.TrackRecord;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * The accuracy of forecasts on seasons that they had not seen. Every error is a difference of natural logarithms, so 0.1 is about 10%.
 *
 * <p>The forecasts are given the spawners, the covariates, the effort or the catches of the held-out seasons, where the model reads them.
 * So the scores judge the model. {@link #relativeErrorWithoutFuture} judges a forecast that is made without those values.
 */
public final class Validation extends Result {
    private final harvestfit.forecast.Validation check;

    /** The ways of forecasting that are scored and compared. */
    public enum Method {
        /** The population model. */
        MODEL,
        /** A regression on earlier seasons. */
        AUTOREGRESSION,
        /** A random forest. */
        RANDOM_FOREST,
        /** A regression of each age class of salmon on the younger class of the year before. */
        SIBLINGS,
        /** Repeating the last value. */
        LAST_VALUE,
        /** The mean of the earlier seasons. */
        MEAN
    }

    /**
     * The score of one way of forecasting.
     *
     * @param meanError the mean absolute error
     * @param relativeError that error divided by the error of repeating the last value. Below 1, the forecasts were more accurate than repeating that value
     * @param bias the mean of ln(forecast / observed). Above 0, the forecasts were too high
     * @param coverage80 the share of the observed values that lay within the 80% range of their forecast
     */
    public record Score(double meanError, double relativeError, double bias, double coverage80) {}

    /**
     * One forecast, with the value that was observed.
     *
     * @param origin the last season that the forecast had seen
     * @param season the season that it was for
     * @param observed the value in that season
     * @param forecast the median, with its 95% range
     */
    public record Season(int origin, int season, double observed, Estimate forecast) {}

    Validation(Study study, harvestfit.result.Result result, Function<Study, harvestfit.result.Result> report) {
        super(study, () -> result, report);
        check = Objects.requireNonNull(result.forecasts().validation());
    }

    static Validation of(Study study) {
        return new Validation(study, study.run(Analysis.VALIDATE), Study::report);
    }

    /** The score of the forecasts that were checked, which come from the model alone or from the {@linkplain Fitter.Forecaster blend}. */
    public Score score() {
        return score(harvestfit.forecast.Method.COMBINED).orElseThrow();
    }

    /**
     * The relative error of a second check, which hides the values that a forecast made today would not know, such as future covariates.
     * If there are no such values, it equals the relative error of {@link #score()}.
     */
    public double relativeErrorWithoutFuture() {
        TrackRecord record = Objects.requireNonNull(whole().forecasts().trackRecord());
        return record.mae() / record.lastValueMae();
    }

    /** The score of one method on its own. It is empty if that method was not tried on these data. */
    public Optional<Score> score(Method method) {
        return score(harvestfit.forecast.Method.valueOf(method.name()).label());
    }

    private Optional<Score> score(String method) {
        return Optional.ofNullable(check.methods().get(method))
                .map(one -> new Score(one.mae(), one.relativeMae(), one.bias(), one.coverage80()));
    }

    /** Each forecast that was scored. A season whose value is missing or 0 cannot be scored, and is not among them. */
    public List<Season> seasons() {
        return check.scoredSeasons().stream()
                .map(one -> new Season(
                        one.origin(), one.time(), one.observed(), new Estimate(one.median(), one.lower(), one.upper())))
                .toList();
    }

    @Override
    public String toString() {
        return score().toString();
    }
}
