package harvestfit.advice;

import harvestfit.data.Column;
import harvestfit.data.Step;
import harvestfit.model.Search;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * One index as its own history shows it, without any model: its level, its trend and any lasting step. Seasons count from the first of the series.
 *
 * <p>Each value is held within a reach of its neighbours. So the effect of a strange one levels off, and a better survey never counts for less.
 *
 * @param given as it was read, but joined across a change of unit
 * @param held with each value within its reach
 */
public record IndexTrend(
        Column given, Column held, @Nullable Step step) {

    /** The reach above and below, in standard deviations of the usual change. Both are conventions for an outlier. A larger fall than rise is accepted, since it is the greater risk to ignore a real fall. */
    private static final double REACH_UP = 2;

    private static final double REACH_DOWN = 3;

    /** A very smooth index is still taken to change by this much, in the logarithm: the usual error of a good count. */
    private static final double LEAST_CHANGE = 0.13;

    /** These three were chosen by replaying real stocks, which docs/methods/validation.md describes. */
    private static final int TREND_SEASONS = 8;

    private static final int RATE_SEASONS = 10;
    private static final double FADING = 0.6;

    public static IndexTrend of(Column index) {
        Column raised = index.withZerosRaised();
        int[] seasons = raised.seasonsAboveZero();
        double usual = Step.usualChange(raised.logsAboveZero());
        Step step = Step.largest(raised).orElse(null);
        Column joined = raised.with(
                index.length(),
                t -> step != null && step.ofUnit() && t < step.season() ? raised.at(t) * step.factor() : raised.at(t));
        double[] seen = joined.logsAboveZero();
        double[] held = joined.toArray();
        for (int i = Step.NEIGHBOURS; i < seen.length; i++) {
            double other = i + 1 < seen.length ? seen[i + 1] : Step.before(seen, i);
            double change = Math.max(LEAST_CHANGE, usual) * Math.sqrt(seasons[i] - seasons[i - 1]);
            held[seasons[i]] = Search.within(
                    held[seasons[i]],
                    Math.exp(Math.min(seen[i - 1], other) - REACH_DOWN * change),
                    Math.exp(Math.max(seen[i - 1], other) + REACH_UP * change));
        }
        return new IndexTrend(joined, joined.with(held.length, t -> held[t]), step);
    }

    public int lastSeason() {
        return given.lastPresent();
    }

    /** Whether the newest value lay beyond its reach. */
    public boolean isPulledIn() {
        return held.at(lastSeason()) != given.at(lastSeason());
    }

    /** What a model is given. It judges the older values for itself, by those that came after them. */
    Column forModel() {
        return given.with(given.length(), t -> t == lastSeason() ? held.at(t) : given.at(t));
    }

    private IntStream lastSeasons(int count) {
        return IntStream.rangeClosed(Math.max(0, lastSeason() - count + 1), lastSeason())
                .filter(t -> held.at(t) > 0);
    }

    /** A mean in which each season counts {@link #FADING} times as much as the next. */
    public double level() {
        int last = lastSeason();
        return lastSeasons(held.length())
                        .mapToDouble(t -> Math.pow(FADING, last - t) * held.at(t))
                        .sum()
                / lastSeasons(held.length())
                        .mapToDouble(t -> Math.pow(FADING, last - t))
                        .sum();
    }

    /** The slope of its logarithm over its last seasons, or 0 with under three values in them. */
    public double slope() {
        SimpleRegression line = new SimpleRegression();
        lastSeasons(TREND_SEASONS).forEach(t -> line.addData(t, Math.log(held.at(t))));
        return line.getN() < Step.NEIGHBOURS ? 0 : line.getSlope();
    }

    /** The mean catch for each unit of it, over its last seasons. */
    public double catchRate(Column catches) {
        int[] seasons =
                lastSeasons(RATE_SEASONS).filter(t -> catches.at(t) >= 0).toArray();
        return Arrays.stream(seasons).mapToDouble(catches::at).sum()
                / Arrays.stream(seasons).mapToDouble(held::at).sum();
    }
}
