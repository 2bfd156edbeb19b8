package harvestfit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model in words and formulas, as the report prints it.
 *
 * @param formulas the user's own, each of which is the right side of one of the equations; null for a built-in model
 */
public record Description(
        String title,
        List<String> equations,
        List<String> assumptions,
        @Nullable List<String> formulas) {
    /** That of a built-in model. */
    public Description(String title, List<String> equations, List<String> assumptions) {
        this(title, equations, assumptions, null);
    }

    /** The letter for one of several covariates in an equation: C if there is only one, and otherwise C1, C2 and so on. */
    public static String covariate(int place, int count) {
        return count == 1 ? "C" : "C" + (place + 1);
    }
}
