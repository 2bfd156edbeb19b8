package harvestfit.dynamics;

import harvestfit.text.NumberText;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** The stocks that a population keeps visiting, at each value of one parameter. */
public record Bifurcation(Sweep sweep, double[] values, double[][] stocks) {
    private static final int SETTLING = 500;
    private static final int KEPT = 24;

    /** Starts both at the highest equilibrium and well below it, to show attractors that coexist. */
    public static Bifurcation of(Sweep sweep, int points, DoubleFunction<Optional<Regime>> at) {
        double[] values = sweep.grid(points);
        return new Bifurcation(
                sweep,
                values,
                Arrays.stream(values)
                        .parallel()
                        .mapToObj(value -> at.apply(value)
                                .map(regime -> visited(regime.fast()))
                                .orElse(new double[0]))
                        .toArray(double[][]::new));
    }

    private static double[] visited(Regime regime) {
        double[] top = regime.highestState();
        double scale = regime.population().scale();
        DoubleStream.Builder stocks = DoubleStream.builder();
        for (double start : new double[] {1.02, 0.1}) {
            double[] state = top.clone();
            state[0] *= start;
            regime.settle(state, SETTLING);
            for (int t = 0; t < KEPT; t++) {
                double before = state[0];
                regime.step(state);
                if (state[0] < scale * 1e3 && (t == 0 || !(Math.abs(state[0] - before) < 1e-9 * before))) {
                    stocks.add(state[0] < scale * 1e-6 ? 0 : NumberText.rounded(state[0], 3));
                }
            }
        }
        return stocks.build().distinct().sorted().toArray();
    }
}
