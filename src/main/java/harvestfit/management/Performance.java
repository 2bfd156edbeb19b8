package harvestfit.management;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How a strategy does in the long run.
 *
 * @param rule the strategy in words, at its tuned setting
 * @param meanYieldError the Monte Carlo standard error of the mean yield
 * @param cv the spread of the catch from season to season, against its mean
 * @param collapseRisk the chance of falling below the limit within the risk horizon, or of ever being fished out
 * @param atCap the share of seasons in which the stock is held at the cap
 * @param beyondData the share of seasons that leave more breeders than any past one
 */
public record Performance(
        String rule,
        double setting,
        double meanYield,
        double meanYieldError,
        double cv,
        double closedSeasons,
        double meanStock,
        double collapseRisk,
        double atCap,
        double beyondData) {

    static Performance of(String rule, double setting, List<Simulation.Run> runs) {
        ToDoubleFunction<ToDoubleFunction<Simulation.Run>> mean =
                part -> runs.stream().mapToDouble(part).average().orElseThrow();
        double[] yields = runs.stream().mapToDouble(Simulation.Run::meanYield).toArray();
        double meanYield = StatUtils.mean(yields);
        return new Performance(
                rule,
                setting,
                meanYield,
                Math.sqrt(StatUtils.variance(yields) / yields.length),
                Math.sqrt(mean.applyAsDouble(Simulation.Run::yieldVariance)) / meanYield,
                mean.applyAsDouble(Simulation.Run::closed),
                mean.applyAsDouble(Simulation.Run::meanStock),
                mean.applyAsDouble(run -> run.collapsed() ? 1 : 0),
                mean.applyAsDouble(Simulation.Run::capped),
                mean.applyAsDouble(Simulation.Run::beyond));
    }

    /** Whether its yield rests on stocks that have never been seen. */
    public boolean extrapolates() {
        return atCap > 0.05 || beyondData > 0.1;
    }

    /** Whether the stock collapses under it more often than not. */
    public boolean fails() {
        return collapseRisk > 0.5;
    }
}
