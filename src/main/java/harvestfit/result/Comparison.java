package harvestfit.result;

/**
 * One form of the model beside the others.
 *
 * @param lacksPart whether it is the chosen form with one part taken out, and not another curve
 * @param holdoutError the mean absolute error in the logarithm over the held-out seasons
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
        double stockAtMsy) {
    public enum Rank {
        CHOSEN,
        /** It could have been chosen. */
        CANDIDATE,
        /** It is fitted only to be set beside the chosen form. */
        CONTRAST
    }
}
