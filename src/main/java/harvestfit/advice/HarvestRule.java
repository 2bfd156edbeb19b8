package harvestfit.advice;

/** Turns the evidence on a stock into a catch. The limits on change and the caps that it names are applied by {@link Proposal#allowed}. */
public interface HarvestRule {
    Proposal propose(Evidence evidence);
}
