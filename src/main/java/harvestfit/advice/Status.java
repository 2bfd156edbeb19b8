package harvestfit.advice;

import harvestfit.data.Inline;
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
 * @param reference what the ratios are against; null in a result from before there were targets, where it is MSY
 */
public record Status(
        int season,
        Basis grounds,
        @Nullable Reference reference,
        Size stock,
        Pressure harvest,
        @Nullable Interval msy,
        Support support) {

    /** The chance from which a verdict is given. It is a convention, which gives odds of four to one. */
    public static final double SURE = 0.8;

    /**
     * @param stockRatio the stock over its reference level
     * @param chanceLow that the stock is below that level
     * @param biomass with {@code biomassAtMsy}: in the unit of the catch
     */
    public record Size(
            @Nullable Interval stockRatio,
            double chanceLow,
            Verdict verdict,
            @Nullable Interval biomass,
            @Nullable Interval biomassAtMsy)
            implements Inline {}

    /** @param harvestRatio the harvest rate over that at MSY, in {@code harvestSeason}: the last that was open */
    public record Pressure(@Nullable Interval harvestRatio, int harvestSeason, double chanceHarvestedHard)
            implements Inline {}

    /**
     * What lies behind the status.
     *
     * @param allowance the standard deviation that was added to ln status and ln MSY for the model being wrong
     * @param history the two ratios in each season, given all the data
     * @param checks of the model
     * @param calibration what it did, where one was made
     * @param uncalibrated the status without the calibration, where one was applied
     */
    public record Support(
            double allowance,
            @Nullable List<Season> history,
            @Nullable ModelChecks checks,
            Calibration.@Nullable Effect calibration,
            @Nullable Estimates uncalibrated)
            implements Inline {
        static Support withoutModel(double allowance) {
            return new Support(allowance, null, null, null, null);
        }
    }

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
        /** Counts of the animals, and their harvests. */
        COUNTS;

        public boolean hasPosterior() {
            return this == INDEX || this == RECRUITS || this == COUNTS;
        }
    }

    /** For a stock that is not managed to MSY, the harvest is against the one that holds it level. */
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
                Reference.MSY,
                new Size(null, Double.NaN, Verdict.UNCERTAIN, null, null),
                new Pressure(null, season, Double.NaN),
                null,
                Support.withoutModel(Double.NaN));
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
                Reference.MSY,
                new Size(stock.interval(), stock.shareBelow(1), Verdict.of(stock.shareBelow(1)), null, null),
                new Pressure(harvest.interval(), season, 1 - harvest.shareBelow(1)),
                over.apply(error -> msy * error.onMsy()).interval(),
                Support.withoutModel(ModelError.USUAL));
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
        Interval biomass = null;
        Interval biomassAtMsy = null;
        if (reference == Reference.MSY) {
            double[] levels = ensemble.each(Draw::reference);
            biomass = Quantiles.of(levels.length, i -> ensemble.stockRatios()[last][i] * levels[i])
                    .interval();
            biomassAtMsy = Quantiles.of(levels).interval();
        }
        double hard = 1 - Quantiles.of(ensemble.harvestRatios()[open]).shareBelow(1);
        Estimates uncalibrated = ensemble.calibration() == null
                ? null
                : Estimates.of(ensemble.stages().uncalibrated());
        return new Status(
                firstTime + last,
                grounds,
                reference,
                new Size(
                        history.get(last).stockRatio,
                        low,
                        doubted ? Verdict.UNCERTAIN : Verdict.of(low),
                        biomass,
                        biomassAtMsy),
                new Pressure(history.get(open).harvestRatio, firstTime + open, hard),
                msy.estimate() > 0 ? msy : null,
                new Support(ensemble.modelError().onStock(), history, checks, ensemble.calibration(), uncalibrated));
    }

    /** Whether the model alone puts the stock on the other side of its level at MSY. */
    public boolean calibrationDecides() {
        Estimates alone = support.uncalibrated;
        return alone != null
                && stock.stockRatio != null
                && (alone.stockRatio.estimate() < 1) != (stock.stockRatio.estimate() < 1);
    }

    /** Whether the stock is managed to MSY, and not to a count. */
    public boolean isAgainstMsy() {
        return reference == null || reference == Reference.MSY;
    }

    public boolean isImplausible() {
        return support.checks != null && support.checks.plausibility().verdict() == Check.Status.FAIL;
    }

    /** Higher is more in need of attention. It only orders a list. A stock of which nothing is known stands with the doubtful ones, and one with a target by its distance from that. */
    public double urgency() {
        if (reference == Reference.TARGET && stock.stockRatio != null) {
            return 0.5 + Math.abs(Math.log(stock.stockRatio.estimate()));
        }
        return Double.isNaN(stock.chanceLow) ? 0.5 : 0.75 * stock.chanceLow + 0.25 * harvest.chanceHarvestedHard;
    }

    public boolean isHarvestedHard() {
        return harvest.chanceHarvestedHard >= SURE;
    }

    /** Whether the harvest was more likely than not above the rate at MSY. */
    public boolean leansHard() {
        return harvest.chanceHarvestedHard > 0.5;
    }
}
