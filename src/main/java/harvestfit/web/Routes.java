package harvestfit.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import harvestfit.api.HarvestfitException;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.report.page.Page;
import harvestfit.text.Language;
import harvestfit.text.Resources;
import harvestfit.text.Text;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.regex.Pattern;

/** What each address does, once the guard has let its request in. */
final class Routes {
    private static final int MOST_DESKS = 40;
    private static final int MOST_RUNS = 20;

    /** The number of the desk that has no files. */
    private static final String EMPTY = "0";

    private static final int LONGEST_CHANGES = 1 << 20;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final Path folder;
    private final ThreadPoolExecutor queue;
    private final Runnable quit;

    private final Language start;

    private final Shelf<Uploads> desks = new Shelf<>(MOST_DESKS, Uploads::discard, "refusal.files-gone");
    private final Shelf<Run> runs = new Shelf<>(MOST_RUNS, Run::discard, "refusal.run-gone");

    /** @param start the language of a page that has just been opened */
    Routes(Path folder, ThreadPoolExecutor queue, Runnable quit, Language start) {
        this.start = start;
        this.folder = folder;
        this.queue = queue;
        this.quit = quit;
    }

    void answer(List<String> path, HttpExchange exchange) throws IOException {
        Reply reply = new Reply(exchange);
        String method = exchange.getRequestMethod();
        if (path.size() > 2 && path.get(0).matches("desks|runs")) {
            List<String> rest =
                    path.subList(2, path.size()).stream().map(Routes::decoded).toList();
            try {
                if (path.get(0).equals("desks")) {
                    atDesk(path.get(1), method + " " + rest.get(0), rest.subList(1, rest.size()), exchange);
                } else {
                    atRun(runs.get(path.get(1)), method, rest, reply);
                }
            } catch (InputException | HarvestfitException e) {
                throw new Refusal(
                        400,
                        Refusal.explain(e)
                                .replaceAll(
                                        Pattern.quote(folder + File.separator) + "\\w+." + Uploads.FOLDER + ".", ""));
            }
            return;
        }
        switch (method + " " + String.join("/", path)) {
            case "GET " ->
                reply.text(
                        200,
                        "text/html",
                        Resources.text(Routes.class, "app.html").replace("{language}", start.code()));
            case "GET messages.js" -> reply.text(200, "text/javascript", PageWords.module(start));
            case "GET app.js",
                    "GET common.js",
                    "GET files.js",
                    "GET draft.js",
                    "GET fields.js",
                    "GET report.js",
                    "GET words.js" -> reply.text(200, "text/javascript", Resources.text(Routes.class, path.get(0)));
            case "GET app.css" -> reply.text(200, "text/css", Page.style() + Resources.text(Routes.class, "app.css"));
            case "GET examples" -> reply.json(200, Examples.all());

            case "POST quit" -> {
                reply.json(200, Map.of());
                quit.run();
            }
            default -> throw new Refusal(404, Text.of("refusal.nothing-here"));
        }
    }

    /**
     * A change to a desk's files answers with the number of a new desk, and leaves the old one as it was. The actions copy,
     * lacking and carry take the number of an earlier desk as their first word.
     */
    private void atDesk(String desk, String action, List<String> words, HttpExchange exchange) throws IOException {
        Reply reply = new Reply(exchange);
        String name = word(words, 0);
        switch (action) {
            case "PUT files" -> {
                Limits.checkBytes(
                        Long.parseLong(Objects.requireNonNullElse(
                                exchange.getRequestHeaders().getFirst("Content-Length"), "0")),
                        Uploads.plain(name));
                change(desk, files -> files.add(name, word(words, 1), exchange.getRequestBody()), reply);
            }
            case "POST copy" ->
                change(desk, files -> files.copy(desks.get(name), word(words, 1), word(words, 2)), reply);
            case "GET lacking" -> reply.json(200, desks.get(desk).lacking(desks.get(name)));
            case "POST carry" ->
                reply.json(200, new CarryOver(desks.get(name), desks.get(desk), changes(exchange)).outcome());
            case "DELETE files" -> change(desk, files -> files.remove(name), reply);
            case "POST example" -> change(EMPTY, files -> Examples.copy(name, files), reply);
            case "GET files" -> reply.json(200, desks.get(desk).chosen());
            case "POST preview" -> reply.json(200, Preview.of(desks.get(desk), changes(exchange), name));
            case "POST run" -> reply.json(200, Map.of("run", runs.put(run(desk, exchange))));
            default -> throw new Refusal(404, Text.of("refusal.nothing-here"));
        }
    }

    private Run run(String desk, HttpExchange exchange) throws IOException {
        boolean asked = PageWords.askedBy(exchange).isPresent();
        return new Run(folder, new Run.Order(desk, desks.get(desk), changes(exchange), asked), queue);
    }

    private void change(String desk, Uploads.Change change, Reply reply) throws IOException {
        Uploads next = Uploads.of(folder, desk.equals(EMPTY) ? null : desks.get(desk), change);
        reply.json(200, Map.of("desk", desks.put(next), "notes", next.notes(), "translations", next.translatedNotes()));
    }

    private static String word(List<String> words, int place) {
        return place < words.size() ? words.get(place) : "";
    }

    private static void atRun(Run run, String method, List<String> path, Reply reply) throws IOException {
        switch (method + " " + path.get(0)) {
            case "GET state" -> reply.json(200, run.view());
            case "POST stop" -> {
                run.stop();
                reply.json(200, run.view());
            }
            default -> run.send(path.get(0), String.join("/", path.subList(1, path.size())), reply);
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
            throw new InputException(Text.of("refusal.choices-cut"), e);
        }
        throw new InputException(Text.of("refusal.choices-missing"));
    }
}
