package harvestfit.advice;

import harvestfit.fit.Interval;
import harvestfit.model.Search;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.KthSelector;

/** Some draws of one quantity. Only a few quantiles are ever read, so each is selected without sorting the rest. An instance belongs to one thread. */
public final class Quantiles {
    private static final KthSelector SELECTOR = new KthSelector();

    private final double[] values;

    /** The selector remembers here how it has divided the values. */
    private final int[] pivots = new int[15];

    /** Values that do not exist cannot be compared, so they are sorted to the end. */
    private boolean sorted;

    private Quantiles(double[] values) {
        this.values = values;
        Arrays.fill(pivots, -1);
        for (int i = 0; i < values.length && !sorted; i++) {
            sorted = Double.isNaN(values[i]);
        }
        if (sorted) {
            Arrays.sort(values);
        }
    }

    public static Quantiles of(double[] draws) {
        return new Quantiles(draws.clone());
    }

    public static Quantiles of(int draws, IntToDoubleFunction value) {
        double[] values = new double[draws];
        Arrays.setAll(values, value);
        return new Quantiles(values);
    }

    /** The value that a share of the draws lie below. */
    public double at(double share) {
        int rank = (int) Math.round(share * (values.length - 1));
        return sorted ? values[rank] : SELECTOR.select(values, pivots, rank);
    }

    public Interval interval() {
        return new Interval(at(0.5), at(0.025), at(0.975));
    }

    public double shareBelow(double value) {
        return chance(values.length, i -> values[i] < value);
    }

    /** What no draw showed is rare, not impossible, so a chance is never quite 0 or 1. */
    public static double chance(int draws, IntPredicate holds) {
        int count = 0;
        for (int i = 0; i < draws; i++) {
            count += holds.test(i) ? 1 : 0;
        }
        return Search.within(count, 0.5, draws - 0.5) / draws;
    }
}
