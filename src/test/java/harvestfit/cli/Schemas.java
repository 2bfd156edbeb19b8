package harvestfit.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.assessment.Assessment;
import harvestfit.assessment.stock.Families;
import harvestfit.config.Config;
import harvestfit.config.ConfigLimits;
import harvestfit.config.Option;
import harvestfit.config.RecordBinder;
import harvestfit.data.Inline;
import harvestfit.report.files.JsonOutput;
import harvestfit.report.files.SimulatedSeries;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import harvestfit.text.Names;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives the JSON Schemas from the records that bind a config and that are written as a result. */
final class Schemas {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final boolean config;
    private final ObjectNode definitions = NODES.objectNode();

    private Schemas(boolean config) {
        this.config = config;
    }

    static ObjectNode ofConfig() {
        ObjectNode root = head("A harvestfit config").setAll(new Schemas(true).record(Config.class, ""));
        ObjectNode parameters = root.withObject("/properties/parameters");
        parameters.set("additionalProperties", either(parameters.get("additionalProperties"), typed("number")));
        return root;
    }

    static ObjectNode ofResult() {
        Schemas schemas = new Schemas(false);
        ObjectNode one = schemas.of(Result.class, "");
        ObjectNode many = object(Map.of(
                "format", typed("integer"),
                "title", typed("string"),
                "notes", list(typed("string")),
                "warnings", list(schemas.of(Warning.class, "")),
                "stocks", list(either(one, schemas.of(Assessment.Failure.class, "")))));
        many.withObject("/properties").set("absent", list(typed("string")));
        many.withObject("/properties").set("leftOut", list(typed("string")));
        ObjectNode written = object(Map.of("format", typed("integer"), "file", typed("string")));
        ObjectNode root = head("What harvestfit prints with --json, and its result.json");
        root.setAll(either(one, many, schemas.of(SimulatedSeries.class, ""), written));
        return root.set("definitions", schemas.definitions);
    }

    private static ObjectNode head(String title) {
        return NODES.objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", title);
    }

    private static ObjectNode typed(String type) {
        return NODES.objectNode().put("type", type);
    }

    private static ObjectNode list(JsonNode items) {
        return typed("array").set("items", items);
    }

    private static ObjectNode either(JsonNode... choices) {
        return NODES.objectNode().set("anyOf", NODES.arrayNode().addAll(List.of(choices)));
    }

    private static ObjectNode words(Stream<String> words) {
        ObjectNode choice = NODES.objectNode();
        words.forEach(choice.putArray("enum")::add);
        return choice;
    }

    private static ObjectNode object(Map<String, JsonNode> keys) {
        ObjectNode object = typed("object").put("additionalProperties", false);
        new TreeMap<>(keys).forEach((key, schema) -> {
            object.withObject("/properties").set(key, schema);
            object.withArray("/required").add(key);
        });
        return object;
    }

    private ObjectNode of(Type type, String key) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            ObjectNode element = of(arguments[arguments.length - 1], key + ".*");
            if (arguments.length > 1) {
                return typed("object").set("additionalProperties", element);
            }
            return config ? either(list(element), element) : list(element);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isArray()) {
            return list(of(plain.getComponentType(), key));
        }
        if (plain.isEnum()) {
            return words(Arrays.stream(plain.getEnumConstants()).map(one -> Names.label((Enum<?>) one)));
        }
        if (!plain.isRecord() || config) {
            return plain.isRecord() ? record(plain, key + ".") : scalar(plain, key);
        }
        String name =
                plain.getName().substring(plain.getPackageName().length() + 1).replace('$', '.');
        if (!definitions.has(name)) {
            definitions.set(name, record(plain, ""));
        }
        return NODES.objectNode().put("$ref", "#/definitions/" + name);
    }

    private ObjectNode scalar(Class<?> type, String key) {
        List<String> choices =
                ConfigLimits.CHOICES.getOrDefault(key, Families.choices().get(key));
        if (config && choices != null) {
            return words(choices.stream());
        }
        List<String> types =
                switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
                    case "string" -> config ? List.of("string", "number") : List.of("string");
                    case "double" -> config ? List.of("number") : List.of("number", "null");
                    case "int", "integer", "long" -> List.of("integer");
                    case "boolean" -> List.of("boolean");
                    default -> List.of("string", "number", "null");
                };
        ObjectNode schema = typed(types.get(0));
        if (types.size() > 1) {
            types.forEach(schema.putArray("type")::add);
        }
        return schema;
    }

    private ObjectNode record(Class<?> type, String prefix) {
        ObjectNode object = typed("object").put("additionalProperties", false);
        for (RecordComponent part : RecordBinder.keysOf(type)) {
            if (Result.Part.class.isAssignableFrom(part.getType()) || Inline.class.isAssignableFrom(part.getType())) {
                ObjectNode inner = record(part.getType(), prefix);
                object.withObject("/properties").setAll(inner.withObject("/properties"));
                object.withArray("/required").addAll(inner.withArray("/required"));
                continue;
            }
            String name = config ? RecordBinder.name(part) : JsonOutput.key(part);
            ObjectNode schema = of(part.getGenericType(), prefix + name);
            boolean nullable = part.getAnnotatedType().isAnnotationPresent(Nullable.class);
            Option.ALL.stream()
                    .filter(flag -> config && List.of(flag.key().split(" ")).contains(prefix + name))
                    .findFirst()
                    .ifPresent(flag -> schema.put("description", flag.help()));
            // A result leaves out a part that it did not compute; anywhere else a missing thing is null.
            boolean leftOut =
                    config || (nullable && (type == Result.class || Result.Part.class.isAssignableFrom(type)));
            object.withObject("/properties").set(name, nullable && !leftOut ? either(schema, typed("null")) : schema);
            if (!leftOut) {
                object.withArray("/required").add(name);
            }
        }
        return object;
    }
}
