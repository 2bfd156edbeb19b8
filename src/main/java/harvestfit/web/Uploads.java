package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.config.ConfigReader;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.report.files.ReportFiles;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** The files that one page has been given. A config among them can name these and nothing else. */
public final class Uploads {
    static final String PREVIOUS = "previous-result.json";
    static final String FOLDER = "data";

    private static final int MOST_FILES = 40;
    private static final int LONGEST_NAME = 60;

    private final Path folder;
    private final List<Path> files = new ArrayList<>();
    /** The file that now stands for each that it has replaced, so that a config can go on naming the old one. */
    private final Map<String, Path> replaced = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** @param compared whether one of them is an earlier result */
    public record Chosen(List<String> names, List<String> tables, boolean compared) {}

    Uploads(Path home) throws IOException {
        folder = Files.createDirectory(home.resolve(FOLDER));
    }

    /** The last part of a name, without what a path, a terminal or Windows would read as more than text. */
    static String plain(String name) {
        String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        int length = last.codePointCount(0, last.length());
        return last.isEmpty()
                ? "table"
                : last.substring(last.offsetByCodePoints(0, Math.max(0, length - LONGEST_NAME)))
                        .replaceAll("[\\p{Cntrl}<>:\"|?*]", "_")
                        .replaceAll("^[. -]|[. ]$", "_")
                        .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=\\.|$)", "_$1");
    }

    /**
     * Takes a table, a config, an earlier result, or an archive of all three. A config or a result takes the place of any before it.
     *
     * @param replaces the table that it stands in for, or the empty string to add it
     */
    synchronized void add(String name, String replaces, InputStream body) throws IOException {
        String plain = plain(name);
        if (plain.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            restore(plain, body);
        } else if (ReportFiles.isResult(Path.of(plain))) {
            store(PREVIOUS, previous(), body);
        } else if (ConfigReader.isConfig(Path.of(plain))) {
            store(plain, files.stream().filter(ConfigReader::isConfig).findFirst(), body);
        } else {
            InputException.require(
                    replaces.isEmpty() || find(replaces).isPresent(),
                    "There is no file " + plain(replaces) + " to replace. Reload the page.");
            store(plain, replaces.isEmpty() ? Optional.empty() : find(replaces), body);
        }
    }

    /** Only the entries that a download has are read, and none says where it is to be stored. */
    private void restore(String name, InputStream body) throws IOException {
        InputException.require(
                files.isEmpty(), "An archive holds all that a run needs. Start again, and then choose it.");
        boolean whole = false;
        try {
            ZipInputStream zip = new ZipInputStream(body);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String path = entry.getName();
                if (path.matches("(.*/)?" + Workspace.REPORT + "/" + ReportFiles.RESULT)) {
                    store(PREVIOUS, previous(), zip);
                } else if (path.matches("([^_].*/)?(" + Workspace.CONFIG + "|" + FOLDER + "/[^/]+)")
                        && !path.endsWith(PREVIOUS)) {
                    store(plain(path), Optional.empty(), zip);
                }
            }
            body.transferTo(OutputStream.nullOutputStream());
            whole = files.stream().anyMatch(ConfigReader::isConfig);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new InputException(name + " is not a whole archive. Download it again.", e);
        } finally {
            if (!whole) {
                files.forEach(Workspace::remove);
                files.clear();
            }
        }
        InputException.require(
                whole,
                name + " is not an archive of harvestfit, since it holds no " + Workspace.CONFIG
                        + ". Unpack it, and choose its tables.");
    }

    /** Counts the bytes as they arrive. A file that does not arrive whole changes nothing. */
    private void store(String name, Optional<Path> old, InputStream body) throws IOException {
        List<Path> others =
                files.stream().filter(file -> !old.equals(Optional.of(file))).toList();
        InputException.require(
                others.size() < MOST_FILES,
                "That is past the limit of " + MOST_FILES + " files. Put the stocks in one table.");
        Path file = IntStream.rangeClosed(1, MOST_FILES)
                .mapToObj(
                        copy -> folder.resolve(copy == 1 ? name : name.replaceFirst("(\\.[^.]*)?$", "-" + copy + "$1")))
                .filter(free ->
                        others.stream().noneMatch(other -> other.toString().equalsIgnoreCase(free.toString())))
                .findFirst()
                .orElseThrow();
        Path arriving = Files.createTempFile(folder.getParent(), "upload", "");
        try {
            try (OutputStream out = Files.newOutputStream(arriving)) {
                long size = others.stream()
                        .mapToLong(other -> other.toFile().length())
                        .sum();
                byte[] buffer = new byte[1 << 16];
                for (int read = body.read(buffer); read >= 0; read = body.read(buffer)) {
                    size += read;
                    Limits.checkBytes(size, others.isEmpty() ? name : name + ", with the other files,");
                    out.write(buffer, 0, read);
                }
            }
            old.ifPresent(Workspace::remove);
            Files.move(arriving, file);
        } finally {
            Files.deleteIfExists(arriving);
        }
        old.ifPresentOrElse(
                gone -> {
                    files.set(files.indexOf(gone), file);
                    replaced.replaceAll((key, standIn) -> standIn.equals(gone) ? file : standIn);
                    replaced.put(nameOf(gone), file);
                },
                () -> files.add(file));
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    private Optional<Path> find(String name) {
        String last = name.replaceFirst(".*[/\\\\]", "");
        return files.stream()
                .filter(file ->
                        nameOf(file).equalsIgnoreCase(last) || nameOf(file).equalsIgnoreCase(plain(name)))
                .findFirst()
                .or(() -> Optional.ofNullable(replaced.get(plain(name))));
    }

    private Optional<Path> previous() {
        return files.stream().filter(ReportFiles::isResult).findFirst();
    }

    private List<Path> tables() {
        return files.stream()
                .filter(file -> !ConfigReader.isConfig(file) && !ReportFiles.isResult(file))
                .toList();
    }

    synchronized Chosen chosen() {
        return new Chosen(
                files.stream()
                        .filter(file -> !ReportFiles.isResult(file))
                        .map(Uploads::nameOf)
                        .toList(),
                tables().stream().map(Uploads::nameOf).toList(),
                previous().isPresent());
    }

    /** What names the run: its config, or else its first table. */
    synchronized Path lead() {
        return Stream.concat(files.stream().filter(ConfigReader::isConfig), tables().stream())
                .findFirst()
                .orElseThrow(() -> new InputException("Choose a file first."));
    }

    /** The uploaded config, if any, under the page's changes. Its paths are replaced last, so that nothing can set them. */
    synchronized ObjectNode given(ObjectNode changes) {
        ObjectNode tree = ConfigReader.isConfig(lead()) ? ConfigReader.parse(lead()) : changes.objectNode();
        JsonNode named = tree.path("data").path("file");
        // The tables that the config names come first and in its order, and any that were added follow them.
        List<Path> tables = Stream.concat(
                        (named.isArray()
                                        ? named.valueStream()
                                        : Stream.of(named).filter(one -> !one.isMissingNode()))
                                .map(
                                        path -> find(path.asText())
                                                .orElseThrow(
                                                        () -> new InputException(
                                                                "The config names the file " + plain(path.asText())
                                                                        + ", which has not been chosen. Add it: only chosen files can be read here."))),
                        tables().stream())
                .distinct()
                .toList();
        change(tree, changes);
        SettingsForm.apply(tree);
        JsonNode language = tree.path("output").path("language");
        tree.remove("output");
        if (language.isTextual()) {
            tree.putObject("output").set("language", language);
        }
        if (tree.get("advice") instanceof ObjectNode advice) {
            advice.remove("previous");
        }
        previous()
                .filter(file -> !tree.has("advice") || tree.get("advice").isObject())
                .ifPresent(file -> tree.withObject("/advice").put("previous", file.toString()));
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
