package harvestfit.advice;

import java.util.Optional;

/** One reason to adjust the catch that a rule proposes. */
@FunctionalInterface
public interface Constraint {
    /** What it allows for this stock, or empty where it does not apply. */
    Optional<Bound> bound(Evidence evidence);
}
