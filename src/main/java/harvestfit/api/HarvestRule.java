package harvestfit.api;

/**
 * A rule of your own, which turns the evidence on a stock into a catch. It is best written as a record:
 *
 * <pre>{@code
 * record FixedShare(double share) implements HarvestRule {
 *     public double propose(Evidence evidence) {
 *         return share * evidence.stock();
 *     }
 * }
 * }</pre>
 *
 * <p>A rule is called several times for one stock, for example in each sensitivity run of a report, and may be called from several
 * threads at once. So it must give the same catch for the same evidence.
 */
@FunctionalInterface
public interface HarvestRule {
    /** Returns the catch for the season of the quota, in the unit of the catches. It must be a finite number that is 0 or more. */
    double propose(Evidence evidence);

    /** What the report calls the rule. For a record it is the name with the values, such as {@code FixedShare[share=0.1]}. */
    default String description() {
        if (this instanceof Record) {
            return toString();
        }
        String name = getClass().getSimpleName();
        return getClass().isSynthetic() || name.isEmpty() ? "(unnamed)" : name;
    }
}
