package harvestfit.advice.constraint;

import harvestfit.advice.Bound;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.Reason;
import harvestfit.advice.Recent;
import harvestfit.advice.Term;
import java.util.Optional;

/** The more likely a low stock is, the less of a rise is allowed. After a closed season the whole catch counts as a rise. */
public record LowStockHold(LimitStart start) implements Constraint {
    /** The share that is allowed, by the chance of a low stock. In the replay of real stocks an earlier start lost yield, and a later one added risk. */
    private static final Fading ALLOWED = new Fading(0.6, 1);

    @Override
    public Optional<Bound> bound(Evidence evidence) {
        double chance = evidence.status().stock().chanceLow();
        Recent recent = evidence.recent();
        Term cause = Term.Name.CHANCE_LOW.is(chance);
        if (recent.period().closed()) {
            return Bound.shareAbove(Reason.STAYS_CLOSED, 0, ALLOWED.at(chance), cause);
        }
        double level = Math.min(start.expectedFall(evidence) * recent.last(), start.noRise(evidence));
        return Bound.shareAbove(Reason.LOW_STOCK, level, ALLOWED.at(chance), cause);
    }
}
