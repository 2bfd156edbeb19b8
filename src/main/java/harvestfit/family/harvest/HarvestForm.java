package harvestfit.family.harvest;

import harvestfit.model.curve.Curve;
import java.util.List;

/**
 * The parts of which a harvest model is made.
 *
 * @param ages the ages at which the young join the stock, ascending
 * @param delay whether last season's breeders crowd too
 * @param drift whether the level of the catch wanders
 * @param indexOfEscapement whether indices follow the escapement, not the stock before harvest
 */
public record HarvestForm(
        Curve curve,
        Effect effect,
        Taking taking,
        List<Integer> ages,
        boolean delay,
        boolean drift,
        boolean logErrors,
        boolean indexOfEscapement) {

    /** What the covariates act on. */
    public enum Effect {
        CROWDING,
        PRODUCTIVITY,
        /** How easily the animals are taken, as when poor food brings them to the hunter. */
        CATCHABILITY
    }

    /** What sets the share of the stock that is taken. */
    public enum Taking {
        RISING_SHARE,
        CONSTANT_SHARE,
        EFFORT
    }

    int oldest() {
        return ages.get(ages.size() - 1);
    }

    public HarvestForm with(Effect other, boolean delayed, boolean drifting) {
        return new HarvestForm(curve, other, taking, ages, delayed, drifting, logErrors, indexOfEscapement);
    }

    public HarvestForm with(Taking other) {
        return new HarvestForm(curve, effect, other, ages, delay, drift, logErrors, indexOfEscapement);
    }
}
