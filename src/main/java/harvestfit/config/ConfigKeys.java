package harvestfit.config;

import harvestfit.data.InputException;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys that a config has, and the error for one that it lacks. */
public final class ConfigKeys {
    private static final Pattern PART =
            Pattern.compile("\\G(?:^|\\.)(?:\"(?<quoted>(?:[^\"]|\"\")*)\"(?=\\.|\\z)|[^.]*)");

    private ConfigKeys() {}

    /** The names in a dotted key. A name that holds a dot is written in quotation marks, within which such a mark is doubled. */
    public static List<String> path(String key) {
        List<String> path = new ArrayList<>();
        for (Matcher part = PART.matcher(key); part.find(); ) {
            String quoted = part.group("quoted");
            path.add(
                    quoted != null ? quoted.replace("\"\"", "\"") : part.group().replaceFirst("^\\.", ""));
        }
        return List.copyOf(path);
    }

    /** The dotted key that {@link #path} divides into these names. */
    public static String key(List<String> path) {
        return path.stream()
                .map(name -> name.contains(".") || name.contains("\"") ? '"' + name.replace("\"", "\"\"") + '"' : name)
                .collect(Collectors.joining("."));
    }

    /** Refuses a key that no config has. The names of parameters and of columns are checked later, against the model and the data. */
    public static void check(List<String> path) {
        Type type = Config.class;
        for (int depth = 0; depth < path.size(); depth++) {
            String table = String.join(".", path.subList(0, depth));
            String name = path.get(depth);
            Type holder = type instanceof ParameterizedType list && list.getRawType() == List.class
                    ? list.getActualTypeArguments()[0]
                    : type;
            if (holder instanceof ParameterizedType map && map.getRawType() == Map.class) {
                type = map.getActualTypeArguments()[1];
            } else if (holder instanceof Class<?> record && record.isRecord()) {
                List<RecordComponent> keys = RecordBinder.keysOf(record);
                List<String> names = RecordBinder.keyNamesOf(record);
                if (!names.contains(name)) {
                    throw unknown(table, name, names);
                }
                type = keys.get(names.indexOf(name)).getGenericType();
            } else {
                throw new InputException(Text.of("config.not-a-table", key(path), table));
            }
        }
    }

    /**
     * The error for a name that a table lacks. It suggests the nearest key of that table, unless a key of another table, or
     * the flag that sets such a key, is nearer.
     */
    static InputException unknown(String table, String name, List<String> known) {
        String fault = table.isEmpty()
                ? Text.of("config.unknown-key", name)
                : Text.of("config.unknown-key.in-table", table, name);
        int nearestHere =
                known.stream().mapToInt(other -> distance(name, other)).min().orElse(Integer.MAX_VALUE);
        return spellings()
                .min(Comparator.comparingInt(one -> distance(name, one.getKey())))
                .filter(one -> distance(name, one.getKey()) < nearestHere
                        && !Names.nearest(name, List.of(one.getKey())).isEmpty())
                .map(one -> new InputException(fault + " " + Text.of("nearest-name", one.getValue())))
                .orElseGet(() -> notAmong(fault, name, known));
    }

    /** A fault, followed by the nearest of the known names and by all of them. */
    static InputException notAmong(String fault, String name, List<String> known) {
        return new InputException(
                fault + Names.nearest(name, known) + " " + Text.of("input.choices", Names.list(known)));
    }

    private static int distance(String typed, String known) {
        return Names.distance(Names.fold(typed), Names.fold(known));
    }

    /** The words by which a user may know each key: its flag without the dashes, and its name within its table. */
    private static Stream<Map.Entry<String, String>> spellings() {
        Stream<Map.Entry<String, String>> flags = Option.ALL.stream()
                .filter(option -> !option.key().isEmpty() && !option.key().contains("="))
                .map(option ->
                        Map.entry(option.name().substring(2), option.key().replaceFirst(" .*", "")));
        Stream<Map.Entry<String, String>> names = RecordBinder.keysOf(Config.class).stream()
                .filter(table -> table.getType().isRecord())
                .flatMap(table -> RecordBinder.keyNamesOf(table.getType()).stream()
                        .map(name -> Map.entry(name, RecordBinder.name(table) + "." + name)));
        return Stream.concat(flags, names);
    }
}
