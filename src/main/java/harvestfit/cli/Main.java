package harvestfit.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        if (showedHelp(args)) {
            return;
        }
        // No flag is a date or a database type, and loading their converters takes time.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");

        PrintWriter out = new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8), 1 << 16));
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        // Java cannot tell whether standard error is a terminal, so the launcher says.
        boolean terminal = Boolean.getBoolean("harvestfit.terminal");
        System.exit(new Cli(out, err, terminal).run(args));
    }

    private static boolean showedHelp(String[] args) throws IOException {
        if (args.length == 0
                || args.length > 2
                || !(args[args.length - 1].equals("--help") || args[args.length - 1].equals("-h"))) {
            return false;
        }
        try (InputStream page =
                Main.class.getResourceAsStream("help/" + (args.length == 1 ? "harvestfit" : args[0]) + ".txt")) {
            if (page != null) {
                page.transferTo(System.out);
                System.out.flush();
            }
            return page != null;
        }
    }
}
