package harvestfit.assessment;

import harvestfit.model.Cancellation;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The threads of one run, which every parallel stream within that run uses. They end with the run. */
public final class Workers extends ForkJoinPool implements Cancellation {
    /** Stocks are finished and passed to the consumer in batches of this many, so memory does not grow with their number. */
    private static final int BATCH = 256;

    private final BooleanSupplier cancelled;

    /** That of the thread which started the run. */
    private final Language language;

    private Workers(@Nullable Integer threads, BooleanSupplier cancelled, Language language) {
        super(
                Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors()),
                pool -> new Worker(pool, language),
                null,
                false);
        this.language = language;
        this.cancelled = cancelled;
    }

    private static final class Worker extends ForkJoinWorkerThread {
        private final Language language;

        Worker(ForkJoinPool pool, Language language) {
            super(pool);
            this.language = language;
        }

        @Override
        protected void onStart() {
            language.becomeCurrent();
        }
    }

    @Override
    public boolean isStopped() {
        return isShutdown() || cancelled.getAsBoolean();
    }

    /**
     * Does some work on threads of its own or, if it is a part of a larger run in the same language, on the threads of that run.
     * A part in another language runs on one new thread, while the calling thread waits.
     *
     * @param threads null for one on each core
     */
    static <T> T run(@Nullable Integer threads, Supplier<T> work) {
        if (!(ForkJoinTask.getPool() instanceof Workers larger)) {
            return run(threads, () -> false, work);
        }
        return larger.language.code().equals(Language.current().code()) ? work.get() : run(1, larger::isStopped, work);
    }

    /**
     * Does some work on threads of its own. Once it is cancelled, the next {@link Cancellation#check} in each
     * thread throws, and this waits for the work to end. An interrupt stops the work too, and throws without waiting.
     */
    public static <T> T run(@Nullable Integer threads, BooleanSupplier cancelled, Supplier<T> work) {
        Workers pool = new Workers(threads, cancelled, Language.current());
        try {
            // If a pool's thread waits for a CompletableFuture, the pool starts an extra thread. With a FutureTask it
            // does not.
            FutureTask<T> task = new FutureTask<>(work::get);
            pool.execute(task);
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException(Text.of("error.stopped"));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** Within a run, calculates a value for each of many stocks in parallel, and passes the values to a consumer in the order of the stocks. */
    public static <T> void each(int count, IntFunction<T> work, Consumer<T> inOrder) {
        for (int from = 0; from < count; from += BATCH) {
            IntStream.range(from, Math.min(from + BATCH, count))
                    .parallel()
                    .mapToObj(work)
                    .toList()
                    .forEach(inOrder);
        }
    }
}
