package harvestfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import harvestfit.Tool;
import harvestfit.config.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After a change to the help, {@code mvn test -Dtest=ReferencePagesTest -Dschemas=write} renews the generated pages. */
class ReferencePagesTest {
    private static final Path FOLDER = Path.of("docs", "reference");
    private static final Pattern TOML = Pattern.compile("(?m)^```toml\n([^`]*)```");

    /** Five keys of a fishery take the same pieces, which the manual describes once. */
    private static final Pattern CURVE_BY_AGE =
            Pattern.compile("^fishery\\.(weight|mortality|maturity|gears\\.selectivity|gears\\.price)\\.");

    private static String page(String name) {
        return Tool.read(FOLDER.resolve(name));
    }

    private static void assertCurrent(String name, String generated) throws IOException {
        assertThat(SchemaTest.shipped(FOLDER.resolve(name), generated))
                .as("Renew %s with: mvn test -Dtest=ReferencePagesTest -Dschemas=write", name)
                .isEqualTo(generated);
    }

    /** The pages are checked first, because the tests below read them. */
    @BeforeAll
    static void theGeneratedPagesAreUpToDate() throws IOException {
        assertCurrent("flags.md", ReferencePages.flags());
        assertCurrent("commands.md", ReferencePages.commands());
    }

    @Test
    void everyKeyOfAConfigIsDescribed() {
        String pages = (page("flags.md") + page("config.md")).replace(".COLUMN`", ".NAME`");
        List<String> keys = keys(Schemas.ofConfig(), "")
                .map(key -> CURVE_BY_AGE.matcher(key.substring(1)).replaceFirst(""))
                .distinct()
                .toList();
        assertThat(keys)
                .contains("fit.seed", "parameters.NAME.prior.sd", "strategies.rules.steps.seasons", "dome.peak");
        assertThat(keys).filteredOn(key -> !pages.contains("`" + key + "`")).isEmpty();
    }

    /** The dotted keys that hold a value, each with a leading dot. NAME stands for a name that the user chooses. */
    private static Stream<String> keys(JsonNode schema, String path) {
        if (schema.has("anyOf")) {
            return schema.get("anyOf").valueStream().flatMap(choice -> keys(choice, path));
        }
        if (schema.has("items")) {
            return keys(schema.get("items"), path);
        }
        if (schema.has("properties")) {
            return schema.get("properties")
                    .propertyStream()
                    .flatMap(key -> keys(key.getValue(), path + "." + key.getKey()));
        }
        return schema.has("additionalProperties")
                ? keys(schema.get("additionalProperties"), path + ".NAME")
                : Stream.of(path);
    }

    @Test
    void everyExampleOfAConfigIsValidAndTheFirstRuns(@TempDir Path scratch) throws IOException {
        List<String> examples = TOML.matcher(page("config.md"))
                .results()
                .map(block -> block.group(1))
                .toList();
        for (String example : examples) {
            assertThat(SchemaTest.faults("config", new TomlMapper().readTree(example)))
                    .as(example)
                    .isEmpty();
            ConfigReader.read(List.of(Tool.write(scratch, "part.toml", example)), List.of());
        }
        Path data = Path.of("datasets", "fishery-simulated.csv");
        Files.copy(data, Files.createDirectory(scratch.resolve("datasets")).resolve(data.getFileName()));
        assertThat(Tool.json("advise {}", Tool.write(scratch, "my-fishery.toml", examples.get(0)))
                        .at("/quota/catch")
                        .asDouble())
                .isPositive();
    }
}
