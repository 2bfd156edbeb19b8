package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.config.ConfigReader;
import harvestfit.config.Option;
import harvestfit.text.NumberText;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The four fields that share the table {@code [parameters]}. Each shows and replaces only its own keys of every parameter. */
final class ParameterFields {
    private static final String TABLE = "parameters";

    private ParameterFields() {}

    static boolean includes(Option option) {
        return option.key().equals(TABLE);
    }

    private static List<String> keys(Option option) {
        return switch (option.kind()) {
            case STARTS -> List.of("start");
            case BOUNDS -> List.of("lower", "upper");
            case FREES -> List.of("free");
            default -> List.of("fixed");
        };
    }

    /** What a config holds for a field, as it would be typed. */
    static String text(ObjectNode tree, Option option) {
        StringJoiner text = new StringJoiner("; ");
        for (Map.Entry<String, JsonNode> entry : tree.path(TABLE).properties()) {
            JsonNode parameter = ConfigReader.parameterTable(entry.getValue());
            if (option.kind() == Option.Kind.FREES) {
                if (parameter.path("free").asBoolean()) {
                    text.add(entry.getKey());
                }
            } else if (keys(option).stream().anyMatch(parameter::has)) {
                text.add(keys(option).stream()
                        .map(key -> number(parameter.path(key), key))
                        .collect(Collectors.joining(",", entry.getKey() + "=", "")));
            }
        }
        return text.toString();
    }

    private static String number(JsonNode value, String key) {
        if (value.isNumber() && Double.isFinite(value.asDouble())) {
            return NumberText.exact(value.asDouble());
        }
        return key.equals("lower") ? "-inf" : "inf";
    }

    /** Takes a field's keys out of a config, and with them each parameter of which nothing else is said. */
    static void clear(ObjectNode tree, Option option) {
        if (tree.get(TABLE) instanceof ObjectNode table) {
            for (Map.Entry<String, JsonNode> entry : List.copyOf(table.properties())) {
                if (ConfigReader.parameterTable(entry.getValue()) instanceof ObjectNode parameter
                        && keys(option).stream().anyMatch(parameter::has)
                        && parameter.remove(keys(option)).isEmpty()) {
                    table.remove(entry.getKey());
                }
            }
        }
    }
}
