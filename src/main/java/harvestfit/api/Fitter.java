package harvestfit.api;

import harvestfit.config.ConfigKeys;
import harvestfit.text.Names;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Fits a model to a stock by least squares, with the Levenberg-Marquardt method from several starting points.
 *
 * <pre>{@code
 * Fit fit = Fitter.of(Curve.parse("a * S^c")).withErrors(Errors.LOGNORMAL).fit(broods);
 * }</pre>
 *
 * <p>An option whose value is wrong throws a {@link HarvestfitException} at once. The name of a parameter is checked by {@link #fit},
 * because the data decide which model is fitted. Instances are immutable, so one fitter can serve many stocks and threads.
 */
public final class Fitter {
    private final Request request;
    private final boolean intervals;

    /** What makes the forecasts, both of the seasons ahead and of the held-out seasons. */
    public enum Forecaster {
        /** The fitted model alone. */
        MODEL,
        /** A weighted blend of the model and of time-series methods, which is usually more accurate. */
        BLEND
    }

    /** How Frisman's harvest model is fitted to a bag. */
    public enum Estimator {
        /** With a filter, which allows for noise in the growth of the stock. This is the default. */
        STATE_SPACE,
        /** As one trajectory from the stock of the first season, without noise in its growth, as in the study of squirrels by Ashikhmina et al. (1985). */
        TRAJECTORY
    }

    private Fitter(Request request, boolean intervals) {
        this.request = request.checked();
        this.intervals = intervals;
    }

    /** Fits one curve. Its forecasts come from that curve alone, unless {@link #withForecaster} says otherwise. */
    public static Fitter of(Curve curve) {
        return new Fitter(curve.select(Request.EMPTY), true).withForecaster(Forecaster.MODEL);
    }

    /**
     * Fits the built-in models that suit the data, and chooses among them by AICc, as the command line does by default. For a bag that
     * is Frisman's harvest model. Its forecasts come from the {@linkplain Forecaster#BLEND blend}.
     */
    public static Fitter automatic() {
        return new Fitter(Request.EMPTY, true);
    }

    /** Sets how the observations scatter around the model. */
    public Fitter withErrors(Errors errors) {
        return with("fit.errors", Names.label(errors));
    }

    /** Sets how the intervals are found. This resets the number of resamples, so call it before {@link #withResamples}. */
    public Fitter withIntervals(Intervals method) {
        Request chosen = request.without("fit.bootstrap").with("fit.profile", method == Intervals.PROFILE);
        return switch (method) {
            case PROFILE, BOOTSTRAP -> new Fitter(chosen, true);
            case STANDARD_ERROR, NONE -> new Fitter(chosen.with("fit.bootstrap", 0), method != Intervals.NONE);
        };
    }

    /** Sets the number of resamples in the bootstrap. The default is 200. */
    public Fitter withResamples(int count) {
        return with("fit.bootstrap", count);
    }

    /** Sets the number of starting points of the search. The default depends on the model, and is 20 for a built-in stock-recruit curve. */
    public Fitter withStarts(int count) {
        return with("fit.starts", count);
    }

    /** Sets the seed of all random draws. The default is 1. */
    public Fitter withSeed(long seed) {
        return with("fit.seed", seed);
    }

    /** Sets how the harvest model is fitted. */
    public Fitter withEstimator(Estimator estimator) {
        return with("fit.method", Names.label(estimator));
    }

    /** Sets what makes the forecasts. */
    public Fitter withForecaster(Forecaster forecaster) {
        return with("forecast.forecaster", Names.label(forecaster));
    }

    /** Gives the values that a covariate, the effort, the spawners or the catch will have in the coming seasons. The last value repeats. */
    public Fitter withFuture(String column, double... values) {
        return with(ConfigKeys.key(List.of("forecast", "future", column)), values);
    }

    /** Holds a parameter at a value, so that it is not estimated. */
    public Fitter withFixed(String parameter, double value) {
        return with(key(parameter, "fixed"), value);
    }

    /** Gives a parameter a starting value, which is tried in addition to the automatic ones. */
    public Fitter withStart(String parameter, double value) {
        return with(key(parameter, "start"), value);
    }

    /** Keeps a parameter between two limits. Either may be infinite. */
    public Fitter withBounds(String parameter, double lower, double upper) {
        if (!(lower < upper)) {
            throw request.badInput("library.bounds", parameter, lower, upper);
        }
        return with(key(parameter, "lower"), lower).with(key(parameter, "upper"), upper);
    }

    /**
     * Gives a parameter a lognormal prior.
     *
     * @param sd the standard deviation of the parameter's logarithm
     */
    public Fitter withPrior(String parameter, double median, double sd) {
        if (!(median > 0 && sd > 0)) {
            throw request.badInput("library.prior", parameter, median, sd);
        }
        return with(key(parameter, "prior"), new TreeMap<>(Map.of("median", median, "sd", sd)));
    }

    private static String key(String parameter, String setting) {
        return ConfigKeys.key(List.of("parameters", parameter, setting));
    }

    /**
     * Sets any key of a config that has no method of its own, as {@link Harvestfit#with} does.
     *
     * @throws HarvestfitException if there is no such key, or if the value is not one that it takes
     */
    public Fitter with(String key, Object value) {
        return new Fitter(request.with(key, value), intervals);
    }

    /**
     * Estimates the parameters and their intervals.
     *
     * @throws HarvestfitException if the data are bad, if they do not suit the options, or if no fit is possible
     */
    public Fit fit(Stock stock) {
        Study study = Study.read(request.on(stock.request), null);
        return new Fit(study, study.perform(() -> study.assessment().estimates(intervals)));
    }
}
