package harvestfit.advice;

import com.fasterxml.jackson.annotation.JsonProperty;
import harvestfit.data.Role;
import harvestfit.data.Series;

/**
 * The season before the first one without a catch, as the user's table and settings give it. A figure that they do not give is NaN.
 *
 * @param count of the animals
 * @param quota the quota that was really set
 * @param shareTaken the catch as a share of that quota
 */
public record LastSeason(
        int season,
        double count,
        double quota,
        @JsonProperty("catch") double catchKey,
        double shareTaken) {

    /** @param read the table before any gap in it was filled */
    public static LastSeason of(Series read, int season, Baseline baseline) {
        double taken = value(read, Role.CATCH, season);
        double quota = baseline.lastQuota();
        return new LastSeason(
                season, value(read, Role.COUNT, season), quota, taken, quota > 0 ? taken / quota : Double.NaN);
    }

    private static double value(Series read, Role role, int season) {
        return read.has(role) ? read.get(role).at(season - read.time(0)) : Double.NaN;
    }
}
