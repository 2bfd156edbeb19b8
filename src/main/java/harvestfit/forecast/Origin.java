package harvestfit.forecast;

import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.fit.Fit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every method, having learnt from the seasons up to one origin and from no later catch. */
final class Origin {
    private final Series known;
    private final Role target;
    private final int horizon;
    private final long seed;
    private final Map<Method, Predictor> predictors = new EnumMap<>(Method.class);
    private final Map<Method, Prediction> predictions;
    private final double typicalChange;
    private final int observations;
    private final @Nullable Anchor anchor;

    Origin(Subject subject, int seasons, int horizon) {
        this.horizon = horizon;
        known = subject.knownAfter(seasons);
        target = subject.target();
        seed = subject.seed();
        Past past = new Past(known, target);
        double[] logs = past.seenLogs();
        observations = logs.length;
        typicalChange = IntStream.range(1, logs.length)
                .mapToDouble(t -> Math.abs(logs[t] - logs[t - 1]))
                .average()
                .orElse(Double.NaN);
        List<Fit> fits = subject.fits(known.withLength(seasons));
        predictors.put(
                Method.MODEL,
                new ModelAverage(fits, Futures.of(known, target, horizon, seed).get(0), horizon));
        predictors.put(Method.AUTOREGRESSION, new Autoregression(past, known));
        predictors.put(Method.RANDOM_FOREST, Forest.of(past, known, seed));
        predictors.put(Method.LAST_VALUE, Naive.lastValue(past));
        predictors.put(Method.MEAN, Naive.mean(past));
        Siblings.of(known, target).ifPresent(siblings -> predictors.put(Method.SIBLINGS, siblings));
        predictions = predict(known);
        boolean alone = known.columns().size() == 1 && target == Role.CATCH;
        anchor = alone ? Anchor.of(logs, Objects.requireNonNull(predictions.get(Method.LAST_VALUE))) : null;
    }

    /** What each method expects of the known series, or of a copy of it with other drivers ahead. */
    Map<Method, Prediction> predict(Series series) {
        List<Series> futures = Futures.of(series, target, horizon, seed);
        Map<Method, Prediction> all = new EnumMap<>(Method.class);
        predictors.forEach((method, predictor) -> all.put(
                method,
                Prediction.evenMixture(futures.stream()
                        .map(future -> predictor.predict(future, horizon))
                        .toList())));
        return all;
    }

    /** What holds the forecast near the last value, where the catch has nothing to explain it but its own past. */
    @Nullable
    Anchor anchor() {
        return anchor;
    }

    Series known() {
        return known;
    }

    Map<Method, Prediction> predictions() {
        return predictions;
    }

    /** The mean absolute change of the logarithm from one past season to the next, which scales MASE. */
    double typicalChange() {
        return typicalChange;
    }

    int observations() {
        return observations;
    }
}
