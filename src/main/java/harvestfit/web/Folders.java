package harvestfit.web;

import harvestfit.data.Limits;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Work on the page's temporary files. */
final class Folders {
    private Folders() {}

    /** A file that never changes needs no room of its own. */
    static Path share(Path file, Path folder) throws IOException {
        Path copy = Files.createDirectories(folder).resolve(String.valueOf(file.getFileName()));
        try {
            return Files.createLink(copy, file);
        } catch (UnsupportedOperationException | FileSystemException e) {
            return Files.copy(file, copy);
        }
    }

    /** Whether two files have the same content. */
    static boolean areSame(Path one, Path other) {
        try {
            return Files.mismatch(one, other) < 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As much of a folder as can be removed; a run that is being stopped may still be at work in it. */
    static void remove(Path folder) {
        File[] inside = Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                ? folder.toFile().listFiles()
                : null;
        Stream.ofNullable(inside).flatMap(Arrays::stream).forEach(file -> remove(file.toPath()));
        folder.toFile().delete();
    }

    /** Counts the bytes as they arrive, beside those that are there already. */
    static void receive(InputStream body, Path file, long taken, String name) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            long size = taken;
            byte[] buffer = new byte[1 << 16];
            for (int read = body.read(buffer); read >= 0; read = body.read(buffer)) {
                size += read;
                Limits.checkBytes(size, name);
                out.write(buffer, 0, read);
            }
        }
    }
}
