package harvestfit.advice;

/**
 * A rule's own catch, before any limit.
 *
 * @param rule its name in the JSON. Its sentence in the message files has the key {@code rule.NAME}
 * @param effort the multiple of present effort where the advice is on effort, and otherwise NaN
 */
public record Proposal(
        String rule,
        Quota.Basis basis,
        double amount,
        Workings workings,
        Rounding.Precision precision,
        double effort,
        Escapement escapement) {

    public static Proposal of(String rule, Quota.Basis basis, double amount, Workings workings) {
        return new Proposal(rule, basis, amount, workings, Rounding.Precision.ESTIMATE, Double.NaN, Escapement.NONE);
    }

    /** For a catch that a reader can calculate from given figures. It keeps more digits than an estimate does. */
    public Proposal exactly() {
        return new Proposal(rule, basis, amount, workings, Rounding.Precision.EXACT, effort, escapement);
    }

    /** For the catch that a multiple of present effort is expected to take. */
    public Proposal atEffort(double multiple) {
        return new Proposal(rule, basis, amount, workings, Rounding.Precision.EXPECTED, multiple, escapement);
    }

    /** For a catch that is meant to leave some number to breed. */
    public Proposal leaving(Escapement goal) {
        return new Proposal(rule, basis, amount, workings, precision, effort, goal);
    }
}
