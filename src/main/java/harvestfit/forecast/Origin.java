package harvestfit.forecast;

import harvestfit.data.Role;
import harvestfit.data.Series;
import java.util.Arrays;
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
    private final Blend blend;
    private final int horizon;
    private final long seed;
    private final Map<Method, Predictor> predictors = new EnumMap<>(Method.class);
    private final Said predictions;
    private final double typicalChange;
    private final int observations;
    private final @Nullable Anchor anchor;

    Origin(ForecastProblem subject, int seasons, int horizon) {
        this.horizon = horizon;
        known = subject.knownAfter(seasons);
        target = subject.target();
        blend = subject.blend();
        seed = subject.seed();
        LogSeries past = new LogSeries(known, target);
        double[] logs = past.seenLogs();
        observations = logs.length;
        typicalChange = IntStream.range(1, logs.length)
                .mapToDouble(t -> Math.abs(logs[t] - logs[t - 1]))
                .average()
                .orElse(Double.NaN);

        predictors.put(
                Method.MODEL,
                subject.model(known, Futures.of(known, target, horizon, seed).get(0), horizon));
        predictors.put(Method.AUTOREGRESSION, new Autoregression(past, known));
        predictors.put(Method.RANDOM_FOREST, Forest.of(past, known, seed));
        predictors.put(Method.LAST_VALUE, Naive.lastValue(past));
        predictors.put(Method.MEAN, Naive.mean(past));
        Siblings.of(known, target).ifPresent(siblings -> predictors.put(Method.SIBLINGS, siblings));
        predictions = predict(known);
        boolean alone = known.columns().size() == 1 && target == Role.CATCH;
        anchor = alone ? Anchor.of(logs, Objects.requireNonNull(predictions.own.get(Method.LAST_VALUE))) : null;
    }

    /**
     * @param own what each method says by itself, which is how it is scored
     * @param guided what it brings to the blend. Only the population model knows what another catch does, or spawners unlike
     *     those seen. So the others are asked about familiar ones, and then moved as far as the model moves.
     */
    record Said(Map<Method, Prediction> own, Map<Method, Prediction> guided) {}

    /** What each method expects of the known series, or of a copy of it with other drivers ahead. */
    Said predict(Series series) {
        Map<Method, Prediction> own = each(series);
        Series familiar = Futures.familiar(series, target);
        if (IntStream.range(0, series.columns().size())
                .allMatch(i -> Arrays.equals(
                        series.columns().get(i).toArray(),
                        familiar.columns().get(i).toArray()))) {
            return new Said(own, own);
        }
        Map<Method, Prediction> guided = each(familiar);
        Prediction from = Objects.requireNonNull(guided.get(Method.MODEL));
        Prediction moved = Objects.requireNonNull(own.get(Method.MODEL));
        guided.replaceAll((method, said) -> method == Method.SIBLINGS ? said : said.following(moved, from));
        return new Said(own, guided);
    }

    private Map<Method, Prediction> each(Series series) {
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

    /** The methods that have a weight. */
    List<Method> blended() {
        return predictors.keySet().stream().filter(blend.members()::contains).toList();
    }

    /** A method's weight before any season has tested it. */
    double priorWeight(Method method) {
        return blend.priorWeight(method);
    }

    Series known() {
        return known;
    }

    Said predictions() {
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
