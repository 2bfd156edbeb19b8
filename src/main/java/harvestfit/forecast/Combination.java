package harvestfit.forecast;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Weights for the methods, and a correction to the width of their intervals, from how they did at earlier origins.
 * A few errors say little, so both start from a prior and move only as far as the evidence carries them.
 */
final class Combination {
    /** A log ratio of errors that chance alone gives, times the root of the number of origins. */
    private static final double CHANCE = 1;
    /** The intervals' own width counts as this many errors. */
    private static final double PRIOR_ERRORS = 20;

    private final Map<Method, Double> weights = new EnumMap<>(Method.class);
    private final double widening;

    /** What each method said of one season, a number of seasons before it, and what came. */
    record Trial(Map<Method, Prediction> predictions, int ahead, double logObserved) {}

    Combination(List<Trial> trials) {
        double origins =
                (double) trials.stream().filter(trial -> trial.ahead == 0).count();
        Map<Method, Double> errors = new EnumMap<>(Method.class);
        for (Method method : Method.values()) {
            double error = trials.stream()
                    .mapToDouble(trial -> Math.abs(Objects.requireNonNull(trial.predictions.get(method))
                                    .mean()[trial.ahead]
                            - trial.logObserved))
                    .average()
                    .orElse(1);
            errors.put(method, Double.isNaN(error) ? Double.MAX_VALUE : Math.max(1e-9, error));
        }
        double least = Collections.min(errors.values());
        errors.forEach((method, error) -> {
            double beyondChance = Math.max(0, Math.sqrt(origins) * Math.log(error / least) - CHANCE);
            weights.put(method, method.priorWeight() * Math.exp(-beyondChance * beyondChance));
        });
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        weights.replaceAll((method, weight) -> weight / total);
        // Absolute scores, whose mean is 0.8 for a normal error, so that one wild season does not set the width.
        double scores = trials.stream()
                .mapToDouble(trial -> {
                    Prediction pooled = pool(trial.predictions, 1);
                    double score = Math.abs(pooled.mean()[trial.ahead] - trial.logObserved)
                            / Math.sqrt(pooled.variance()[trial.ahead]);
                    return Double.isNaN(score) ? 1 : Math.min(6, score) / Math.sqrt(2 / Math.PI);
                })
                .sum();
        widening = (PRIOR_ERRORS + scores) / (PRIOR_ERRORS + trials.size());
    }

    Map<Method, Double> weights() {
        return Collections.unmodifiableMap(weights);
    }

    Prediction combine(Map<Method, Prediction> predictions) {
        return pool(predictions, widening);
    }

    /** Averages the quantiles. A mixture would be too wide, since each method's spread already holds its own error. */
    private Prediction pool(Map<Method, Prediction> predictions, double factor) {
        List<Map.Entry<Method, Prediction>> usable = predictions.entrySet().stream()
                .filter(entry -> entry.getValue().isFinite())
                .toList();
        int horizon = usable.get(0).getValue().mean().length;
        double total = usable.stream()
                .mapToDouble(entry -> weights.getOrDefault(entry.getKey(), 0.0))
                .sum();
        double[] mean = new double[horizon];
        double[] sd = new double[horizon];
        for (Map.Entry<Method, Prediction> entry : usable) {
            double weight = weights.getOrDefault(entry.getKey(), 0.0) / total;
            for (int h = 0; h < horizon; h++) {
                mean[h] += weight * entry.getValue().mean()[h];
                sd[h] += weight * factor * Math.sqrt(entry.getValue().variance()[h]);
            }
        }
        return new Prediction(mean, Arrays.stream(sd).map(one -> one * one).toArray());
    }
}
