package harvestfit.family.harvest;

import harvestfit.data.Column;
import harvestfit.model.Search;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The scale on which a covariate C acts. With u = (C - least) / (most - least), held from 0 to 1:
 *
 * <pre>F = least + (most - least) (exp(bend u) - 1) / (exp(bend) - 1)</pre>
 *
 * At a bend of 0, F is C within its past range. Above 0 only the richest seasons matter, and below 0 only the poorest. Unlike a power of
 * C, it allows negative values, and does not depend on the unit or the zero of the column.
 */
record FoodScale(double least, double most) {
    /** Nearer to 0 than this, the quotient is u to the precision of a double. */
    private static final double STRAIGHT = 1e-16;

    /** From the first seasons of a column. */
    static FoodScale of(Column covariate, int seasons) {
        double[] past = covariate.present(seasons);
        return new FoodScale(StatUtils.min(past), StatUtils.max(past));
    }

    double at(double covariate, double bend) {
        double held = Search.within(covariate, least, most);
        if (Math.abs(bend) < STRAIGHT || least == most) {
            return held;
        }
        double width = most - least;
        return least + width * Math.expm1(bend * (held - least) / width) / Math.expm1(bend);
    }
}
