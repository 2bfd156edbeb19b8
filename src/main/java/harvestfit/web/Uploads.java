package harvestfit.web;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.assessment.stock.PreviousResults;
import harvestfit.config.ConfigReader;
import harvestfit.data.InputException;
import harvestfit.report.files.ReportFiles;
import harvestfit.text.Text;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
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

/** A set of chosen files. It is filled once, and any change makes a new one. */
public final class Uploads {
    static final String PREVIOUS = "previous-result.json";
    static final String FOLDER = "data";

    private static final int MOST_FILES = 40;
    private static final int LONGEST_NAME = 60;

    private final Path folder;
    private final List<Path> files = new ArrayList<>();
    /** The file that now stands for each that it has replaced, so that a config can go on naming the old one. */
    private final Map<String, Path> replaced = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The tables that were taken away, which a config may still name. */
    private final Set<String> removed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** The names of the files that the user chose one by one. The others came with an archive or an example. */
    private final Set<String> own = new LinkedHashSet<>();

    /** The changes that the config has needed since its tables were replaced, in their order. */
    private final List<ObjectNode> carried = new ArrayList<>();

    /** What became of any file or setting in the step that made this set. */
    private final Notes notes = new Notes();

    private String archive = "";
    private boolean example;
    private boolean altered;

    /**
     * @param own those that did not come with an archive or an example
     * @param archive the name of the archive that was opened, or the empty string
     * @param compared whether one of them is an earlier result
     * @param example whether they are an example, which a user's table does not join
     * @param altered whether an archive's tables are not those that its result was made from
     * @param language that which the config names, or the empty string
     */
    public record Chosen(
            List<String> names,
            List<String> tables,
            List<String> own,
            String archive,
            boolean compared,
            boolean example,
            boolean altered,
            String language) {}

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
                next.own.addAll(from.own);
                next.carried.addAll(from.carried);
                next.archive = from.archive;
                next.example = from.example;
                next.altered = from.altered;
            }
            change.apply(next);
            next.config().ifPresent(ConfigReader::parse);
            next.previous().ifPresent(PreviousResults::read);
            if (from != null) {
                next.carryConfigFrom(from);
            }
            return next;
        } catch (InputException e) {
            next.discard();
            throw new InputException(next.tidy(Refusal.explain(e)), e);
        } catch (IOException | RuntimeException e) {
            next.discard();
            throw e;
        }
    }

    /** If the tables have changed and the config has not, the config is adapted to the new tables. */
    private void carryConfigFrom(Uploads from) {
        boolean sameConfig = config().isPresent()
                && from.config().isPresent()
                && Folders.areSame(config().get(), from.config().get());
        if (sameConfig && !tables().isEmpty() && !(holdsTablesOf(from) && from.holdsTablesOf(this))) {
            CarryOver carry = new CarryOver(from, this, JsonNodeFactory.instance.objectNode());
            carried.add(carry.choices());
            notes.addAll(carry.notes());
        }
    }

    /** Whether it has every table of another set, unchanged. */
    boolean holdsTablesOf(Uploads other) {
        return other.tables().stream().allMatch(this::holds);
    }

    private boolean holds(Path other) {
        return files.stream().anyMatch(file -> Folders.areSame(file, other));
    }

    /** The user's own files of another set that this one lacks. */
    List<String> lacking(Uploads other) {
        return other.files.stream()
                .filter(file -> other.own.contains(nameOf(file)) && !holds(file))
                .map(Uploads::nameOf)
                .toList();
    }

    /** Takes a file of another set, as if it had been chosen now. */
    void copy(Uploads other, String name, String replaces) throws IOException {
        try (InputStream body = Files.newInputStream(other.named(name))) {
            add(name, replaces, body);
        }
    }

    private Path named(String name) {
        return find(name).orElseThrow(() -> new InputException(Text.of("upload.no-file", plain(name))));
    }

    List<String> notes() {
        return notes.texts();
    }

    List<Map<String, String>> translatedNotes() {
        return notes.translations();
    }

    /** Marks the files so far as those of an example. */
    void markExample() {
        example = true;
        own.clear();
    }

    void discard() {
        Folders.remove(Objects.requireNonNull(folder.getParent()));
    }

    /** A message without the path of the temporary folder, which means nothing to the user. */
    String tidy(String message) {
        return message.replace(folder + File.separator, "");
    }

    void remove(String name) {
        Path file = named(name);
        files.remove(file);
        own.remove(nameOf(file));
        if (ConfigReader.isConfig(file)) {
            carried.clear();
        }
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
            previous().ifPresent(old -> notes.add(() -> Text.of("carry.replaced-result")));
            own.add(store(PREVIOUS, previous(), body));
        } else if (ConfigReader.isConfig(Path.of(plain))) {
            config().ifPresent(old -> notes.add(() -> Text.of("carry.replaced-config", plain, nameOf(old))));
            carried.clear();
            own.add(store(plain, config(), body));
        } else {
            InputException.require(
                    replaces.isEmpty() || find(replaces).isPresent(), "upload.nothing-to-replace", plain(replaces));
            own.add(store(plain, replaces.isEmpty() ? Optional.empty() : find(replaces), body));
            altered &= replaces.isEmpty();
        }
    }

    /** An archive holds all that a run needs, so it takes the place of every file. */
    private void restore(String name, InputStream body) throws IOException {
        files.forEach(Folders::remove);
        files.clear();
        replaced.clear();
        removed.clear();
        own.clear();
        carried.clear();
        Path zip = folder.resolveSibling("archive.zip");
        Folders.receive(body, zip, 0, name);
        RunArchive.read(
                zip,
                name,
                (path, entry) -> store(
                        path.endsWith("/" + ReportFiles.RESULT) ? PREVIOUS : plain(path), Optional.empty(), entry));
        Files.delete(zip);
        archive = name;
        example = false;
        altered = previous().isPresent() && !RunArchive.isResultOf(previous().get(), tables());
    }

    /** Returns the name that the file has in this set. */
    private String store(String name, Optional<Path> old, InputStream body) throws IOException {
        List<Path> others =
                files.stream().filter(file -> !old.equals(Optional.of(file))).toList();
        InputException.require(others.size() < MOST_FILES, "upload.too-many", MOST_FILES);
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
                others.isEmpty() ? name : Text.of("upload.with-others", name));
        old.ifPresentOrElse(
                gone -> {
                    files.set(files.indexOf(gone), file);
                    replaced.replaceAll((key, standIn) -> standIn.equals(gone) ? file : standIn);
                    replaced.put(nameOf(gone), file);
                    own.remove(nameOf(gone));
                },
                () -> files.add(file));
        return nameOf(file);
    }

    static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    Optional<Path> find(String name) {
        String last = name.replaceFirst(".*[/\\\\]", "");
        return files.stream()
                .filter(file ->
                        nameOf(file).equalsIgnoreCase(last) || nameOf(file).equalsIgnoreCase(plain(name)))
                .findFirst()
                .or(() -> Optional.ofNullable(replaced.get(plain(name))));
    }

    private Optional<Path> config() {
        return files.stream().filter(ConfigReader::isConfig).findFirst();
    }

    Optional<Path> previous() {
        return files.stream().filter(ReportFiles::isResult).findFirst();
    }

    List<Path> tables() {
        return files.stream()
                .filter(file -> !ConfigReader.isConfig(file) && !ReportFiles.isResult(file))
                .toList();
    }

    Chosen chosen() {
        return new Chosen(
                files.stream().map(Uploads::nameOf).toList(),
                tables().stream().map(Uploads::nameOf).toList(),
                List.copyOf(own),
                archive,
                previous().isPresent(),
                example,
                altered,
                config().map(UploadedConfig::language).orElse(""));
    }

    /** What names the run: its config, or else its first table. */
    Path lead() {
        return Stream.concat(config().stream(), tables().stream())
                .findFirst()
                .orElseThrow(() -> new InputException(Text.of("upload.none")));
    }

    /** The uploaded config, if any, under the page's changes. */
    ObjectNode given(ObjectNode changes) {
        return new UploadedConfig(this)
                .under(Stream.concat(carried.stream(), Stream.of(changes)).toList());
    }

    boolean wasRemoved(String name) {
        return removed.contains(plain(name));
    }
}
