package harvestfit.config;

import harvestfit.data.InputException;
import harvestfit.data.NumberRange;
import harvestfit.model.curve.Curves;
import harvestfit.text.Resources;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a user can set: its flag, its key in a config, and its field on the local page. All three are made from
 * this one table, so a config can say all that flags can, and no option is added without saying whether the page shows it.
 *
 * Its words are in the message files, under keys such as {@code option.time.help}, and are given in the current language.
 *
 * @param label what stands for its value in the help; empty for a switch
 * @param field null where the page has none
 */
public record Option(
        Group group,
        String name,
        String label,
        Kind kind,
        String key,
        @Nullable Field field) {
    /**
     * @param flag the name of its option
     * @param appliesTo the kinds of data for which it is shown
     * @param values those that it offers, where there are only a few. The empty one leaves the option unset
     */
    public record Field(String flag, boolean folded, List<String> appliesTo, List<String> values) {
        public String label() {
            return Text.of(messageKey(flag, "label"));
        }

        /** The words for each of its values. */
        public Map<String, String> choices() {
            Map<String, String> choices = new LinkedHashMap<>();
            for (String value : values) {
                choices.put(value, Text.of(messageKey(flag, "choice." + (value.isEmpty() ? "unset" : value))));
            }
            return choices;
        }
    }

    public enum Group {
        COLUMNS,
        FILE,
        MODEL,
        ADVICE,
        ESTIMATOR,
        FORECASTS,
        STRATEGIES,
        DYNAMICS,
        SIMULATION,
        OUTPUT,
        PAGE;

        public String heading() {
            return Text.of("option-group", this);
        }
    }

    public enum Kind {
        SWITCH,
        TEXT,
        /** A number or a name, which a config holds as what it is. */
        AMOUNT,
        TEXTS,
        WHOLE,
        WHOLES,
        NUMBER,
        NUMBERS,
        HOLDS,
        FREES,
        FUTURES,
        FILTERS,
        PRIORS,
        /** A formula, in which a comma does not separate values. */
        FORMULA,
        FORMULAS,
        STARTS,
        BOUNDS;

        /** Whether a flag of this kind can be given more than once. */
        public boolean repeats() {
            return switch (this) {
                case SWITCH, TEXT, AMOUNT, WHOLE, NUMBER, FORMULA -> false;
                case TEXTS, WHOLES, NUMBERS, HOLDS, FREES, FUTURES, FILTERS, PRIORS, FORMULAS, STARTS, BOUNDS -> true;
            };
        }
    }

    private static final Pattern BOUNDS = Pattern.compile("(?<name>[^=]+)=(?<lower>[^,]+),(?<upper>[^,]+)");

    /** The words in a label. N, X and SD are symbols, which are the same in every language. */
    private static final Pattern PLACEHOLDER = Pattern.compile("[A-Z]{3,}|TO");

    public static final List<Option> ALL = Resources.text(Option.class, "options.tsv")
            .lines()
            .skip(1)
            .map(Option::parse)
            .toList();

    private static Option parse(String line) {
        Iterator<String> cells = List.of(line.split("\t", -1)).iterator();
        Group group = Group.valueOf(cells.next());
        String name = cells.next();
        return new Option(group, name, cells.next(), Kind.valueOf(cells.next()), cells.next(), field(name, cells));
    }

    private static @Nullable Field field(String name, Iterator<String> cells) {
        String where = cells.next();
        if (where.equals("-")) {
            return null;
        }
        return new Field(
                name,
                where.startsWith("+"),
                List.of(where.replace("+", "").split(" ", -1)),
                cells.hasNext() ? List.of(cells.next().split("\\|", -1)) : List.of());
    }

    private static String messageKey(String flag, String part) {
        return "option." + flag.substring(2) + "." + part;
    }

    /** Whole sentences, of which the first can be read without the others. */
    public String help() {
        // Only the help of --curve has a place for a figure.
        return Text.of(messageKey(name, "help"), String.join(", ", Curves.names()));
    }

    /** The flag as it is typed, with what stands for its value. */
    public String usage() {
        return (name + " " + shown(label)).strip();
    }

    /** A {@link #label} with its placeholders, such as COLUMN, in the current language. */
    public static String shown(String label) {
        return PLACEHOLDER
                .matcher(label)
                .replaceAll(word -> Text.of("placeholder." + word.group().toLowerCase(Locale.ROOT)));
    }

    /** The first sentence of the help. */
    public String summary() {
        return help().replaceFirst("(?<=\\.) \\p{Lu}.*", "");
    }

    /** The help, followed by whether the flag can be repeated. */
    public String description() {
        return kind.repeats() ? help() + " " + Text.of("option.repeats") : help();
    }

    /** What a parsed value of this flag sets in the config. */
    public List<ConfigReader.Setting> settings(Object value) {
        List<String> texts = value instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
        return switch (kind) {
            case HOLDS, FUTURES ->
                texts.stream()
                        .map(text -> ConfigReader.Setting.ofAssignment(key, text, kind == Kind.FUTURES))
                        .toList();
            case AMOUNT ->
                List.of(ConfigReader.Setting.of(
                        key,
                        NumberRange.number(value.toString())
                                .filter(number -> !NumberRange.hasDoubtfulMark(value.toString()))
                                .<Object>map(
                                        number -> number == Math.rint(number) ? (Object) number.longValue() : number)
                                .orElse(value)));
            case FILTERS -> filters(texts);
            case PRIORS -> texts.stream().flatMap(text -> prior(text).stream()).toList();
            case STARTS ->
                texts.stream()
                        .map(text -> ConfigReader.Setting.ofAssignment(key, text, false)
                                .within("start"))
                        .toList();
            case BOUNDS -> texts.stream().flatMap(this::bounds).toList();
            case FREES ->
                texts.stream()
                        .map(text -> new ConfigReader.Setting(List.of(key, text, "free"), true))
                        .toList();
            // A key with a value of its own is set to that, so that one switch can stand for several settings.
            default ->
                Arrays.stream(key.split(" ", -1))
                        .map(one -> one.split("=", -1))
                        .map(one -> ConfigReader.Setting.of(one[0], one.length > 1 ? one[1] : value))
                        .toList();
        };
    }

    /** From NAME=LOW,HIGH, either of which may be infinite. */
    private Stream<ConfigReader.Setting> bounds(String text) {
        Matcher parts = BOUNDS.matcher(text);
        InputException.require(parts.matches(), "error.bounds", text);
        String name = parts.group("name").strip();
        return Stream.of("lower", "upper").map(end -> {
            String value = parts.group(end).strip();
            if (value.matches("(?i)[-+]?inf(inity)?")) {
                return new ConfigReader.Setting(
                        List.of(key, name, end),
                        value.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
            }
            return ConfigReader.Setting.ofAssignment(key, name + "=" + value, false)
                    .within(end);
        });
    }

    /** Values that are given for the same column are alternatives. */
    private List<ConfigReader.Setting> filters(List<String> texts) {
        Map<String, List<String>> byColumn = new LinkedHashMap<>();
        for (String text : texts) {
            int split = text.indexOf('=');
            InputException.require(split > 0, "config.filter-form", text);
            byColumn.computeIfAbsent(text.substring(0, split).strip(), column -> new ArrayList<>())
                    .add(text.substring(split + 1).strip());
        }
        return List.of(ConfigReader.Setting.of(key, byColumn));
    }

    private List<ConfigReader.Setting> prior(String text) {
        ConfigReader.Setting both = ConfigReader.Setting.ofAssignment(key, text, true);
        List<?> values = (List<?>) both.value();
        InputException.require(values.size() == 2, "config.prior-form", text);
        return List.of(new ConfigReader.Setting(
                both.path(), new TreeMap<>(Map.of("median", values.get(0), "sd", values.get(1)))));
    }
}
