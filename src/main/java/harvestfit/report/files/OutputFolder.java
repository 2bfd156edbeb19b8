package harvestfit.report.files;

import harvestfit.data.InputException;
import harvestfit.data.source.Source;
import harvestfit.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder that is filled from the side and changed only once all is written. It keeps a list of the files that
 * harvestfit wrote, with their checksums, and replaces no others.
 */
public final class OutputFolder implements AutoCloseable {
    private static final String LIST = ".harvestfit-files";

    private static final String UNFINISHED = ".harvestfit-unfinished";

    /** With the number of the process that fills it. Earlier releases gave none. */
    private static final Pattern STAGING = Pattern.compile(Pattern.quote(UNFINISHED) + "(?:-(\\d{1,18})-)?\\d+");

    private final Path folder;
    private final List<Path> inputs;
    private final Path staging;
    private final Deque<Path> created = new ArrayDeque<>();
    private final Set<String> staged = new ConcurrentSkipListSet<>();
    private final Thread onInterrupt = new Thread(this::discard);
    private final Mover mover;
    private boolean closed;

    interface Mover {
        void move(Path from, Path to) throws IOException;
    }

    /** @param inputs files of this run, which stay as they are even if harvestfit once wrote them */
    public OutputFolder(Path folder, List<Path> inputs) {
        this(folder, inputs, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    OutputFolder(Path folder, List<Path> inputs, Mover mover) {
        this.mover = mover;
        this.folder = folder;
        this.inputs = inputs;
        for (Path missing = folder.toAbsolutePath();
                missing != null && !Files.exists(missing);
                missing = missing.getParent()) {
            created.add(missing);
        }
        try {
            clearUnfinished(Files.createDirectories(folder));
            staging = Files.createTempDirectory(
                    folder, UNFINISHED + "-" + ProcessHandle.current().pid() + "-");
        } catch (IOException e) {
            throw unwritable(e);
        }
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Removes what a killed run left half written. That of a run which still goes on stays. */
    private static void clearUnfinished(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                Matcher name = STAGING.matcher(String.valueOf(entry.getFileName()));
                if (name.matches()
                        && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        && (name.group(1) == null
                                || ProcessHandle.of(Long.parseLong(name.group(1)))
                                        .isEmpty())) {
                    remove(entry);
                }
            }
        }
    }

    private static void remove(Path tree) throws IOException {
        try (Stream<Path> left = Files.walk(tree)) {
            left.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        }
    }

    public Path page() {
        return folder.resolve(ReportFiles.PAGE);
    }

    public void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    void write(String name, byte[] bytes) {
        stage(name, file -> Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
    }

    void copy(String name, Path source) {
        stage(name, file -> Files.copy(source, file));
    }

    private interface Filler {
        void fill(Path file) throws IOException;
    }

    private synchronized void stage(String name, Filler filler) {
        InputException.require(!closed, "output.stopped");
        try {
            Path file = staging.resolve(name);
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            filler.fill(file);
            staged.add(name);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Moves all into place, and removes what an earlier run wrote and this one does not. */
    public synchronized void commit() {
        try {
            Path list = folder.resolve(LIST);
            Set<String> ours = new TreeSet<>(
                    Files.isRegularFile(list) ? Source.of(list).text().lines().toList() : List.of());
            Set<String> fresh =
                    staged.stream().map(name -> entry(staging, name)).collect(Collectors.toCollection(TreeSet::new));
            for (String name : staged) {
                checkReplaceable(name, ours, fresh);
            }
            // Both lists count while files move, so that even a killed run leaves none that looks foreign.
            Files.write(staging.resolve(LIST), fresh);
            Files.move(
                    Files.write(
                            staging.resolve("both"),
                            Stream.concat(ours.stream(), fresh.stream()).toList()),
                    list,
                    StandardCopyOption.ATOMIC_MOVE);
            replaceAll();
            for (String old : ours) {
                removeIfStale(old);
            }
            Files.move(staging.resolve(LIST), list, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Windows refuses to replace a file that a spreadsheet has open. What was replaced before it is then put back. */
    private void replaceAll() throws IOException {
        Path earlier = Files.createDirectory(staging.resolve(".earlier"));
        List<String> moved = new ArrayList<>();
        for (String name : staged) {
            Path target = folder.resolve(name);
            try {
                Files.createDirectories(Objects.requireNonNull(target.getParent()));
                if (Files.exists(target)) {
                    Files.copy(target, earlier.resolve(String.valueOf(moved.size())));
                }
                mover.move(staging.resolve(name), target);
                moved.add(name);
            } catch (IOException e) {
                for (int i = 0; i < moved.size(); i++) {
                    Path kept = earlier.resolve(String.valueOf(i));
                    if (Files.exists(kept)) {
                        mover.move(kept, folder.resolve(moved.get(i)));
                    } else {
                        Files.delete(folder.resolve(moved.get(i)));
                    }
                }
                throw new InputException(Text.of("output.cannot-replace", target), e);
            }
        }
    }

    private void checkReplaceable(String name, Set<String> ours, Set<String> fresh) throws IOException {
        Path target = folder.resolve(name);
        Path parent = Objects.requireNonNull(target.getParent());
        InputException.require(
                !name.contains("/")
                        || !Files.exists(parent, LinkOption.NOFOLLOW_LINKS)
                        || Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS),
                "output.not-a-folder",
                parent);
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        String now = Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS) ? entry(folder, name) : "";
        InputException.require(
                fresh.contains(now) || (ours.contains(now) && !isInput(target)), "output.not-ours", target);
    }

    private void removeIfStale(String entry) throws IOException {
        String name = entry.replaceFirst("^\\w+  ", "");
        if (!staged.contains(name) && name.matches("(?U)(stocks/)?[\\w\\p{N}-]+\\.(html|docx|xlsx|csv|json)")) {
            Path file = folder.resolve(name);
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && entry.equals(entry(folder, name))
                    && !isInput(file)) {
                Files.delete(file);
            }
        }
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, file)) {
                return true;
            }
        }
        return false;
    }

    private static String entry(Path under, String name) {
        return Source.of(under.resolve(name)).checksum() + "  " + name;
    }

    private synchronized void discard() {
        closed = true;
        try {
            remove(staging);
        } catch (IOException e) {
            // Already gone, or beyond reach; the report itself is whole either way.
            return;
        }
        // Only folders that this run made, and only while they are empty.
        created.forEach(path -> path.toFile().delete());
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException e) {
            // The run is being stopped, and the hook finds nothing left to do.
        }
    }

    private InputException unwritable(IOException cause) {
        String why = cause instanceof FileSystemException system
                ? Objects.requireNonNullElse(system.getReason(), Text.of("output.why.cannot-make"))
                : cause.getMessage();
        if (cause instanceof FileAlreadyExistsException || cause instanceof AccessDeniedException) {
            why = Text.of(cause instanceof AccessDeniedException ? "output.why.denied" : "output.why.file-in-the-way");
        }
        return new InputException(Text.of("output.cannot-write", folder, String.valueOf(why)), cause);
    }
}
