package harvestfit.fit;

import harvestfit.model.ModelError;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * What is usually found of a stock like this one: the mean and standard deviation of the logarithm of its two ratios.
 *
 * <p>The draws are moved as if each of the two were one more observation, by Anderson's (2001) ensemble adjustment. Weighing them would give the same means and variances, but with fewer draws left and more noise. The shift grows with the variance of the draws, so it is small where the data are informative.
 */
public record Calibration(double logStock, double stockSd, double logHarvest, double harvestSd) {
    /** The ratios that were expected, and the middle estimates before the draws were moved towards them, with the standard deviation of the stock's logarithm then. */
    public record Effect(
            double expectedStockRatio,
            double expectedHarvestRatio,
            double stockRatioBefore,
            double harvestRatioBefore,
            double stockSdBefore) {}

    /**
     * Changes each draw's error of the model in place, so that its whole history moves with it.
     *
     * @param stocks with {@code harvests}: the logarithm of each draw's ratio under its present error
     */
    void adjust(double[] stocks, double[] harvests, ModelError[] errors) {
        double[] stock = stocks.clone();
        double[] harvest = harvests.clone();
        observe(stock, harvest, logStock, stockSd);
        observe(harvest, stock, logHarvest, harvestSd);
        for (int i = 0; i < errors.length; i++) {
            double up = stock[i] - stocks[i];
            // The catch is known, and is the product of MSY and the two ratios.
            errors[i] = new ModelError(
                    errors[i].onStock() * Math.exp(up), errors[i].onMsy() * Math.exp(harvests[i] - harvest[i] - up));
        }
    }

    /** @param stocks with {@code harvests}: the logarithm of each draw's ratio without this calibration */
    Effect effect(double[] stocks, double[] harvests) {
        return new Effect(
                Math.exp(logStock),
                Math.exp(logHarvest),
                Math.exp(StatUtils.percentile(stocks, 50)),
                Math.exp(StatUtils.percentile(harvests, 50)),
                Math.sqrt(StatUtils.variance(stocks)));
    }

    private static void observe(double[] seen, double[] other, double value, double sd) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, seen.length).forEach(i -> line.addData(seen[i], other[i]));
        double mean = StatUtils.mean(seen);
        double kept = sd * sd / (sd * sd + StatUtils.variance(seen));
        double slope = line.getSlope();
        for (int i = 0; i < seen.length; i++) {
            double move = (1 - kept) * (value - mean) + (Math.sqrt(kept) - 1) * (seen[i] - mean);
            seen[i] += move;
            other[i] += slope * move;
        }
    }
}
