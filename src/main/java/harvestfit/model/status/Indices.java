package harvestfit.model.status;

import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Belief;
import harvestfit.model.Observed;
import java.util.List;
import java.util.stream.IntStream;

/** The indices of a status model. The logarithm of each one's q is an element of the state that never changes. */
final class Indices {
    /** The variance of ln q before any index is seen. */
    private static final double UNKNOWN = 100;

    private final List<Observed> all;
    private final double[][] weights;
    private final double[] levels;

    Indices(Series series) {
        all = Observed.indices(series.withLength(series.history()), true, 1);
        weights = all.stream().map(Observed::weights).toArray(double[][]::new);
        levels = series.all(Role.INDEX).stream()
                .mapToDouble(index -> Math.log(index.typical(series.history())))
                .toArray();
    }

    int count() {
        return levels.length;
    }

    double[][] values() {
        return all.stream().map(Observed::values).toArray(double[][]::new);
    }

    List<Belief> errors() {
        return IntStream.range(0, count())
                .mapToObj(k -> Belief.of(
                        "error" + (k == 0 ? "" : k + 1),
                        "error of " + all.get(k).name(),
                        0.18,
                        0.5,
                        0.02,
                        2))
                .toList();
    }

    /** @param first the place of the first ln q in the state */
    void start(int first, double[] state, double[] covariance) {
        for (int k = first; k < state.length; k++) {
            state[k] = levels[k - first];
            covariance[k * state.length + k] = UNKNOWN;
        }
    }

    static void keep(int first, int size, double[] jacobian) {
        for (int k = first; k < size; k++) {
            jacobian[k * size + k] = 1;
        }
    }

    double variance(int index, int season, double error) {
        double sd = error / weights[index][season];
        return sd * sd;
    }
}
