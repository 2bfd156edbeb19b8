package harvestfit.model;

import harvestfit.text.Text;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinTask;

/** Lets long work end soon after the run that it belongs to has been stopped. The pool of threads that does a run's work implements it. */
public interface Cancellation {
    boolean isStopped();

    /** Throws if the current thread works for a run that has been stopped. */
    static void check() {
        if (ForkJoinTask.getPool() instanceof Cancellation run && run.isStopped()) {
            throw new CancellationException(Text.of("fitting.stopped"));
        }
    }
}
