package harvestfit.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One form of the model beside the others.
 *
 * @param lacksPart whether it is the chosen form with one part taken out, and not another curve
 * @param holdoutError the mean absolute error in the logarithm over the held-out seasons
 * @param estimates the parameters of a stock-recruit curve; null for other models
 * @param formulas the user's own in this form; null for a built-in one
 */
public record Comparison(
        String form,
        Rank role,
        boolean lacksPart,
        int parameters,
        double aicc,
        double aiccAboveChosen,
        double weight,
        int heldOut,
        double holdoutError,
        double msy,
        double stockAtMsy,
        @Nullable Map<String, FitSummary.Estimate> estimates,
        @Nullable List<String> formulas) {
    public enum Rank {
        CHOSEN,
        /** It could have been chosen. */
        CANDIDATE,
        /** It is fitted only to be set beside the chosen form. */
        CONTRAST
    }
}
