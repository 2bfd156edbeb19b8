package harvestfit.forecast;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Weights for the methods, and a correction to the width of their intervals, from how they did at earlier origins.
 * A few errors say little, so both start from a prior and move only as far as the evidence carries them.
 */
final class Combination {
    /** A log ratio of errors that chance alone gives, times the root of the number of origins. */
    private static final double CHANCE = 1;
    /** The intervals' own width counts as this many errors. */
    private static final double PRIOR_ERRORS = 20;

    /** The mean size of a normal score, and the size that four in five stay within. */
    private static final double MEAN_SCORE = Math.sqrt(2 / Math.PI);

    private static final double FOUR_IN_FIVE = 1.2816;

    /** The middle of real catches' errors against that of the methods' own intervals, and what a cycle adds to it. */
    private static final double USUAL_MIDDLE = 0.68;

    private static final double MIDDLE_OF_CYCLES = 0.22;

    private final Map<Method, Double> weights = new EnumMap<>(Method.class);
    private final double widening;
    private final double narrowing;
    private final double record;
    private final @Nullable Anchor anchor;

    /** What each method said of one season, a number of seasons before it, and what came. */
    record Trial(
            Map<Method, Prediction> predictions, @Nullable Anchor anchor, int ahead, double logObserved) {}

    Combination(Origin origin, List<Trial> trials) {
        anchor = origin.anchor();
        double origins =
                (double) trials.stream().filter(trial -> trial.ahead == 0).count();
        Map<Method, Double> errors = new EnumMap<>(Method.class);
        for (Method method : origin.blended()) {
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
            weights.put(method, origin.priorWeight(method) * Math.exp(-beyondChance * beyondChance));
        });
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        weights.replaceAll((method, weight) -> weight / total);
        record = trials.isEmpty()
                ? 0
                : Math.sqrt(origins / Forecaster.EARLIER_ORIGINS)
                        * Math.log(errors.getOrDefault(Method.LAST_VALUE, 1.0) / learnersError(trials));
        double[] scores = trials.stream()
                .mapToDouble(trial -> {
                    Prediction pooled = held(pool(trial.predictions), trial.anchor);
                    double score = Math.abs(pooled.mean()[trial.ahead] - trial.logObserved)
                            / Math.sqrt(pooled.variance()[trial.ahead]);
                    return Double.isNaN(score) ? MEAN_SCORE : Math.min(6, score);
                })
                .toArray();
        // Absolute scores, so that one wild season does not set the width.
        widening = (PRIOR_ERRORS + StatUtils.sum(scores) / MEAN_SCORE) / (PRIOR_ERRORS + scores.length);
        // Catches that sit still and then jump have a narrower middle than their tails suggest.
        double middle = scores.length == 0 ? 0 : scores.length * StatUtils.percentile(scores, 80) / FOUR_IN_FIVE;
        narrowing = anchor == null
                ? 1
                : Math.min(
                        1.2,
                        (PRIOR_ERRORS * (USUAL_MIDDLE + MIDDLE_OF_CYCLES * anchor.freedom(record, Anchor.LEARNT))
                                        + middle)
                                / (PRIOR_ERRORS + scores.length)
                                / widening);
    }

    /** The error of the methods that learn, at their prior weights. */
    private static double learnersError(List<Trial> trials) {
        List<Method> learners = List.of(Method.MODEL, Method.AUTOREGRESSION, Method.RANDOM_FOREST);
        double total = learners.stream().mapToDouble(Method::priorWeight).sum();
        return Math.max(
                1e-9,
                trials.stream()
                        .mapToDouble(trial -> Math.abs(trial.logObserved
                                - learners.stream()
                                        .mapToDouble(method -> method.priorWeight()
                                                / total
                                                * Objects.requireNonNull(trial.predictions.get(method))
                                                        .mean()[trial.ahead])
                                        .sum()))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(1));
    }

    private Prediction held(Prediction pooled, @Nullable Anchor by) {
        return by == null ? pooled : by.hold(pooled, record, Anchor.LEARNT);
    }

    /** The middle of a forecast from catch alone, under other constants of its anchor. */
    double[] medians(Map<Method, Prediction> predictions, Anchor.Constants constants) {
        return Objects.requireNonNull(anchor)
                .hold(pool(predictions), record, constants)
                .mean();
    }

    /** What the 80% range is multiplied by, beside the 95% range. */
    double narrowing() {
        return narrowing;
    }

    /** The anchor's share counts as the last value's. */
    Map<Method, Double> weights() {
        double free = anchor == null ? 1 : anchor.freedom(record, Anchor.LEARNT);
        Map<Method, Double> shares = new EnumMap<>(weights);
        shares.replaceAll((method, weight) -> free * weight + (method == Method.LAST_VALUE ? 1 - free : 0));
        return shares;
    }

    Prediction combine(Map<Method, Prediction> predictions) {
        Prediction pooled = held(pool(predictions), anchor);
        return new Prediction(
                pooled.mean(),
                Arrays.stream(pooled.variance())
                        .map(variance -> variance * widening * widening)
                        .toArray());
    }

    /** Averages the quantiles. A mixture would be too wide, since each method's spread already holds its own error. */
    private Prediction pool(Map<Method, Prediction> predictions) {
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
                sd[h] += weight * Math.sqrt(entry.getValue().variance()[h]);
            }
        }
        return new Prediction(mean, Arrays.stream(sd).map(one -> one * one).toArray());
    }
}
