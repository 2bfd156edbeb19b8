package harvestfit.api;

import java.util.concurrent.atomic.AtomicInteger;

/** Counts the finished parts of a piece of work for a program's {@link Progress}, which it calls from one thread at a time. */
record Counter(Progress progress) implements harvestfit.assessment.stock.Progress {
    @Override
    public synchronized Runnable start(String what, int total) {
        AtomicInteger done = new AtomicInteger();
        progress.update(what, 0, total);
        return () -> {
            synchronized (this) {
                progress.update(what, done.incrementAndGet(), total);
            }
        };
    }
}
