package harvestfit.advice.constraint;

import harvestfit.advice.Bound;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.Reason;
import harvestfit.advice.Rounding;
import harvestfit.advice.Term;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** Effort says little of a stock's size, so without a survey the quota stays within the largest recent catch. */
public record EffortAloneCap() implements Constraint {
    /** A convention: as many seasons as ICES's rules for an index look back. */
    private static final int SEASONS = 5;

    @Override
    public Optional<Bound> bound(Evidence evidence) {
        double[] past = evidence.catches().present(evidence.catches().length());
        int count = Math.min(SEASONS, past.length);
        return Bound.atMost(
                Reason.EFFORT_ALONE,
                Math.max(evidence.recent().mean(), StatUtils.max(past, past.length - count, count)),
                Rounding.Precision.ESTIMATE,
                List.of(Term.Name.SEASONS.is(count)));
    }
}
