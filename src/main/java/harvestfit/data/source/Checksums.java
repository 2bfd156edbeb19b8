package harvestfit.data.source;

import harvestfit.data.InputException;
import harvestfit.data.Limits;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The checksum that identifies some data, and the check of those that a zip file holds. */
public final class Checksums {
    private Checksums() {}

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Checks a zip file before any of it is used. Java's reader compares no checksums, so a damaged digit would be read as a
     * number. This also counts the bytes as they unpack, since the sizes that a zip file declares may be false.
     */
    public static void verify(ZipFile zip, String name) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (CheckedInputStream part = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
                    size += read;
                    Limits.checkUnpackedBytes(size, name);
                }
                InputException.require(
                        part.getChecksum().getValue() == entry.getCrc(), "source.damaged", name, entry.getName());
            }
        }
    }
}
