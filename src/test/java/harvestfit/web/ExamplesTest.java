package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Tool;
import harvestfit.text.Language;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ExamplesTest {
    @Test
    void inEnglishEachIsItsShippedConfig() {
        assertThat(Examples.all())
                .allSatisfy(example -> assertThat(Examples.config(example.name()))
                        .isEqualTo(Tool.read(Path.of("fit-configs", example.name() + ".toml")))
                        .contains(example.title()));
    }

    @Test
    void inRussianTheTitleAndTheUnitsAreTranslatedAndTheColumnsAreNot() {
        assertThat(Language.of("ru").during(() -> Examples.config("sockeye")))
                .contains("title = \"Нерка реки Вуд\"", "spawners = \"spawners\"", "spawners = \"тыс. экз.\"");
    }
}
