package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.advice.Status;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.ConfigReader;
import harvestfit.config.Option;
import harvestfit.data.InputException;
import harvestfit.data.NumberRange;
import harvestfit.data.Numbers;
import harvestfit.data.Role;
import harvestfit.family.TakesFormulas;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page's fields for the settings, made from the table of options. */
public final class SettingsForm {
    static final String FIELDS = "fields";

    /** Semicolons separate the formulas in a field, except within the backquotes of a column's name. */
    private static final Pattern ONE_FORMULA = Pattern.compile("(?:`[^`]*+`|[^;])++");

    static final List<Option> SHOWN =
            Option.ALL.stream().filter(option -> option.field() != null).toList();

    private static final String RULE = "advice.rule";

    /**
     * @param id the flag without its dashes, unless it is the field of a rule's value
     * @param key that under which the page keeps what is typed into it
     * @param columns those that it can name in place of a number
     */
    public record Field(
            String id,
            String key,
            String label,
            boolean folded,
            Map<String, String> choices,
            String value,
            List<String> columns,
            Help help) {}

    /**
     * @param unset what an empty field stands for
     * @param note what the setting can and cannot change, where that is not what a user would expect
     * @param idle whether it can change nothing, so that the field is disabled
     */
    public record Help(String unset, String note, boolean idle) {}

    /**
     * What is known of the tables.
     *
     * @param stock the one that is shown, or null if none could be read
     * @param spareColumns those without a role
     */
    record Subject(@Nullable Stock stock, AdviceForm advice, List<String> spareColumns) {}

    private SettingsForm() {}

    static String id(Option option) {
        return option.name().substring(2);
    }

    static Option.Field field(Option option) {
        return Objects.requireNonNull(option.field());
    }

    static JsonNode value(ObjectNode tree, Option option) {
        return tree.at("/" + option.key().replace('.', '/'));
    }

