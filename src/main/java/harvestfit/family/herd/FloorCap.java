package harvestfit.family.herd;

import harvestfit.advice.Bound;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.Prospect;
import harvestfit.advice.Quantiles;
import harvestfit.advice.Reason;
import harvestfit.advice.Rounding;
import harvestfit.advice.Term;
import harvestfit.model.Search;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The largest harvest after which the next count falls below a floor no more often than a risk allows.
 *
 * @param floor in the unit of the count, or NaN where the user set none
 * @param unit the count that the reference level of the draws stands for
 */
record FloorCap(double floor, double unit, double risk) implements Constraint {
    @Override
    public Optional<Bound> bound(Evidence evidence) {
        Prospect next = evidence.next();
        DoubleUnaryOperator margin =
                amount -> Quantiles.of(next.after().apply(amount)).at(risk) - floor / unit;
        if (Double.isNaN(floor) || margin.applyAsDouble(next.stock()) >= 0) {
            return Optional.empty();
        }
        double most = margin.applyAsDouble(0) <= 0 ? 0 : Search.root(margin, 0, next.stock());
        return Bound.atMost(
                Reason.FLOOR,
                most,
                Rounding.Precision.ESTIMATE,
                List.of(Term.Name.FLOOR.is(floor), Term.Name.RISK.is(risk)));
    }
}
