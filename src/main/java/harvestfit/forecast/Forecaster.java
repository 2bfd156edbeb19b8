package harvestfit.forecast;

import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.fit.Fit;
import harvestfit.fit.FitException;
import harvestfit.fit.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Forecasts one series from any origin. A forecast is the same whether it is asked for on its own or in a validation,
 * since all that it learns depends only on the seasons up to its origin.
 */
public final class Forecaster {
    /** How many origins before its own a forecast learns its weights from, and how far ahead of each it looks. */
    static final int EARLIER_ORIGINS = 15;

    private static final int TESTED_AHEAD = 3;

    private final ForecastProblem subject;
    private final int horizon;
    private final IntFunction<Runnable> progress;
    private final Map<Integer, Optional<Origin>> origins = new HashMap<>();

    /** What makes the forecast. */
    public enum Kind {
        BLEND,
        /** The population model alone. */
        MODEL
    }

    /** A season's median, with its 95% and 80% intervals. */
    public record Point(int time, double median, double lower, double upper, double lower80, double upper80) {}

    /**
     * @param horizon the furthest that any forecast is asked to look
     * @param progress given a number of origins, returns what to call as each is learnt
     */
    public Forecaster(ForecastProblem subject, int horizon, IntFunction<Runnable> progress) {
        this.progress = progress;
        this.subject = subject;
        this.horizon = Math.max(TESTED_AHEAD, horizon);
    }

    /** The fewest first seasons that hold enough positive values to learn from; past the end where there are none. */
    public static int firstOrigin(ForecastProblem subject) {
        Series series = subject.series();
        return IntStream.range(0, series.history())
                        .filter(t -> subject.observed(t) > 0
                                && !(series.has(Role.SPAWNERS)
                                        && !(series.get(Role.SPAWNERS).at(t) > 0)))
                        .skip(subject.fewest() - 1L)
                        .findFirst()
                        .orElse(series.history())
                + 1;
    }

    /** Learns, in parallel, all that forecasts from a range of origins need. */
    public void prepare(int first, int last) {
        int[] wanted = IntStream.rangeClosed(
                        Math.max(firstOrigin(subject), kind() == Kind.MODEL ? first : first - EARLIER_ORIGINS), last)
                .filter(n -> !origins.containsKey(n))
                .toArray();
        Runnable tick = progress.apply(wanted.length);
        List<Optional<Origin>> learnt = Arrays.stream(wanted)
                .parallel()
                .mapToObj(n -> {
                    Optional<Origin> origin = learn(n, n >= first);
                    tick.run();
                    return origin;
                })
                .toList();
        for (int i = 0; i < wanted.length; i++) {
            origins.put(wanted[i], learnt.get(i));
        }
    }

    private Optional<Origin> learn(int seasons, boolean needed) {
        try {
            return Optional.of(new Origin(subject, seasons, horizon));
        } catch (FitException | InputException e) {
            if (needed) {
                throw e;
            }
            // An earlier origin that cannot be fitted only leaves the weights with less to learn from.
            return Optional.empty();
        }
    }

    Origin origin(int seasons) {
        return origins.getOrDefault(seasons, Optional.empty()).orElseGet(() -> {
            Origin origin = new Origin(subject, seasons, horizon);
            origins.put(seasons, Optional.of(origin));
            return origin;
        });
    }

    Combination combination(int seasons) {
        List<Combination.Trial> trials = new ArrayList<>();
        for (int earlier = seasons - EARLIER_ORIGINS; earlier < seasons; earlier++) {
            Optional<Origin> origin = origins.getOrDefault(earlier, Optional.empty());
            for (int ahead = 0; origin.isPresent() && ahead < TESTED_AHEAD && earlier + ahead < seasons; ahead++) {
                double observed = observed(earlier + ahead);
                if (observed > 0) {
                    trials.add(new Combination.Trial(
                            origin.get().predictions().guided(), origin.get().anchor(), ahead, Math.log(observed)));
                }
            }
        }
        return new Combination(origin(seasons), trials);
    }

    double rival(int season) {
        return subject.rival(season);
    }

    /** The name of what is forecast. */
    String target() {
        return subject.series().get(subject.target()).name();
    }

    double observed(int season) {
        return subject.observed(season);
    }

    /** The forecast after the first seasons, with the drivers ahead changed as a scenario has them. */
    public List<Point> forecast(int seasons, int ahead, UnaryOperator<Series> scenario) {
        Origin origin = origin(seasons);
        return combined(seasons, ahead, origin.predict(scenario.apply(origin.known())));
    }

    public Kind kind() {
        return subject.blend() == Blend.MODEL_ALONE ? Kind.MODEL : Kind.BLEND;
    }

    List<Point> combined(int seasons, int ahead, Origin.Said predictions) {
        if (kind() == Kind.MODEL) {
            return points(
                    seasons, ahead, Objects.requireNonNull(predictions.own().get(Method.MODEL)), 1);
        }
        Combination combination = combination(seasons);
        return points(seasons, ahead, combination.combine(predictions.guided()), combination.narrowing());
    }

    /** Of every method that is scored, with 0 for one that has no part in the forecast. */
    public Map<String, Double> weights(int seasons) {
        Map<Method, Double> used = kind() == Kind.MODEL
                ? Map.of(Method.MODEL, 1.0)
                : combination(seasons).weights();
        Map<String, Double> weights = new LinkedHashMap<>();
        origin(seasons)
                .predictions()
                .own()
                .keySet()
                .forEach(method -> weights.put(method.label(), used.getOrDefault(method, 0.0)));
        return weights;
    }

    List<Point> points(int seasons, int ahead, Prediction prediction, double narrowing) {
        int freedom = origin(seasons).observations() - 2;
        double wide = Interval.studentT(freedom, 0.05);
        double narrow = narrowing * Interval.studentT(freedom, 0.2);
        // Nothing is caught in a season that is marked as closed.
        return IntStream.range(0, ahead)
                .mapToObj(h -> subject.series().isClosed(seasons + h)
                        ? new Point(subject.series().time(seasons + h), 0, 0, 0, 0, 0)
                        : new Point(
                                subject.series().time(seasons + h),
                                prediction.at(h, 0),
                                prediction.at(h, -wide),
                                prediction.at(h, wide),
                                prediction.at(h, -narrow),
                                prediction.at(h, narrow)))
                .toList();
    }

    /** The mean absolute error in the logarithm, over the seasons after an origin, of one form of the model alone. */
    public static double holdoutError(ForecastProblem subject, Series known, Fit fit) {
        int horizon = subject.series().history() - known.history();
        List<Series> futures = Futures.of(known, subject.target(), horizon, subject.seed());
        Predictor model = new ModelAverage(List.of(fit), futures.get(0), horizon);
        Prediction prediction = Prediction.evenMixture(
                futures.stream().map(future -> model.predict(future, horizon)).toList());
        return IntStream.range(0, horizon)
                .filter(h -> subject.observed(known.history() + h) > 0)
                .mapToDouble(h -> Math.abs(prediction.mean()[h] - Math.log(subject.observed(known.history() + h))))
                .average()
                .orElse(Double.NaN);
    }
}
