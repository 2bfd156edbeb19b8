package harvestfit.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * The last step of every quota. The rule's catch is rounded down, each bound is rounded towards the side that it allows,
 * and the bounds are applied again in their order. So rounding breaks no bound, and a tighter cap never gives more.
 *
 * @param ofRule the precision of the rule's own catch
 * @param whole whether the catch is of whole animals
 */
public record Rounding(Precision ofRule, boolean whole) {
    /** A double has 15 digits, and a few multiplications can make the last of them wrong. */
    private static final MathContext RELIABLE = new MathContext(12);

    /** How many significant digits an amount keeps. */
    public enum Precision {
        /** An estimate. Three digits lose at most 1% of it, which is far less than its error. */
        ESTIMATE(3),
        /** A product of the user's own figures. Five digits let a reader check it with a calculator. Whole animals keep all their digits. */
        EXACT(5),
        /** The catch that some effort is expected to take. It is no upper limit, so it is rounded to the nearest. */
        EXPECTED(3);

        private final int digits;

        Precision(int digits) {
            this.digits = digits;
        }
    }

    /** A value without the rounding error of floating-point arithmetic, so that 10% above 100 is 110. */
    static double clean(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, RELIABLE).doubleValue() : value;
    }

    /** The rounded quota that follows from the catch of a rule. */
    double within(double proposed, List<Bound> bounds) {
        double amount = proposed;
        double rounded = down(proposed, ofRule);
        for (Bound bound : bounds) {
            rounded = bound.applyRounded(rounded, amount, this);
            amount = bound.apply(amount);
        }
        return rounded;
    }

    double down(double value, Precision precision) {
        return round(value, precision, RoundingMode.DOWN);
    }

    double up(double value, Precision precision) {
        return round(value, precision, RoundingMode.UP);
    }

    private double round(double value, Precision precision, RoundingMode direction) {
        if (!Double.isFinite(value)) {
            return value;
        }
        Precision kept = ofRule == Precision.EXACT ? ofRule : precision;
        RoundingMode mode = kept == Precision.EXPECTED ? RoundingMode.HALF_UP : direction;
        BigDecimal rounded = new BigDecimal(value, RELIABLE);
        if (!whole || kept != Precision.EXACT) {
            rounded = rounded.round(new MathContext(kept.digits, mode));
        }
        return (whole ? rounded.setScale(0, mode) : rounded).doubleValue();
    }
}
