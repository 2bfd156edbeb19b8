package harvestfit.advice;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The last advice, and why this one differs. What the last did not hold is null, or NaN. The three causes add up to the
 * change in the quota, and are taken in turn: today's settings on the old table, then the old seasons as they are now
 * given, and then the new seasons. A new last quota or last advice belongs to the new seasons.
 *
 * @param path the stock ratio in each season from {@code firstTime}, as it was then estimated
 * @param fromSettings takes in a change of version and, where the old table was not stored, revised data
 * @param changedSettings null if the last result did not record its settings
 * @param revisedSeasons those whose values differ from the old table's; null if that table was not stored
 */
public record Revision(
        String version,
        int season,
        double quota,
        Status.@Nullable Verdict verdict,
        double stockRatio,
        int firstTime,
        double[] path,
        double fromNewSeasons,
        double fromRevisedData,
        double fromSettings,
        @Nullable List<Setting> changedSettings,
        @Nullable List<Integer> revisedSeasons) {

    /** A key of the config, with its values then and now. A value is null where the key was not set and has no default. */
    public record Setting(
            String key, @Nullable String before, @Nullable String after) {}
}
