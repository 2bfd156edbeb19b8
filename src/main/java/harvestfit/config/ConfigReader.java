package harvestfit.config;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.data.InputException;
import harvestfit.data.source.Source;
import harvestfit.text.Resources;
import harvestfit.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lays a TOML file and then the overrides on the defaults, and binds the result strictly. */
public final class ConfigReader {
    private static final long LARGEST_CONFIG = 5_000_000;
    private static final Pattern ASSIGNMENT = Pattern.compile("([^=]+)=(.*)");
    private static final ObjectNode DEFAULTS = defaults();

    private ConfigReader() {}

    /** A key of a config, as the path to it, with the value that replaces the file's. */
    public record Setting(List<String> path, Object value) {
        public static Setting of(String dottedKey, Object value) {
            return new Setting(List.of(dottedKey.split("\\.", -1)), value);
        }

        /** With a copy of a value that its owner could still change. An array is copied as a list. */
        public static Setting copying(List<String> path, Object value) {
            return new Setting(path, JsonTrees.of(value));
        }

        /** The same value under a further key. */
        Setting within(String key) {
            return new Setting(Stream.concat(path.stream(), Stream.of(key)).toList(), value);
        }

        /** From NAME=VALUE, or NAME=VALUE,VALUE for a list. */
        public static Setting ofAssignment(String table, String assignment, boolean list) {
            Matcher parts = ASSIGNMENT.matcher(assignment);
            try {
                if (parts.matches()) {
                    List<Double> values = Arrays.stream(parts.group(2).split(",", -1))
                            .map(text -> new BigDecimal(text.strip()).doubleValue())
                            .toList();
                    List<String> path = Stream.concat(
                                    Arrays.stream(table.split("\\.", -1)),
                                    Stream.of(parts.group(1).strip()))
                            .toList();
                    if (list || values.size() == 1) {
                        return new Setting(path, list ? values : values.get(0));
                    }
                }
            } catch (NumberFormatException e) {
                throw new InputException(Text.of("config.assignment-number", parts.group(2), assignment), e);
            }
            throw new InputException(Text.of("config.assignment-form", assignment));
        }
    }

    public static boolean isConfig(Path input) {
        return input.toString().toLowerCase(Locale.ROOT).endsWith(".toml");
    }

    /** @param inputs a config, or data files that stand for a config which names only them */
    public static Config read(List<Path> inputs, List<Setting> overrides) {
        return read(inputs, overrides, Supplied.NONE);
    }

    /** @param inputs may be none, where the data are supplied or an override names them */
    public static Config read(List<Path> inputs, List<Setting> overrides, Supplied supplied) {
        ObjectNode given = given(inputs, overrides);
        try {
            return bind(given, supplied);
        } catch (InputException e) {
            throw !inputs.isEmpty() && isConfig(inputs.get(0))
                    ? new InputException(inputs.get(0) + ": " + e.getMessage(), e)
                    : e;
        }
    }

    /** All that the user has said, without the defaults. */
    public static ObjectNode given(List<Path> inputs, List<Setting> overrides) {
        boolean config = !inputs.isEmpty() && isConfig(inputs.get(0));
        if (inputs.size() > 1 && inputs.stream().anyMatch(ConfigReader::isConfig)) {
            throw new InputException(Text.of("config.one-only"));
        }
        ObjectNode tree = config ? parse(inputs.get(0)) : JsonNodeFactory.instance.objectNode();
        if (config) {
            resolve(tree, "data", "file", inputs.get(0));
            resolve(tree, "output", "dir", inputs.get(0));
            resolve(tree, "advice", "previous", inputs.get(0));
        } else if (!inputs.isEmpty()) {
            tree.withObject("/data").set("file", JsonTrees.of(inputs));
        }
        return override(tree, overrides);
    }

    /** Changes a tree in place, and returns it. */
    public static ObjectNode override(ObjectNode tree, List<Setting> overrides) {
        if (overrides.stream().anyMatch(one -> one.path.get(0).equals("validation") && !one.path.contains("horizon"))
                && tree.get("validation") instanceof ObjectNode old) {
            old.remove(List.of("holdout", "origins"));
        }
        overrides.forEach(override -> apply(tree, override));
        return tree;
    }

