package harvestfit.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import harvestfit.data.InputException;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;

/** The page's server: on the loopback address alone, with a private folder that goes when it does. */
public final class LocalServer implements AutoCloseable {
    private static final int WAITING_RUNS = 4;
    private static final int REQUESTS_AT_ONCE = 8;

    private final HttpServer server;
    private final Guard guard;
    private final Path folder;
    private final ThreadPoolExecutor runs =
            new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(WAITING_RUNS));
    private final ExecutorService requests = Executors.newFixedThreadPool(REQUESTS_AT_ONCE);
    private final CountDownLatch quit = new CountDownLatch(1);
    private final Language language = Language.current();
    private final Routes routes;

    private LocalServer(HttpServer server, Path parent) throws IOException {
        this.server = server;
        guard = new Guard(server.getAddress().getPort());
        folder = Files.createTempDirectory(parent, "harvestfit");
        routes = new Routes(folder, runs, quit::countDown, language);
    }

    /**
     * The page starts in the current language.
     *
     * @param port 0 for any that is free
     * @param parent where its temporary folder is made
     */
    public static LocalServer start(int port, Path parent) {
        InputException.require(port >= 0 && port <= 65_535, "serve.no-port", port);
        HttpServer http;
        try {
            http = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (IOException e) {
            throw new InputException(Text.of("serve.port-in-use", port), e);
        }
        try {
            LocalServer local = new LocalServer(http, parent);
            http.setExecutor(local.requests);
            http.createContext("/", local::handle);
            http.start();
            return local;
        } catch (IOException e) {
            http.stop(0);
            throw new InputException(Text.of("serve.no-folder", parent), e);
        }
    }

    public String address() {
        return guard.address();
    }

    /** The threads serve one page after another, so each request sets its own language. */
    private void handle(HttpExchange exchange) throws IOException {
        try {
            PageWords.askedBy(exchange).orElse(language).run(() -> answer(exchange));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void answer(HttpExchange exchange) {
        try (exchange) {
            try {
                routes.answer(guard.admit(exchange), exchange);
            } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
                // Once an answer has begun, all that is left is to end it.
                if (exchange.getResponseCode() < 0) {
                    exchange.getResponseHeaders().set("Connection", "close");
                    int status = e instanceof Refusal refusal ? refusal.status : 500;
                    new Reply(exchange).refuse(status, new PageWording(false).fault(e, UnaryOperator.identity()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Until the page's button, or an interrupt, ends it. */
    public void awaitQuit() {
        try {
            quit.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        if (requests.isShutdown()) {
            return;
        }
        server.stop(0);
        requests.shutdownNow();
        runs.shutdownNow();
        try {
            runs.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Folders.remove(folder);
    }
}
