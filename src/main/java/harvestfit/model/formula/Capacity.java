package harvestfit.model.formula;

import harvestfit.model.Search;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;

/** Finds the stock at which a formula's surplus falls to 0, which is its equilibrium without harvest. */
public final class Capacity {
    /** A surplus that is positive only over a narrower range of stocks than this factor may be missed. */
    private static final double STEP = 1.5;

    private Capacity() {}

    /** The least stock within a range at which the surplus turns from positive to negative, or NaN if it never does. */
    public static double within(DoubleUnaryOperator surplus, double least, double most) {
        double withSurplus = Double.NaN;
        for (double stock = least; stock < most; stock *= STEP) {
            double value = surplus.applyAsDouble(stock);
            if (withSurplus > 0 && value <= 0) {
                return root(surplus, withSurplus, stock);
            }
            withSurplus = value > 0 ? stock : Double.NaN;
        }
        return Double.NaN;
    }

    /** NaN where the formula is undefined or underflows between the two stocks, so that no root can be located. */
    private static double root(DoubleUnaryOperator surplus, double from, double to) {
        try {
            return Search.root(surplus, from, to);
        } catch (NoBracketingException | TooManyEvaluationsException e) {
            return Double.NaN;
        }
    }

    /** The same where there are no data to say in which unit the stock is counted. */
    public static double inAnyUnit(DoubleUnaryOperator surplus) {
        return within(surplus, 1e-6, 1e15);
    }

    /** A plausible number of breeders where there are no data: half of the equilibrium, or 1 if there is none. */
    public static double scale(CompiledFormula nextStock, double[] values) {
        double capacity = inAnyUnit(stock -> nextStock.at(values, stock, stock, Season.AVERAGE) - stock);
        return Double.isNaN(capacity) ? 1 : capacity / 2;
    }
}
