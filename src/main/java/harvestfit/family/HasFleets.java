package harvestfit.family;

import harvestfit.management.GearMix;
import harvestfit.model.Diagram;

/** A family whose yield depends on a mix of gears, and not on the breeders alone. */
public interface HasFleets extends Family {
    /** The best fleet beside today's, at some values of the parameters. */
    Fleets fleets(double[] values);

    record Fleets(GearMix mix, Diagram biomass) {}
}
