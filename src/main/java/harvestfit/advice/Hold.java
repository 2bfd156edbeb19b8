package harvestfit.advice;

import harvestfit.model.Search;

/**
 * A reason to allow only a part of a rise.
 *
 * @param level the catch above which it acts
 * @param kept the share of the rise that is left
 */
public record Hold(Quota.Limit reason, double level, double kept) {
    /** 1 up to a start, 0 from an end on, and a straight line between them. */
    static double fading(double value, double start, double end) {
        return Search.within((end - value) / (end - start), 0, 1);
    }

    double applyTo(double amount) {
        return amount > level && kept < 1 ? level + kept * (amount - level) : amount;
    }

    Hold scaled(double factor) {
        return new Hold(reason, Math.min(1, factor) * level, kept);
    }
}
