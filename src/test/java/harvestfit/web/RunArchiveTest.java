package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import harvestfit.Tool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunArchiveTest {
    @TempDir
    Path folder;

    private static byte[] zip(Charset names, int size, String... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (String entry : entries) {
                zip.putNextEntry(new ZipEntry(entry));
                zip.write(new byte[size]);
            }
        }
        return bytes.toByteArray();
    }

    private List<String> read(byte[] zip) throws IOException {
        List<String> names = new ArrayList<>();
        RunArchive.read(Files.write(folder.resolve("a.zip"), zip), "a.zip", (name, body) -> names.add(name));
        return names;
    }

    @Test
    void oneThatMacOsPackedAgainOpens() throws IOException {
        assertThat(read(zip(
                        StandardCharsets.UTF_8,
                        1,
                        "__MACOSX/_2025/._harvestfit.toml",
                        "_2025/harvestfit.toml",
                        "_2025/data/.DS_Store",
                        "_2025/data/cod.csv",
                        "_2025/report/result.json",
                        "_2025/report/report.html")))
                .containsExactly("harvestfit.toml", "data/cod.csv", "report/result.json");
    }

    @Test
    void oneThatRussianWindowsPackedAgainOpens() throws IOException {
        assertThat(read(zip(
                        Charset.forName("IBM866"),
                        1,
                        "Отчёт\\harvestfit.toml",
                        "Отчёт\\data\\лось.csv",
                        "Отчёт\\data\\Thumbs.db")))
                .containsExactly("harvestfit.toml", "data/лось.csv");
    }

    @Test
    void oneThatWasCutShortIsRefused() throws IOException {
        byte[] whole = zip(StandardCharsets.UTF_8, 1, "harvestfit.toml", "data/cod.csv");
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 30)))
                .hasMessageContaining("not a whole archive");
    }

    @Test
    void oneWithADamagedDigitIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(0);
            zip.putNextEntry(new ZipEntry("harvestfit.toml"));
            zip.putNextEntry(new ZipEntry("data/cod.csv"));
            zip.write("year,catch\n2020,150".getBytes(StandardCharsets.UTF_8));
        }
        byte[] damaged = bytes.toString(StandardCharsets.ISO_8859_1)
                .replace(",150", ",950")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> read(damaged)).hasMessageContainingAll("data/cod.csv", "checksum");
    }

    @Test
    void aTableThatWasEditedIsToldFromTheOneThatGaveTheResult() throws IOException {
        Path table = Tool.write(folder, "cod.csv", "year,catch\n2018,90\n2019,120\n2020,150");
        Path result =
                Tool.write(folder, "result.json", Tool.json("advise {}", table).toString());
        assertThat(RunArchive.isResultOf(result, List.of(table))).isTrue();
        Files.writeString(table, Tool.read(table).replace("150", "950"));
        assertThat(RunArchive.isResultOf(result, List.of(table))).isFalse();
    }

    @Test
    void entriesThatAreSkippedCountAgainstTheLimit() {
        assertThatThrownBy(() -> read(zip(StandardCharsets.UTF_8, 41_000_000, "harvestfit.toml", "a", "b", "c", "d")))
                .hasMessageContaining("200 MB");
    }
}
