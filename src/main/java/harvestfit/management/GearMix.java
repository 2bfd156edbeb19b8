package harvestfit.management;

import java.util.List;

/**
 * The effort and mix of gears that give the most, beside today's fleet.
 *
 * @param objective "yield" or "value"
 * @param bestAtTodaysMix the best effort, were the mix to stay as it is
 * @param map the objective at each effort (columns) and share of the first gear (rows)
 */
public record GearMix(
        List<String> gears,
        String objective,
        double effortCap,
        Outcome best,
        Outcome today,
        Outcome bestAtTodaysMix,
        double[] efforts,
        double[] firstShares,
        double[][] map) {

    /** A fleet and its equilibrium. The biomass is that of the ages that have a price. */
    public record Outcome(
            double effort, double[] shares, double landed, double value, double biomass, double spawningBiomass) {
        public double gain(String objective) {
            return objective.equals("value") ? value : landed;
        }
    }
}
