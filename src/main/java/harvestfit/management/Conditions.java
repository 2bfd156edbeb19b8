package harvestfit.management;

import harvestfit.dynamics.Environment;
import harvestfit.model.Population;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** Poor, usual and rich values of the covariates, as the population sees them. */
public final class Conditions {
    private Conditions() {}

    /**
     * Each covariate at its mean, and at its 20th and 80th percentile. The first is low where it is called poor, whatever its
     * fitted effect, and any other is set to work the same way as that one.
     */
    public static Map<String, double[]> of(Population population, Environment environment) {
        return of(covariates -> worth(population, covariates), environment);
    }

    /** @param worth how well the stock does under some covariates */
    public static Map<String, double[]> of(ToDoubleFunction<double[]> worth, Environment environment) {
        double[] mean = environment.mean();
        double[] poor = mean.clone();
        double[] rich = mean.clone();
        boolean firstHelps = true;
        for (int i = 0; i < mean.length; i++) {
            int column = i;
            double[] sorted = Arrays.stream(environment.rows())
                    .mapToDouble(row -> row[column])
                    .sorted()
                    .toArray();
            double[] low = mean.clone();
            double[] high = mean.clone();
            low[i] = beyondMean(sorted[(int) (0.2 * (sorted.length - 1))], sorted, value -> value < mean[column]);
            high[i] = beyondMean(
                    sorted[(int) Math.ceil(0.8 * (sorted.length - 1))], sorted, value -> value > mean[column]);
            boolean helps = worth.applyAsDouble(high) >= worth.applyAsDouble(low);
            firstHelps = i == 0 ? helps : firstHelps;
            poor[i] = helps == firstHelps ? low[i] : high[i];
            rich[i] = helps == firstHelps ? high[i] : low[i];
        }
        Map<String, double[]> conditions = new LinkedHashMap<>();
        conditions.put("poor", poor);
        conditions.put("usual", mean);
        conditions.put("rich", rich);
        return conditions;
    }

    /**
     * The percentile, if it lies on the required side of the mean. Otherwise, the median of the values on that side. Where crops come only
     * in rare mast years, even the 80th percentile is a failed crop.
     */
    private static double beyondMean(double percentile, double[] values, DoublePredicate side) {
        double[] beyond = Arrays.stream(values).filter(side).toArray();
        return side.test(percentile) || beyond.length == 0 ? percentile : StatUtils.percentile(beyond, 50);
    }

    /** How well a stock of the usual size does under some covariates. */
    static double worth(Population population, double[] covariates) {
        return population.steady(population.scale(), covariates, covariates).surplus();
    }
}
