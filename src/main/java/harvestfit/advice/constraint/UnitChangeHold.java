package harvestfit.advice.constraint;

import harvestfit.advice.Bound;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.Reason;
import java.util.Optional;

/** No rise is allowed while an index seems to have changed its unit, since its two parts were joined by an estimated factor. */
public record UnitChangeHold(LimitStart start) implements Constraint {
    @Override
    public Optional<Bound> bound(Evidence evidence) {
        return evidence.trends().changedUnit()
                ? Bound.shareAbove(Reason.SUDDEN_CHANGE, start.noRise(evidence), 0)
                : Optional.empty();
    }
}
