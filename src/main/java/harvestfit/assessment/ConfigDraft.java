package harvestfit.assessment;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.table.Dataset;
import harvestfit.text.Resources;
import harvestfit.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a commented config that repeats every choice of a run, with the columns as they were understood. */
public final class ConfigDraft {
    private static final List<String> TABLES =
            List.of("data", "units", "model", "advice", "fit", "parameters", "validation", "forecast", "strategies");

    /** Shown as comments, for the keys that are not set. Their words are the keys of messages, in braces. */
    private static final List<String> EXAMPLES =
            Resources.text(ConfigDraft.class, "examples.txt").lines().toList();

    private static final Pattern MESSAGE = Pattern.compile("\\{(draft\\.[\\w-]+)}");

    private ConfigDraft() {}

    /**
     * @param given all that the user has said
     * @param files the paths of the data, as the config is to name them
     */
    public static String of(ObjectNode given, Assessment assessment, List<String> files) {
        ObjectNode tree = given.objectNode().put("format", Config.FORMAT).put("title", assessment.title());
        tree.setAll(given.deepCopy());
        if (tree.get("output") instanceof ObjectNode output
                && output.retain("language", "word").isEmpty()) {
            tree.remove("output");
        }
        ObjectNode data = tree.withObject("/data");
        Dataset dataset = assessment.data().dataset;
        if (dataset != null) {
            set(data, "file", files, files.size() == 1);
            dataset.timeHeader().ifPresent(header -> data.put("time", header));
            for (Role role : Role.values()) {
                String key = role.key().replace("data.", "");
                boolean single = EnumSet.of(Role.CATCH, Role.EFFORT, Role.SPAWNERS, Role.RECRUITS, Role.COUNT)
                        .contains(role);
                // A covariate that a formula names is not listed. Listing it would make it act on the built-in
                // growth too.
                List<String> headers = dataset.headers(role).stream()
                        .filter(header ->
                                role != Role.COVARIATE || !assessment.data().isInFormula(header))
                        .toList();
                if (!headers.isEmpty()
                        && role.isModelled()
                        && !role.isDerived()
                        && !data.has(key)
                        && !(role == Role.CATCH
                                && (data.path("each-column").asBoolean()
                                        || data.path("each-row").asBoolean()))
                        && headers.stream().distinct().count() == headers.size()) {
                    set(data, key, headers, single);
                }
                if (role.isSetting() && !role.isDerived() && !headers.isEmpty()) {
                    tree.withObject("/advice").put(role.label(), headers.get(0));
                }
            }
        }
        StringBuilder text = new StringBuilder("# " + Text.of("draft.heading") + "\n");
        table(text, "", tree);
        Stream.concat(
                        TABLES.stream(),
                        tree.propertyStream()
                                .filter(entry -> entry.getValue().isObject())
                                .map(Map.Entry::getKey))
                .distinct()
                .forEach(name -> table(text.append("\n[").append(name).append("]\n"), name, tree.path(name)));
        return text.toString();
    }

    /** The path from a config's folder to a file. Links are followed first, since ".." leaves the folder that one leads to. */
    public static String relative(Path file, Path config) {
        try {
            Path from =
                    Objects.requireNonNull(config.toAbsolutePath().getParent()).toRealPath();
            Path to = Objects.requireNonNull(file.toAbsolutePath().getParent())
                    .toRealPath()
                    .resolve(file.getFileName());
            return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                    .toString()
                    .replace('\\', '/');
        } catch (IOException e) {
            throw new InputException(Text.of("draft.cannot-write", config), e);
        }
    }

    private static void set(ObjectNode table, String key, List<String> values, boolean single) {
        if (single) {
            table.put(key, values.get(0));
        } else {
            values.forEach(table.putArray(key)::add);
        }
    }

    private static void table(StringBuilder text, String name, JsonNode table) {
        table.propertyStream()
                .filter(entry -> !name.isEmpty() || !entry.getValue().isObject())
                .forEach(entry -> text.append(pair(entry)).append('\n'));
        EXAMPLES.stream()
                .filter(example -> example.startsWith(name + "."))
                .map(example -> example.substring(name.length() + 1))
                .filter(example -> !table.has(example.substring(0, example.indexOf(' '))))
                .forEach(example -> text.append("# ").append(worded(example)).append('\n'));
    }

    private static String worded(String example) {
        return MESSAGE.matcher(example).replaceAll(key -> Matcher.quoteReplacement(Text.of(key.group(1))));
    }

    private static String pair(Map.Entry<String, JsonNode> entry) {
        return (entry.getKey().matches("[\\w-]+") ? entry.getKey() : quoted(entry.getKey())) + " = "
                + value(entry.getValue());
    }

    private static String value(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(ConfigDraft::value).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.isObject()) {
            return value.propertyStream().map(ConfigDraft::pair).collect(Collectors.joining(", ", "{ ", " }"));
        }
        return value.isTextual() ? quoted(value.asText()) : value.asText().replace("Infinity", "inf");
    }

    private static String quoted(String words) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(words)) + '"';
    }
}
