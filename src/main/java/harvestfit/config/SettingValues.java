package harvestfit.config;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import harvestfit.data.NumberRange;
import harvestfit.text.NumberText;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The settings of a config as text, each under its dotted key, so that those of two runs can be compared. */
public final class SettingValues {
    /** What separates the items of a list. */
    public static final String BETWEEN = ", ";

    /**
     * The keys that say how a stock is assessed. The others say how a file is read, which shows in the table itself, or
     * which intervals and checks are printed, and where.
     */
    private static final Pattern OF_ASSESSMENT =
            Pattern.compile("(model|parameters|validation|strategies|cohort|fishery)\\..*"
                    + "|fit\\.(?!threads|profile|refits).*|forecast\\.(?!scenarios).*|advice\\.(?!previous|sensitivities).*"
                    + "|data\\.(counted|count-scale|closed|zeros|index-zeros|index-error-scale|lag|rows)");

    private static final Map<String, String> DEFAULTS = all(
            ConfigReader.bind(JsonNodeFactory.instance.objectNode()).with("advice.rule", AdviceSettings.DEFAULT_RULE));

    private SettingValues() {}

    /** The settings that are not at their defaults, in the order of the config. */
    public static Map<String, String> of(Config config) {
        Map<String, String> values = all(config);
        values.entrySet().removeIf(one -> one.getValue().equals(DEFAULTS.get(one.getKey())));
        return values;
    }

    /** Null for a key that has no default. */
    public static @Nullable String defaultOf(String key) {
        return DEFAULTS.get(key);
    }

    private static Map<String, String> all(Config config) {
        Map<String, String> values = new LinkedHashMap<>();
        add(values, "", config);
        values.keySet().removeIf(key -> !OF_ASSESSMENT.matcher(key).matches());
        return values;
    }

    private static void add(Map<String, String> values, String key, @Nullable Object value) {
        String prefix = key.isEmpty() ? "" : key + ".";
        if (value instanceof Record record) {
            for (RecordComponent part : RecordBinder.keysOf(record.getClass())) {
                add(values, prefix + RecordBinder.name(part), RecordBinder.valueOf(part, record));
            }
        } else if (value instanceof Map<?, ?> table) {
            table.forEach((name, item) -> add(values, prefix + name, item));
        } else if (value instanceof List<?> list && list.stream().allMatch(Record.class::isInstance)) {
            for (int i = 0; i < list.size(); i++) {
                add(values, prefix + (i + 1), list.get(i));
            }
        } else if (value != null) {
            values.put(key, text(value));
        }
    }

    /** A number has one spelling, whether it was typed, read from a column or written in a config. */
    private static String text(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(SettingValues::text).collect(Collectors.joining(BETWEEN));
        }
        if (value instanceof Boolean truth) {
            return truth ? "on" : "off";
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? NumberText.exact(number) : number.toString();
        }
        return value instanceof String words
                ? NumberRange.of(words).map(NumberRange::text).orElse(words)
                : value.toString();
    }
}
