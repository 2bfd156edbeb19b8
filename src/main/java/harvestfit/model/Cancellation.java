package harvestfit.model;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/** Lets long work end soon after the run that it belongs to has been stopped. */
public final class Cancellation {
    private Cancellation() {}

    /** A run's work is done in a pool of its own, and is stopped by shutting that down. */
    public static void check() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        if (pool != null && pool.isShutdown()) {
            throw new CancellationException("The run was stopped.");
        }
    }
}
