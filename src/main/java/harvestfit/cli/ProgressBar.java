package harvestfit.cli;

import harvestfit.api.Progress;
import java.io.PrintWriter;

/** A bar on one line of a terminal, which is wiped when its task is done. */
record ProgressBar(PrintWriter terminal) implements Progress {
    private static final int WIDTH = 30;

    @Override
    public void update(String what, int done, int total) {
        if (done > 0 && done * 100L / total > (done - 1) * 100L / total) {
            int filled = (int) ((long) WIDTH * done / total);
            String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total + " " + what;
            terminal.print("\r" + (done < total ? bar : " ".repeat(bar.length()) + "\r"));
            terminal.flush();
        }
    }
}
