package harvestfit.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        if (showedHelp(args, System.out)) {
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

    /** Copies a page that the build has rendered. The names used here are constants, so no other class is loaded. */
    static boolean showedHelp(String[] args, PrintStream out) throws IOException {
        if (args.length == 0 || args.length > 2) {
            return false;
        }
        String folder =
                switch (args[args.length - 1]) {
                    case "-h", Grammar.HELP -> HelpPages.SHORT;
                    case Grammar.HELP_ALL -> HelpPages.FULL;
                    default -> "";
                };
        if (folder.isEmpty()) {
            return false;
        }
        try (InputStream page =
                Main.class.getResourceAsStream(folder + (args.length == 1 ? HelpPages.PROGRAM : args[0]) + ".txt")) {
            if (page != null) {
                page.transferTo(out);
                out.flush();
            }
            return page != null;
        }
    }
}
