package harvestfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.Tool;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * Keeps the manual's pages on the JSON and on the warnings in step with the code. After a change to either or to its
 * descriptions, {@code mvn test -Dtest=ResultPagesTest -Dschemas=write} writes the pages again.
 */
class ResultPagesTest {
    private static final String KEYS = Tool.read(Path.of("src/test/resources/manual/json.txt"));
    private static final String WARNINGS = Tool.read(Path.of("src/test/resources/manual/warnings.txt"));

    private static void assertCurrent(String name, DescribedPage page) throws IOException {
        assertThat(page.faults()).isEmpty();
        Path file = Path.of("docs", "reference", name);
        String generated = page.markdown();
        assertThat(SchemaTest.shipped(file, generated))
                .as("%s is stale. Run mvn test -Dtest=ResultPagesTest -Dschemas=write", file)
                .isEqualToNormalizingNewlines(generated);
    }

    @Test
    void thePageOfKeysIsCurrent() throws IOException {
        assertCurrent("json.md", JsonPage.of(Schemas.ofResult(), Descriptions.of(KEYS)));
    }

    @Test
    void thePageOfWarningsIsCurrent() throws IOException {
        assertCurrent("warnings.md", WarningsPage.of(Descriptions.of(WARNINGS)));
    }

    @Test
    void aKeyThatIsAddedToARecordOrRemovedFromItIsAFault() {
        ObjectNode schema = Schemas.ofResult();
        for (String record : new String[] {"Result", "Recent", "Interval"}) {
            schema.withObject("/definitions/" + record + "/properties/surprise").put("type", "integer");
        }
        schema.withObject("/definitions/Result/properties").remove("lines");
        schema.withObject("/definitions/Quota.Part/properties").remove("name");
        assertThat(JsonPage.of(schema, Descriptions.of(KEYS)).faults())
                .containsExactlyInAnyOrder(
                        "surprise has no description",
                        "quota: recent.surprise has no description",
                        "Interval: surprise has no description",
                        "lines does not exist",
                        "quota: parts[].name does not exist");
    }

    @Test
    void aWarningThatIsRenamedOrLacksItsRemedyIsAFault() {
        String changed =
                WARNINGS.replace("=== no-ages", "=== no-age").replaceFirst("(?s)(=== few-draws.*?@ do:)[^\n]*", "$1");
        assertThat(WarningsPage.of(Descriptions.of(changed)).faults())
                .containsExactlyInAnyOrder(
                        "no-age does not exist", "no-ages has no description", "few-draws lacks \"What to do\"");
    }

    @Test
    void anUnknownFlagAndASecondDescriptionAreFaults() {
        assertThat(Descriptions.of("=== a\n@ b: Give --seed.\n@ b: Give --sed.\n=== a\n")
                        .faults())
                .containsExactlyInAnyOrder("a: b is described twice", "a is described twice", "--sed does not exist");
    }
}
