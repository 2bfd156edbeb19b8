package harvestfit.model;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The indices of a state-space model. The logarithm of each one's catchability q is an element of the state that never changes. */
public final class Indices {
    /** The variance of ln q before any index is seen. */
    private static final double UNKNOWN = 100;

    private final int first;
    private final List<Observed> observed = new ArrayList<>();
    private final List<Prior> errors = new ArrayList<>();
    private final double[][] stated;
    private final double[] levels;

    /**
     * Adds a prior for the error of each index. A stated standard error is a floor, and the prior is then on what to add
     * to it, as in JABBA (Winker and others 2018).
     *
     * @param first the place of the first ln q in the state
     * @param usualError the prior median of an error of which nothing is stated
     */
    public Indices(Series series, int seasons, Priors priors, int first, double usualError) {
        this.first = first;
        List<Column> columns = series.all(Role.INDEX);
        List<Column> standardErrors = series.all(Role.INDEX_SE);
        stated = new double[columns.size()][seasons];
        levels = columns.stream()
                .mapToDouble(index -> Math.log(index.typical(series.history())))
                .toArray();
        for (int k = 0; k < columns.size(); k++) {
            Column index = columns.get(k);
            observed.add(Observed.of(index.with(seasons, index.withZerosRaised()::at), true));
            String name = Priors.numbered(Priors.ERROR, k);
            if (k < standardErrors.size()) {
                Column se = standardErrors.get(k);
                Arrays.setAll(stated[k], t -> Math.pow(se.at(t) > 0 ? se.at(t) : se.typical(seasons), 2));
                errors.add(priors.add(
                        name,
                        Text.of("meaning.extra-index-error", Text.column(index.name())),
                        usualError / 2,
                        0.8,
                        0.005,
                        2));
            } else {
                errors.add(priors.add(
                        name, Text.of("meaning.index-error", Text.column(index.name())), usualError, 0.5, 0.02, 2));
            }
        }
    }

    public List<Observed> observed() {
        return Collections.unmodifiableList(observed);
    }

    /** The size of a state that ends with the indices. */
    public int stateSize() {
        return first + levels.length;
    }

    public void start(double[] state, double[] covariance) {
        for (int k = first; k < state.length; k++) {
            state[k] = levels[k - first];
            covariance[k * state.length + k] = UNKNOWN;
        }
    }

    public void keep(double[] jacobian) {
        for (int k = first, size = stateSize(); k < size; k++) {
            jacobian[k * size + k] = 1;
        }
    }

    /** Writes the slopes of an observation by each ln q, and returns that of its own index, or 0 if it is none. */
    public double logCatchability(int quantity, double[] state, double[] gradient) {
        for (int k = first; k < gradient.length; k++) {
            gradient[k] = k == first + quantity ? 1 : 0;
        }
        return quantity < levels.length ? state[first + quantity] : 0;
    }

    public double variance(int index, int season, double[] values) {
        double sd = errors.get(index).in(values);
        return sd * sd + stated[index][season];
    }
}
