package harvestfit.advice;

import harvestfit.fit.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Some draws of one quantity, in order. */
record Spread(double[] sorted) {
    static Spread of(double[] draws) {
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        return new Spread(sorted);
    }

    static <T> Spread of(List<T> draws, ToDoubleFunction<T> part) {
        return of(draws.stream().mapToDouble(part).toArray());
    }

    /** The value that a share of the draws lie below. */
    double at(double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    Interval interval() {
        return new Interval(at(0.5), at(0.025), at(0.975));
    }

    double shareBelow(double value) {
        return chance(
                (double) Arrays.stream(sorted).filter(draw -> draw < value).count(), sorted.length);
    }

    /** What no draw showed is rare, not impossible, so a chance is never quite 0 or 1. */
    static double chance(double count, int draws) {
        return Math.max(0.5, Math.min(draws - 0.5, count)) / draws;
    }
}
