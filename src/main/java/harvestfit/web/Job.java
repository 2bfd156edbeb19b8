package harvestfit.web;

import harvestfit.api.Progress;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;

/** One run in the queue, which can be watched and stopped. */
public final class Job implements Progress {
    private final AtomicReference<State> state = new AtomicReference<>(new State(Phase.WAITING, "", 0, 0, ""));
    private final FutureTask<Boolean> task;

    public enum Phase {
        WAITING,
        RUNNING,
        DONE,
        FAILED,
        STOPPED
    }

    /** @param what the parts that {@code done} and {@code total} count */
    public record State(Phase phase, String what, int done, int total, String error, String field) {
        State(Phase phase, String what, int done, int total, String error) {
            this(phase, what, done, total, error, "");
        }

        boolean isOver() {
            return phase != Phase.WAITING && phase != Phase.RUNNING;
        }
    }

    interface Work {
        void run(Progress progress) throws IOException;
    }

    /** @param language that of its errors, whichever thread of the queue does the work */
    Job(Work work, Language language, UnaryOperator<String> tidy) {
        task = new FutureTask<>(() -> language.run(() -> perform(work, tidy)), true);
    }

    private void perform(Work work, UnaryOperator<String> tidy) {
        try {
            move(now -> new State(Phase.RUNNING, "", 0, 0, ""));
            work.run(this);
            move(now -> new State(Phase.DONE, "", 0, 0, ""));
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            PageWording.Fault fault = new PageWording(true).fault(e, tidy);
            move(now -> new State(Phase.FAILED, "", 0, 0, fault.error(), fault.field()));
        }
    }

    void queue(ThreadPoolExecutor queue) {
        queue.purge();
        try {
            queue.execute(task);
        } catch (RejectedExecutionException e) {
            throw new Refusal(429, Text.of("refusal.queue-full"));
        }
    }

    private void move(UnaryOperator<State> change) {
        state.updateAndGet(now -> now.isOver() ? now : change.apply(now));
    }

    State state() {
        return Objects.requireNonNull(state.get());
    }

    void stop() {
        move(now -> new State(Phase.STOPPED, "", 0, 0, ""));
        task.cancel(true);
    }

    @Override
    public void update(String what, int done, int total) {
        move(now -> new State(Phase.RUNNING, what, done, total, ""));
    }
}
