package harvestfit.advice;

/** Turns the evidence on a stock into a catch. It applies no limit: a {@link Policy} does that. */
@FunctionalInterface
public interface HarvestRule {
    /** Whether the user's caution can change the catch of a rule and, if not, why. The message files explain each reason. */
    enum Caution {
        ACTS,
        /** The rule is prescribed, with a margin of its own. */
        OWN_MARGIN,
        /** A program wrote the rule, and sets any margin in its own code. */
        OWN_RULE,
        /** With catches alone, the effort is cut only after the catches have fallen, and they have not. */
        NO_FALL,
        /** There are too few catches to show a trend, so the effort is cut by a fixed share. */
        NO_TREND,
        /** Without the ages at return no run is forecast. */
        AVERAGE_RUN,
        /** Every parameter is given, so nothing is uncertain. */
        NOTHING_ESTIMATED
    }

    Proposal propose(Evidence evidence);

    /** This is asked before any model is fitted, so it must not read the draws. */
    default Caution caution(Evidence evidence) {
        return Caution.OWN_MARGIN;
    }

    /** Whether the rule uses the estimates of a model, if one was fitted. */
    default boolean readsModel() {
        return true;
    }
}
