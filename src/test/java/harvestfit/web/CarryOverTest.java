package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of a config when its table is replaced. */
class CarryOverTest {
    private static final String CONFIG = """
            format = 1
            [data]
            file = "old.csv"
            time = "year"
            catch = "taken"
            indices = ["trawl"]
            [units]
            taken = "kg"
            [advice]
            max-rise = 0.1
            """;

    @TempDir
    Path folder;

    private static String table(String headers, int seasons, IntFunction<String> cells) {
        return IntStream.range(0, seasons)
                .mapToObj(t -> (2015 + t) + "," + cells.apply(t) + "\n")
                .collect(Collectors.joining("", headers + "\n", ""));
    }

    private static String usual(int season) {
        return (900 + 13 * season) + "," + (20 - season);
    }

    private Uploads with(@Nullable Uploads from, String name, String replaces, String text) throws IOException {
        return Uploads.of(
                folder,
                from,
                files -> files.add(name, replaces, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
    }

    private Uploads replaced(String advice, String old, String fresh) throws IOException {
        return with(with(with(null, "old.csv", "", old), "cod.toml", "", CONFIG + advice), "new.csv", "old.csv", fresh);
    }

    private Uploads replaced(String advice, String fresh) throws IOException {
        return replaced(advice, table("year,taken,trawl", 6, CarryOverTest::usual), fresh);
    }

    private static JsonNode config(Uploads files) {
        ObjectNode none = new ObjectMapper().createObjectNode();
        return files.given(none);
    }

    @Test
    void columnsAreFollowedByTheirValuesThroughNewHeadersAndANewOrder() throws IOException {
        Uploads files = replaced("", table("year,A,B", 7, t -> (20 - t) + "," + (900 + 13 * t)));
        assertThat(config(files).at("/data/catch").asText()).isEqualTo("B");
        assertThat(config(files).at("/data/indices/0").asText()).isEqualTo("A");
        assertThat(config(files).get("units").toString()).isEqualTo("{\"B\":\"kg\"}");
        assertThat(files.notes()).contains("The column 'taken' is now called 'B', and keeps its role.");
    }

    @Test
    void aNewHeaderThatStatesItsOwnUnitKeepsIt() throws IOException {
        Uploads files = replaced("", table("year,catch (t),trawl", 7, t -> (0.9 + 0.013 * t) + "," + (20 - t)));
        assertThat(config(files).path("units").toString()).doesNotContain("kg");
        assertThat(files.notes()).anyMatch(note -> note.contains("The column 'taken' was not found"));
    }

    @Test
    void theSettingsOfOneSeasonAreClearedByANewSeasonAndKeptByACorrection() throws IOException {
        String advice = "last-quota = 950\n";
        Uploads later = replaced(advice, table("year,taken,trawl", 7, CarryOverTest::usual));
        assertThat(config(later).get("advice").toString()).isEqualTo("{\"max-rise\":0.1}");
        assertThat(later.notes()).singleElement().asString().contains("so they were removed", "950");

        Uploads corrected = replaced(advice, table("year,taken,trawl", 6, t -> t == 5 ? "990,15" : usual(t)));
        assertThat(config(corrected).at("/advice/last-quota").asInt()).isEqualTo(950);
        assertThat(corrected.notes()).singleElement().asString().contains("were kept", "950");
    }

    @Test
    void aTitleThatIsTheNameOfTheOldTableIsKeptWithANotice() throws IOException {
        Uploads table = with(null, "old.csv", "", table("year,taken,trawl", 6, CarryOverTest::usual));
        Uploads old = with(table, "cod.toml", "", "title = \"old\"\n" + CONFIG);
        Uploads files = with(old, "new.csv", "old.csv", table("year,taken,trawl", 7, CarryOverTest::usual));
        assertThat(config(files).path("title").asText()).isEqualTo("old");
        assertThat(files.notes()).singleElement().asString().startsWith("The title 'old'");
    }

    @Test
    void aLastQuotaThatIsAColumnStaysForTheNewSeason() throws IOException {
        IntFunction<String> cells = t -> usual(t) + "," + (1000 + t);
        Uploads files = replaced(
                "last-quota = \"set\"\n",
                table("year,taken,trawl,set", 6, cells),
                table("year,taken,trawl,set", 7, cells));
        assertThat(config(files).at("/advice/last-quota").asText()).isEqualTo("set");
        assertThat(files.notes()).isEmpty();
    }
}
