package harvestfit.api;

import harvestfit.advice.rule.NamedRule;
import java.util.Map;
import java.util.TreeMap;

/** A built-in rule that an {@link Adviser} can use in place of its default. Its values are checked at once, and instances are immutable. */
public final class PrescribedRule {
    private final String name;
    private final Map<String, Double> values;

    private PrescribedRule(String name, Map<String, Double> values) {
        this.name = name;
        this.values = new TreeMap<>(values);
        NamedRule.general().stream()
                .filter(rule -> rule.name().equals(name))
                .forEach(rule -> HarvestfitException.from(() -> rule.with(values)));
        // This refuses a value that is NaN, as it would in a config.
        select(Request.EMPTY).checked();
    }

    /** ICES's hockey stick with its usual values: a trigger of 0.5, a limit of 0.3 and the percentile 0.35. It needs catches and an index. */
    public static PrescribedRule hockeyStick() {
        return new PrescribedRule("hockey-stick", Map.of());
    }

    /**
     * ICES's hockey stick with other values.
     *
     * @param trigger the B/Bmsy below which the harvest rate is reduced in proportion to the stock
     * @param limit the B/Bmsy below which the catch is 0
     * @param percentile which percentile of the catch at Fmsy is advised, between 0 and 1
     */
    public static PrescribedRule hockeyStick(double trigger, double limit, double percentile) {
        return new PrescribedRule("hockey-stick", Map.of("trigger", trigger, "limit", limit, "percentile", percentile));
    }

    /**
     * A constant harvest rate. It needs catches and an index.
     *
     * @param multiple the harvest rate as a multiple of Fmsy
     * @param percentile which percentile of the catch at this rate is advised, between 0 and 1
     */
    public static PrescribedRule constantRate(double multiple, double percentile) {
        return new PrescribedRule("constant-rate", Map.of("multiple", multiple, "percentile", percentile));
    }

    /** ICES's rb rule, which multiplies the last advice by the trend of an index, a safeguard and 0.5. */
    public static PrescribedRule rb() {
        return new PrescribedRule("rb", Map.of());
    }

    /**
     * ICES's rfb rule, which multiplies the last advice by the trend of an index, a ratio of lengths, a safeguard and 0.95.
     *
     * @param lengthRatio the mean length in the catch, divided by that at F = M
     */
    public static PrescribedRule rfb(double lengthRatio) {
        return new PrescribedRule("rfb", Map.of("f", lengthRatio));
    }

    /** For salmon, the part of the run above a given number of spawners. By default an adviser estimates that goal. */
    public static PrescribedRule escapementGoal(double spawners) {
        if (!(spawners >= 0)) {
            throw HarvestfitException.badInput("library.negative.goal", spawners);
        }
        return new PrescribedRule("escapement-goal", Map.of("goal", spawners));
    }

    /** Sets the trigger. For rb and rfb it is the index below which the advice is reduced, and by default 1.4 times the lowest index. */
    public PrescribedRule withTrigger(double trigger) {
        return with("trigger", trigger);
    }

    /** Sets the multiplier of rb or rfb. */
    public PrescribedRule withMultiplier(double multiplier) {
        return with("multiplier", multiplier);
    }

    private PrescribedRule with(String key, double value) {
        if (values.containsKey("goal")) {
            throw HarvestfitException.badInput("library.goal-has-no", key);
        }
        Map<String, Double> changed = new TreeMap<>(values);
        changed.put(key, value);
        return new PrescribedRule(name, changed);
    }

    Request select(Request request) {
        return request.with("advice.rule", name).with("advice.rule-values", values);
    }

    /** Returns its name, with the values that were given. */
    @Override
    public String toString() {
        return values.isEmpty() ? name : name + " " + values;
    }
}
