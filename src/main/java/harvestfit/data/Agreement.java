package harvestfit.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * How closely the numbers that a table states agree with numbers worked out from others. It is the one test of whether a row
 * or a column is a sum or a mean. Only the places where the stated number is above 0, and the other is known, are compared.
 */
public final class Agreement {
    /** The share of the places that must agree. The rest may be mistyped or revised. It is a convention. */
    private static final double MOST = 0.9;

    /** The share that must agree exactly. Two rounded terms give the rounded sum three times in four. */
    private static final double EXACTLY = 0.7;

    /** The error of a number that is printed with three significant digits is about this share of it. */
    private static final double PRINTED = 0.002;

    /** Rounding is never blamed for more than this share of a number, or small counts would always agree. */
    private static final double ROUGH = 0.02;

    /** The largest probability of a false agreement that is accepted, over all the comparisons that were tried. */
    private static final double CHANCE = 0.01;

    private static final int MOST_DECIMALS = 6;

    private final double[] stated;
    private final double[] gaps;
    private final int terms;
    private final double step;

    /** @param terms how many rounded numbers each of the worked ones comes from */
    public Agreement(double[] stated, double[] worked, int terms) {
        int[] places = IntStream.range(0, stated.length)
                .filter(i -> stated[i] > 0 && !Double.isNaN(worked[i]))
                .toArray();
        this.stated = Arrays.stream(places).mapToDouble(i -> stated[i]).toArray();
        this.terms = terms;
        gaps = Arrays.stream(places)
                .mapToDouble(i -> Math.abs(stated[i] - worked[i]))
                .toArray();
        step = step(this.stated);
    }

    /** With the sum of some parts, in which a blank counts as 0 unless all are blank. */
    public static Agreement withSum(double[] stated, List<double[]> parts) {
        double[] sum = new double[stated.length];
        Arrays.fill(sum, Double.NaN);
        for (double[] part : parts) {
            Arrays.setAll(sum, i -> plus(sum[i], part[i]));
        }
        return new Agreement(stated, sum, parts.size());
    }

    /** A sum in which NaN is a blank. */
    public static double plus(double sum, double term) {
        if (Double.isNaN(term)) {
            return sum;
        }
        return Double.isNaN(sum) ? term : sum + term;
    }

    /** The last decimal place that some numbers are written to, which is 1 for whole numbers. */
    public static double step(double[] values) {
        return Math.pow(
                10,
                -IntStream.range(0, MOST_DECIMALS)
                        .filter(decimals -> Arrays.stream(values)
                                .map(value -> value * Math.pow(10, decimals))
                                .noneMatch(value -> Math.abs(value - Math.rint(value)) > 1e-6))
                        .findFirst()
                        .orElse(MOST_DECIMALS));
    }

    /** How many numbers were compared. */
    public int compared() {
        return stated.length;
    }

    public double meanGap() {
        return StatUtils.mean(gaps);
    }

    /** Whether nearly all differ by no more than rounding could cause. */
    public boolean isWithinRounding() {
        return holds(MOST, value -> Math.max(PRINTED * value, Math.min(step * (terms + 1) / 2, ROUGH * value)));
    }

    /** Whether nearly all differ by no more than 2%, or by one in the last decimal place. */
    public boolean isRough() {
        return holds(MOST, value -> Math.max(ROUGH * value, step));
    }

    /** Whether they agree roughly, and most of them exactly. */
    public boolean isExact() {
        return isRough() && holds(EXACTLY, this::exactTolerance);
    }

    /** Whole terms add up exactly when there are two. The rounding error of more grows with the root of their number. */
    private double exactTolerance(double value) {
        return step == 1 ? Math.floor(Math.sqrt(Math.max(0, terms - 1.5))) : PRINTED * value;
    }

    /**
     * Whether unrelated numbers would seldom agree so often. Numbers that never change are no evidence, since a ground that
     * takes 20 animals each season is not thereby the total of two that take 10.
     *
     * @param variance that of the difference, if the stated numbers and each of the terms varied independently
     * @param tries how many comparisons were made to find this one
     */
    public boolean isBeyondChance(double variance, double tries) {
        int hits = count(this::exactTolerance);
        if (hits == 0 || !(variance > 0)) {
            return false;
        }
        double window = 2 * exactTolerance(StatUtils.mean(stated)) + step;
        double once = Math.min(1, window / Math.sqrt(2 * Math.PI * variance));
        return CombinatoricsUtils.binomialCoefficientLog(stated.length, hits) + hits * Math.log(once)
                < Math.log(CHANCE / tries);
    }

    private boolean holds(double share, DoubleUnaryOperator tolerance) {
        return stated.length > 0 && count(tolerance) >= share * stated.length;
    }

    private int count(DoubleUnaryOperator tolerance) {
        return (int) IntStream.range(0, stated.length)
                .filter(i -> gaps[i] <= tolerance.applyAsDouble(stated[i]) + 1e-9 * stated[i])
                .count();
    }
}
