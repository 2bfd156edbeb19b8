package harvestfit.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The mean and variance of the logarithm of the target in each season ahead. */
public record Prediction(double[] mean, double[] variance) {
    private static final int TRUSTED = 25;

    /** One prediction with the mean and variance of a weighted mixture of several. */
    static Prediction mixture(List<Prediction> parts, double[] weights) {
        int horizon = parts.get(0).mean.length;
        double total = StatUtils.sum(weights);
        double[] mean = new double[horizon];
        double[] variance = new double[horizon];
        for (int h = 0; h < horizon; h++) {
            for (int i = 0; i < weights.length; i++) {
                mean[h] += weights[i] / total * parts.get(i).mean[h];
            }
            for (int i = 0; i < weights.length; i++) {
                variance[h] +=
                        weights[i] / total * (parts.get(i).variance[h] + Math.pow(parts.get(i).mean[h] - mean[h], 2));
            }
        }
        return new Prediction(mean, variance);
    }

    static Prediction evenMixture(List<Prediction> parts) {
        double[] weights = new double[parts.size()];
        Arrays.fill(weights, 1);
        return mixture(parts, weights);
    }

    /** Akaike weights. A criterion that could not be computed gets none, unless none could. */
    public static double[] akaikeWeights(double[] criteria) {
        double least = Arrays.stream(criteria).filter(Double::isFinite).min().orElse(Double.NaN);
        double[] weights = Arrays.stream(criteria)
                .map(one -> Double.isNaN(least) ? 1 : Math.exp((least - one) / 2))
                .map(weight -> Double.isFinite(weight) ? weight : 0)
                .toArray();
        double total = StatUtils.sum(weights);
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /**
     * Akaike weights that count a long series as {@value #TRUSTED} seasons, or as a quarter of its length if that is more. None of the forms is true, so their gaps in
     * AICc grow with the series while their forecasts stay about as close, and plain weights would stake all on one.
     */
    static double[] temperedWeights(double[] criteria, int observations) {
        return akaikeWeights(Arrays.stream(criteria)
                .map(one -> one * Math.max(0.25, Math.min(1, (double) TRUSTED / observations)))
                .toArray());
    }

    /** Moved by as much as another has moved from its own starting point. */
    Prediction following(Prediction moved, Prediction from) {
        return new Prediction(
                IntStream.range(0, mean.length)
                        .mapToDouble(h -> mean[h] + moved.mean[h] - from.mean[h])
                        .toArray(),
                variance);
    }

    boolean isFinite() {
        return Double.isFinite(StatUtils.sum(mean) + StatUtils.sum(variance));
    }

    /** The value that lies a number of standard deviations from the median, in the target's unit. */
    double at(int ahead, double deviations) {
        return Math.exp(mean[ahead] + deviations * Math.sqrt(variance[ahead]));
    }
}
