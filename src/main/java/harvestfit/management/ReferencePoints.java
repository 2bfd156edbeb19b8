package harvestfit.management;

import harvestfit.dynamics.Regime;
import harvestfit.fit.Interval;
import harvestfit.model.Draw;
import harvestfit.model.HarvestFunction;
import harvestfit.model.Msy;
import harvestfit.model.Population;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The sustainable yield and what goes with it. Whatever does not exist, or does not apply to the model, is null.
 *
 * @param stockAtMsy the stock that is left to breed
 * @param unharvestedStock the equilibrium without harvest, where recruits just replace their parents
 * @param lowestNearMsy the fewest breeders that give 90% of MSY
 * @param steepness the recruits at a fifth of the unharvested stock, against those at the whole of it
 * @param whyNone why there is no MSY
 */
public record ReferencePoints(
        @Nullable Interval msy,
        @Nullable Interval stockAtMsy,
        @Nullable Interval harvestRateAtMsy,
        @Nullable Interval intensityAtMsy,
        @Nullable Interval effortAtMsy,
        @Nullable Interval gearShareAtMsy,
        @Nullable Interval unharvestedStock,
        @Nullable Interval lowestNearMsy,
        @Nullable Interval highestNearMsy,
        @Nullable Interval steepness,
        @Nullable String whyNone) {

    /** @param draws the resampled fits that give the intervals */
    public static ReferencePoints of(
            Draw fitted, List<Draw> draws, double[] covariates, int degreesOfFreedom, boolean withSteepness) {
        if (!fitted.msy().exists()) {
            return none(whyNone(fitted, covariates));
        }
        Function<ToDoubleFunction<Draw>, Interval> over = quantity -> Interval.ofResamples(
                quantity.applyAsDouble(fitted),
                draws.stream().mapToDouble(quantity).toArray(),
                degreesOfFreedom);
        HarvestFunction harvestFunction = fitted.population().harvestFunction();
        Interval setting = over.apply(draw -> draw.population()
                .harvestFunction()
                .settingFor(draw.msy().stock(), draw.msy().share()));
        boolean reachable = Double.isFinite(setting.estimate());
        return new ReferencePoints(
                over.apply(draw -> draw.msy().surplus()),
                over.apply(draw -> draw.msy().breeders()),
                over.apply(draw -> draw.msy().share()),
                harvestFunction instanceof HarvestFunction.RisingShare ? setting : null,
                harvestFunction instanceof HarvestFunction.ByEffort && reachable ? setting : null,
                null,
                over.apply(draw -> Regime.capacity(draw.population(), covariates)),
                over.apply(draw -> nearMsy(draw, -1, covariates)),
                over.apply(draw -> nearMsy(draw, 1, covariates)),
                withSteepness ? over.apply(draw -> steepness(draw.population(), covariates)) : null,
                null);
    }

    private static String whyNone(Draw fitted, double[] covariates) {
        boolean builtIn = fitted.population().hasKnownShape();
        OptionalDouble pole = builtIn ? OptionalDouble.empty() : Msy.pole(fitted.population(), covariates);
        if (pole.isPresent()) {
            return Text.of("no-yield.pole", NumberText.number(pole.getAsDouble()));
        }
        if (Double.isNaN(fitted.msy().surplus())) {
            return Text.of("no-yield.no-peak");
        }
        if (fitted.msy().surplus() > 0) {
            return Text.of(builtIn ? "no-yield.no-crowding" : "no-yield.keeps-rising");
        }
        return Text.of("no-yield.no-surplus");
    }

    /** Those of the best mix of gears. */
    public static ReferencePoints of(GearMix mix) {
        GearMix.Outcome best = mix.best();
        return new ReferencePoints(
                Interval.point(best.landed()),
                Interval.point(best.spawningBiomass()),
                Interval.point(best.landed() / best.biomass()),
                null,
                Interval.point(best.effort()),
                Interval.point(best.shares()[0]),
                null,
                null,
                null,
                null,
                null);
    }

    private static double nearMsy(Draw draw, int way, double[] covariates) {
        return Double.isInfinite(draw.msy().surplus())
                ? draw.msy().surplus()
                : draw.msy().breedersFor(0.9, way, draw.population(), covariates);
    }

    private static double steepness(Population population, double[] covariates) {
        double whole = Regime.capacity(population, covariates);
        return Double.isInfinite(whole)
                ? 0.2
                : 0.2 + population.steady(0.2 * whole, covariates, covariates).surplus() / whole;
    }

    public ReferencePoints withMsy(Interval other) {
        return new ReferencePoints(
                other,
                stockAtMsy,
                harvestRateAtMsy,
                intensityAtMsy,
                effortAtMsy,
                gearShareAtMsy,
                unharvestedStock,
                lowestNearMsy,
                highestNearMsy,
                steepness,
                whyNone);
    }

    /** Whether MSY is more than the stock that produces it, so that no harvest can take it. */
    public boolean outOfReach() {
        return Interval.estimateOf(harvestRateAtMsy) > 1;
    }

    /** Without an upper end to any yield or stock, as follows where the data allow no crowding at all. */
    public ReferencePoints openAbove() {
        return new ReferencePoints(
                open(msy),
                open(stockAtMsy),
                harvestRateAtMsy,
                intensityAtMsy,
                effortAtMsy,
                gearShareAtMsy,
                open(unharvestedStock),
                open(lowestNearMsy),
                open(highestNearMsy),
                steepness,
                whyNone);
    }

    private static @Nullable Interval open(@Nullable Interval interval) {
        return interval == null ? null : new Interval(interval.estimate(), interval.lower(), Double.NaN);
    }

    public static ReferencePoints none(String why) {
        return new ReferencePoints(null, null, null, null, null, null, null, null, null, null, why);
    }
}
