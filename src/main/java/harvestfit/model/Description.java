package harvestfit.model;

import java.util.List;

/** A model in words and formulas, as the report prints it. */
public record Description(String title, List<String> equations, List<String> assumptions) {
    /** The letter for one of several covariates in an equation: C if there is only one, and otherwise C1, C2 and so on. */
    public static String covariate(int place, int count) {
        return count == 1 ? "C" : "C" + (place + 1);
    }
}
