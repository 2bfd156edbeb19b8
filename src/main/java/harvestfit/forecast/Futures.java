package harvestfit.forecast;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.RandomStreams;
import harvestfit.model.Search;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Fills in what drives the seasons ahead, where the user does not know it. */
public final class Futures {
    private static final int DRAWN = 40;
    private static final Set<Role> DRAWN_ROLES = EnumSet.of(Role.COVARIATE, Role.SPAWNERS, Role.PREVIOUS, Role.NEXT);

    private Futures() {}

    /** Whether a column's unknown values ahead are drawn from its past. */
    public static boolean isDrawn(Column column) {
        return DRAWN_ROLES.contains(column.role());
    }

    /** Whether a column's unknown values ahead stay at its last one. */
    public static boolean isHeld(Column column, Role target) {
        return column.role() == Role.EFFORT || (column.role() == Role.CATCH && target != Role.CATCH);
    }

    /** Whether every covariate, and the spawners, are known for the whole horizon. */
    private static boolean isKnown(Series known, int horizon) {
        return firstDrawn(known) == known.history()
                && known.columns().stream()
                        .filter(Futures::isDrawn)
                        .allMatch(column -> IntStream.range(0, horizon)
                                .noneMatch(h -> Double.isNaN(column.at(known.history() + h))));
    }

    /** The first season ahead or, if one of its covariates is not known yet, the last past season. */
    private static int firstDrawn(Series known) {
        int last = known.history() - 1;
        return Arrays.stream(known.covariates(last)).anyMatch(Double::isNaN) ? last : known.history();
    }

    /** Whether a driver follows on from its last value so clearly that independent draws would waste that. */
    public static boolean isPersistent(Series known) {
        return known.columns().stream()
                .filter(Futures::isDrawn)
                .limit(1)
                .map(column -> column.present(known.history()))
                .anyMatch(values -> Autocorrelation.at(values, 1) > 2 / Math.sqrt(values.length));
    }

    /** One series where all is known, and else several with drawn drivers. Those of the first season ahead are spread evenly over the past, so that the seed does not move its forecast. */
    static List<Series> of(Series known, Role target, int horizon, long seed) {
        RandomGenerator random = RandomStreams.COVARIATES.stream(seed, known.history());
        return IntStream.range(0, isKnown(known, horizon) ? 1 : DRAWN)
                .mapToObj(i -> one(known, target, horizon, random, (i + 0.5) / DRAWN))
                .toList();
    }

    /** One future. Unknown covariates and spawners are drawn, while effort and catches stay at their last value. */
    public static Series one(Series known, Role target, int horizon, RandomGenerator random) {
        return one(known, target, horizon, random, Double.NaN);
    }

    /** @param rank where the first season ahead lies among those that it may be like, from 0 to 1; NaN to draw it */
    private static Series one(Series known, Role target, int horizon, RandomGenerator random, double rank) {
        int length = known.history() + horizon;
        Series held = known.withLength(length)
                .map(column -> isHeld(column, target) ? column.with(length, t -> latest(column, t)) : column);
        return isKnown(known, horizon) ? held : draw(held, isPersistent(known), random, rank);
    }

    /** The series with the catches ahead at the last one, and the spawners ahead within the middle 90% of the past ones. */
    static Series familiar(Series series, Role target) {
        int past = series.history();
        return series.map(column -> {
            if (column.role() == Role.SPAWNERS) {
                double least = StatUtils.percentile(column.present(past), 5);
                double most = StatUtils.percentile(column.present(past), 95);
                return column.with(
                        column.length(), t -> t < past ? column.at(t) : Search.within(column.at(t), least, most));
            }
            boolean held = column.role() == Role.CATCH && isHeld(column, target);
            return column.with(column.length(), t -> held && t >= past ? Double.NaN : column.at(t));
        });
    }

    private static double latest(Column column, int season) {
        int t = season;
        while (t > 0 && Double.isNaN(column.at(t))) {
            t--;
        }
        return column.at(t);
    }

    /** Each season ahead borrows all that it lacks from one past season. */
    private static Series draw(Series held, boolean persistent, RandomGenerator random, double rank) {
        List<Column> drawn = held.columns().stream().filter(Futures::isDrawn).toList();
        Column lead = drawn.get(0);
        int[] complete = IntStream.range(0, held.history())
                .filter(t -> drawn.stream().allMatch(column -> Double.isFinite(column.at(t))))
                .toArray();
        int[] source = new int[held.length()];
        int first = firstDrawn(held);
        double before = latest(lead, first - 1);
        for (int t = first; t < source.length; t++) {
            int[] pool = persistent ? afterLike(lead, complete, before) : complete;
            source[t] = t > first || Double.isNaN(rank)
                    ? pool[random.nextInt(pool.length)]
                    : Arrays.stream(pool)
                            .boxed()
                            .sorted(Comparator.comparingDouble(lead::at))
                            .toList()
                            .get((int) (rank * pool.length));
            before = Double.isNaN(lead.at(t)) ? lead.at(source[t]) : lead.at(t);
        }
        return held.map(column -> column.with(
                source.length,
                t -> isDrawn(column) && t >= first && Double.isNaN(column.at(t))
                        ? column.at(source[t])
                        : column.at(t)));
    }

    /** The seasons that followed a value most like this one. */
    private static int[] afterLike(Column lead, int[] seasons, double value) {
        return Arrays.stream(seasons)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> Math.abs(lead.at(t - 1) - value)))
                .limit(Math.max(5, (long) (1.5 * Math.sqrt(seasons.length))))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
