package harvestfit.forecast;

import harvestfit.data.Logging;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import smile.timeseries.BoxTest;
import smile.timeseries.TimeSeries;

/** Smile's measures of how one season follows on from those before. */
public final class Autocorrelation {
    static {
        Logging.startSlf4j();
    }

    private Autocorrelation() {}

    public static double at(double[] values, int lag) {
        return values.length > lag + 1 ? TimeSeries.acf(values, lag) : Double.NaN;
    }

    /**
     * The p-value of Ljung and Box's test over a fifth of the seasons, ten at most; NaN for values that do not vary.
     *
     * @param fitted how many parameters were fitted to the residuals' own memory, each of which costs a degree of freedom
     */
    public static double ljungBox(double[] values, int fitted) {
        int lags = Math.max(fitted + 1, Math.min(10, values.length / 5));
        return values.length >= Math.max(5, 2 * lags) && StatUtils.variance(values) > 0
                ? Gamma.regularizedGammaQ((lags - fitted) / 2.0, BoxTest.ljung(values, lags).q / 2)
                : Double.NaN;
    }
}
