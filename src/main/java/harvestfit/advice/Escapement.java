package harvestfit.advice;

import harvestfit.data.Inline;
import harvestfit.fit.Interval;
import org.jspecify.annotations.Nullable;

/**
 * How many to leave to spawn, for a quota that is set by an escapement goal. For any other, all its parts are null.
 *
 * @param escapement the goal, with the 95% range of the spawners at MSY
 * @param surplus the run less the goal, and at least 0. It follows from those two, so an older result has it as well
 */
public record Escapement(
        @Nullable Interval escapement,
        @Nullable Goal goal,
        @Nullable Interval surplus) implements Inline {
    public static final Escapement NONE = new Escapement(null, null, null);

    public Escapement {
        if (goal != null && escapement != null) {
            double toLeave = escapement.estimate();
            surplus = new Interval(
                    goal.surplusOver(toLeave, 0.5), goal.surplusOver(toLeave, 0.025), goal.surplusOver(toLeave, 0.975));
        }
    }
}
