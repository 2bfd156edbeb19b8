package harvestfit.management;

import harvestfit.model.Msy;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the simulation behind the strategies assumed, and what it says of the next seasons.
 *
 * @param limit the stock that counts as collapsed, in the middle one of the futures
 * @param noHarvestRisk the collapse risk with no harvest at all, which no rule can be blamed for
 * @param best the strategy with the most yield at a tolerable risk, if any has one; whether the data support it is not judged here
 * @param horizons the seasons after which each option is judged
 */
public record StrategyBasis(
        int replicates,
        double limitShare,
        double limit,
        int riskSeasons,
        double cap,
        double processNoise,
        double riskCeiling,
        double toleratedRisk,
        double noHarvestRisk,
        @Nullable String best,
        List<EscapementTable.Row> escapements,
        int[] horizons,
        List<Option> options,
        String step) {
    /** The ratio of yields that is worth a change of rule. */
    public static final double CLEAR_GAIN = 1.05;

    private static final double USUAL_TOLERANCE = 0.1;

    /**
     * One fixed catch, and its chances at each horizon.
     *
     * @param medianStock before harvest, from next season to the last horizon
     */
    public record Option(double quota, double[] belowLimit, double[] belowMsyStock, double[] medianStock) {}

    /** Whether anything in the simulation is random. If nothing is, each rule is run once and has no risk. */
    public boolean hasNoise() {
        return replicates > 1;
    }

    /** @param quotas the catches that the decision table weighs */
    public static StrategyBasis of(
            Strategies strategies, Map<String, Performance> results, List<Double> quotas, Msy msy, String step) {
        Simulation simulation = strategies.simulation();
        Simulation.Settings settings = simulation.settings();
        double natural = Performance.of(
                        "", 0, simulation.run(Rule.of("", Rule.Control.SHARE, 0)::start, simulation.replicates()))
                .collapseRisk();
        double tolerated = Double.isNaN(strategies.ceiling()) ? USUAL_TOLERANCE : strategies.ceiling();
        int[] horizons = {1, 3, 10};
        List<Option> options = quotas.stream()
                .map(quota -> simulation.option(quota, horizons, msy.exists()))
                .toList();
        return new StrategyBasis(
                simulation.replicates(),
                settings.limit(),
                simulation.limit(),
                settings.riskSeasons(),
                simulation.cap(),
                simulation.processNoise(),
                strategies.ceiling(),
                tolerated,
                natural,
                best(results, tolerated),
                strategies.escapements(results),
                horizons,
                options,
                step);
    }

    /**
     * Among the rules at a tolerable risk, those that stay within what has been seen come first. Of those that yield
     * about as much as the best, present practice is kept if it is one, and else the steadiest is taken.
     */
    private static @Nullable String best(Map<String, Performance> results, double tolerated) {
        List<Map.Entry<String, Performance>> safe = results.entrySet().stream()
                .filter(entry -> entry.getValue().collapseRisk() <= tolerated
                        && entry.getValue().meanYield() > 0)
                .toList();
        boolean anySeen = safe.stream().anyMatch(entry -> !entry.getValue().extrapolates());
        List<Map.Entry<String, Performance>> eligible = safe.stream()
                .filter(entry -> !anySeen || !entry.getValue().extrapolates())
                .toList();
        double most = eligible.stream()
                .mapToDouble(entry -> entry.getValue().meanYield())
                .max()
                .orElse(0);
        return eligible.stream()
                .filter(entry -> entry.getValue().meanYield() * CLEAR_GAIN >= most)
                .min(Comparator.comparingDouble(entry -> entry.getKey().equals(Strategies.CURRENT)
                        ? -1
                        : Math.rint(1000 * entry.getValue().cv())))
                .map(Map.Entry::getKey)
                .orElse(null);
    }
}
