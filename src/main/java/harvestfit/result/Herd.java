package harvestfit.result;

import harvestfit.advice.Status;
import harvestfit.data.Inline;
import harvestfit.fit.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A counted herd in a game manager's terms. What was not set is NaN.
 *
 * @param size at the last count, in its unit and at its time of year
 * @param growth the factor by which it would grow in a season without a hunt
 * @param steadyHarvest the animals that could be taken in the quota's season, and leave it level
 */
public record Herd(Interval size, Interval growth, Interval steadyHarvest, Aim aim, NextCount next, LastCount last) {
    /**
     * @param target with {@code targetTop}: the ends of a range, which are the same for one number
     * @param chanceBelowTarget with {@code chanceAboveTarget}: at the last count
     */
    public record Aim(double target, double targetTop, double chanceBelowTarget, double chanceAboveTarget, double pace)
            implements Inline {}

    /** The first count after the quota is taken. */
    public record NextCount(
            Interval nextSize,
            double chanceBelowTargetNext,
            double chanceAboveTargetNext,
            double chanceBelowFloor,
            double floor)
            implements Inline {}

    /**
     * @param count as it was given
     * @param indexed whether the count is only an index of the animals
     * @param density the count over the area
     * @param legalShare the share of the count that the law allows to be taken
     * @param countSeason null in a result of an older release
     * @param countScale the units of the catch in one unit of the count
     */
    public record LastCount(
            double count,
            boolean countedAfterHunt,
            boolean indexed,
            double area,
            double density,
            double legalShare,
            @Nullable Integer countSeason,
            double countScale)
            implements Inline {}

    /** A result from before targets could be ranges lacks their upper end. */
    public Herd {
        if (Double.isNaN(aim.targetTop)) {
            aim = new Aim(aim.target, aim.target, aim.chanceBelowTarget, 1 - aim.chanceBelowTarget, aim.pace);
            next = new NextCount(
                    next.nextSize,
                    next.chanceBelowTargetNext,
                    1 - next.chanceBelowTargetNext,
                    next.chanceBelowFloor,
                    next.floor);
        }
    }

    /** The last count, of which a quota is a share. It is NaN for an index, which is no number of animals. */
    public double countInUnitOfCatch() {
        return last.indexed ? Double.NaN : last.count * last.countScale;
    }

    /** Low is below the target, and sound above it. */
    public Status.Verdict verdict() {
        return aim.chanceBelowTarget > aim.chanceAboveTarget
                ? Status.Verdict.of(Math.max(0.5, aim.chanceBelowTarget))
                : Status.Verdict.of(Math.min(0.5, 1 - aim.chanceAboveTarget));
    }
}
