package harvestfit.family.harvest;

import harvestfit.model.ParameterList;

/** The ages at which the young join the stock, and the share of the breeders that live on, at one set of values. */
final class Maturation {
    final double survival;

    /** The share that returns at each age from 1. */
    final double[] returning;

    Maturation(HarvestParameters places, double[] values) {
        survival = ParameterList.read(values, places.survival);
        returning = new double[places.form.oldest()];
        double rest = 1;
        for (int i = 0; i < places.ageShares.length; i++) {
            returning[places.form.ages().get(i + 1) - 1] = values[places.ageShares[i]];
            rest -= values[places.ageShares[i]];
        }
        returning[places.form.ages().get(0) - 1] = Math.max(0, rest);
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
}
