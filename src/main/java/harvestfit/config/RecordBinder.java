package harvestfit.config;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.data.InputException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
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

    private RecordBinder() {}

    static <T> T bind(JsonNode tree, Class<T> type) {
        return type.cast(value(tree, type, ""));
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
            expect(node.isObject(), node, key, "a table");
            Map<String, Object> table = new LinkedHashMap<>();
            node.properties()
                    .forEach(field ->
                            table.put(field.getKey(), value(field.getValue(), element, key + "." + field.getKey())));
            return Collections.unmodifiableMap(table);
        }
        Class<?> plain = (Class<?>) type;
        return plain.isRecord() ? record(node, plain, key) : scalar(node, plain, key);
    }

    private static Object scalar(JsonNode node, Class<?> type, String key) {
        if (type == String.class) {
            expect(node.isTextual() || node.isNumber(), node, key, "text in quotation marks");
            return node.asText();
        }
        if (type == boolean.class || type == Boolean.class) {
            expect(node.isBoolean() || node.asText().matches("on|off"), node, key, "true or false");
            return node.asBoolean() || node.asText().equals("on");
        }
        if (type == double.class || type == Double.class) {
            expect(node.isNumber() && !Double.isNaN(node.asDouble()), node, key, "a number");
            return node.asDouble();
        }
        expect(node.isIntegralNumber(), node, key, "a whole number");
        expect(
                type == long.class ? node.canConvertToLong() : node.canConvertToInt(),
                node,
                key,
                "a smaller number, within its limit");
        return type == long.class ? (Object) node.asLong() : (Object) node.asInt();
    }

    private static Object record(JsonNode node, Class<?> type, String key) {
        expect(node.isObject(), node, key, "a table");
        RecordComponent[] components = type.getRecordComponents();
        List<String> names = Arrays.stream(components).map(RecordBinder::name).toList();
        String prefix = key.isEmpty() ? "" : key + ".";
        node.fieldNames().forEachRemaining(name -> {
            if (!names.contains(name)) {
                throw InputException.unknown(
                        "key" + (key.isEmpty() ? "" : " in [" + key + "]") + " named", name, names);
            }
        });
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            JsonNode given = node.get(names.get(i));
            InputException.require(
                    given != null || components[i].getAnnotatedType().isAnnotationPresent(Nullable.class),
                    "The key " + prefix + names.get(i) + " is missing. Add it.");
            values[i] = given == null ? null : value(given, components[i].getGenericType(), prefix + names.get(i));
        }
        return construct(type, values);
    }

    /** A copy of a record, with the value at a path of keys replaced. */
    static <T> T with(T record, List<String> path, @Nullable Object value) {
        RecordComponent[] components = record.getClass().getRecordComponents();
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = valueOf(components[i], record);
            if (name(components[i]).equals(path.get(0))) {
                values[i] = path.size() == 1
                        ? value
                        : with(Objects.requireNonNull(values[i]), path.subList(1, path.size()), value);
            }
        }
        @SuppressWarnings("unchecked")
        T copy = (T) construct(record.getClass(), values);
        return copy;
    }

    static @Nullable Object valueOf(RecordComponent component, Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component.getName(), e);
        }
    }

    private static Object construct(Class<?> type, @Nullable Object[] values) {
        try {
            return type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type.getName(), e);
        }
    }

    /** The component's name in kebab case. Java reserves the word "catch", so a component spells it "catchKey". */
    public static String name(RecordComponent component) {
        return CAPITAL.matcher(component.getName().replace("catchKey", "catch"))
                .replaceAll("-")
                .toLowerCase(Locale.ROOT);
    }

    private static void expect(boolean holds, JsonNode node, String key, String wanted) {
        if (!holds) {
            throw new InputException(
                    key + " is " + (node.isContainerNode() ? "a list or table" : "'" + node.asText() + "'")
                            + ". Make it " + wanted + ".");
        }
    }
}
