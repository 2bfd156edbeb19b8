package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.assessment.PreviousAdvice;
import harvestfit.config.ConfigReader;
import harvestfit.data.InputException;
import harvestfit.data.NumberText;
import harvestfit.data.source.SheetName;
import harvestfit.report.files.ReportFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of chosen files. It is filled once, and any change makes a new one. A config among them can name these and nothing else. */
public final class Uploads {
    static final String PREVIOUS = "previous-result.json";
    static final String FOLDER = "data";

    private static final int MOST_FILES = 40;
    private static final int LONGEST_NAME = 60;

    /** The settings that belong to one season, and are not carried on to newer data. */
    private static final List<String> OF_ONE_SEASON =
            List.of("advice.last-quota", "advice.for-season", "advice.interim-catch", "forecast.future");

    private final Path folder;
    private final List<Path> files = new ArrayList<>();
    /** The file that now stands for each that it has replaced, so that a config can go on naming the old one. */
    private final Map<String, Path> replaced = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The tables that were taken away, which a config may still name. */
    private final Set<String> removed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private boolean fromArchive;
    private boolean updated;
    private boolean altered;

    /**
     * @param compared whether one of them is an earlier result
     * @param lastAdvice the quota of that result, or the empty string
     * @param example whether they are an example, which a user's table does not join
     * @param dropped whether settings of the archive's season were left out
     * @param altered whether an archive's tables are not those that its result was made from
     */
    public record Chosen(
            List<String> names,
            List<String> tables,
            boolean compared,
            String lastAdvice,
            boolean example,
            boolean dropped,
            boolean altered) {}

    /** One step that fills a new set. */
    interface Change {
        void apply(Uploads files) throws IOException;
    }

    private Uploads(Path parent) throws IOException {
        folder = Files.createDirectory(Files.createTempDirectory(parent, "desk").resolve(FOLDER));
    }

    /** A new set, from the files of another or from none. A change that fails leaves nothing. */
    static Uploads of(Path parent, @Nullable Uploads from, Change change) throws IOException {
        Uploads next = new Uploads(parent);
        try {
            if (from != null) {
                for (Path file : from.files) {
                    next.files.add(Folders.share(file, next.folder));
                }
                from.replaced.forEach((name, file) -> next.replaced.put(name, next.folder.resolve(nameOf(file))));
                next.removed.addAll(from.removed);
                next.fromArchive = from.fromArchive;
                next.updated = from.updated;
                next.altered = from.altered;
            }
            change.apply(next);
            next.chosen();
            return next;
        } catch (InputException e) {
            next.discard();
            throw new InputException(next.tidy(Refusal.explain(e)), e);
        } catch (IOException | RuntimeException e) {
            next.discard();
            throw e;
        }
    }

    void discard() {
        Folders.remove(Objects.requireNonNull(folder.getParent()));
    }

    /** A message without the path of the temporary folder, which means nothing to the user. */
    String tidy(String message) {
        return message.replace(folder + File.separator, "");
    }

    void remove(String name) {
        Path file = find(name).orElseThrow(() -> new InputException("There is no file " + plain(name) + " to remove."));
        files.remove(file);
        replaced.values().removeIf(file::equals);
        removed.add(nameOf(file));
        Folders.remove(file);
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
    void add(String name, String replaces, InputStream body) throws IOException {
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
            updated = fromArchive;
        }
    }

    /** An archive holds all that a run needs, so it takes the place of every file. */
    private void restore(String name, InputStream body) throws IOException {
        files.forEach(Folders::remove);
        files.clear();
        replaced.clear();
        removed.clear();
        Path zip = folder.resolveSibling("archive.zip");
        Folders.receive(body, zip, 0, name);
        RunArchive.read(
                zip,
                name,
                (path, entry) -> store(
                        path.endsWith("/" + ReportFiles.RESULT) ? PREVIOUS : plain(path), Optional.empty(), entry));
        Files.delete(zip);
        fromArchive = true;
        altered = previous().isPresent() && !RunArchive.isResultOf(previous().get(), tables());
        updated = false;
    }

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
        old.ifPresent(Folders::remove);
        Folders.receive(
                body,
                file,
                others.stream().mapToLong(other -> other.toFile().length()).sum(),
                others.isEmpty() ? name : name + ", with the other files,");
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

    Chosen chosen() {
        Optional<ObjectNode> config =
                files.stream().filter(ConfigReader::isConfig).findFirst().map(ConfigReader::parse);
        return new Chosen(
                files.stream()
                        .filter(file -> !ReportFiles.isResult(file))
                        .map(Uploads::nameOf)
                        .toList(),
                tables().stream().map(Uploads::nameOf).toList(),
                previous().isPresent(),
                previous()
                        .flatMap(PreviousAdvice::quotaIn)
                        .map(NumberText::exact)
                        .orElse(""),
                !tables().isEmpty() && config.filter(Examples::isSourceOf).isPresent(),
                config.filter(this::dropOldSeason).isPresent(),
                altered && !updated);
    }

    /** Takes an archive's settings of one season out of its config, once it has newer data. Returns whether it had any. A column is no such setting. */
    private boolean dropOldSeason(ObjectNode config) {
        boolean any = false;
        for (String key : updated ? OF_ONE_SEASON : List.<String>of()) {
            String name = key.substring(key.indexOf('.') + 1);
            if (config.get(key.substring(0, key.indexOf('.'))) instanceof ObjectNode table
                    && table.has(name)
                    && (!table.get(name).isTextual()
                            || Character.isDigit((table.get(name).asText() + " ").charAt(0)))) {
                table.remove(name);
                any = true;
            }
        }
        return any;
    }

    /** What names the run: its config, or else its first table. */
    Path lead() {
        return Stream.concat(files.stream().filter(ConfigReader::isConfig), tables().stream())
                .findFirst()
                .orElseThrow(() -> new InputException("Choose a file first."));
    }

    /** The uploaded config, if any, under the page's changes. Its paths are replaced last, so that nothing can set them. */
    ObjectNode given(ObjectNode changes) {
        ObjectNode tree = ConfigReader.isConfig(lead()) ? ConfigReader.parse(lead()) : changes.objectNode();
        dropOldSeason(tree);
        JsonNode named = tree.path("data").path("file");
        // The tables that the config names come first and in its order, and any that were added follow them.
        List<Path> tables = Stream.concat(
                        (named.isArray()
                                        ? named.valueStream()
                                        : Stream.of(named).filter(one -> !one.isMissingNode()))
                                .filter(path ->
                                        find(path.asText()).isPresent() || !removed.contains(plain(path.asText())))
                                .map(
                                        path -> find(path.asText())
                                                .orElseThrow(
                                                        () -> new InputException(
                                                                "The config names the file " + plain(path.asText())
                                                                        + ", which has not been chosen. Add it: only chosen files can be read here."))),
                        tables().stream())
                .distinct()
                .toList();
        change(tree, changes.deepCopy());
        SettingsForm.apply(tree);
        followWorkbooks(tree);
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

    /** A sheet that was chosen for one workbook goes on to the file that replaces it, and is forgotten when that is removed. */
    private void followWorkbooks(ObjectNode tree) {
        if (tree.path("data").get("sheet") instanceof ArrayNode sheets) {
            List<SheetName> chosen =
                    sheets.valueStream().map(one -> SheetName.of(one.asText())).toList();
            sheets.removeAll();
            chosen.forEach(one -> (one.workbook().isEmpty()
                            ? Optional.of("")
                            : find(one.workbook()).map(Uploads::nameOf))
                    .ifPresent(workbook -> sheets.add(new SheetName(workbook, one.sheet()).text())));
        }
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
