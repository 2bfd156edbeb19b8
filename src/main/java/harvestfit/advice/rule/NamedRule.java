package harvestfit.advice.rule;

import harvestfit.advice.Evidence;
import harvestfit.advice.Policy;
import harvestfit.data.InputException;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A rule that the user can name, with the values that it takes.
 *
 * @param name what {@code --rule} calls it
 * @param suits whether a stock has the data that it needs. The message files say what those are, as {@code needs.NAME}
 * @param make builds it, with its limits on change, from each value by name
 */
public record NamedRule(
        String name, List<Value> values, Predicate<Evidence> suits, Function<ToDoubleFunction<String>, Policy> make) {

    /** @param usual NaN where the rule works it out, or must be given it */
    public record Value(String name, double usual, double least, double most) {}

    /** The prescribed rules for a stock with an index. Adding one here is all the registration that it needs. */
    public static List<NamedRule> general() {
        return List.of(HockeyStickRule.NAMED, ConstantRateRule.NAMED, RatioRule.RB, RatioRule.RFB);
    }

    /** The rule with its defaults, and the smallest allowed value where there is no default. Use it only where the values do not matter. */
    public Policy withAnyValues() {
        return with(values.stream()
                .filter(value -> Double.isNaN(value.usual))
                .collect(Collectors.toMap(Value::name, Value::least)));
    }

    /** The rule with the user's values, once they are checked. */
    public Policy with(Map<String, Double> given) {
        Map<String, Double> all = new LinkedHashMap<>();
        values.forEach(value -> all.put(value.name, value.usual));
        given.keySet().stream().filter(key -> !all.containsKey(key)).findFirst().ifPresent(key -> {
            throw InputException.unknown(Text.of("sought.rule-value", name), key, all.keySet());
        });
        all.putAll(given);
        for (Value value : values) {
            double set = all.getOrDefault(value.name, Double.NaN);
            if (set < value.least || set > value.most) {
                throw InputException.inRuleValue(
                        value.name,
                        Text.of(
                                "error.rule-value",
                                name,
                                value.name,
                                NumberText.exact(set),
                                NumberText.plain(value.least),
                                NumberText.plain(value.most)));
            }
        }
        return make.apply(key -> all.getOrDefault(key, Double.NaN));
    }
}
