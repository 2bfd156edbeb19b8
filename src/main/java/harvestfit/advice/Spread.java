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
        return (double) Arrays.stream(sorted).filter(draw -> draw < value).count() / sorted.length;
    }
}
