package harvestfit.family.harvest;

import harvestfit.model.ParameterList;
import harvestfit.model.curve.Curve;

/** The young that an escapement X leaves by a built-in curve, at one set of values. */
final class Growth {
    final double delayed;
    final double inertia;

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
        delayed = ParameterList.read(values, places.delayed);
        inertia = ParameterList.read(values, places.inertia);
        onCrowding = places.form.effect() == HarvestForm.Effect.CROWDING;
        logGrowth = Math.log(values[places.growth]) - (onCrowding ? 0 : food(places.centres, places.centres));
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

    private double crowding(double food) {
        double crowding = values[places.crowding] - (onCrowding ? food : 0);
        return crowding < 0 ? 0 : crowding;
    }
}
