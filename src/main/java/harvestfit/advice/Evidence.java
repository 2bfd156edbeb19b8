package harvestfit.advice;

import harvestfit.data.Column;
import harvestfit.model.ModelError;

/**
 * All that a rule may read.
 *
 * @param catches of each past season, with 0 where it was closed
 * @param caution a rule that reads the draws takes the catch that this share of them would allow
 * @param limits those that the user set
 */
public record Evidence(
        Status status,
        Prospect next,
        IndexTrends trends,
        Column catches,
        Recent recent,
        double caution,
        ChangeLimits limits) {
    /** The default of {@code --caution}. */
    public static final double USUAL_CAUTION = 0.75;

    /** The largest value that {@code --caution} takes. */
    public static final double MOST_CAUTION = 0.99;

    /** The same stock under other settings. */
    public Evidence with(double otherCaution, ChangeLimits otherLimits) {
        return new Evidence(status, next, trends, catches, recent, otherCaution, otherLimits);
    }

    public Evidence under(Prospect other) {
        return new Evidence(status, other, trends, catches, recent, caution, limits);
    }

    /** The caution as a number of standard deviations. */
    public double score() {
        return ModelError.score(caution);
    }

    /** NaN for a stock that is not managed to MSY. */
    public double chanceTooHard(double amount) {
        return status.isAgainstMsy() ? next.chanceTooHard(amount) : Double.NaN;
    }
}
