package harvestfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import harvestfit.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** After a change to the records, {@code mvn test -Dtest=SchemaTest -Dschemas=write} renews the shipped schemas. */
public class SchemaTest {
    @TempDir
    Path folder;

    /** What a document breaks of a shipped schema. */
    public static List<String> faults(String schema, JsonNode document) {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(Tool.read(Path.of("schemas", schema + ".schema.json")))
                .validate(document)
                .stream()
                .map(Object::toString)
                .toList();
    }

    /** Reads a generated file. With {@code -Dschemas=write}, the given text is written to the file first. */
    static String shipped(Path file, String generated) throws IOException {
        if ("write".equals(System.getProperty("schemas"))) {
            Files.writeString(file, generated);
        }
        return Tool.read(file);
    }

    @BeforeAll
    static void theShippedSchemasAreThoseOfTheRecords() throws IOException {
        for (Map.Entry<String, ObjectNode> schema : Map.of("config", Schemas.ofConfig(), "result", Schemas.ofResult())
                .entrySet()) {
            Path file = Path.of("schemas", schema.getKey() + ".schema.json");
            String text = shipped(file, schema.getValue().toPrettyString() + "\n");
            assertThat(new ObjectMapper().readTree(text)).isEqualTo(schema.getValue());
        }
    }

    @ParameterizedTest
    @MethodSource("harvestfit.report.ShippedReportsTest#configs")
    void everyShippedConfigHolds(Path config) throws IOException {
        assertThat(faults("config", new TomlMapper().readTree(config.toFile()))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(value = Command.class, names = "SERVE", mode = EnumSource.Mode.EXCLUDE)
    void everyCommandsOutputHoldsForOneStockAndForMany(Command command) {
        Path many = Tool.write(
                folder,
                "many.csv",
                "unit,"
                        + Tool.rewritten(
                                "fishery-simulated.csv",
                                (row, cells) -> (row < 1 ? "b," : "a,") + String.join(",", cells)));
        for (String input : List.of("datasets/fishery-simulated.csv", many + " --by unit")) {
            boolean writes = command == Command.INIT || command == Command.REPORT;
            String out = writes ? " --out " + folder.resolve(input.length() + ".toml") : "";
            assertThat(faults("result", Tool.json(command.label() + " " + input + " --index cpue" + out + Tool.QUICK)))
                    .isEmpty();
        }
    }

    @Test
    void aKeyThatASchemaLacksIsAFault() throws IOException {
        JsonNode result = Tool.json("fit fit-configs/production.toml" + Tool.QUICK);
        result.withObject("/fit/trend").put("surprise", 1);
        assertThat(faults("result", result)).anyMatch(fault -> fault.contains("surprise"));
        assertThat(faults("config", new TomlMapper().readTree("[fit]\nsed = 1\nerrors = 'odd'")))
                .hasSize(2);
    }
}
