package harvestfit.dynamics;

import harvestfit.model.Population;
import harvestfit.model.Search;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** A population under its present harvest, or under none, with the covariates held still. */
public record Regime(Population population, double[] covariates, boolean harvested) {
    private static final double SPAN = 1e4;
    private static final double NUDGE = 1e-5;
    private static final double TIE = 1e-6;

    /** @param multiplier the largest modulus among the eigenvalues of the map there */
    public record Equilibrium(double stock, double multiplier, boolean stable, Loss loss, double breeders) {}

    /** How a disturbance behaves near an equilibrium, by its leading eigenvalue. */
    public enum Loss {
        /** It keeps its sign, so an unstable equilibrium is a threshold. */
        DRIFT,
        /** It alternates: period doubling. */
        FLIP,
        /** It turns: a complex pair. */
        SPIRAL;

        static Loss of(double real, double imaginary) {
            if (Math.abs(imaginary) > 1e-9) {
                return SPIRAL;
            }
            return real < 0 ? FLIP : DRIFT;
        }
    }

    public Regime unharvested() {
        return new Regime(population, covariates, false);
    }

    Regime fast() {
        return new Regime(population.fast(), covariates, harvested);
    }

    double take(double[] state) {
        return harvested ? population.take(state) : 0;
    }

    /** Runs some steps, and stops early once nothing changes any more. */
    void settle(double[] state, int steps) {
        for (int t = 0, still = 0; t < steps && still <= state.length; t++) {
            double before = state[0];
            step(state);
            still = Math.abs(state[0] - before) <= 1e-14 * before ? still + 1 : 0;
        }
    }

    void step(double[] state) {
        population.advance(state, take(state), covariates, covariates);
    }

    /** The numbers of breeders that stay as they are, ascending, from a scan of so many points. */
    public double[] steadyBreeders(int points) {
        return Search.roots(
                breeders -> population.steady(breeders, covariates, covariates).surplus()
                        - take(population.steadyState(breeders, covariates)),
                Search.geometrically(population.scale() / SPAN, population.scale() * SPAN, points));
    }

    /** Every positive equilibrium, by ascending stock. */
    public List<Equilibrium> equilibria() {
        return Arrays.stream(steadyBreeders(900))
                .mapToObj(this::equilibrium)
                .sorted(Comparator.comparingDouble(Equilibrium::stock))
                .toList();
    }

    /** The state at the highest equilibrium, or today's where there is none. */
    public double[] highestState() {
        double[] breeders = steadyBreeders(300);
        return breeders.length == 0
                ? population.today()
                : population.steadyState(breeders[breeders.length - 1], covariates);
    }

    Equilibrium equilibrium(double breeders) {
        double[] state = population.steadyState(breeders, covariates);
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(jacobian(state), false));
        IntToDoubleFunction modulus = i -> Math.hypot(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i));
        double multiplier =
                IntStream.range(0, state.length).mapToDouble(modulus).max().orElseThrow();
        // With one age at return they all tie in modulus. Then a threshold counts first, and next a flip.
        Loss loss = IntStream.range(0, state.length)
                .filter(i -> !(modulus.applyAsDouble(i) < multiplier * (1 - TIE)))
                .mapToObj(i -> Loss.of(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return new Equilibrium(state[0], multiplier, multiplier < 1, loss, breeders);
    }

    /** By relative changes, which leaves the eigenvalues as they are and frees the matrix of units. */
    private double[][] jacobian(double[] state) {
        double[] size =
                Arrays.stream(state).map(value -> value > 0 ? value : state[0]).toArray();
        double[][] jacobian = new double[state.length][state.length];
        for (int j = 0; j < state.length; j++) {
            double[] up = state.clone();
            double[] down = state.clone();
            up[j] += NUDGE * size[j];
            down[j] -= NUDGE * size[j];
            step(up);
            step(down);
            for (int i = 0; i < state.length; i++) {
                jacobian[i][j] = (up[i] - down[i]) / (2 * NUDGE * size[i]);
            }
        }
        return jacobian;
    }

    /** The highest stock that stays as it is without harvest: infinite where nothing crowds it, NaN where it declines. */
    public static double capacity(Population population, double[] covariates) {
        if (population.steady(population.scale() * SPAN, covariates, covariates).surplus() > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double[] breeders = new Regime(population, covariates, false).steadyBreeders(120);
        return breeders.length == 0 ? Double.NaN : breeders[breeders.length - 1];
    }
}
