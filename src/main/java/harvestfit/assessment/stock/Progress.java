package harvestfit.assessment.stock;

/** Hears how far a long piece of work has come. It is called from any thread. */
public interface Progress {
    Progress SILENT = (what, total) -> () -> {};

    /** Starts a task, and returns what to call each time that one of its parts is done. */
    Runnable start(String what, int total);
}
