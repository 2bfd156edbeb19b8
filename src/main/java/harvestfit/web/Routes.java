package harvestfit.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.Resources;
import harvestfit.report.page.Page;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadPoolExecutor;

/** What each address does, once the guard has let its request in. */
final class Routes {
    private static final int MOST_WORKSPACES = 8;
    private static final int LONGEST_CHANGES = 1 << 20;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final Path folder;
    private final ThreadPoolExecutor queue;
    private final Runnable quit;

    /** The one that was used longest ago comes first. */
    private final Map<String, Workspace> workspaces = new LinkedHashMap<>(16, 0.75f, true);

    private int opened;

    Routes(Path folder, ThreadPoolExecutor queue, Runnable quit) {
        this.folder = folder;
        this.queue = queue;
        this.quit = quit;
    }

    void answer(List<String> path, HttpExchange exchange) throws IOException {
        Reply reply = new Reply(exchange);
        String method = exchange.getRequestMethod();
        if (path.size() > 2 && path.get(0).equals("desks")) {
            Workspace workspace = workspace(path.get(1));
            try {
                answer(workspace, method, path.subList(2, path.size()), exchange);
            } catch (InputException e) {
                throw new Refusal(400, workspace.tidy(Refusal.explain(e)));
            }
            return;
        }
        switch (method + " " + String.join("/", path)) {
            case "GET " -> reply.text(200, "text/html", Resources.text(Routes.class, "app.html"));
            case "GET app.js" -> reply.text(200, "text/javascript", Resources.text(Routes.class, "app.js"));
            case "GET app.css" -> reply.text(200, "text/css", Page.style() + Resources.text(Routes.class, "app.css"));
            case "GET examples" -> reply.json(200, Examples.all());
            case "POST desks" -> reply.json(200, Map.of("desk", open()));
            case "POST quit" -> {
                reply.json(200, Map.of());
                quit.run();
            }
            default -> throw new Refusal(404, "There is nothing at this address.");
        }
    }

    private void answer(Workspace workspace, String method, List<String> path, HttpExchange exchange)
            throws IOException {
        Reply reply = new Reply(exchange);
        String rest = String.join("/", path.subList(1, path.size()));
        switch (method + " " + path.get(0)) {
            case "PUT files" -> {
                Limits.checkBytes(
                        Long.parseLong(Objects.requireNonNullElse(
                                exchange.getRequestHeaders().getFirst("Content-Length"), "0")),
                        Uploads.plain(decoded(rest.replaceFirst("/.*", ""))));
                workspace.uploads.add(
                        decoded(rest.replaceFirst("/.*", "")),
                        decoded(rest.replaceFirst("[^/]*/?", "")),
                        exchange.getRequestBody());
                reply.json(200, Map.of());
            }
            case "GET files" -> reply.json(200, workspace.uploads.chosen());
            case "GET sheet" -> reply.json(200, workspace.sheet());
            case "POST sheet" -> reply.json(200, workspace.translate(rest));
            case "GET word" -> workspace.word(reply);
            case "POST example" -> {
                Examples.copy(rest, workspace.uploads);
                reply.json(200, Map.of());
            }
            case "POST preview" ->
                reply.json(200, Preview.of(workspace.uploads.given(changes(exchange)), workspace.uploads.lead()));
            case "POST run" -> reply.json(200, workspace.start(changes(exchange), queue));
            case "GET run" -> reply.json(200, workspace.state());
            case "DELETE run" -> {
                workspace.stop();
                reply.json(200, workspace.state());
            }
            case "GET report" -> reply.report(workspace.page(rest));
            case "GET archive" -> workspace.archive(reply);
            default -> throw new Refusal(404, "There is nothing at this address.");
        }
    }

    private static String decoded(String name) {
        return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static ObjectNode changes(HttpExchange exchange) throws IOException {
        try {
            if (MAPPER.readTree(exchange.getRequestBody().readNBytes(LONGEST_CHANGES)) instanceof ObjectNode changes) {
                return changes;
            }
        } catch (JsonProcessingException e) {
            throw new InputException("The page's choices did not arrive whole. Try again.", e);
        }
        throw new InputException("The page's choices are missing. Reload the page.");
    }

    private synchronized String open() throws IOException {
        if (workspaces.size() == MOST_WORKSPACES) {
            Iterator<Workspace> oldest = workspaces.values().iterator();
            oldest.next().close();
            oldest.remove();
        }
        workspaces.put(String.valueOf(++opened), new Workspace(folder));
        return String.valueOf(opened);
    }

    private synchronized Workspace workspace(String name) {
        return Optional.ofNullable(workspaces.get(name))
                .orElseThrow(
                        () -> new Refusal(410, "These files are no longer kept. Start again, and choose them anew."));
    }
}
