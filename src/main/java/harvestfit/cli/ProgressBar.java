package harvestfit.cli;

import harvestfit.assessment.stock.Progress;
import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicInteger;

/** A bar on one line of a terminal, which is wiped when its task is done. */
record ProgressBar(PrintWriter terminal) implements Progress {
    private static final int WIDTH = 30;

    @Override
    public Runnable start(String what, int total) {
        AtomicInteger done = new AtomicInteger();
        return () -> {
            synchronized (done) {
                int now = done.incrementAndGet();
                if (now * 100L / total > (now - 1) * 100L / total) {
                    int filled = (int) ((long) WIDTH * now / total);
                    String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + now + "/" + total + " "
                            + what;
                    terminal.print("\r" + (now < total ? bar : " ".repeat(bar.length()) + "\r"));
                    terminal.flush();
                }
            }
        };
    }
}
