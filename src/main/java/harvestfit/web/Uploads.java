package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.config.ConfigReader;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that one page has been given. A config among them can name these and nothing else. */
final class Uploads {
    static final String FOLDER = "data";

    private static final int MOST_FILES = 40;
    private static final int LONGEST_NAME = 60;

    private final Path folder;
    private final List<Path> files = new ArrayList<>();
    private long bytes;

    Uploads(Path home) throws IOException {
        folder = Files.createDirectory(home.resolve(FOLDER));
    }

    /** The last part of a name, without what a path, a terminal or Windows would read as more than text. */
    static String plain(String name) {
        String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                .replaceAll("[\\p{Cntrl}<>:\"|?*]", "_")
                .replaceAll("^[. -]|[. ]$", "_")
                .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=\\.|$)", "_$1");
        int length = last.codePointCount(0, last.length());
        return last.isEmpty()
                ? "table"
                : last.substring(last.offsetByCodePoints(0, Math.max(0, length - LONGEST_NAME)));
    }

    /** Counts the bytes as they arrive. Nothing is kept of a file that does not arrive whole. */
    synchronized void add(String name, InputStream body) throws IOException {
        String plain = plain(name);
        InputException.require(
                find(plain).isEmpty(),
                "There is a file named " + plain + " already. Rename one of them, or start again.");
        InputException.require(
                files.size() < MOST_FILES,
                "That is past the limit of " + MOST_FILES + " files. Put the stocks in one table.");
        Path file = folder.resolve(plain);
        long size = 0;
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            byte[] buffer = new byte[1 << 16];
            for (int read = body.read(buffer); read >= 0; read = body.read(buffer)) {
                size += read;
                Limits.checkBytes(bytes + size, files.isEmpty() ? plain : plain + ", with the other files,");
                out.write(buffer, 0, read);
            }
        } catch (IOException | InputException e) {
            Files.deleteIfExists(file);
            throw e;
        }
        bytes += size;
        files.add(file);
    }

    private Optional<Path> find(String name) {
        return files.stream()
                .filter(file -> String.valueOf(file.getFileName()).equalsIgnoreCase(plain(name)))
                .findFirst();
    }

    /** What names the run: its config, or else its first table. */
    synchronized Path lead() {
        InputException.require(!files.isEmpty(), "Choose a file first.");
        List<Path> configs = files.stream().filter(ConfigReader::isConfig).toList();
        InputException.require(configs.size() < 2, "There are several configs. Start again with one, and its data.");
        return configs.isEmpty() ? files.get(0) : configs.get(0);
    }

    /** The uploaded config, if any, under the page's changes. Its paths are replaced last, so that nothing can set them. */
    synchronized ObjectNode given(ObjectNode changes) {
        ObjectNode tree = ConfigReader.isConfig(lead()) ? ConfigReader.parse(lead()) : changes.objectNode();
        JsonNode named = tree.path("data").path("file");
        List<Path> tables = named.isMissingNode()
                ? files.stream().filter(file -> !ConfigReader.isConfig(file)).toList()
                : (named.isArray() ? named.valueStream() : Stream.of(named))
                        .map(
                                path -> find(path.asText())
                                        .orElseThrow(
                                                () -> new InputException(
                                                        "The config names the file " + plain(path.asText())
                                                                + ", which has not been chosen. Add it: only chosen files can be read here.")))
                        .toList();
        change(tree, changes);
        tree.remove("output");
        InputException.require(
                !tree.has("data") || tree.get("data").isObject(),
                "The config's data must be a table. Write it as [data].");
        tables.stream().map(Path::toString).forEach(tree.withObject("/data").putArray("file")::add);
        return tree;
    }

    /** A null takes a key away. */
    private static void change(ObjectNode tree, ObjectNode changes) {
        for (Map.Entry<String, JsonNode> field : changes.properties()) {
            if (field.getValue() instanceof ObjectNode inner) {
                change(
                        tree.get(field.getKey()) instanceof ObjectNode old ? old : tree.putObject(field.getKey()),
                        inner);
            } else if (field.getValue().isNull()) {
                tree.remove(field.getKey());
            } else {
                tree.set(field.getKey(), field.getValue());
            }
        }
    }
}
