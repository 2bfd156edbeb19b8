package harvestfit.advice;

import harvestfit.data.Column;
import harvestfit.model.ModelError;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * One index as its own history shows it, without any model: its odd values, a sudden change, its level and its trend.
 * Seasons count from the first of the series.
 *
 * @param values as they were given, but joined across a change of unit
 * @param logs of those, without the odd ones
 */
public record IndexTrend(
        Column values, double[] logs, @Nullable Step step, List<Integer> odd) {
    /** A change must be at least this factor, and this many standard deviations of the usual one, to count as sudden. */
    private static final double SUDDEN = 2.5;

    private static final double DEVIATIONS = 3.5;

    /** No stock rises so far in a season and stays there, and none goes on giving its catch after such a fall. */
    private static final double UNIT_RISE = 8;

    private static final double UNIT_FALL = 200;

    /** How many surveys later a model has taken in a sudden change. */
    private static final int LATELY = 5;

    private static final int NEIGHBOURS = 3;
    private static final int TREND_SEASONS = 8;
    private static final int RATE_SEASONS = 15;
    private static final double FADING = 0.6;

    /** @param ofUnit whether it is too large to be the stock's own */
    public record Step(int season, double factor, boolean ofUnit) {}

    public static IndexTrend of(Column index) {
        Column raised = index.withZerosRaised();
        int[] seasons =
                IntStream.range(0, index.length()).filter(t -> raised.at(t) > 0).toArray();
        double[] seen =
                Arrays.stream(seasons).mapToDouble(t -> Math.log(raised.at(t))).toArray();
        double[] changes = IntStream.range(1, seen.length)
                .mapToDouble(i -> Math.abs(seen[i] - seen[i - 1]))
                .toArray();
        double threshold =
                Math.max(Math.log(SUDDEN), DEVIATIONS * StatUtils.percentile(changes, 50) / ModelError.score(0.75));
        Step step = IntStream.range(2, seen.length - 1)
                .mapToObj(i -> step(seasons, seen, i, threshold))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(one -> Math.abs(Math.log(one.factor))))
                .orElse(null);
        Column joined = raised.with(
                index.length(),
                t -> step != null && step.ofUnit && t < step.season ? raised.at(t) * step.factor : raised.at(t));
        double[] logs = Arrays.stream(joined.toArray()).map(Math::log).toArray();
        Arrays.setAll(seen, i -> logs[seasons[i]]);
        List<Integer> odd = IntStream.range(NEIGHBOURS, seen.length)
                .filter(i -> isOdd(seasons, seen, i, threshold))
                .mapToObj(i -> seasons[i])
                .toList();
        odd.forEach(t -> logs[t] = Double.NaN);
        return new IndexTrend(joined, logs, step, odd);
    }

    /** A stock has more room to change between surveys that lie further apart. */
    private static boolean leaps(int[] seasons, double[] seen, int to, double threshold) {
        return Math.abs(seen[to] - seen[to - 1]) > threshold * Math.sqrt(seasons[to] - seasons[to - 1]);
    }

    private static double before(double[] seen, int place) {
        int count = Math.min(NEIGHBOURS, place);
        return StatUtils.percentile(seen, place - count, count, 50);
    }

    private static Optional<Step> step(int[] seasons, double[] seen, int place, double threshold) {
        int later = seen.length - place;
        double before = before(seen, place);
        double size = StatUtils.percentile(seen, place, Math.min(NEIGHBOURS, later), 50) - before;
        boolean stays = Math.abs(size) > threshold
                && Arrays.stream(seen, place, Math.min(seen.length, place + LATELY))
                        .allMatch(value -> (value - before) / size > 0.6);
        boolean ofUnit = size > Math.log(UNIT_RISE) || (size < -Math.log(UNIT_FALL) && later >= NEIGHBOURS);
        return leaps(seasons, seen, place, threshold) && stays && (ofUnit || later <= LATELY)
                ? Optional.of(new Step(seasons[place], Math.exp(size), ofUnit))
                : Optional.empty();
    }

    /** One that stands far from those before it and, unless it is the last, as far from the next. */
    private static boolean isOdd(int[] seasons, double[] seen, int place, double threshold) {
        double away = seen[place] - before(seen, place);
        return Math.abs(away) > threshold
                && leaps(seasons, seen, place, threshold)
                && (place == seen.length - 1 || Math.signum(away) * (seen[place] - seen[place + 1]) > threshold);
    }

    public int lastSeason() {
        return values.lastPresent();
    }

    /** Its values without a last one that is oddly high, which must not raise a quota until the next bears it out. */
    public Column confirmed() {
        return values.with(values.length(), t -> t == lastSeason() && endsOddlyHigh() ? Double.NaN : values.at(t));
    }

    public boolean endsOddlyHigh() {
        return odd.contains(lastSeason()) && !endsOddlyLow();
    }

    /** Whether its last value is an odd and a low one, which may yet prove true. */
    boolean endsOddlyLow() {
        return odd.contains(lastSeason()) && values.at(lastSeason()) < level();
    }

    private IntStream lastSeasons(int count) {
        return IntStream.rangeClosed(Math.max(0, lastSeason() - count + 1), lastSeason())
                .filter(t -> !Double.isNaN(logs[t]));
    }

    /** A mean in which each season counts 0.6 times as much as the next. */
    double level() {
        int[] seasons = lastSeasons(logs.length).toArray();
        double[] weights = Arrays.stream(seasons)
                .mapToDouble(t -> Math.pow(FADING, seasons[seasons.length - 1] - t))
                .toArray();
        return IntStream.range(0, seasons.length)
                        .mapToDouble(i -> weights[i] * values.at(seasons[i]))
                        .sum()
                / StatUtils.sum(weights);
    }

    /** The slope of its logarithm over its last eight seasons, or 0 with under three values in them. */
    double slope() {
        SimpleRegression line = line();
        return line.getN() < NEIGHBOURS ? 0 : line.getSlope();
    }

    private SimpleRegression line() {
        SimpleRegression line = new SimpleRegression();
        lastSeasons(TREND_SEASONS).forEach(t -> line.addData(t, logs[t]));
        return line;
    }

    /** The mean catch for each unit of it, over its last fifteen seasons. */
    double catchRate(Column catches) {
        int[] seasons =
                lastSeasons(RATE_SEASONS).filter(t -> catches.at(t) >= 0).toArray();
        return Arrays.stream(seasons).mapToDouble(catches::at).sum()
                / Arrays.stream(seasons).mapToDouble(values::at).sum();
    }
}
