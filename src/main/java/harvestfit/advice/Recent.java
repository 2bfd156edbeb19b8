package harvestfit.advice;

import harvestfit.data.Column;
import harvestfit.data.Inline;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The harvest that a quota is compared with.
 *
 * @param mean of the last two open seasons
 * @param last the catch of the last open season
 * @param implied whether no catch was given, so that it is worked out from the model or the runs
 * @param baseline the last advice and the last quota
 * @param whole whether the catches are whole animals
 */
public record Recent(double mean, double last, Period period, boolean implied, Baseline baseline, boolean whole) {

    /**
     * The first and the last season of the mean.
     *
     * @param closed whether a season after them was closed
     */
    public record Period(int from, int to, boolean closed) implements Inline {}

    /** A last quota of which less than this share was caught did not limit the harvest. Harvests that quotas do limit take 70% or more of them. */
    private static final double TAKEN = 0.6;

    /** From a column of catches, in which 0 is a closed season; empty if none is above 0. */
    public static Optional<Recent> of(Column catches, int seasons, int firstTime, boolean whole) {
        return of(catches, seasons, t -> false, firstTime, whole);
    }

    /**
     * Where the last two open seasons gave nothing, the mean reaches back to the last that gave any.
     *
     * @param trueZero whether a catch of 0 in a season means that hunters were out and took nothing
     */
    public static Optional<Recent> of(
            Column catches, int seasons, IntPredicate trueZero, int firstTime, boolean whole) {
        int lastTaken = catches.with(seasons, catches::at).lastAboveZero();
        if (lastTaken < 0) {
            return Optional.empty();
        }
        int[] open = IntStream.range(0, seasons)
                .filter(t -> catches.at(t) > 0 || (catches.at(t) == 0 && trueZero.test(t)))
                .toArray();
        int to = open[open.length - 1];
        // A season from before a long closure says nothing of present practice.
        int from = Math.min(lastTaken, open.length > 1 && to - open[open.length - 2] <= 3 ? open[open.length - 2] : to);
        int[] counted = IntStream.of(open).filter(t -> t >= from).toArray();
        boolean closed = IntStream.range(to + 1, seasons).anyMatch(t -> catches.at(t) == 0);
        return Optional.of(new Recent(
                IntStream.of(counted).mapToDouble(catches::at).reduce(0, Double::sum) / counted.length,
                catches.at(to),
                new Period(firstTime + from, firstTime + to, closed),
                false,
                Baseline.NONE,
                whole));
    }

    public static Recent implied(double amount, int season) {
        return new Recent(amount, amount, new Period(season, season, false), true, Baseline.NONE, false);
    }

    /** Adds the last advice and the last quota. If no catch is known, the last quota is used as the catch. */
    public Recent after(Baseline known) {
        return Double.isNaN(mean)
                ? new Recent(known.lastQuota(), known.lastQuota(), period, implied, known, whole)
                : new Recent(mean, last, period, implied, known, whole);
    }

    /** The recent catch as a share of the last quota, or NaN without one. */
    public double shareTaken() {
        return mean / baseline.lastQuota();
    }

    public boolean quotaUntaken() {
        return shareTaken() < TAKEN;
    }

    /** The last quota or, without one, the recent catch. */
    public double base() {
        return baseline.quota(mean).amount();
    }

    /** An amount as it can be taken. */
    double rounded(double amount) {
        return whole ? Math.floor(amount + 1e-9) : amount;
    }
}
