package harvestfit.advice;

import harvestfit.fit.Calibration;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Interval;
import harvestfit.fit.Posterior;
import harvestfit.model.Draw;
import harvestfit.model.ModelError;
import harvestfit.model.StateSpaceModel;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a stock stands in its last season with data. What the data cannot tell is null, or NaN.
 *
 * @param stockRatio the stock over its level at MSY
 * @param harvestRatio the harvest rate over that at MSY, in {@code harvestSeason}: the last that was open
 * @param chanceLow that the stock is below its level at MSY
 * @param allowance the standard deviation that was added to ln status and ln MSY for the model being wrong
 * @param reference what the ratios are against; null in a result from before herds, where it is MSY
 * @param history the same ratios in each season, given all the data
 * @param checks of the model behind it
 * @param biomass with {@code biomassAtMsy}: in the unit of the catch
 * @param calibration what it did, where one was made
 * @param uncalibrated the status without the calibration, where one was applied
 */
public record Status(
        int season,
        Basis grounds,
        @Nullable Interval stockRatio,
        @Nullable Interval harvestRatio,
        int harvestSeason,
        @Nullable Interval msy,
        double chanceLow,
        double chanceHarvestedHard,
        Verdict verdict,
        double allowance,
        @Nullable Reference reference,
        @Nullable List<Season> history,
        @Nullable ModelChecks checks,
        @Nullable Interval biomass,
        @Nullable Interval biomassAtMsy,
        Calibration.@Nullable Effect calibration,
        @Nullable Estimates uncalibrated) {
    /** The chance from which a verdict is given. */
    static final double SURE = 0.8;

    /** The chance of a low stock from which a rise is held back. In the replay of real stocks an earlier start lost yield, and a later one added risk. */
    private static final double HOLD_BEGINS = 0.6;

    /** What the status rests on. */
    public enum Basis {
        /** Catches, with an index or effort. */
        INDEX,
        RECRUITS,
        /** Parameters that the user gave. */
        GIVEN,
        /** An index to which no model could be fitted. */
        INDEX_TREND,
        CATCH_ALONE,
        MIXED_UNITS,
        /** Counts of a herd, and its harvests. */
        COUNTS;

        public boolean hasPosterior() {
            return this == INDEX || this == RECRUITS || this == COUNTS;
        }
    }

    /** For a herd, the harvest is against the one that holds it level. */
    public enum Reference {
        MSY,
        TARGET,
        LAST_COUNT
    }

    /** The stock ratio, the harvest ratio and MSY at one stage: as fitted, or with the model's error added. */
    public record Estimates(Interval stockRatio, Interval harvestRatio, Interval msy) {
        static Estimates of(Ensemble.Stage draws) {
            return new Estimates(
                    Quantiles.of(draws.stockRatios()).interval(),
                    Quantiles.of(draws.harvestRatios()).interval(),
                    Quantiles.of(draws.msys()).interval());
        }
    }

    public record Season(int time, Interval stockRatio, Interval harvestRatio) {}

    public enum Verdict {
        LOW,
        UNCERTAIN,
        SOUND;

        public static Verdict of(double chanceLow) {
            if (chanceLow >= SURE) {
                return LOW;
            }
            return chanceLow <= 0.2 ? SOUND : UNCERTAIN;
        }
    }

    public static Status unknown(int season, Basis grounds) {
        return new Status(
                season,
                grounds,
                null,
                null,
                season,
                null,
                Double.NaN,
                Double.NaN,
                Verdict.UNCERTAIN,
                Double.NaN,
                Reference.MSY,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** Of a population whose parameters are given, so that its only doubt is whether the model is right. */
    public static Status given(int season, double msy, double stockRatio, double harvestRatio) {
        List<ModelError> errors = IntStream.range(0, Posterior.DRAWS)
                .mapToObj(i -> ModelError.of(i, ModelError.Spread.of(ModelError.USUAL)))
                .toList();
        Function<ToDoubleFunction<ModelError>, Quantiles> over =
                part -> Quantiles.of(errors.stream().mapToDouble(part).toArray());
        Quantiles stock = over.apply(error -> stockRatio * error.onStock());
        Quantiles harvest = over.apply(error -> harvestRatio / (error.onStock() * error.onMsy()));
        return new Status(
                season,
                Basis.GIVEN,
                stock.interval(),
                harvest.interval(),
                season,
                over.apply(error -> msy * error.onMsy()).interval(),
                stock.shareBelow(1),
                1 - harvest.shareBelow(1),
                Verdict.of(stock.shareBelow(1)),
                ModelError.USUAL,
                Reference.MSY,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** A stock whose model fails the check of plausibility is never called sound. */
    public static Status of(
            StateSpaceModel model,
            Ensemble ensemble,
            int firstTime,
            Basis grounds,
            Reference reference,
            ModelChecks checks) {
        List<Season> history = IntStream.range(0, ensemble.stockRatios().length)
                .mapToObj(t -> new Season(
                        firstTime + t,
                        Quantiles.of(ensemble.stockRatios()[t]).interval(),
                        Quantiles.of(ensemble.harvestRatios()[t]).interval()))
                .toList();
        int last = model.lastSeason();
        int open = model.lastOpenSeason();
        double low = reference == Reference.LAST_COUNT
                ? Double.NaN
                : Quantiles.of(ensemble.stockRatios()[last]).shareBelow(1);
        Interval msy = Quantiles.of(ensemble.each(draw -> draw.msy().surplus())).interval();
        boolean doubted = checks.plausibility().verdict() == Check.Status.FAIL && Verdict.of(low) == Verdict.SOUND;
        return new Status(
                firstTime + last,
                grounds,
                history.get(last).stockRatio,
                history.get(open).harvestRatio,
                firstTime + open,
                msy.estimate() > 0 ? msy : null,
                low,
                1 - Quantiles.of(ensemble.harvestRatios()[open]).shareBelow(1),
                doubted ? Verdict.UNCERTAIN : Verdict.of(low),
                ensemble.modelError().onStock(),
                reference,
                history,
                checks,
                reference != Reference.MSY
                        ? null
                        : Quantiles.of(
                                        ensemble.draws().size(),
                                        i -> ensemble.stockRatios()[last][i]
                                                * ensemble.draws().get(i).reference())
                                .interval(),
                reference != Reference.MSY
                        ? null
                        : Quantiles.of(ensemble.each(Draw::reference)).interval(),
                ensemble.calibration(),
                ensemble.calibration() == null
                        ? null
                        : Estimates.of(ensemble.stages().uncalibrated()));
    }

    /** Whether the model alone puts the stock on the other side of its level at MSY. */
    public boolean calibrationDecides() {
        return uncalibrated != null
                && stockRatio != null
                && (uncalibrated.stockRatio.estimate() < 1) != (stockRatio.estimate() < 1);
    }

    public boolean isImplausible() {
        return checks != null && checks.plausibility().verdict() == Check.Status.FAIL;
    }

    /** A rise shrinks as a low stock becomes certain. A closure is lifted in the same way. */
    Hold holdIfLow(Recent recent) {
        double kept = Double.isNaN(chanceLow) ? 1 : Hold.fading(chanceLow, HOLD_BEGINS, 1);
        return recent.closed()
                ? new Hold(Quota.Limit.STAYS_CLOSED, 0, kept)
                : new Hold(Quota.Limit.LOW_STOCK, Math.min(recent.last(), recent.noRise()), kept);
    }

    /** Higher is more in need of attention. A stock of which nothing is known stands with the doubtful ones, and a herd by its distance from the target.  */
    public double urgency() {
        if (reference == Reference.TARGET && stockRatio != null) {
            return 0.5 + Math.abs(Math.log(stockRatio.estimate()));
        }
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
