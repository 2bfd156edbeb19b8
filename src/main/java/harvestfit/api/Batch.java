package harvestfit.api;

import harvestfit.assessment.Workers;
import harvestfit.data.table.Dataset;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Does the same work on many stocks in parallel. Each stock gets a value or an error, and one that fails does not stop the others.
 * The stocks are not started in any particular order, and the numbers do not depend on how many threads there are.
 *
 * <pre>{@code
 * List<Outcome<Fit>> fits = Batch.create().run(stocks, Fitter.of(Curve.RICKER)::fit);
 * }</pre>
 *
 * <p>Instances are immutable.
 */
public final class Batch {
    private final @Nullable Integer threads;
    private final Progress progress;
    private final BooleanSupplier cancelled;

    private Batch(@Nullable Integer threads, Progress progress, BooleanSupplier cancelled) {
        this.threads = threads;
        this.progress = progress;
        this.cancelled = cancelled;
    }

    /** A batch with one thread for each core. */
    public static Batch create() {
        return new Batch(null, Progress.NONE, () -> false);
    }

    /** Sets the number of threads. All calculations in the batch share them, and the key {@code fit.threads} is ignored. */
    public Batch withThreads(int count) {
        // The number has the same limits as the key.
        Request.EMPTY.with("fit.threads", count).checked();
        return new Batch(count, progress, cancelled);
    }

    /** Sets a listener that is called each time that a stock has succeeded or failed. */
    public Batch withProgress(Progress listener) {
        return new Batch(threads, Objects.requireNonNull(listener, "listener"), cancelled);
    }

    /**
     * Sets a condition that cancels the batch. Once it is true, no further stock is started, and those in progress stop at their next
     * step. {@code run} then returns, with an outcome for every stock. The outcomes of unfinished stocks are {@linkplain Outcome#isCancelled
     * cancelled}.
     *
     * @param condition is tested often and from several threads, so it must be fast and thread-safe. {@code AtomicBoolean::get} is suitable
     */
    public Batch withCancellation(BooleanSupplier condition) {
        return new Batch(threads, progress, Objects.requireNonNull(condition, "condition"));
    }

    /**
     * Applies a function to each item, and waits until all have an outcome.
     *
     * @param <S> the type of the items. They may be stocks, or anything from which the function makes a stock, such as a seed
     * @param <T> the type of the values
     * @param work is called from several threads at once. Any unchecked exception from it becomes the error of that item.
     *     It must not return null
     * @return an outcome for each item, in the order of the items
     * @throws CancellationException if the calling thread is interrupted
     */
    public <S, T> List<Outcome<T>> run(List<S> items, Function<? super S, ? extends T> work) {
        Objects.requireNonNull(work, "work");
        List<S> all = List.copyOf(items);
        return run(all.size(), place -> all.get(place).toString(), place -> work.apply(all.get(place)));
    }

    /**
     * Makes an analysis of each stock in the files of a config that has the key {@code data.by} or {@code data.each-column}.
     *
     * @return an outcome for each stock, in the order of the table
     * @throws HarvestfitException if the settings are wrong, or if the table as a whole cannot be read
     */
    public List<Outcome<Findings>> run(Harvestfit table, Analysis analysis) {
        Study study = table.read();
        harvestfit.assessment.Assessment all = study.assessment();
        List<Dataset.Entry> stocks = all.data().stocks;
        IntFunction<String> names =
                place -> all.holdsManyStocks() ? stocks.get(place).name() : all.title();
        IntFunction<Findings> findings =
                place -> new Findings(study, study.runOne(place, analysis), other -> other.runOne(place, analysis));
        return study.perform(() -> run(stocks.size(), names, findings));
    }

    private <T> List<Outcome<T>> run(int count, IntFunction<String> names, IntFunction<? extends T> work) {
        AtomicBoolean stopped = new AtomicBoolean();
        BooleanSupplier isStopped = () -> {
            if (!stopped.get() && cancelled.getAsBoolean()) {
                stopped.set(true);
            }
            return stopped.get();
        };
        Runnable tick = new Counter(progress).start(Text.of("progress.stocks"), count);
        IntFunction<Outcome<T>> outcomes = place -> {
            Outcome<T> outcome = isStopped.getAsBoolean()
                    ? Outcome.failed(names.apply(place), new CancellationException(Text.of("library.cancelled")))
                    : Outcome.of(names.apply(place), () -> work.apply(place));
            if (!outcome.isCancelled()) {
                tick.run();
            }
            return outcome;
        };
        try {
            return Workers.run(threads, isStopped, () -> {
                List<Outcome<T>> all = new ArrayList<>();
                Workers.each(count, outcomes, all::add);
                return List.copyOf(all);
            });
        } finally {
            // After an interrupt or an error, the threads that are still running must start no further stock.
            stopped.set(true);
        }
    }
}
