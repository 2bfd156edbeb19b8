package harvestfit.advice;

import java.util.List;

/** The most that may be taken for one reason, whatever the limits on change say. NaN caps nothing. */
public record Cap(Quota.Limit reason, double most) {
    /** No rise, for a reason. */
    public static List<Cap> noRise(Quota.Limit reason, Recent recent, double scale) {
        if (reason == Quota.Limit.LOW_STOCK && recent.closed()) {
            return List.of(new Cap(Quota.Limit.STAYS_CLOSED, 0));
        }
        double level = reason == Quota.Limit.LOW_STOCK ? Math.min(recent.last(), recent.noRise()) : recent.noRise();
        return reason == Quota.Limit.NONE ? List.of() : List.of(new Cap(reason, Math.min(1, scale) * level));
    }
}
