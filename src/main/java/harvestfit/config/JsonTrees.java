package harvestfit.config;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Builds Jackson trees without a mapper, whose start-up would be a large part of a short run. */
final class JsonTrees {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** Passes over texts and comments, to a value of 19 digits. */
    private static final Pattern LONG_NUMBER = Pattern.compile(
            "(?s)\"\"\".*?\"\"\"|'''.*?'''|\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'[^'\n]*+'|#[^\n]*+|(?<=[=,\\[\\s])([-+]?[1-9](?:_?\\d){18})(?![\\w.:-]|\\s*=)");

    private JsonTrees() {}

    static ObjectNode read(String toml) throws IOException {
        // Jackson drops digits from a whole number that has 19, so such a one is handed to it with a decimal point.
        String safe = LONG_NUMBER.matcher(toml).replaceAll(found -> found.group(1) == null ? "$0" : "$0.0");
        try (JsonParser parser = new TomlFactory().createParser(safe)) {
            parser.nextToken();
            return (ObjectNode) node(parser);
        }
    }

    private static JsonNode node(JsonParser parser) throws IOException {
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode table = NODES.objectNode();
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    parser.nextToken();
                    table.set(name, node(parser));
                }
                return table;
            }
            case START_ARRAY -> {
                ArrayNode list = NODES.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    list.add(node(parser));
                }
                return list;
            }
            case VALUE_NUMBER_INT -> {
                return NODES.numberNode(parser.getBigIntegerValue());
            }
            case VALUE_NUMBER_FLOAT -> {
                double value = parser.getDoubleValue();
                boolean whole = Math.abs(value) >= 1e18
                        && Math.abs(value) <= 1e19
                        && parser.getDecimalValue().scale() <= 1;
                return whole ? NODES.numberNode(parser.getDecimalValue().toBigInteger()) : NODES.numberNode(value);
            }
            case VALUE_TRUE, VALUE_FALSE -> {
                return NODES.booleanNode(parser.getBooleanValue());
            }
            default -> {
                return NODES.textNode(parser.getText());
            }
        }
    }

    /** A number, a truth value, a text, a tree, or a list, array or map of them. */
    static JsonNode of(Object value) {
        if (value instanceof JsonNode node) {
            return node.deepCopy();
        }
        if (value instanceof Collection<?> items) {
            return NODES.arrayNode().addAll(items.stream().map(JsonTrees::of).toList());
        }
        if (value.getClass().isArray()) {
            return of(IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList());
        }
        if (value instanceof Map<?, ?> table) {
            ObjectNode node = NODES.objectNode();
            table.forEach((key, item) -> node.set(String.valueOf(key), of(item)));
            return node;
        }
        if (value instanceof Boolean truth) {
            return NODES.booleanNode(truth);
        }
        if (value instanceof Integer || value instanceof Long) {
            return NODES.numberNode(((Number) value).longValue());
        }
        return value instanceof Number number
                ? NODES.numberNode(number.doubleValue())
                : NODES.textNode(value.toString());
    }
}
