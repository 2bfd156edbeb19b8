package harvestfit.assessment.result;

/**
 * One form of the model beside the others.
 *
 * @param role "chosen", "candidate" for one that could have been, or "contrast" for one that lacks a part
 * @param holdoutError the mean absolute error in the logarithm over the held-out seasons
 */
public record Comparison(
        String form,
        String role,
        int parameters,
        double aicc,
        double aiccAboveChosen,
        double weight,
        int heldOut,
        double holdoutError,
        double msy,
        double stockAtMsy) {}
