package harvestfit.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the page that explains every key of a result. The keys and their types come from the schema of the records.
 *
 * <p>A section of the descriptions is named after a top-level key, or is {@code Record as Title} for a record that is
 * described once and linked to from everywhere else. A name or key that ends in {@code (whole)} is described as a whole,
 * so the keys inside it are only listed.
 */
final class JsonPage {
    private static final String WHOLE = " (whole)";
    private static final String AS = " as ";
    private static final Map<String, String> SCALARS =
            Map.of("string", "text", "integer", "whole number", "number", "number", "boolean", "true or false");

    private final ObjectNode records;
    private final Map<String, String> titles = new HashMap<>();
    private final List<String> faults;

    private JsonPage(ObjectNode schema, Descriptions descriptions) {
        faults = new ArrayList<>(descriptions.faults());
        records = schema.withObject("/definitions").deepCopy();
        // The schema gives no name to two of the documents that a command can print.
        records.set("ManyStocks", documentWith("stocks", schema));
        records.set("WrittenFile", documentWith("file", schema));
        descriptions.sections().stream()
                .filter(section -> !section.isHeading() && section.name().contains(AS))
                .map(section -> section.name().split(AS, 2))
                .forEach(names -> titles.put(names[0], names[1]));
    }

    static DescribedPage of(ObjectNode schema, Descriptions descriptions) {
        JsonPage page = new JsonPage(schema, descriptions);
        String markdown = descriptions.sections().stream().map(page::section).collect(Collectors.joining());
        List<String> described = descriptions.sections().stream()
                .map(section -> section.name().replace(WHOLE, "").split(AS, 2)[0])
                .toList();
        Stream.concat(
                        keysOf(page.records.path("Result")).keySet().stream(),
                        Stream.of("ManyStocks", "Assessment.Failure", "SimulatedSeries", "WrittenFile"))
                .filter(name -> !described.contains(name))
                .forEach(name -> page.faults.add(name + " has no description"));
        return new DescribedPage(markdown.strip() + "\n", page.faults);
    }

    private static JsonNode documentWith(String key, JsonNode schema) {
        return schema.path("anyOf")
                .valueStream()
                .filter(one -> one.path("properties").has(key))
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, JsonNode> keysOf(JsonNode record) {
        Map<String, JsonNode> keys = new LinkedHashMap<>();
        record.path("properties").properties().forEach(key -> keys.put(key.getKey(), key.getValue()));
        return keys;
    }

    private String section(Descriptions.Section section) {
        if (section.isHeading()) {
            return section.copied();
        }
        String[] names = section.name().replace(WHOLE, "").split(AS, 2);
        boolean isRecord = names.length > 1;
        JsonNode schema = (isRecord ? records : records.at("/Result/properties")).path(names[0]);
        if (schema.isMissingNode() || section.text().isEmpty()) {
            faults.add(names[0] + (schema.isMissingNode() ? " does not exist" : " has no description"));
            return "";
        }
        String head = "### " + names[names.length - 1] + "\n\n" + (isRecord ? "" : "Type: " + type(schema) + ".\n\n");
        boolean whole = section.name().endsWith(WHOLE);
        Map<String, String> unused = new LinkedHashMap<>(section.keys());
        JsonNode record = isRecord ? schema : inner(schema);
        String rows = whole ? "" : rows(names[0], "", record, unused);
        unused.keySet().forEach(key -> faults.add(names[0] + ": " + key + " does not exist"));
        return head + section.text() + (whole ? listOfKeys(schema) : "") + "\n\n"
                + (rows.isEmpty() ? "" : "| Key | Type | Meaning |\n| --- | --- | --- |\n" + rows + "\n");
    }

    /** Makes a row for each key of a record and of the records inside it, and removes the descriptions that it uses. */
    private String rows(String section, String prefix, JsonNode record, Map<String, String> unused) {
        StringBuilder rows = new StringBuilder();
        keysOf(record).forEach((key, schema) -> {
            String path = prefix + key;
            boolean whole = unused.containsKey(path + WHOLE);
            String name = whole ? path + WHOLE : path;
            String meaning = unused.getOrDefault(name, "");
            unused.remove(name);
            if (meaning.isEmpty()) {
                faults.add(section + ": " + path + " has no description");
            }
            rows.append("| `" + path + "` | " + type(schema) + " | " + meaning
                    + (whole ? listOfKeys(schema) : listOfValues(schema, meaning)) + " |\n");
            if (!whole) {
                rows.append(rows(section, path + step(schema) + ".", inner(schema), unused));
            }
        });
        return rows.toString();
    }

    private static JsonNode withoutNull(JsonNode schema) {
        return schema.at("/anyOf/1/type").asText().equals("null") ? schema.at("/anyOf/0") : schema;
    }

    private static String recordName(JsonNode schema) {
        return schema.path("$ref").asText().replace("#/definitions/", "");
    }

    /** Finds the record that a key holds, also inside a list or a map. It is missing if it has a section of its own. */
    private JsonNode inner(JsonNode nullable) {
        JsonNode schema = withoutNull(nullable);
        if (schema.has("items") || schema.has("additionalProperties")) {
            return inner(schema.path(schema.has("items") ? "items" : "additionalProperties"));
        }
        return records.path(titles.containsKey(recordName(schema)) ? "" : recordName(schema));
    }

    /** Gives what stands in a path between a key and the keys of its record. */
    private static String step(JsonNode nullable) {
        JsonNode schema = withoutNull(nullable);
        if (schema.has("items")) {
            return "[]" + step(schema.path("items"));
        }
        return schema.has("additionalProperties") ? ".*" + step(schema.path("additionalProperties")) : "";
    }

    private String type(JsonNode schema) {
        if (schema.has("anyOf")) {
            return schema.path("anyOf").valueStream().map(this::type).collect(Collectors.joining(" or "));
        }
        if (schema.has("items")) {
            return "list of " + type(schema.path("items"));
        }
        if (schema.has("additionalProperties")) {
            return "map of " + type(schema.path("additionalProperties"));
        }
        if (schema.has("$ref")) {
            String title = titles.getOrDefault(recordName(schema), "").toLowerCase(Locale.ROOT);
            return title.isEmpty() ? "object" : "[" + title + "](#" + title.replace(' ', '-') + ")";
        }
        if (schema.has("enum")) {
            return "text";
        }
        // Any number may be null, which the page says only once.
        JsonNode type = schema.path("type");
        return (type.isArray() ? type.valueStream().filter(one -> !one.asText().equals("null")) : Stream.of(type))
                .map(one -> SCALARS.getOrDefault(one.asText(), one.asText()))
                .collect(Collectors.joining(" or "));
    }

    private String listOfKeys(JsonNode schema) {
        return " Its keys are " + quoted(keysOf(inner(schema)).keySet().stream()) + ".";
    }

    /** Lists the values that a key can take, unless its description already names them all. */
    private static String listOfValues(JsonNode schema, String meaning) {
        List<String> values = withoutNull(schema)
                .path("enum")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
        return values.stream().allMatch(value -> meaning.contains("`" + value + "`"))
                ? ""
                : " The possible values are " + quoted(values.stream()) + ".";
    }

    private static String quoted(Stream<String> words) {
        return words.collect(Collectors.joining("`, `", "`", "`"));
    }
}
