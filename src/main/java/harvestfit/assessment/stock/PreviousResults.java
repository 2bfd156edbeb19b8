package harvestfit.assessment.stock;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The stocks of a {@code result.json} of any release, matched by name with those of today's table. */
public final class PreviousResults {
    static final PreviousResults NONE = new PreviousResults(Map.of());

    /** By the name of each stock, without its case. The only stock of a result has the empty name. */
    private final Map<String, PreviousResult> stocks;

    private PreviousResults(Map<String, PreviousResult> stocks) {
        this.stocks = stocks;
    }

    public static PreviousResults read(Path file) {
        InputException.require(Files.isRegularFile(file), "previous-file.missing", file);
        return read(file.toString(), mapper -> mapper.createParser(file.toFile()));
    }

    /** Those that a program has supplied from memory, or else those of the file that the config names. */
    static PreviousResults of(Config config) {
        String json = config.supplied().previous();
        String file = config.advice().previous();
        if (json != null) {
            InputException.require(file == null, "previous-file.twice");
            return read(Text.of("previous-file.object"), mapper -> mapper.createParser(json));
        }
        return file == null ? NONE : read(Path.of(file));
    }

    private interface Opener {
        JsonParser open(ObjectMapper mapper) throws IOException;
    }

    private static PreviousResults read(String file, Opener opener) {
        Map<String, PreviousResult> all = new LinkedHashMap<>();
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode head = mapper.createObjectNode();
        try (JsonParser json = opener.open(mapper)) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                if (!key.equals("stocks")) {
                    head.set(key, mapper.readTree(json));
                    continue;
                }
                while (json.nextToken() == JsonToken.START_OBJECT) {
                    ObjectNode stock = mapper.readTree(json);
                    if (!stock.has("error")) {
                        all.put(Names.fold(stock.path("name").asText()), new PreviousResult(stock));
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException(Text.of("previous-file.incomplete", file), e);
        }
        InputException.require(
                head.path("format").isInt() && (head.has("about") || !all.isEmpty()), "previous-file.foreign", file);
        InputException.require(
                head.path("format").asInt() <= Config.FORMAT,
                "previous-file.newer",
                file,
                head.path("format"),
                Config.FORMAT);
        if (all.isEmpty()) {
            all.put("", new PreviousResult(head));
        }
        return new PreviousResults(all);
    }

    boolean isEmpty() {
        return stocks.isEmpty();
    }

    /** @param alone whether the table has no other stock. It is then matched with a result of one stock, whatever their names */
    Optional<PreviousResult> of(String name, boolean alone) {
        return alone && stocks.size() == 1
                ? stocks.values().stream().findFirst()
                : Optional.ofNullable(stocks.get(Names.fold(name)));
    }

    /** The names of its stocks that are not among today's. */
    List<String> absentFrom(List<String> today) {
        Map<String, PreviousResult> left = new LinkedHashMap<>(stocks);
        today.forEach(name -> left.remove(Names.fold(name)));
        return stocks.size() == 1 && today.size() == 1
                ? List.of()
                : left.values().stream()
                        .map(PreviousResult::name)
                        .filter(name -> !name.isEmpty())
                        .toList();
    }
}
