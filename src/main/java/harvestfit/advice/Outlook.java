package harvestfit.advice;

import com.fasterxml.jackson.annotation.JsonProperty;
import harvestfit.fit.Interval;
import harvestfit.text.NumberText;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/**
 * What some fixed catches would do to the stock, by the draws that gave its status.
 *
 * @param step a season, or a generation
 */
public record Outlook(String step, int[] horizons, List<Choice> options) {
    private static final int[] HORIZONS = {1, 5, Projector.STEPS};
    private static final double[] STEPS = {0.5, 0.75, 1.25, 1.5};

    /** The percentiles of a salmon run whose surplus is offered as a catch. */
    private static final double[] RUN_SHARES = {0.1, 0.5, 0.75, 0.9};

    /** A catch within this share of the advice or of the recent catch would only repeat its row. */
    private static final double ALIKE = 0.05;

    public enum Label {
        NO_HARVEST,
        ADVICE,
        RECENT_CATCH,
        OTHER
    }

    /** The chances at each horizon that the stock is below its reference level, and below what it is now. */
    public record Choice(
            Label label, @JsonProperty("catch") double catchKey, double[] chanceLow, double[] chanceFalls) {}

    /**
     * @param now each draw's stock ratio in the season of the status
     * @param own the catches that the user wants to see, in place of steps either side of the advice
     */
    public static Outlook of(Projector projector, double[] now, Quota quota, List<Double> own) {
        double recent = quota.recent().mean();
        NavigableMap<Double, Label> wanted = new TreeMap<>(Map.of(0.0, Label.NO_HARVEST));
        if (recent > 0) {
            wanted.put(recent, Label.RECENT_CATCH);
        }
        wanted.put(quota.amount(), Label.ADVICE);
        own.forEach(amount -> wanted.putIfAbsent(amount, Label.OTHER));
        for (double other : own.isEmpty() ? others(quota) : new double[0]) {
            double amount = quota.recent().rounded(NumberText.rounded(other, 3));
            if (!(Math.abs(amount / recent - 1) < ALIKE || Math.abs(amount / quota.amount() - 1) < ALIKE)) {
                wanted.putIfAbsent(amount, Label.OTHER);
            }
        }
        return new Outlook(
                projector.step(),
                HORIZONS.clone(),
                wanted.entrySet().stream()
                        .map(one -> {
                            double[][] ratios = projector.ratios(one.getKey());
                            return new Choice(
                                    one.getValue(),
                                    one.getKey(),
                                    chances(ratios, draw -> 1),
                                    chances(ratios, draw -> now[draw]));
                        })
                        .toList());
    }

    /** Catches that span the surplus of a salmon run or, without any, steps either side of the advice. */
    private static double[] others(Quota quota) {
        Goal goal = quota.spawning().goal();
        double[] surpluses = goal == null
                ? new double[0]
                : Arrays.stream(RUN_SHARES)
                        .map(share -> goal.surplusOver(
                                Interval.estimateOf(quota.spawning().escapement()), share))
                        .toArray();
        if (Arrays.stream(surpluses).anyMatch(surplus -> surplus > 0)) {
            return surpluses;
        }
        double centre = quota.amount() > 0 ? quota.amount() : quota.recent().mean();
        return Arrays.stream(STEPS)
                .filter(step -> centre > 0)
                .map(step -> step * centre)
                .toArray();
    }

    private static double[] chances(double[][] ratios, IntToDoubleFunction level) {
        return Arrays.stream(HORIZONS)
                .mapToObj(steps -> ratios[steps - 1])
                .mapToDouble(draws -> Quantiles.chance(draws.length, i -> draws[i] < level.applyAsDouble(i)))
                .toArray();
    }
}
