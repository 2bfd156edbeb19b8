package harvestfit.family.harvest;

import harvestfit.model.ParameterList;
import harvestfit.model.curve.Curve;

/** The young that an escapement X leaves, and the ages at which they join the stock, at one set of values. */
final class Growth {
    final double survival;
    final double delayed;
    /** The share that returns at each age from 1. */
    final double[] returning;

    private final HarvestParameters places;
    private final double[] values;
    private final Curve curve;
    private final double shape;
    private final boolean onCrowding;
    private final double logGrowth;

    Growth(HarvestParameters places, double[] values) {
        this.places = places;
        this.values = values;
        curve = places.form.curve();
        shape = ParameterList.read(values, places.shape);
        survival = values[places.survival];
        delayed = ParameterList.read(values, places.delayed);
        onCrowding = places.form.effect() == HarvestForm.Effect.CROWDING;
        logGrowth = Math.log(values[places.growth]) - (onCrowding ? 0 : food(places.centres, places.centres));
        returning = new double[places.form.oldest()];
        double rest = 1;
        for (int i = 0; i < places.ageShares.length; i++) {
            returning[places.form.ages().get(i + 1) - 1] = values[places.ageShares[i]];
            rest -= values[places.ageShares[i]];
        }
        returning[places.form.ages().get(0) - 1] = Math.max(0, rest);
    }

    double food(double[] now, double[] next) {
        return now.length == 0 || places.form.effect() == HarvestForm.Effect.CATCHABILITY
                ? 0
                : places.food(values, now, next);
    }

    /** The logarithm of the young for each breeder. */
    double logPerBreeder(double escapement, double earlier, double food) {
        return logGrowth
                + (onCrowding ? 0 : food)
                + curve.logSurvival(escapement, crowding(food), shape)
                - delayed * earlier;
    }

    /** The slope of {@link #logPerBreeder} by the logarithm of the escapement. */
    double elasticity(double escapement, double food) {
        return curve.elasticity(escapement, crowding(food), shape);
    }

    double young(double escapement, double earlier, double food) {
        return escapement > 0 ? escapement * Math.exp(logPerBreeder(escapement, earlier, food)) : 0;
    }

    /** The next stock. The earlier broods, newest first from an offset, move on by one season. */
    double recruit(double escapement, double young, double[] broods, int offset) {
        double stock = returning[0] * young + survival * escapement;
        for (int back = returning.length - 1; back >= 1; back--) {
            stock += returning[back] * broods[offset + back - 1];
            broods[offset + back - 1] = back == 1 ? young : broods[offset + back - 2];
        }
        return stock;
    }

    private double crowding(double food) {
        double crowding = values[places.crowding] - (onCrowding ? food : 0);
        return crowding < 0 ? 0 : crowding;
    }
}
