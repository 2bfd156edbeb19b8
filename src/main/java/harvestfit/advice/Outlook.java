package harvestfit.advice;

import com.fasterxml.jackson.annotation.JsonProperty;
import harvestfit.data.Figures;
import harvestfit.model.Draws;
import harvestfit.model.PossibleStock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * What some fixed catches would do to the stock, by the posterior that gave its status.
 *
 * @param step a season, or a generation
 */
public record Outlook(String step, int[] horizons, List<Choice> options) {
    private static final int[] HORIZONS = {1, 5, 10};
    private static final double[] STEPS = {0.5, 0.75, 1.25, 1.5};

    public enum Label {
        NO_HARVEST,
        ADVICE,
        RECENT_CATCH,
        OTHER
    }

    /** The chances at each horizon that the stock is below its level at MSY, and below what it is now. */
    public record Choice(
            Label label, @JsonProperty("catch") double catchKey, double[] chanceLow, double[] chanceFalls) {}

    /** @param own the catches that the user wants to see, in place of steps either side of the advice */
    public static Outlook of(
            List<? extends PossibleStock> stocks, Status status, Quota quota, List<Double> own, long seed) {
        double centre = quota.catchKey() > 0 ? quota.catchKey() : quota.recent().mean();
        List<Map.Entry<Label, Double>> wanted = new ArrayList<>(List.of(
                Map.entry(Label.NO_HARVEST, 0.0),
                Map.entry(Label.ADVICE, quota.catchKey()),
                Map.entry(Label.RECENT_CATCH, quota.recent().mean())));
        wanted.removeIf(one -> one.getKey() != Label.ADVICE
                && (one.getKey() == Label.NO_HARVEST ? quota.catchKey() == 0 : !(one.getValue() > 0)));
        own.forEach(amount -> wanted.add(Map.entry(Label.OTHER, amount)));
        for (int i = 0; own.isEmpty() && centre > 0 && i < STEPS.length; i++) {
            double amount = Figures.rounded(STEPS[i] * centre, 3);
            if (!(Math.abs(amount / quota.recent().mean() - 1) < 0.05)) {
                wanted.add(Map.entry(Label.OTHER, amount));
            }
        }
        wanted.sort(Map.Entry.comparingByValue());
        return new Outlook(
                status.grounds() == Status.Grounds.RECRUITS ? "generation" : "season",
                HORIZONS.clone(),
                wanted.stream()
                        .map(one ->
                                choice(one.getKey(), one.getValue(), stocks, new Allowance(status.allowance()), seed))
                        .toList());
    }

    /** Every catch meets the same futures. The level at MSY may be wrong, as in the status. */
    private static Choice choice(
            Label label, double amount, List<? extends PossibleStock> stocks, Allowance allowance, long seed) {
        RandomGenerator random = Draws.OUTLOOK.stream(seed, 0);
        double[] low = new double[HORIZONS.length];
        double[] falls = new double[HORIZONS.length];
        for (int i = 0; i < stocks.size(); i++) {
            double[] path = stocks.get(i).project(amount, HORIZONS[HORIZONS.length - 1], random);
            for (int copy = 0; copy < Allowance.COPIES; copy++) {
                double factor = allowance.onStock(i + copy * stocks.size());
                for (int h = 0; h < low.length; h++) {
                    low[h] += path[HORIZONS[h]] * factor < 1 ? 1 : 0;
                    falls[h] += path[HORIZONS[h]] < path[0] ? 1 : 0;
                }
            }
        }
        UnaryOperator<double[]> shares = counts -> Arrays.stream(counts)
                .map(count -> Spread.chance(count, Allowance.COPIES * stocks.size()))
                .toArray();
        return new Choice(label, amount, shares.apply(low), shares.apply(falls));
    }
}
