package harvestfit.family;

import harvestfit.model.Prior;
import java.util.Map;
import java.util.Optional;

/** A family whose least-squares model and state-space model share a quantity, so that what the user sets for one can inform the other. */
public interface CarriesPriors extends Assessed {
    /** The prior of the state-space model that a least-squares parameter sets, given its value and the deviation of its logarithm. */
    Optional<Prior> carryOver(String parameter, double value, double sd, Map<String, Prior> priors);
}
