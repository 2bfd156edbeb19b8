package harvestfit.assessment.adviser;

import harvestfit.advice.Crop;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.AdviceSettings;
import harvestfit.data.InputException;
import harvestfit.data.Seasons;
import harvestfit.management.Conditions;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The season that a quota is for, and what is assumed of those before it.
 *
 * @param next the first whose harvest is still to come
 */
record QuotaSeason(int next, int season, double interimCatch) {
    private static final int FURTHEST = 10;

    static QuotaSeason of(Stock stock, int next, Recent recent) {
        AdviceSettings settings = stock.config.advice();
        String asked = settings.forSeason();
        int season = asked == null ? next : Seasons.parse(asked).orElseThrow();
        InputException.require(
                season >= next && season <= next + FURTHEST,
                "The quota cannot be for " + season + ", since the first season without a catch is " + next
                        + ". Give --for-season from " + next + " to " + (next + FURTHEST) + ", or leave it out.");
        double usual = Double.isNaN(recent.lastQuota()) || recent.quotaUntaken() ? recent.mean() : recent.lastQuota();
        return new QuotaSeason(next, season, Objects.requireNonNullElse(settings.interimCatch(), usual));
    }

    static QuotaSeason of(Stock stock, Recent recent) {
        return of(stock, stock.series().time(stock.nextSeason), recent);
    }

    int lead() {
        return season - next;
    }

    Quota stamp(Quota quota) {
        return quota.after(lead() == 0 ? null : new Quota.Interim(next, interimCatch));
    }

    static boolean isCropKnown(Stock stock, int season) {
        return Arrays.stream(stock.ahead().covariates(season)).allMatch(Double::isFinite);
    }

    /** A poor, the usual and a rich crop, unless there is none or that of a season is known. */
    static List<Crop> crops(Stock stock, int season, ToDoubleFunction<double[]> worth) {
        return !stock.hasData() || isCropKnown(stock, season)
                ? List.of()
                : Conditions.of(worth, stock.environment()).entrySet().stream()
                        .map(one -> new Crop(one.getKey(), stock.describe(one.getValue()), one.getValue()))
                        .toList();
    }
}
