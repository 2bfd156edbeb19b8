package harvestfit.family.harvest;

import harvestfit.data.Series;
import harvestfit.model.ParameterList;
import harvestfit.model.RandomStreams;
import java.util.random.RandomGenerator;

/** Starting values at which the model's equilibrium gives the typical catch. */
final class HarvestGuess {
    private HarvestGuess() {}

    /** The catch over the escapement. */
    static double odds(int attempt, RandomGenerator random) {
        return RandomStreams.around(1, 5, attempt, random);
    }

    /** @param given the values that the parameters of any formula are to keep, and NaN for those to draw */
    static double[] draw(HarvestParameters at, Series series, double[] given, int attempt, RandomGenerator random) {
        double[] values = new double[at.list.size()];
        System.arraycopy(given, 0, values, 0, at.formulas.size());
        ParameterList.write(values, at.reach, 1);
        ParameterList.write(
                values,
                at.shape,
                at.shape == ParameterList.ABSENT
                        ? 0
                        : RandomStreams.around(at.list.get(at.shape).size(), 2, attempt, random));
        double power = RandomStreams.around(1, 1.7, attempt, random);
        boolean hunted = !at.form.isUnhunted();
        double odds = hunted ? odds(attempt, random) : 0;
        double escapement = hunted ? at.typicalCatch / odds : at.typicalCatch;
        double stock = escapement + (hunted ? at.typicalCatch : 0);
        ParameterList.write(values, at.power, power);
        ParameterList.write(values, at.intensity, odds / Math.pow(stock, power));
        ParameterList.write(values, at.share, odds / (1 + odds));
        ParameterList.write(values, at.halfEffort, at.typicalEffort / odds);
        at.formulas.fill(values, escapement, at.typicalCatch, random);
        if (at.growth != ParameterList.ABSENT) {
            drawGrowth(at, values, escapement, odds, attempt, random);
        }
        double[] catches = series.has(at.form.observed())
                ? series.get(at.form.observed()).present(series.history())
                : new double[0];
        double first = catches.length > 0 && catches[0] > 0 ? catches[0] / at.typicalCatch : 1;
        ParameterList.write(
                values,
                at.firstStock,
                stock * Math.pow(first, at.power == ParameterList.ABSENT ? 1 : 1 / (1 + power / (1 + odds))));
        for (int place : at.earlierBroods) {
            ParameterList.write(values, place, RandomStreams.around(stock, 2, attempt, random));
        }
        for (int place : at.ageShares) {
            values[place] = RandomStreams.around(1.0 / at.form.ages().size(), 1.8, attempt, random);
        }
        ParameterList.write(values, at.process, attempt == 0 ? 0.7 : random.nextDouble(0.2, 0.9));
        ParameterList.write(values, at.drift, RandomStreams.around(0.2, 4, attempt, random));
        for (int i = 0; i < at.catchability.length; i++) {
            values[at.catchability[i]] = at.list.get(at.catchability[i]).size()
                    * at.typicalCatch
                    / (at.form.indexOfEscapement() ? escapement : stock);
            values[at.indexVariance[i]] = 0.5;
        }
        return values;
    }

    /** The parameters of a built-in curve. */
    private static void drawGrowth(
            HarvestParameters at,
            double[] values,
            double escapement,
            double odds,
            int attempt,
            RandomGenerator random) {
        // The logarithm of the growth that crowding takes away at the equilibrium.
        double pressure = RandomStreams.around(0.6, 3.5, attempt, random);
        values[at.growth] = (1 + odds) * Math.exp(pressure);
        double delayedPart = 0;
        if (at.delayed != ParameterList.ABSENT) {
            delayedPart = attempt == 0 ? 0.7 : random.nextDouble();
        }
        ParameterList.write(values, at.delayed, delayedPart * pressure / escapement);
        double crowding = (1 - delayedPart) * pressure / escapement;
        boolean onCrowding = at.form.effect() == HarvestForm.Effect.CROWDING;
        for (int i = 0; i < at.effectNow.length; i++) {
            double unit = (onCrowding ? crowding : 1) / at.spreads[i] / at.effectNow.length;
            for (int place : new int[] {at.effectNow[i], at.effectNext[i]}) {
                double usual = onCrowding ? 0.1 : 0;
                double least = onCrowding ? 0 : -0.3;
                values[place] = unit * (attempt == 0 ? usual : random.nextDouble(least, 0.35));
            }
        }
        values[at.crowding] = crowding + (onCrowding ? at.food(values, at.centres, at.centres) : 0);
    }
}
