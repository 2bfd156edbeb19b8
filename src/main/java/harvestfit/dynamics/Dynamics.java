package harvestfit.dynamics;

import harvestfit.model.Population;
import harvestfit.model.RandomStreams;
import harvestfit.model.Search;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * How a stock behaves without noise, at the covariates' mean unless it says otherwise.
 *
 * @param attractor where it ends up from today's state
 * @param threshold the stock below which it declines under the present harvest; NaN where there is none
 * @param edge the constant harvest share past which the highest equilibrium is gone
 */
public record Dynamics(
        List<Regime.Equilibrium> equilibria,
        Attractor attractor,
        List<Basin> basins,
        Swings swings,
        double threshold,
        double share,
        double edge,
        Cobweb cobweb,
        List<Bifurcation> bifurcations,
        @Nullable StabilityMap stabilityMap) {
    private static final int SEASONS = 3000;

    /**
     * The coefficient of variation of the stock.
     *
     * @param steadyFood with the covariates at their mean, so that only crowding can swing it
     * @param varyingFood with the covariates as they come; NaN where they do not vary
     * @param unharvested as they come, without any harvest
     */
    public record Swings(double steadyFood, double varyingFood, double unharvested, double unharvestedMultiplier) {}

    /** The next stock against this one, and one path through them. */
    public record Cobweb(double[] stock, double[] next, double[] path) {}

    /** @param cap the most that the stock may reach under varying covariates, some of which may allow endless growth */
    public static Dynamics of(
            Regime regime,
            double[] today,
            Environment environment,
            double cap,
            long seed,
            List<Bifurcation> bifurcations,
            @Nullable StabilityMap map) {
        Regime fast = regime.fast();
        List<Regime.Equilibrium> equilibria = regime.equilibria();
        double[] start = today.clone();
        start[0] *= 1.01;
        List<Regime.Equilibrium> natural = fast.unharvested().equilibria();
        Environment still = new Environment(new double[][] {regime.covariates()}, regime.covariates(), 1);
        Swings swings = new Swings(
                variation(fast, start, still, cap, seed),
                environment.varies() ? variation(fast, start, environment, cap, seed) : Double.NaN,
                variation(fast.unharvested(), start, environment, cap, seed),
                natural.isEmpty() ? Double.NaN : natural.get(natural.size() - 1).multiplier());
        return new Dynamics(
                equilibria,
                Attractor.of(fast, start),
                Basin.of(fast),
                swings,
                threshold(equilibria),
                regime.take(today) / today[0],
                edge(fast),
                cobweb(fast, equilibria, today),
                bifurcations,
                map);
    }

    /** Whether every start that was tried ends as today's state does. */
    public boolean hasOneOutcome() {
        return basins.size() <= 1
                && basins.stream().allMatch(basin -> basin.attractor().kind() == attractor.kind());
    }

    /** The lowest equilibrium, where a stock just below it drifts further down. */
    public static double threshold(List<Regime.Equilibrium> equilibria) {
        return equilibria.stream()
                .limit(1)
                .filter(lowest -> !lowest.stable() && lowest.loss() == Regime.Loss.DRIFT)
                .mapToDouble(Regime.Equilibrium::stock)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Walks down from the unharvested stock for as long as a smaller one can bear a larger share. */
    public static double edge(Regime regime) {
        Population population = regime.population();
        double[] unharvested = regime.unharvested().steadyBreeders(300);
        DoubleUnaryOperator share = breeders -> {
            Population.Steady steady = population.steady(breeders, regime.covariates(), regime.covariates());
            return steady.surplus() / steady.stock();
        };
        double breeders = unharvested.length == 0 ? population.scale() : unharvested[unharvested.length - 1];
        while (breeders > population.scale() * 1e-6
                && share.applyAsDouble(breeders / 1.02) > share.applyAsDouble(breeders)) {
            breeders /= 1.02;
        }
        return Math.max(
                0,
                share.applyAsDouble(Search.maximum(share, Search.evenly(breeders / 1.02, breeders * 1.02, 3), 1e-6)));
    }

    private static double variation(Regime regime, double[] start, Environment environment, double cap, long seed) {
        int[] path = environment.path(SEASONS + 1, RandomStreams.SIMULATION.stream(seed, 0));
        double[] state = start.clone();
        double[] stocks = new double[SEASONS];
        for (int t = 0; t < SEASONS; t++) {
            regime.population()
                    .advance(
                            state,
                            regime.take(state),
                            environment.rows()[path[t]],
                            environment.rows()[path[t + 1]]);
            state[0] = Math.min(cap, state[0]);
            stocks[t] = state[0];
        }
        double mean = StatUtils.mean(stocks, SEASONS / 3, SEASONS - SEASONS / 3);
        return mean > regime.population().scale() * 1e-6
                ? Math.sqrt(StatUtils.variance(stocks, SEASONS / 3, SEASONS - SEASONS / 3)) / mean
                : Double.NaN;
    }

    /** Whatever else the map remembers is set as if the stock had long been at each size. */
    private static Cobweb cobweb(Regime regime, List<Regime.Equilibrium> equilibria, double[] today) {
        Population population = regime.population();
        double top = equilibria.isEmpty()
                ? today[0]
                : equilibria.get(equilibria.size() - 1).stock();
        double[] state = regime.highestState();
        state[0] = 0.6 * top;
        double[] path = new double[25];
        for (int t = 0; t < path.length; t++) {
            path[t] = Math.min(state[0], 10 * top);
            regime.step(state);
        }
        double[] stocks = Search.evenly(top / 500, Math.max(1.5 * top, 1.1 * StatUtils.max(path)), 150);
        return new Cobweb(
                stocks,
                Arrays.stream(stocks)
                        .map(stock -> {
                            double left = population.breedsAfterHarvest()
                                    ? stock * (1 - population.harvestFunction().share(stock))
                                    : stock;
                            double[] at = population.steadyState(left, regime.covariates());
                            at[0] = stock;
                            regime.step(at);
                            return at[0];
                        })
                        .toArray(),
                path);
    }
}
