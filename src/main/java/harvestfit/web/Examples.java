package harvestfit.web;

import harvestfit.data.InputException;
import harvestfit.text.Language;
import harvestfit.text.Resources;
import harvestfit.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The shipped configs that have data, which are packed into the jar. */
public final class Examples {
    private static final List<String> NAMES = List.of("production", "sockeye", "herd", "lynx", "squirrel");
    private static final Pattern FILE = Pattern.compile("(?m)^file = \".*/(.*)\"");

    private static final Pattern TEXT_SETTING = Pattern.compile("(?m)^(\\w+) = \"[^\"]*\"");
    private static final Pattern UNITS = Pattern.compile("(?ms)^\\[units].*?(?=^\\[|\\z)");

    public record Example(String name, String title) {}

    private Examples() {}

    static List<Example> all() {
        return NAMES.stream()
                .map(name -> new Example(name, Text.of("page.example." + name + ".title")))
                .toList();
    }

    static void copy(String name, Uploads into) throws IOException {
        if (!NAMES.contains(name)) {
            throw InputException.unknown(Text.of("page.example"), name, NAMES);
        }
        add(name + ".toml", config(name), into);
        add(tableOf(name), text(tableOf(name)), into);
        into.markExample();
    }

    private static void add(String file, String text, Uploads into) throws IOException {
        into.add(file, "", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The config with its title, its credit and its units in the current language, since the report shows them as they are. */
    static String config(String name) {
        String prefix = "page.example." + name + ".";
        return UNITS.matcher(translated(text(name + ".toml"), prefix))
                .replaceAll(units -> Matcher.quoteReplacement(translated(units.group(), prefix + "unit.")));
    }

    /** Replaces the value of each key that has a message. */
    private static String translated(String toml, String prefix) {
        return TEXT_SETTING.matcher(toml).replaceAll(line -> {
            String key = prefix + line.group(1);
            return Language.current().has(key) ? "$1 = \"" + Matcher.quoteReplacement(Text.of(key)) + "\"" : "$0";
        });
    }

    private static String tableOf(String name) {
        return FILE.matcher(text(name + ".toml"))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static String text(String file) {
        return Resources.text(Examples.class, "examples/" + file);
    }
}