    /** What a config holds for a field, as it would be typed. */
    static String text(ObjectNode tree, Option option) {
        if (ParameterFields.includes(option)) {
            return ParameterFields.text(tree, option);
        }
        JsonNode value = value(tree, option);
        return option.kind() == Option.Kind.FORMULAS && value.isArray()
                ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining("; "))
                : text(value);
    }

    private static boolean isSet(ObjectNode tree, Option option) {
        return ParameterFields.includes(option)
                ? !text(tree, option).isEmpty()
                : !value(tree, option).isMissingNode();
    }

    /** Those that apply to a stock, any that a message names, and any that is set, so that it can be taken back. */
    static List<Field> of(ObjectNode given, JsonNode typed, Subject subject, Set<String> named) {
        Set<String> kinds = subject.stock == null ? Set.of("file") : kinds(subject.stock, subject.advice);
        List<Field> fields = new ArrayList<>();
        for (Option option : SHOWN) {
            // A lag, which only a config sets, gives the age at return. The page never has two fields for that age.
            boolean second = option.key().equals(given.at("/data/lag").asInt() > 0 ? "model.ages" : "data.lag")
                    && !typed.has(id(option));
            boolean wanted = !Collections.disjoint(kinds, field(option).appliesTo())
                    || named.contains(id(option))
                    || !typed.path(id(option)).asText().isEmpty();
            if (isSet(given, option) || (wanted && !second)) {
                fields.add(fieldOf(option, given, typed, subject));
            }
            if (option.key().equals(RULE)) {
                subject.advice.rule().ifPresent(rule -> fields.addAll(RuleFields.of(given, typed, rule)));
            }
        }
        return fields;
    }

    private static Field fieldOf(Option option, ObjectNode given, JsonNode typed, Subject subject) {
        Stock stock = subject.stock;
        Map<String, String> choices = new LinkedHashMap<>(field(option).choices());
        if (option.key().equals("advice.resilience")) {
            subject.spareColumns.forEach(name -> choices.put(name, Text.of("page.as-in-column", name)));
        }
        String text = option.key().equals("advice.caution") && stock != null
                ? NumberText.exact(stock.config.advice().caution())
                : text(given, option);
        if (option.key().equals(RULE) && stock != null) {
            Set<String> suiting = subject.advice.otherRules();
            choices.keySet().removeIf(rule -> !rule.isEmpty() && !rule.equals(text) && !suiting.contains(rule));
        }
        boolean takesColumn =
                choices.isEmpty() && option.label().contains("COLUMN") && option.kind() == Option.Kind.AMOUNT;
        Optional<String> idle = subject.advice.whyIdle(option);
        String note = idle.or(() -> subject.advice.whyIndirect(option))
                .map(new PageWording(true)::of)
                .or(() -> TypedNumbers.doubt(typed.path(id(option)).asText(), option))
                .orElse("");
        return new Field(
                id(option),
                id(option),
                label(option, stock),
                field(option).folded(),
                choices,
                choices.isEmpty() ? TypedNumbers.shown(text, option) : text,
                takesColumn ? subject.spareColumns : List.of(),
                new Help("", note, idle.isPresent()));
    }

    /** With catches alone, what is cut is the effort. */
    private static String label(Option option, @Nullable Stock stock) {
        boolean ofEffort =
                option.key().equals("advice.max-cut") && stock != null && stock.restsOn(Status.Basis.CATCH_ALONE);
        return ofEffort ? Text.of("page.max-cut-of-effort") : field(option).label();
    }

    private static Set<String> kinds(Stock stock, AdviceForm advice) {
        Set<String> kinds = new HashSet<>(Set.of("all", "file"));
        Stream.concat(stock.read().columns().stream(), stock.series().columns().stream())
                .forEach(column -> kinds.add(column.role().label()));
        boolean writable =
                stock.hasFormula() || (stock.family instanceof TakesFormulas && stock.config.cohort() == null);
        Map.of(
                        "growth-formula",
                        writable,
                        "take-formula",
                        writable && stock.target() == Role.CATCH,
                        "formula",
                        stock.hasFormula(),
                        "indexed-herd",
                        stock.restsOn(Status.Basis.COUNTS),
                        "target",
                        stock.config.advice().target() != null,
                        "biomass",
                        stock.restsOn(Status.Basis.INDEX),
                        "hunted",
                        stock.family.traits().kind().game(),
                        "fitted",
                        stock.hasForms(),
                        "rules",
                        !advice.otherRules().isEmpty(),
                        "posterior",
                        stock.hasPosterior())
                .forEach((kind, holds) -> {
                    if (holds) {
                        kinds.add(kind);
                    }
                });
        if (stock.isUnhunted()) {
            // These kinds select the settings of a hunt.
            kinds.removeAll(Set.of(Role.COUNT.label(), "hunted"));
        }
        return kinds;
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
        if (value.isBoolean()) {
            return value.asBoolean() ? "on" : "off";
        }
        return value.isNumber() ? NumberText.exact(value.asDouble()) : value.asText();
    }

    /** Moves what was typed into the fields to its keys in a config. An empty field takes its key away. */
    static void apply(ObjectNode tree) {
        JsonNode typed = tree.path(FIELDS);
        tree.remove(FIELDS);
        String rule = RuleFields.ruleOf(tree);
        for (Option option : SHOWN) {
            if (typed.has(id(option))) {
                int dot = option.key().lastIndexOf('.');
                JsonNode parent = dot < 0 ? tree : tree.path(option.key().substring(0, dot));
                if (ParameterFields.includes(option)) {
                    ParameterFields.clear(tree, option);
                } else if (parent instanceof ObjectNode table) {
                    table.remove(option.key().substring(dot + 1));
                }
                String text = typed.path(id(option)).asText().strip();
                if (option.label().equals("SHARE") && Numbers.typed(text).orElse(0.0) > 1) {
                    throw new InputException(Text.of("page.share-above-one", option.key(), text));
                }
                InputException.require(
                        !text.matches("[\\d.,\\s]+%") || !takesAmount(option),
                        "page.amount-in-percent",
                        option.key(),
                        text);
                try {
                    ConfigReader.override(
                            tree,
                            text.isEmpty()
                                    ? List.of()
                                    : option.settings(parsed(option.kind(), TypedNumbers.withPoints(text, option))));
                } catch (NumberFormatException | InputException e) {
                    throw new InputException(
                            Text.of(
                                    "page.wrong-form",
                                    ParameterFields.includes(option) ? option.name() : option.key(),
                                    text),
                            e);
                }
            }
        }
        RuleFields.apply(tree, typed, rule);
    }

    /** The help calls an amount X or N, and a share SHARE or CHANCE. */
    private static boolean takesAmount(Option option) {
        return option.label().matches("[XN](\\|.*)?");
    }

    private static Object parsed(Option.Kind kind, String text) {
        return switch (kind) {
            case WHOLE -> Long.valueOf(text);
            case NUMBER -> TypedNumbers.number(text).orElseThrow(NumberFormatException::new);
            // A point that may set off thousands is kept as it was typed, to be checked against the table.
            case AMOUNT ->
                text.contains(".") && NumberRange.hasDoubtfulMark(text)
                        ? text
                        : TypedNumbers.number(text).map(NumberText::exact).orElse(text);
            case WHOLES ->
                Arrays.stream(text.split("[,; ]+", -1)).map(Long::valueOf).toList();
            case FORMULAS ->
                ONE_FORMULA
                        .matcher(text)
                        .results()
                        .map(one -> one.group().strip())
                        .filter(one -> !one.isEmpty())
                        .toList();
            case TEXTS, FREES -> List.of(text.split(" *[,;] *", -1));
            case FUTURES, PRIORS, HOLDS, STARTS, BOUNDS -> List.of(text.split(" *; *", -1));
            default -> text;
        };
    }
}
