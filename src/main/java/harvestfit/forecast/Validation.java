package harvestfit.forecast;

import harvestfit.data.Series;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How each method did on seasons that it had not seen.
 *
 * @param forecasts how many forecasts were scored; a missing or zero value cannot be
 * @param holdout the forecast from the last origin, beside what came
 * @param of with {@code seasons}: what was forecast, and each forecast that was scored. Both are null in a result from before they were kept
 */
public record Validation(
        int origins,
        int horizon,
        int forecasts,
        List<HeldOut> holdout,
        Map<String, Score> methods,
        @Nullable String of,
        @Nullable List<Season> seasons) {
    /** The name under which someone else's forecasts are scored. */
    public static final String RIVAL = "rival";

    /** @param methods the median of each method that the forecast combines */
    public record HeldOut(
            int time, double observed, double median, double lower, double upper, Map<String, Double> methods) {}

    /** @param origin the last season that the forecast had seen */
    public record Season(
            int origin,
            int time,
            double observed,
            double median,
            double lower,
            double upper,
            double lastValue,
            double rival) {}

    /** Errors are absolute, in the logarithm. The bias is the mean of ln(forecast / observed). */
    public record Score(
            double mae, double relativeMae, double mase, double coverage80, double[] maeByHorizon, double bias) {}

    /** What every method said of one season, so many seasons after an origin. */
    private record Trial(
            int origin, int ahead, double observed, double typicalChange, Map<String, Forecaster.Point> said) {
        Forecaster.Point of(String method) {
            return Objects.requireNonNull(said.get(method));
        }

        double miss(String method) {
            return Math.log(of(method).median() / observed);
        }

        double rival() {
            return said.containsKey(RIVAL) ? of(RIVAL).median() : Double.NaN;
        }
    }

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
        int first = history - horizon - origins + 1;
        List<Origin.Said> predicted = IntStream.range(first, first + origins)
                .mapToObj(seasons -> forecaster.origin(seasons - unreturned))
                .toList()
                .parallelStream()
                .map(predict)
                .toList();
        List<Trial> all = IntStream.range(0, origins)
                .boxed()
                .flatMap(i -> trials(forecaster, first + i - unreturned, unreturned, horizon, predicted.get(i)))
                .toList();
        List<Trial> scored = all.stream().filter(trial -> trial.observed > 0).toList();
        Map<String, Score> scores = new LinkedHashMap<>();
        all.stream()
                .flatMap(trial -> trial.said.keySet().stream())
                .distinct()
                .forEach(method -> scores.put(
                        method,
                        score(
                                scored.stream()
                                        .filter(trial -> trial.said.containsKey(method))
                                        .toList(),
                                method,
                                horizon)));
        return new Validation(
                origins,
                horizon,
                scored.size(),
                all.subList(all.size() - horizon, all.size()).stream()
                        .map(Validation::heldOut)
                        .toList(),
                scores,
                forecaster.target(),
                scored.stream()
                        .map(trial -> {
                            Forecaster.Point point = trial.of(Method.COMBINED);
                            return new Season(
                                    trial.origin,
                                    point.time(),
                                    trial.observed,
                                    point.median(),
                                    point.lower(),
                                    point.upper(),
                                    trial.of(Method.LAST_VALUE.label()).median(),
                                    trial.rival());
                        })
                        .toList());
    }

    private static Stream<Trial> trials(
            Forecaster forecaster, int learnt, int unreturned, int horizon, Origin.Said predictions) {
        int steps = unreturned + horizon;
        Map<String, List<Forecaster.Point>> paths = new LinkedHashMap<>();
        paths.put(Method.COMBINED, forecaster.combined(learnt, steps, predictions));
        predictions
                .own()
                .forEach((method, prediction) ->
                        paths.put(method.label(), forecaster.points(learnt, steps, prediction, 1)));
        return IntStream.range(unreturned, steps).mapToObj(step -> {
            Map<String, Forecaster.Point> said = new LinkedHashMap<>();
            paths.forEach((method, path) -> said.put(method, path.get(step)));
            int time = Objects.requireNonNull(said.get(Method.COMBINED)).time();
            double rival = forecaster.rival(learnt + step);
            if (rival > 0) {
                said.put(RIVAL, new Forecaster.Point(time, rival, Double.NaN, Double.NaN, Double.NaN, Double.NaN));
            }
            return new Trial(
                    time - step - 1,
                    step - unreturned,
                    forecaster.observed(learnt + step),
                    forecaster.origin(learnt).typicalChange(),
                    said);
        });
    }

    /** A method is set against the last value on the seasons that it forecast. */
    private static Score score(List<Trial> trials, String method, int horizon) {
        ToDoubleFunction<Trial> error = trial -> Math.abs(trial.miss(method));
        return new Score(
                mean(trials, error),
                mean(trials, error) / mean(trials, trial -> Math.abs(trial.miss(Method.LAST_VALUE.label()))),
                mean(trials, trial -> error.applyAsDouble(trial) / trial.typicalChange),
                method.equals(RIVAL)
                        ? Double.NaN
                        : (double) trials.stream()
                                        .filter(trial -> trial.observed
                                                        >= trial.of(method).lower80()
                                                && trial.observed
                                                        <= trial.of(method).upper80())
                                        .count()
                                / trials.size(),
                IntStream.range(0, horizon)
                        .mapToDouble(h -> mean(
                                trials.stream()
                                        .filter(trial -> trial.ahead == h)
                                        .toList(),
                                error))
                        .toArray(),
                mean(trials, trial -> trial.miss(method)));
    }

    private static HeldOut heldOut(Trial trial) {
        Map<String, Double> medians = new LinkedHashMap<>();
        trial.said.forEach((method, point) -> medians.put(method, point.median()));
        medians.remove(Method.COMBINED);
        Forecaster.Point point = trial.of(Method.COMBINED);
        return new HeldOut(point.time(), trial.observed, point.median(), point.lower(), point.upper(), medians);
    }

    private static double mean(List<Trial> trials, ToDoubleFunction<Trial> part) {
        return trials.stream().mapToDouble(part).average().orElse(Double.NaN);
    }

    public Score score(String method) {
        return Objects.requireNonNull(methods.get(method));
    }

    /** Each forecast that was scored or, in an older result, those from the last origin. */
    public List<Season> scoredSeasons() {
        return seasons != null
                ? seasons
                : holdout.stream()
                        .filter(one -> one.observed > 0)
                        .map(one -> new Season(
                                holdout.get(0).time - 1,
                                one.time,
                                one.observed,
                                one.median,
                                one.lower,
                                one.upper,
                                one.methods.getOrDefault(Method.LAST_VALUE.label(), Double.NaN),
                                Double.NaN))
                        .toList();
    }

    /** The method with the least error among some, apart from the population model. */
    public String bestBaseline(Set<Method> among) {
        return among.stream()
                .filter(method -> method != Method.MODEL)
                .map(Method::label)
                .filter(methods::containsKey)
                .min(Comparator.comparingDouble(name -> score(name).mae))
                .orElseThrow();
    }
}
