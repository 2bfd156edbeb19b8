package harvestfit.advice;

import java.util.List;

/**
 * One step from the catch of a rule towards the quota.
 *
 * @param terms the figures from which a reader can work out {@code after}
 */
public record Adjustment(Reason reason, double before, double after, List<Term> terms) {}
