package harvestfit.data.source;

import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bytes of a data file or of standard input, which can be read more than once. */
public final class Source {
    private final String name;
    private final Opener opener;
    private final @Nullable Path file;

    private interface Opener {
        InputStream open() throws IOException;
    }

    private Source(String name, @Nullable Path file, Opener opener) {
        this.file = file;
        this.name = name;
        this.opener = opener;
    }

    public static Source of(Path file) {
        InputException.require(Files.exists(file), "source.no-file", file);
        InputException.require(!Files.isDirectory(file), "source.folder", file);
        String name = String.valueOf(file.getFileName());
        try {
            if (!Files.isRegularFile(file)) {
                try (InputStream pipe = Files.newInputStream(file)) {
                    return of(name, pipe);
                }
            }
            Limits.checkBytes(Files.size(file), name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
        return new Source(name, file, () -> Files.newInputStream(file));
    }

    public static Source of(String name, InputStream stream) {
        List<byte[]> blocks = new ArrayList<>();
        long size = 0;
        try {
            for (byte[] block = stream.readNBytes(1 << 18); block.length > 0; block = stream.readNBytes(1 << 18)) {
                size += block.length;
                Limits.checkBytes(size, name);
                blocks.add(block);
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
        return new Source(
                name,
                null,
                () -> new SequenceInputStream(Collections.enumeration(
                        blocks.stream().map(ByteArrayInputStream::new).toList())));
    }

    public String name() {
        return name;
    }

    InputStream open() throws IOException {
        return opener.open();
    }

    public byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }

    /** The SHA-256 of the bytes, in hexadecimal. */
    public String checksum() {
        try (DigestInputStream in = new DigestInputStream(open(), Checksums.sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** The whole source as text, in the encoding that it appears to have. */
    public String text() {
        try (Reader reader = Encodings.reader(this, Encodings.detect(this))) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public static InputException unreadable(String name, Exception cause) {
        return new InputException(Text.of("source.unreadable", name, String.valueOf(cause.getMessage())), cause);
    }

    /** Where it lies on disk, unless it came through a pipe. */
    Optional<Path> file() {
        return Optional.ofNullable(file);
    }
}
