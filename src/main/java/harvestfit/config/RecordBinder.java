package harvestfit.config;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.data.InputException;
import harvestfit.text.Text;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Binds a config's tree to records. A key is required unless its component is {@link Nullable}, which a general mapper
 * cannot see, and each fault is worded for the person who wrote the config.
 */
public final class RecordBinder {
    private static final Pattern CAPITAL = Pattern.compile("(?=[A-Z])");

    /** Reflection is slow, and each of many stocks gets a config of its own, so each record is examined once. */
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            List<RecordComponent> keys = components.stream()
                    .filter(component -> component.getType() != Supplied.class)
                    .toList();
            try {
                return new Shape(
                        components,
                        components.stream().map(RecordBinder::name).toList(),
                        keys,
                        keys.stream().map(RecordBinder::name).toList(),
                        type.getDeclaredConstructor(components.stream()
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new)));
            } catch (NoSuchMethodException e) {
                throw new LinkageError(type.getName(), e);
            }
        }
    };

    /** @param keys those of the components that a config can set */
    private record Shape(
            List<RecordComponent> components,
            List<String> names,
            List<RecordComponent> keys,
            List<String> keyNames,
            Constructor<?> constructor) {
        Object construct(@Nullable Object[] values) {
            try {
                return constructor.newInstance(values);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(constructor.getName(), e);
            }
        }
    }

    private RecordBinder() {}

    static Config bind(JsonNode tree, Supplied supplied) {
        return (Config) record(tree, Config.class, "", supplied);
    }

    private static Object value(JsonNode node, Type type, String key) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Type element = arguments[arguments.length - 1];
            if (arguments.length == 1) {
                // One value stands for a list of one.
                return node.isArray()
                        ? node.valueStream()
                                .map(item -> value(item, element, key))
                                .toList()
                        : List.of(value(node, element, key));
            }
            expect(node.isObject(), node, key, "config.expected.table");
            Map<String, Object> table = new LinkedHashMap<>();
            node.properties()
                    .forEach(field ->
                            table.put(field.getKey(), value(field.getValue(), element, key + "." + field.getKey())));
            return Collections.unmodifiableMap(table);
        }
        Class<?> plain = (Class<?>) type;
        return plain.isRecord() ? record(node, plain, key, Supplied.NONE) : scalar(node, plain, key);
    }

    private static Object scalar(JsonNode node, Class<?> type, String key) {
        if (type == String.class) {
            expect(node.isTextual() || node.isNumber(), node, key, "config.expected.text");
            return node.asText();
        }
        if (type == boolean.class || type == Boolean.class) {
            expect(node.isBoolean() || node.asText().matches("on|off"), node, key, "config.expected.truth");
            return node.asBoolean() || node.asText().equals("on");
        }
        if (type == double.class || type == Double.class) {
            expect(node.isNumber() && !Double.isNaN(node.asDouble()), node, key, "config.expected.number");
            return node.asDouble();
        }
        expect(node.isIntegralNumber(), node, key, "config.expected.whole");
        expect(
                type == long.class ? node.canConvertToLong() : node.canConvertToInt(),
                node,
                key,
                "config.expected.smaller");
        return type == long.class ? (Object) node.asLong() : (Object) node.asInt();
    }

    private static Object record(JsonNode node, Class<?> type, String key, Supplied supplied) {
        expect(node.isObject(), node, key, "config.expected.table");
        Shape shape = SHAPES.get(type);
        String prefix = key.isEmpty() ? "" : key + ".";
        node.fieldNames().forEachRemaining(name -> {
            if (!shape.keyNames.contains(name)) {
                throw ConfigKeys.unknown(key, name, shape.keyNames);
            }
        });
        @Nullable Object[] values = new Object[shape.components.size()];
        for (int i = 0; i < values.length; i++) {
            RecordComponent component = shape.components.get(i);
            JsonNode given = node.get(shape.names.get(i));
            if (component.getType() == Supplied.class) {
                values[i] = supplied;
            } else if (given != null) {
                values[i] = value(given, component.getGenericType(), prefix + shape.names.get(i));
            } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                throw new InputException(Text.of("config.missing-key", prefix + shape.names.get(i)));
            }
        }
        return shape.construct(values);
    }

    /** The components of a record that a config can set. */
    public static List<RecordComponent> keysOf(Class<?> type) {
        return SHAPES.get(type).keys;
    }

    /** The names of {@link #keysOf}, in the same order. */
    static List<String> keyNamesOf(Class<?> type) {
        return SHAPES.get(type).keyNames;
    }

    /** A copy of a record, with the value at a path of keys replaced. */
    static <T> T with(T record, List<String> path, @Nullable Object value) {
        Shape shape = SHAPES.get(record.getClass());
        @Nullable Object[] values = new Object[shape.components.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = valueOf(shape.components.get(i), record);
            if (shape.names.get(i).equals(path.get(0))) {
                values[i] = path.size() == 1
                        ? value
                        : with(Objects.requireNonNull(values[i]), path.subList(1, path.size()), value);
            }
        }
        @SuppressWarnings("unchecked")
        T copy = (T) shape.construct(values);
        return copy;
    }

    static @Nullable Object valueOf(RecordComponent component, Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component.getName(), e);
        }
    }

    /** The component's name in kebab case. Java reserves the word "catch", so a component spells it "catchKey". */
    public static String name(RecordComponent component) {
        return CAPITAL.matcher(component.getName().replace("catchKey", "catch"))
                .replaceAll("-")
                .toLowerCase(Locale.ROOT);
    }

    /** @param remedy the key of the message that says what to write */
    private static void expect(boolean holds, JsonNode node, String key, String remedy) {
        if (!holds) {
            String found = node.isContainerNode()
                    ? Text.of("config.found-container", key)
                    : Text.of("config.found-value", key, node.asText());
            throw new InputException(found + " " + Text.of(remedy));
        }
    }
}
