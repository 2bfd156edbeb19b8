package harvestfit.config;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.text.Language;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds the language that settings ask for without checking them, so that a fault in them can be told in that language. */
public final class ConfigLanguage {
    public static final String KEY = "output.language";

    private static final List<String> PATH = ConfigKeys.path(KEY);

    private ConfigLanguage() {}

    /** The last language among the overrides, or else that of the config, if the first input is one. A code that is unknown counts as none. */
    public static Optional<Language> of(List<Path> inputs, List<ConfigReader.Setting> overrides) {
        return overrides.stream()
                .filter(setting -> setting.path().equals(PATH))
                .flatMap(setting -> named(JsonTrees.of(setting.value())).stream())
                .reduce((earlier, later) -> later)
                .or(() -> inputs.stream().findFirst().flatMap(ConfigLanguage::inFile));
    }

    private static Optional<Language> inFile(Path file) {
        // A pipe can be read only once, and the run needs it.
        if (!ConfigReader.isConfig(file) || !Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            return named(ConfigReader.tree(file).at("/" + String.join("/", PATH)));
        } catch (RuntimeException e) {
            // The run reads the file again, and reports what is wrong with it.
            return Optional.empty();
        }
    }

    private static Optional<Language> named(JsonNode code) {
        return Optional.of(code.asText()).filter(Language.codes()::contains).map(Language::of);
    }
}
