package harvestfit.advice;

import harvestfit.fit.Interval;
import harvestfit.model.Search;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Some draws of one quantity, in order. */
public record Quantiles(double[] sorted) {
    public static Quantiles of(double[] draws) {
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        return new Quantiles(sorted);
    }

    static Quantiles of(int draws, IntToDoubleFunction value) {
        return of(IntStream.range(0, draws).mapToDouble(value).toArray());
    }

    /** The value that a share of the draws lie below. */
    public double at(double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    public Interval interval() {
        return new Interval(at(0.5), at(0.025), at(0.975));
    }

    double shareBelow(double value) {
        return chance(sorted.length, i -> sorted[i] < value);
    }

    /** What no draw showed is rare, not impossible, so a chance is never quite 0 or 1. */
    static double chance(int draws, IntPredicate holds) {
        return Search.within((double) IntStream.range(0, draws).filter(holds).count(), 0.5, draws - 0.5) / draws;
    }
}
