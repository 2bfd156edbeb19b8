package harvestfit.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.source.Checksums;
import harvestfit.data.source.Source;
import harvestfit.report.files.ReportFiles;
import harvestfit.text.Text;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The zip that holds a run: its config, its data and its report. It may have been unpacked, and packed again on another system. */
final class RunArchive {
    static final String CONFIG = "harvestfit.toml";
    static final String REPORT = "report";

    /** Takes one file of an archive, under a name that says nothing of where it is to be stored. */
    interface Receiver {
        void store(String name, InputStream body) throws IOException;
    }

    private RunArchive() {}

    static void write(OutputStream out, String config, Path data, Path report) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry(CONFIG));
            zip.write(config.getBytes(StandardCharsets.UTF_8));
            add(zip, Uploads.FOLDER, data);
            add(zip, REPORT, report);
        }
    }

    private static void add(ZipOutputStream zip, String name, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                zip.putNextEntry(new ZipEntry(
                        name + "/" + folder.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, zip);
            }
        }
    }

    static void read(Path file, String name, Receiver receiver) throws IOException {
        try (ZipFile zip = open(file)) {
            Limits.checkUnpackedBytes(zip.stream().mapToLong(ZipEntry::getSize).sum(), name);
            Checksums.verify(zip, name);
            String root = zip.stream()
                    .map(RunArchive::path)
                    .filter(path -> path.matches("(.*/)?" + CONFIG))
                    .min(Comparator.comparingInt(String::length))
                    .map(path -> path.substring(0, path.length() - CONFIG.length()))
                    .orElseThrow(() -> new InputException(Text.of("upload.not-archive", name, CONFIG)));
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String path = path(entry).startsWith(root) ? path(entry).substring(root.length()) : "";
                boolean table = path.matches(Uploads.FOLDER + "/(?!\\.|~\\$|(?i:thumbs\\.db|desktop\\.ini)$)[^/]+")
                        && !path.endsWith(Uploads.PREVIOUS);
                if (table || path.equals(CONFIG) || path.equals(REPORT + "/" + ReportFiles.RESULT)) {
                    try (InputStream body = zip.getInputStream(entry)) {
                        receiver.store(path, body);
                    }
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new InputException(Text.of("upload.archive-cut", name), e);
        }
    }

    /** Whether a stored result has the SHA-256 checksum of each of some tables. One that states none contradicts nothing. */
    static boolean isResultOf(Path result, List<Path> tables) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(result.toFile())) {
            while (json.nextToken() != null) {
                if (json.hasToken(JsonToken.VALUE_STRING) && "sha256".equals(json.currentName())) {
                    String stated = json.getText();
                    return tables.stream()
                            .allMatch(table -> stated.contains(Source.of(table).checksum()));
                }
            }
            return true;
        } catch (JsonProcessingException e) {
            throw new InputException(Text.of("upload.result-cut"), e);
        }
    }

    /** Russian Windows writes names in code page 866, and does not say so. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException e) {
            return new ZipFile(file.toFile(), Charset.forName("IBM866"));
        }
    }

    /** Windows may write backslashes, and macOS writes a letter and its accent apart. */
    private static String path(ZipEntry entry) {
        return Normalizer.normalize(entry.getName().replace('\\', '/'), Normalizer.Form.NFC);
    }
}
