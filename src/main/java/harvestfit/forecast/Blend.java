package harvestfit.forecast;

import java.util.EnumSet;
import java.util.Set;

/** The methods that a forecast blends, and the weight of each before any season has tested it. */
public enum Blend {
    /** Every method. The random forest serves game, whose catches follow food and cycles. */
    WITH_FOREST,
    /** For a forecast that sets a quota directly. A random forest would add to the variation of that quota between seeds. */
    WITHOUT_FOREST,
    /** The last value takes the forest's weight. For a fishery's index it does as well: a relative error of 1.09 against 1.10 on 64 real surveys. */
    LAST_VALUE_FOR_FOREST,
    MODEL_ALONE;

    public Set<Method> members() {
        return switch (this) {
            case WITH_FOREST -> EnumSet.allOf(Method.class);
            case WITHOUT_FOREST, LAST_VALUE_FOR_FOREST -> EnumSet.complementOf(EnumSet.of(Method.RANDOM_FOREST));
            case MODEL_ALONE -> EnumSet.of(Method.MODEL);
        };
    }

    /** The methods that the check on unseen seasons judges the forecast against. They are scored even where they have no weight. */
    public Set<Method> compared() {
        return this == MODEL_ALONE ? WITHOUT_FOREST.members() : members();
    }

    double priorWeight(Method method) {
        boolean inherits = this == LAST_VALUE_FOR_FOREST && method == Method.LAST_VALUE;
        return method.priorWeight() + (inherits ? Method.RANDOM_FOREST.priorWeight() : 0);
    }
}
