package harvestfit.family.harvest;

import harvestfit.data.Series;
import harvestfit.model.HarvestFunction;
import harvestfit.model.ParameterList;
import harvestfit.model.Prior;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * The priors that move the harvest model towards a simple one where the data do not support more: no effect of the food, a
 * straight scale for it, no inertia, and most of the noise in the stock. The constants are round values, chosen on the real series of
 * "Animals and their food" in docs/methods/validation.md.
 */
final class Shrinkage {
    /**
     * An effect counts as small up to this fraction of the usual yearly change. The prior is normal in asinh(effect / SMALL_EFFECT), so it shrinks a
     * small effect strongly and a large one little.
     */
    private static final double SMALL_EFFECT = 0.2;

    private static final double BEND_SD = 2.5;
    private static final double INERTIA_SD = 0.4;

    /** Without a prior, the best fit to a short series often puts all the noise in the catch, and its forecast then ignores the last value. */
    private static final double USUAL_PROCESS = 0.85;

    /** A narrower prior forecasts real series slightly better, but gives worse ranges of MSY on simulated ones whose noise is all in the catch. */
    private static final double PROCESS_SD = 2;

    private static final double USUAL_DRIFT = 0.4;

    /** Newton's method finds the usual escapement closely enough for a prior in this many steps. */
    private static final int STEPS = 4;

    /** Where the catch hardly rises with the stock, this floor on its slope keeps those steps finite. */
    private static final double LEAST_SLOPE = 0.25;

    private final HarvestParameters places;

    /** The standard deviation of the change in the logarithm of the catch or count, from one observation to the next. */
    private final double usualChange;

    Shrinkage(HarvestParameters places, Series series) {
        this.places = places;
        double[] logs = Arrays.stream(series.get(places.form.observed()).present(series.history()))
                .filter(value -> value > 0)
                .map(Math::log)
                .toArray();
        double change = Math.sqrt(StatUtils.variance(IntStream.range(1, logs.length)
                .mapToDouble(t -> logs[t] - logs[t - 1])
                .toArray()));
        usualChange = change > 0 ? change : 1;
    }

    List<Prior> priors() {
        List<Prior> priors = new ArrayList<>();
        for (int i = 0; i < places.effectNow.length; i++) {
            priors.add(onEffect(places.effectNow[i], places.spreads[i]));
            priors.add(onEffect(places.effectNext[i], places.spreads[i]));
            priors.add(aroundZero(places.bends[i], BEND_SD));
        }
        if (places.inertia != ParameterList.ABSENT) {
            priors.add(aroundZero(places.inertia, INERTIA_SD));
        }
        priors.add(Prior.normal(
                "process",
                "ln(process / (1 - process))",
                values -> logOdds(values[places.process]),
                logOdds(USUAL_PROCESS),
                PROCESS_SD));
        if (places.drift != ParameterList.ABSENT) {
            priors.add(Prior.onLog("drift", places.drift, USUAL_DRIFT, 1));
        }
        return priors;
    }

    private Prior aroundZero(int place, double sd) {
        String name = places.list.get(place).name();
        return Prior.normal(name, name, values -> values[place], 0, sd);
    }

    /** A prior on the change in ln growth for one standard deviation of the covariate. If the covariate acts on crowding, that change is proportional to the escapement. */
    private Prior onEffect(int place, double spread) {
        String name = places.list.get(place).name();
        boolean onCrowding = places.form.effect() == HarvestForm.Effect.CROWDING;
        double unit = SMALL_EFFECT * usualChange / spread;
        return Prior.normal(
                name,
                Text.of("food.prior", name, NumberText.inFull(SMALL_EFFECT)),
                values -> FastMath.asinh(values[place] * (onCrowding ? usualEscapement(values) : 1) / unit),
                0,
                1);
    }

    /** The escapement of the stock that gives the typical catch. Without a hunt it is the typical count. */
    private double usualEscapement(double[] values) {
        if (places.form.isUnhunted()) {
            return places.typicalCatch;
        }
        HarvestFunction rule = places.rule(values);
        double logCatch = Math.log(places.typicalCatch);
        double logStock = logCatch + Math.log(2);
        for (int step = 0; step < STEPS; step++) {
            double odds = Math.exp(rule.logOdds(logStock));
            double slope = Math.max(LEAST_SLOPE, 1 + rule.oddsSlope(logStock) / (1 + odds));
            logStock -= odds > 0 ? (logStock - Math.log1p(1 / odds) - logCatch) / slope : 0;
        }
        return Math.exp(logStock) / (1 + Math.exp(rule.logOdds(logStock)));
    }

    private static double logOdds(double share) {
        return Math.log(share / (1 - share));
    }
}
