package harvestfit.forecast;

import org.apache.commons.math3.stat.StatUtils;
import smile.timeseries.BoxTest;
import smile.timeseries.TimeSeries;

/** Smile's measures of how one season follows on from those before. */
public final class Autocorrelation {
    private Autocorrelation() {}

    public static double at(double[] values, int lag) {
        return values.length > lag + 1 ? TimeSeries.acf(values, lag) : Double.NaN;
    }

    /** The p-value of Ljung and Box's test over a fifth of the seasons, ten at most; NaN for values that do not vary. */
    public static double ljungBox(double[] values) {
        return values.length >= 5 && StatUtils.variance(values) > 0
                ? BoxTest.ljung(values, Math.min(10, values.length / 5)).pvalue
                : Double.NaN;
    }
}
