package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.advice.Status;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.config.Option;
import harvestfit.data.InputException;
import harvestfit.data.NumberText;
import harvestfit.data.Role;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page's fields for the settings, made from the table of options. */
public final class SettingsForm {
    private static final String FIELDS = "fields";
    private static final List<Option> SHOWN =
            Option.ALL.stream().filter(option -> option.field() != null).toList();

    /** @param id the flag without its dashes */
    public record Field(String id, String label, boolean folded, Map<String, String> choices, String value) {}

    /** A message in the page's words, with the field that it is about or the empty string. */
    public record Fault(String error, String field) {}

    private SettingsForm() {}

    private static String id(Option option) {
        return option.name().substring(2);
    }

    private static Option.Field field(Option option) {
        return Objects.requireNonNull(option.field());
    }

    private static JsonNode value(ObjectNode tree, Option option) {
        return tree.at("/" + option.key().replace('.', '/'));
    }

    /** Those that apply to a stock, and any that is set, so that it can be taken back. */
    static List<Field> of(ObjectNode given, Config config, @Nullable Stock stock, List<String> spareColumns) {
        Set<String> kinds = stock == null ? Set.of() : kinds(stock);
        return SHOWN.stream()
                .filter(option -> !Collections.disjoint(kinds, field(option).appliesTo())
                        || !value(given, option).isMissingNode())
                .map(option -> {
                    Map<String, String> choices =
                            new LinkedHashMap<>(field(option).choices());
                    if (!choices.isEmpty() && option.help().contains("column")) {
                        spareColumns.forEach(name -> choices.put(name, "As in the column " + name));
                    }
                    String text = option.key().equals("advice.caution")
                            ? NumberText.exact(config.advice().caution())
                            : text(value(given, option));
                    return new Field(
                            id(option), field(option).label(), field(option).folded(), choices, text);
                })
                .toList();
    }

    private static Set<String> kinds(Stock stock) {
        Status.Basis grounds = stock.basis();
        boolean herd = grounds == Status.Basis.COUNTS;
        Map<String, Boolean> kinds = Map.of(
                "all",
                true,
                "count",
                stock.read().has(Role.COUNT),
                "index",
                stock.read().has(Role.INDEX),
                "indexed-herd",
                herd,
                "target",
                stock.config.advice().target() != null,
                "biomass",
                grounds == Status.Basis.INDEX,
                "recruits",
                stock.read().has(Role.RECRUITS),
                "hunted",
                stock.family.isGame(),
                "covariate",
                stock.read().has(Role.COVARIATE),
                "posterior",
                herd || grounds == Status.Basis.INDEX || grounds == Status.Basis.RECRUITS);
        return kinds.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** A value of a config, as it would be typed. */
    private static String text(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .map(one -> one.getKey() + "="
                            + (one.getValue().isContainerNode()
                                            ? one.getValue().valueStream()
                                            : Stream.of(one.getValue()))
                                    .map(SettingsForm::text)
                                    .collect(Collectors.joining(",")))
                    .collect(Collectors.joining("; "));
        }
        if (value.isArray()) {
            return value.valueStream().map(SettingsForm::text).collect(Collectors.joining(", "));
        }
        return value.isNumber() ? NumberText.exact(value.asDouble()) : value.asText();
    }

    /** Moves what was typed into the fields to its keys in a config. An empty field takes its key away. */
    static void apply(ObjectNode tree) {
        JsonNode typed = tree.path(FIELDS);
        tree.remove(FIELDS);
        for (Option option : SHOWN) {
            if (typed.has(id(option))) {
                int dot = option.key().lastIndexOf('.');
                JsonNode parent = dot < 0 ? tree : tree.path(option.key().substring(0, dot));
                if (parent instanceof ObjectNode table) {
                    table.remove(option.key().substring(dot + 1));
                }
                String text = typed.path(id(option)).asText().strip();
                try {
                    ConfigReader.override(
                            tree, text.isEmpty() ? List.of() : option.settings(parsed(option.kind(), text)));
                } catch (NumberFormatException | InputException e) {
                    throw new InputException(
                            option.key() + " holds '" + text
                                    + "', which is not of the form that it needs. Write numbers with a decimal point, as its label shows.",
                            e);
                }
            }
        }
    }

    private static Object parsed(Option.Kind kind, String text) {
        return switch (kind) {
            case WHOLE -> Long.valueOf(text);
            case NUMBER -> new BigDecimal(text).doubleValue();
            case WHOLES ->
                Arrays.stream(text.split("[,; ]+", -1)).map(Long::valueOf).toList();
            case TEXTS -> List.of(text.split(" *[,;] *", -1));
            case FUTURES, PRIORS -> List.of(text.split(" *; *", -1));
            default -> text;
        };
    }

    /** A message with each key and flag that has a field replaced by the label of that field. */
    static Fault worded(String message) {
        String text = message;
        String marked = "";
        for (Option option : SHOWN) {
            String key = option.key().contains(".") ? Pattern.quote(option.key()) + "(\\.[\\w.-]+\\w)?|" : "";
            Matcher named = Pattern.compile("(?<![\\w'-])(" + key + Pattern.quote(option.name()) + ")(?![\\w-])")
                    .matcher(text);
            if (named.find()) {
                marked = marked.isEmpty() ? id(option) : marked;
                text = named.replaceAll(
                        Matcher.quoteReplacement("'" + field(option).label().replaceFirst("(,| \\().*", "") + "'"));
            }
        }
        return new Fault(text, marked);
    }

    /** The fault in a message that names no key, but can only be of what was typed into one field. */
    static Fault worded(Throwable cause, UnaryOperator<String> tidy) {
        Fault fault = worded(tidy.apply(Refusal.explain(cause)));
        Map<String, String> subjects = Map.of("prior", "prior o", "closed", "closed", "future", "drives the forecast");
        return !fault.field.isEmpty()
                ? fault
                : new Fault(
                        fault.error,
                        subjects.entrySet().stream()
                                .filter(one -> fault.error.contains(one.getValue()))
                                .map(Map.Entry::getKey)
                                .sorted()
                                .findFirst()
                                .orElse(""));
    }
}
