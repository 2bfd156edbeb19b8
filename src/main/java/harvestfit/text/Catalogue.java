package harvestfit.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The message files of each language, which are read once, when the language is first used. */
final class Catalogue {
    /** The files in the folder of each language. No key stands in two of them. */
    static final List<String> PARTS = List.of(
            "language", "tables", "models", "assessment", "advice", "summary", "report", "region", "commands", "page");

    private static final Map<String, Map<String, String>> READ = new ConcurrentHashMap<>();

    private Catalogue() {}

    /** The messages of a language by their keys. */
    static Map<String, String> of(String code) {
        return READ.computeIfAbsent(code, Catalogue::read);
    }

    private static Map<String, String> read(String code) {
        Properties file = new Properties();
        try {
            for (String part : PARTS) {
                file.load(new StringReader(Resources.text(Catalogue.class, code + "/" + part + ".properties")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> messages = new HashMap<>();
        for (String key : file.stringPropertyNames()) {
            messages.put(key, file.getProperty(key));
        }
        return Map.copyOf(messages);
    }
}
