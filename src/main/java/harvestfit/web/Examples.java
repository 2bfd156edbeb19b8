package harvestfit.web;

import harvestfit.text.Text;
import harvestfit.data.InputException;
import harvestfit.text.Resources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** The shipped configs that have data, which are packed into the jar. */
public final class Examples {
    private static final List<String> NAMES = List.of("production", "sockeye", "herd", "lynx", "squirrel");
    private static final Pattern FILE = Pattern.compile("(?m)^file = \".*/(.*)\"");

    public record Example(String name, String title) {}

    private Examples() {}

    static List<Example> all() {
        return NAMES.stream().map(name -> new Example(name, Text.of("page.example." + name))).toList();
    }

    static void copy(String name, Uploads into) throws IOException {
        if (!NAMES.contains(name)) {
            throw InputException.unknown(Text.of("page.example"), name, NAMES);
        }
        for (String file : List.of(name + ".toml", tableOf(name))) {
            into.add(file, "", new ByteArrayInputStream(text(file).getBytes(StandardCharsets.UTF_8)));
        }
        into.markExample();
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
