package harvestfit.model;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.text.Language;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class MeaningsTest {
    /** Forms with equal parameters are fitted only once, so a translation that merged two meanings would drop a form. */
    @Test
    void noTwoMeaningsAreWordedAlike() throws IOException {
        for (String code : Language.codes()) {
            Properties messages = new Properties();
            try (Reader reader = new InputStreamReader(
                    Objects.requireNonNull(Language.class.getResourceAsStream(code + "/models.properties")),
                    StandardCharsets.UTF_8)) {
                messages.load(reader);
            }
            assertThat(messages.stringPropertyNames().stream()
                            .filter(key -> key.startsWith("meaning."))
                            .map(messages::getProperty))
                    .as(code)
                    .isNotEmpty()
                    .doesNotHaveDuplicates();
        }
    }
}
