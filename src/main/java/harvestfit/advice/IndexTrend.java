package harvestfit.advice;

import harvestfit.data.Column;
import harvestfit.model.ModelError;
import harvestfit.model.Search;
import harvestfit.model.Tune;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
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
public record IndexTrend(Column given, Column held, @Nullable Step step) {
/** A lasting step must be at least this factor, and this many standard deviations of the usual change. With them, 5 of 331 real series have one. */
private static final double SUDDEN = 2.5;

private static final double DEVIATIONS = 3.5;

/** No stock rises so far in a season and stays there, and none goes on giving its catch after such a fall. */
private static final double UNIT_RISE = 8;

private static final double UNIT_FALL = 200;

/** The reach above and below, in standard deviations of the usual change. A fall is believed for longer, since doubting it is the greater risk. */
private static final double REACH_UP = 2;

private static final double REACH_DOWN = 3;

/** A very smooth index is still taken to change by this much, in the logarithm: the usual error of a good count. */
private static final double LEAST_CHANGE = 0.13;

/** How many surveys later a model has taken in a sudden change. */
private static final int LATELY = 5;

private static final int NEIGHBOURS = 3;

/** These three were the best of some 40 rules that were replayed on real stocks. */
private static final int TREND_SEASONS = 8;

private static final int RATE_SEASONS = (int) Tune.of("rs", 15);
private static final double FADING = Tune.of("fa", 0.6);

/** @param ofUnit whether it is too large to be the stock's own */
public record Step(int season, double factor, boolean ofUnit) {}

public static IndexTrend of(Column index) { Column raised = index.withZerosRaised();
int[] seasons = IntStream.range(0, index.length()).filter(t -> raised.at(t) > 0).toArray();
double[] seen = Arrays.stream(seasons).mapToDouble(t -> Math.log(raised.at(t))).toArray();
// The newest value has no say in what is usual, or a strange one would widen its own reach.
double usual = seen.length <= NEIGHBOURS ? Double.POSITIVE_INFINITY : StatUtils.percentile(IntStream.range(1, seen.length - 1).mapToDouble(i -> Math.abs(seen[i] - seen[i - 1])).toArray(), 50) / ModelError.score(0.75);
Step step = IntStream.range(2, seen.length - 1).mapToObj(i -> step(seasons, seen, i, Math.max(Math.log(SUDDEN), DEVIATIONS * usual))).flatMap(Optional::stream).max(Comparator.comparingDouble(one -> Math.abs(Math.log(one.factor)))).orElse(null);
Column joined = raised.with(index.length(), t -> step != null && step.ofUnit && t < step.season ? raised.at(t) * step.factor : raised.at(t));
Arrays.setAll(seen, i -> Math.log(joined.at(seasons[i])));
double[] held = joined.toArray();
for (int i = NEIGHBOURS; i < seen.length; i++) {
double other = i + 1 < seen.length ? seen[i + 1] : before(seen, i);
double change = Math.max(LEAST_CHANGE, usual) * Math.sqrt(seasons[i] - seasons[i - 1]);
held[seasons[i]] = Search.within(held[seasons[i]], Math.exp(Math.min(seen[i - 1], other) - REACH_DOWN * change), Math.exp(Math.max(seen[i - 1], other) + REACH_UP * change)); }
return new IndexTrend(joined, joined.with(held.length, t -> held[t]), step); }

private static double before(double[] seen, int place) { int count = Math.min(NEIGHBOURS, place); return StatUtils.percentile(seen, place - count, count, 50); }

/** A stock has more room to change between surveys that lie further apart. */
private static Optional<Step> step(int[] seasons, double[] seen, int place, double threshold) { int later = seen.length - place; double before = before(seen, place);
double size = StatUtils.percentile(seen, place, Math.min(NEIGHBOURS, later), 50) - before;
boolean leaps = Math.abs(seen[place] - seen[place - 1]) > threshold * Math.sqrt(seasons[place] - seasons[place - 1]);
boolean stays = Math.abs(size) > threshold && Arrays.stream(seen, place, Math.min(seen.length, place + LATELY)).allMatch(value -> (value - before) / size > 0.6);
// The newest value alone cannot make a step one of unit, unless that step is as large as only a unit gives.
boolean ofUnit = size > Math.log(later > NEIGHBOURS ? UNIT_RISE : UNIT_FALL) || (size < -Math.log(UNIT_FALL) && later >= NEIGHBOURS);
return leaps && stays && (ofUnit || later <= LATELY) ? Optional.of(new Step(seasons[place], Math.exp(size), ofUnit)) : Optional.empty(); }

public int lastSeason() { return given.lastPresent(); }

/** Whether the newest value lay beyond its reach. */
public boolean isPulledIn() { return held.at(lastSeason()) != given.at(lastSeason()); }

/** What a model is given. It judges the older values for itself, by those that came after them. */
Column forModel() { return given.with(given.length(), t -> t == lastSeason() ? held.at(t) : given.at(t)); }

private IntStream lastSeasons(int count) { return IntStream.rangeClosed(Math.max(0, lastSeason() - count + 1), lastSeason()).filter(t -> held.at(t) > 0); }

/** A mean in which each season counts {@link #FADING} times as much as the next. */
double level() { int last = lastSeason();
return lastSeasons(held.length()).mapToDouble(t -> Math.pow(FADING, last - t) * held.at(t)).sum() / lastSeasons(held.length()).mapToDouble(t -> Math.pow(FADING, last - t)).sum(); }

/** The slope of its logarithm over its last seasons, or 0 with under three values in them. */
double slope() { SimpleRegression line = new SimpleRegression(); lastSeasons(TREND_SEASONS).forEach(t -> line.addData(t, Math.log(held.at(t))));
return line.getN() < NEIGHBOURS ? 0 : line.getSlope(); }

/** The mean catch for each unit of it, over its last seasons. */
double catchRate(Column catches) { int[] seasons = lastSeasons(RATE_SEASONS).filter(t -> catches.at(t) >= 0).toArray();
return Arrays.stream(seasons).mapToDouble(catches::at).sum() / Arrays.stream(seasons).mapToDouble(held::at).sum(); }
}
