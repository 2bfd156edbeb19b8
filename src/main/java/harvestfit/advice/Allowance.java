package harvestfit.advice;

import harvestfit.model.PossibleStock;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * The error that remains when the model is wrong, as it always is. Each draw is multiplied by lognormal factors,
 * which are evenly spread quantiles and so add next to no noise of their own.
 *
 * @param sd of the logarithm
 */
public record Allowance(double sd) {
    /** What brings the 95% intervals of real stocks with an index to about 90% cover. */
    public static final Allowance USUAL = new Allowance(0.33);

    /** Spawners are counted, so only the level at MSY is in doubt. */
    private static final double COUNTED = 0.25;

    static final int COPIES = 4;

    private static final int POINTS = 199;
    static final double[] SCORES = IntStream.range(0, POINTS)
            .mapToDouble(i -> score((i + 0.5) / POINTS))
            .toArray();

    /** For spawners and recruits. It grows with how far MSY lies outside the spawners seen, where only the curve's shape speaks. */
    public static Allowance forBroods(List<PossibleStock.Counted> stocks, double[] spawners) {
        double level = Spread.of(stocks, PossibleStock.Counted::spawnersAtMsy).at(0.5);
        Spread seen = Spread.of(spawners);
        return new Allowance(Math.hypot(
                COUNTED, Math.log(Math.max(1, Math.max(seen.at(0.05) / level, level / seen.at(0.95))))));
    }

    /** The normal score that a share lies below. */
    static double score(double share) {
        return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    }

    /** The factor on the stock for one copy of one draw. */
    double onStock(int copy) {
        return Math.exp(sd * SCORES[copy * 76 % POINTS]);
    }

    /** The factor on MSY, which is independent of that on the stock. */
    double onMsy(int copy) {
        return Math.exp(sd * SCORES[(copy * 55 + copy / POINTS * 31) % POINTS]);
    }

    /** Each draw several times over, each time with another factor. */
    static <T> double[] widen(List<T> draws, ToDoubleFunction<T> part, IntToDoubleFunction factor) {
        double[] plain = draws.stream().mapToDouble(part).toArray();
        double[] widened = new double[Math.max(POINTS, COPIES * plain.length)];
        Arrays.setAll(widened, copy -> plain[copy % plain.length] * factor.applyAsDouble(copy));
        return widened;
    }

    /** A stock that is larger than it seemed is harvested more lightly, and so is one whose MSY is. */
    double onHarvest(int copy) {
        return 1 / (onStock(copy) * Math.sqrt(onMsy(copy)));
    }
}
