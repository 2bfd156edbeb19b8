package harvestfit.fit;

import java.util.Comparator;

/** Where a search ended, and the sum of squares there; infinite where the model could not be evaluated. */
record Solution(double[] point, double sum, boolean converged) {
    static final Comparator<Solution> BEST_FIRST = Comparator.comparingDouble(Solution::sum);
}
