package harvestfit.result;

import harvestfit.advice.Status;
import harvestfit.fit.Interval;

/**
 * A counted herd in a game manager's terms. What was not set is NaN.
 *
 * @param size at the last count, in its unit and at its time of year
 * @param growth the factor by which it would grow in a season without a hunt
 * @param steadyHarvest the animals that could be taken in the quota's season, and leave it level
 * @param target with {@code targetTop}: the ends of a range, which are the same for one number
 * @param chanceBelowTarget with {@code chanceAboveTarget}: at the last count
 * @param nextSize with the three chances after it: at the first count after the quota is taken
 * @param indexed whether the count is only an index of the animals
 * @param count the last, as it was given
 * @param density that count over the area
 */
public record Herd(
        Interval size,
        Interval growth,
        Interval steadyHarvest,
        double target,
        double targetTop,
        double chanceBelowTarget,
        double chanceAboveTarget,
        Interval nextSize,
        double chanceBelowTargetNext,
        double chanceAboveTargetNext,
        double chanceBelowFloor,
        double floor,
        double pace,
        boolean countedAfterHunt,
        boolean indexed,
        double count,
        double area,
        double density,
        double legalShare) {
    /** A result from before targets could be ranges lacks their upper end. */
    public Herd {
        if (Double.isNaN(targetTop)) {
            targetTop = target;
            chanceAboveTarget = 1 - chanceBelowTarget;
            chanceAboveTargetNext = 1 - chanceBelowTargetNext;
        }
    }

    /** Low is below the target, and sound above it. */
    public Status.Verdict verdict() {
        return chanceBelowTarget > chanceAboveTarget
                ? Status.Verdict.of(Math.max(0.5, chanceBelowTarget))
                : Status.Verdict.of(Math.min(0.5, 1 - chanceAboveTarget));
    }
}
