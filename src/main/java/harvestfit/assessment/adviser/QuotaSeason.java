package harvestfit.assessment.adviser;

import harvestfit.advice.Recent;
import harvestfit.config.AdviceSettings;
import harvestfit.data.InputException;
import harvestfit.data.Seasons;
import java.util.Objects;

/**
 * The season that a quota is for.
 *
 * @param next the first whose harvest is still to come
 */
record QuotaSeason(int next, int season) {
    private static final int FURTHEST = 10;

    static QuotaSeason of(AdviceSettings settings, int next) {
        String asked = settings.forSeason();
        int season = asked == null ? next : Seasons.parse(asked).orElseThrow();
        InputException.require(
                season >= next && season <= next + FURTHEST, "error.for-season", season, next, next + FURTHEST);
        return new QuotaSeason(next, season);
    }

    int lead() {
        return season - next;
    }

    /** The catch of each season until then. */
    static double interimCatch(AdviceSettings settings, Recent recent) {
        double usual = recent.quotaUntaken() ? recent.mean() : recent.base();
        return Objects.requireNonNullElse(settings.interimCatch(), usual);
    }
}
