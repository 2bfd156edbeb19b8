package harvestfit.advice;

import harvestfit.fit.Interval;
import harvestfit.model.Standing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a stock stands in its last season with data. What the data cannot tell is null, or NaN.
 *
 * @param stockRatio the stock over its level at MSY
 * @param harvestRatio the harvest rate over that at MSY, in {@code harvestSeason}: the last that was open
 * @param chanceLow that the stock is below its level at MSY
 * @param allowance the standard deviation that was added to ln status and ln MSY for the model being wrong
 */
public record Status(
        int season,
        Grounds grounds,
        @Nullable Interval stockRatio,
        @Nullable Interval harvestRatio,
        int harvestSeason,
        @Nullable Interval msy,
        double chanceLow,
        double chanceHarvestedHard,
        Verdict verdict,
        double allowance) {
    private static final double SURE = 0.8;

    /** What the status rests on. */
    public enum Grounds {
        /** Catches, with an index or effort. */
        INDEX,
        RECRUITS,
        /** Parameters that the user gave. */
        GIVEN,
        /** An index to which no model could be fitted. */
        INDEX_TREND,
        CATCH_ALONE,
        MIXED_UNITS
    }

    public enum Verdict {
        LOW,
        UNCERTAIN,
        SOUND;

        static Verdict of(double chanceLow) {
            return chanceLow >= SURE ? LOW : chanceLow <= 0.2 ? SOUND : UNCERTAIN;
        }
    }

    public static Status unknown(int season, Grounds grounds) {
        return new Status(
                season, grounds, null, null, season, null, Double.NaN, Double.NaN, Verdict.UNCERTAIN, Double.NaN);
    }

    public static Status of(
            int season, int harvestSeason, Grounds grounds, List<? extends Standing> draws, Allowance allowance) {
        Spread stock = Spread.of(Allowance.widen(draws, Standing::stockRatio, allowance::onStock));
        Spread harvest = Spread.of(Allowance.widen(draws, Standing::harvestRatio, allowance::onHarvest));
        Spread msy = Spread.of(Allowance.widen(draws, Standing::msy, allowance::onMsy));
        double low = stock.shareBelow(1);
        return new Status(
                season,
                grounds,
                stock.interval(),
                harvest.interval(),
                harvestSeason,
                msy.interval(),
                low,
                1 - harvest.shareBelow(1),
                Verdict.of(low),
                allowance.sd());
    }

    /** Higher is more in need of attention. A stock of which nothing is known stands with the doubtful ones. */
    public double worry() {
        return Double.isNaN(chanceLow) ? 0.5 : 0.75 * chanceLow + 0.25 * chanceHarvestedHard;
    }

    public boolean isHarvestedHard() {
        return chanceHarvestedHard >= SURE;
    }

    /** Whether the harvest was more likely than not above the rate at MSY. */
    public boolean leansHard() {
        return chanceHarvestedHard > 0.5;
    }
}
