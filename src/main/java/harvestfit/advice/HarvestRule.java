package harvestfit.advice;

/** Turns the evidence on a stock into a catch. It applies no limit: a {@link Policy} does that. */
@FunctionalInterface
public interface HarvestRule {
    /** Whether the user's caution can change the catch of a rule and, if not, why. The message files explain each reason. */
    enum Caution {
        ACTS,
        /** The rule is prescribed, with a margin of its own. */
        OWN_MARGIN,
        /** Catches alone cut the effort only after a fall, and there has been none. */
        NO_FALL,
        /** Too few catches to show a trend get a fixed cut. */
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

    /** Whether the estimates of a model enter the catch, where a model was fitted. */
    default boolean readsModel() {
        return true;
    }
}
