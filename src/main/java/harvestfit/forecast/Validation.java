package harvestfit.forecast;

import harvestfit.data.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * How each method did on seasons that it had not seen.
 *
 * @param forecasts how many forecasts were scored; a missing or zero value cannot be
 * @param holdout the forecast from the last origin, beside what came
 */
public record Validation(int origins, int horizon, int forecasts, List<HeldOut> holdout, Map<String, Score> methods) {
    /** @param methods the median of each method that the forecast combines */
    public record HeldOut(
            int time, double observed, double median, double lower, double upper, Map<String, Double> methods) {}

    /** Errors are absolute, in the logarithm. */
    public record Score(double mae, double relativeMae, double mase, double coverage80, double[] maeByHorizon) {}

    private record Miss(int ahead, double error, double scaled, boolean covered) {}

    /** Scores the forecasts from the last origins that leave a whole horizon of the history to predict. */
    public static Validation of(Forecaster forecaster, int history, int origins, int horizon, int unreturned) {
        forecaster.prepare(history - horizon - origins + 1 - unreturned, history - horizon - unreturned);
        return scored(forecaster, history, origins, horizon, unreturned, Origin::predictions);
    }

    /** The same check, once it has been made, with the drivers ahead of each origin changed. */
    public static Validation withDrivers(
            Forecaster forecaster,
            int history,
            int origins,
            int horizon,
            int unreturned,
            UnaryOperator<Series> drivers) {
        return scored(
                forecaster,
                history,
                origins,
                horizon,
                unreturned,
                origin -> origin.predict(drivers.apply(origin.known())));
    }

    /** @param unreturned how many seasons before each origin were not yet known at it */
    private static Validation scored(
            Forecaster forecaster,
            int history,
            int origins,
            int horizon,
            int unreturned,
            Function<Origin, Origin.Said> predict) {
        int last = history - horizon;
        List<Origin.Said> predicted = IntStream.rangeClosed(last - origins + 1, last)
                .mapToObj(seasons -> forecaster.origin(seasons - unreturned))
                .toList()
                .parallelStream()
                .map(predict)
                .toList();
        Map<String, List<Miss>> misses = new LinkedHashMap<>();
        Map<String, List<Forecaster.Point>> said = new LinkedHashMap<>();
        for (int seasons = last - origins + 1; seasons <= last; seasons++) {
            int from = seasons;
            int learnt = from - unreturned;
            Origin.Said predictions = predicted.get(from - last + origins - 1);
            int steps = unreturned + horizon;
            said.put(
                    Method.COMBINED,
                    forecaster.combined(learnt, steps, predictions.guided()).subList(unreturned, steps));
            predictions
                    .own()
                    .forEach((method, prediction) -> said.put(
                            method.label(),
                            forecaster.points(learnt, steps, prediction, 1).subList(unreturned, steps)));
            said.forEach((name, own) -> misses.computeIfAbsent(name, key -> new ArrayList<>())
                    .addAll(IntStream.range(0, horizon)
                            .filter(h -> forecaster.observed(from + h) > 0)
                            .mapToObj(h -> miss(
                                    h,
                                    own.get(h),
                                    forecaster.observed(from + h),
                                    forecaster.origin(learnt).typicalChange()))
                            .toList()));
        }
        List<Miss> naive = misses.getOrDefault(Method.LAST_VALUE.label(), List.of());
        Map<String, Score> scores = new LinkedHashMap<>();
        misses.forEach((name, own) -> scores.put(
                name,
                new Score(
                        mean(own, Miss::error),
                        mean(own, Miss::error) / mean(naive, Miss::error),
                        mean(own, Miss::scaled),
                        mean(own, miss -> miss.covered ? 1 : 0),
                        IntStream.range(0, horizon)
                                .mapToDouble(h -> mean(
                                        own.stream()
                                                .filter(miss -> miss.ahead == h)
                                                .toList(),
                                        Miss::error))
                                .toArray())));
        return new Validation(
                origins,
                horizon,
                naive.size(),
                IntStream.range(0, horizon)
                        .mapToObj(h -> heldOut(said, h, forecaster.observed(last + h)))
                        .toList(),
                scores);
    }

    private static Miss miss(int ahead, Forecaster.Point point, double observed, double typicalChange) {
        double error = Math.abs(Math.log(point.median() / observed));
        return new Miss(
                ahead, error, error / typicalChange, observed >= point.lower80() && observed <= point.upper80());
    }

    private static HeldOut heldOut(Map<String, List<Forecaster.Point>> said, int ahead, double observed) {
        Map<String, Double> medians = new LinkedHashMap<>();
        said.forEach((name, points) -> medians.put(name, points.get(ahead).median()));
        medians.remove(Method.COMBINED);
        Forecaster.Point point =
                Objects.requireNonNull(said.get(Method.COMBINED)).get(ahead);
        return new HeldOut(point.time(), observed, point.median(), point.lower(), point.upper(), medians);
    }

    private static double mean(List<Miss> misses, ToDoubleFunction<Miss> part) {
        return misses.stream().mapToDouble(part).average().orElse(Double.NaN);
    }

    public Score score(String method) {
        return Objects.requireNonNull(methods.get(method));
    }

    /** The baseline with the least error. */
    public String bestBaseline() {
        return Arrays.stream(Method.values())
                .filter(method -> method != Method.MODEL)
                .map(Method::label)
                .filter(methods::containsKey)
                .min(Comparator.comparingDouble(name -> score(name).mae))
                .orElseThrow();
    }
}
