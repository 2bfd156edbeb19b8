package harvestfit.advice;

/** Turns the evidence on a stock into a catch. It applies no limit: a {@link Policy} does that. */
@FunctionalInterface
public interface HarvestRule {
    Proposal propose(Evidence evidence);
}
