package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.advice.rule.NamedRule;
import harvestfit.config.AdviceSettings;
import harvestfit.data.InputException;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.Map;

/** A field for each value of the chosen rule. Each rule has fields of its own, since one name may mean different things in two rules. */
final class RuleFields {
    private static final String VALUES = "rule-values";

    private RuleFields() {}

    /** The name of the rule that a config chooses. */
    static String ruleOf(JsonNode tree) {
        return tree.at("/advice/rule").asText(AdviceSettings.DEFAULT_RULE);
    }

    static String id(String value) {
        return "rule-value-" + value;
    }

    /** The key under which the page keeps what was typed for a value of the chosen rule. */
    private static String key(JsonNode tree, String value) {
        return ruleOf(tree) + " " + id(value);
    }

    static List<SettingsForm.Field> of(ObjectNode given, JsonNode typed, NamedRule rule) {
        Language language = Language.current().about(rule.name(), false, false);
        return rule.values().stream()
                .map(value -> {
                    String key = "rule-value." + value.name();
                    String usual = TypedNumbers.shown(NumberText.exact(value.usual()));
                    JsonNode set = given.path("advice").path(VALUES).path(value.name());
                    return new SettingsForm.Field(
                            id(value.name()),
                            key(given, value.name()),
                            language.has(key) ? language.say(key) : value.name(),
                            false,
                            Map.of(),
                            set.isNumber() ? TypedNumbers.shown(NumberText.exact(set.asDouble())) : usual,
                            List.of(),
                            new SettingsForm.Help(
                                    usual.isEmpty() && language.has(key + ".unset")
                                            ? language.say(key + ".unset")
                                            : usual,
                                    TypedNumbers.doubt(typed.path(key(given, value.name()))
                                                    .asText())
                                            .orElse(""),
                                    false));
                })
                .toList();
    }

    /**
     * Moves what was typed for the chosen rule into a config. An empty field takes its value away.
     *
     * @param before the rule that the config chose before the page changed it, to which its own values belong
     */
    static void apply(ObjectNode tree, JsonNode typed, String before) {
        if (!before.equals(ruleOf(tree)) && tree.get("advice") instanceof ObjectNode advice) {
            advice.remove(VALUES);
        }
        String prefix = key(tree, "");
        for (Map.Entry<String, JsonNode> field : typed.properties()) {
            if (field.getKey().startsWith(prefix)) {
                set(
                        tree.withObject("/advice/" + VALUES),
                        field.getKey().substring(prefix.length()),
                        field.getValue().asText().strip());
            }
        }
    }

    private static void set(ObjectNode values, String name, String text) {
        if (text.isEmpty()) {
            values.remove(name);
            return;
        }
        values.put(
                name,
                TypedNumbers.number(text)
                        .orElseThrow(() -> InputException.inRuleValue(name, Text.of("page.rule-value", text))));
    }
}
