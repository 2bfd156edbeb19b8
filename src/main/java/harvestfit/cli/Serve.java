package harvestfit.cli;

import harvestfit.text.Text;
import harvestfit.web.LocalServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** Runs the local page until it is told to quit, and opens it in the user's browser. */
final class Serve {
    private Serve() {}

    static void run(long port, boolean open, PrintWriter out, PrintWriter err) {
        try (LocalServer server = LocalServer.start(
                (int) Math.max(-1, Math.min(port, 100_000)), Path.of(System.getProperty("java.io.tmpdir")))) {
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            out.println(server.address());
            out.flush();
            boolean opened = open && browse(server.address());
            err.println(Text.of(opened ? "serve.opened" : "serve.open-it") + " " + Text.of("serve.keep-open"));
            err.flush();
            server.awaitQuit();
        }
    }

    private static boolean browse(String address) {
        String system = System.getProperty("os.name");
        String opener = system.startsWith("Mac") ? "open" : "xdg-open";
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(opener, address);
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