    public static Config bind(ObjectNode given) {
        return bind(given, Supplied.NONE);
    }

    private static Config bind(ObjectNode given, Supplied supplied) {
        ObjectNode tree = DEFAULTS.deepCopy();
        merge(tree, given.deepCopy());
        if (tree.get("parameters") instanceof ObjectNode parameters) {
            spellOutFixed(parameters);
        }
        Config bound = RecordBinder.bind(tree, supplied);
        ConfigLimits.check(bound);
        return bound;
    }

    private static ObjectNode defaults() {
        try {
            return JsonTrees.read(Resources.text(ConfigReader.class, "defaults.toml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A config as it is written, with its paths not yet resolved. */
    public static ObjectNode parse(Path file) {
        ObjectNode tree = tree(file);
        int format = tree.path("format").asInt(1);
        if (format < 1 || format > Config.FORMAT) {
            throw new InputException(Text.of("config.format", file, tree.path("format"), Config.FORMAT));
        }
        return tree;
    }

    /** The keys of a TOML file, whatever format it claims. */
    static ObjectNode tree(Path file) {
        Source source = Source.of(file);
        if (file.toFile().length() > LARGEST_CONFIG) {
            throw new InputException(Text.of("config.too-large", file));
        }
        try {
            return JsonTrees.read(source.text().replace("\r\n", "\n").replace('\r', '\n'));
        } catch (JsonProcessingException e) {
            Object place = e.getLocation() == null
                    ? file
                    : Text.of("config.line", file, e.getLocation().getLineNr());
            throw new InputException(Text.of("config.not-toml", place, String.valueOf(e.getOriginalMessage())), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Paths in a config are relative to it, and may be written with either slash. */
    private static void resolve(ObjectNode tree, String table, String key, Path config) {
        if (tree.get(table) instanceof ObjectNode node && node.has(key)) {
            JsonNode paths = node.get(key);
            node.set(
                    key,
                    paths.isArray()
                            ? node.arrayNode()
                                    .addAll(paths.valueStream()
                                            .map(path -> resolved(path, config))
                                            .toList())
                            : resolved(paths, config));
        }
    }

    private static JsonNode resolved(JsonNode written, Path config) {
        if (!written.isTextual() || written.asText().equals("-")) {
            return written;
        }
        Path path = config.resolveSibling(written.asText().replace('\\', '/'));
        boolean same = Files.exists(path) == Files.exists(path.normalize());
        return JsonTrees.of(same ? path.normalize() : path);
    }

    private static void merge(ObjectNode into, ObjectNode from) {
        for (Map.Entry<String, JsonNode> field : from.properties()) {
            if (into.get(field.getKey()) instanceof ObjectNode old && field.getValue() instanceof ObjectNode added) {
                merge(old, added);
            } else {
                into.set(field.getKey(), field.getValue());
            }
        }
    }

    private static void apply(ObjectNode tree, Setting override) {
        ObjectNode table = tree;
        for (String name : override.path.subList(0, override.path.size() - 1)) {
            JsonNode old = table.get(name);
            table = old instanceof ObjectNode existing ? existing : table.putObject(name);
            if (old != null && old.isNumber()) {
                table.set("fixed", old);
            }
        }
        String key = override.path.get(override.path.size() - 1);
        table.set(key, JsonTrees.of(override.value));
        // A parameter that is set free starts from the value at which it was held.
        if (key.equals("free") && table.has("fixed")) {
            table.set("start", table.remove("fixed"));
        }
    }

    private static void spellOutFixed(ObjectNode parameters) {
        for (Map.Entry<String, JsonNode> field : List.copyOf(parameters.properties())) {
            parameters.set(field.getKey(), parameterTable(field.getValue()));
        }
    }

    /** An entry under {@code [parameters]} in its full form. A number alone is the value at which the parameter is held. */
    public static JsonNode parameterTable(JsonNode entry) {
        return entry.isNumber() ? JsonNodeFactory.instance.objectNode().set("fixed", entry) : entry;
    }
}
