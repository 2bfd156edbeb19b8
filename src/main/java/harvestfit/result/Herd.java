package harvestfit.result;

import harvestfit.fit.Interval;

/**
 * A counted herd in a game manager's terms.
 *
 * @param size at the last count, in its unit and at its time of year
 * @param growth the factor by which it would grow in a season without a hunt
 * @param steadyHarvest the animals that could be taken in the quota's season, and leave it level
 * @param chanceBelowTarget at the last count
 * @param nextSize with {@code chanceBelowTargetNext}: at the first count after the quota is taken
 * @param indexed whether the count is only an index of the animals
 */
public record Herd(
        Interval size,
        Interval growth,
        Interval steadyHarvest,
        double target,
        double chanceBelowTarget,
        Interval nextSize,
        double chanceBelowTargetNext,
        double pace,
        boolean countedAfterHunt,
        boolean indexed) {}
