package harvestfit.fit;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How many of a fit's parameters its priors determine: the part of the trace of the hat matrix that falls on the priors' rows. The rest is the
 * effective number of parameters, as in ridge regression (Hastie, Tibshirani and Friedman 2009, section 3.4.1).
 */
final class PriorLeverage {
    /** Slopes by forward differences are no more precise than this, so a direction with a smaller singular value has no effect. */
    private static final double NO_EFFECT = 1e-6;

    private PriorLeverage() {}

    static double of(Problem problem, Coordinates box, Solution solution) {
        if (problem.priors().isEmpty()) {
            return 0;
        }
        Objective objective = new Objective(problem, box);
        double[] residuals = new double[objective.size()];
        objective.evaluate(solution.point(), residuals);
        double[][] slopes = new double[box.size()][residuals.length];
        Slopes.write(objective, box, solution.point(), residuals, false, slopes);
        for (double[] row : slopes) {
            double norm = Math.sqrt(StatUtils.sumSq(row));
            Arrays.setAll(row, i -> norm > 0 ? row[i] / norm : 0);
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(slopes, false));
        RealMatrix byResidual = svd.getV();
        double[] singular = svd.getSingularValues();
        int observations = problem.observations();
        double leverage = 0;
        for (int k = 0; k < singular.length && singular[k] > NO_EFFECT; k++) {
            leverage += StatUtils.sumSq(byResidual.getColumn(k), observations, residuals.length - observations);
        }
        return leverage;
    }
}
