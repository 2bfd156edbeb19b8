package harvestfit.api;

/**
 * A listener that receives the progress of a long calculation. It is called on the threads that do the work, but never on two at once, so it
 * needs no lock of its own. It should return quickly. An exception from it ends the run.
 */
@FunctionalInterface
public interface Progress {
    /** Does nothing. */
    Progress NONE = (what, done, total) -> {};

    /**
     * This is called once when the work starts, and again each time that one of its parts is finished.
     *
     * @param what the parts that are counted, in words for a person and in the language of the run, such as "stocks" or "resamples"
     * @param done how many of them are finished
     * @param total how many there are
     */
    void update(String what, int done, int total);
}
