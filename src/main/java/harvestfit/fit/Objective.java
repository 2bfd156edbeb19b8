package harvestfit.fit;

import harvestfit.model.Prior;

/**
 * The residuals of a problem and its priors. With S the data's sum of squares and P that of the priors' z-scores, the
 * whole sums to S exp(P / N), whose least is the posterior mode with sigma unknown. The priors get rows of their own,
 * so that the optimiser sees their curvature.
 */
final class Objective implements Residuals {
    final Coordinates coordinates;
    private final Misfit misfit;
    private final Prior[] priors;
    private final int observations;
    private final double[][] byValue;

    Objective(Problem problem, Coordinates coordinates) {
        this.coordinates = coordinates;
        misfit = Misfit.of(problem);
        priors = problem.priors().toArray(Prior[]::new);
        observations = problem.observations();
        byValue = new double[problem.parameters().size()][observations];
    }

    @Override
    public int size() {
        return observations + priors.length;
    }

    @Override
    public void evaluate(double[] point, double[] into) {
        double[] values = coordinates.values(point);
        misfit.residuals(values, into);
        if (priors.length == 0) {
            return;
        }
        double penalty = 1e-300;
        for (int i = 0; i < priors.length; i++) {
            into[observations + i] = priors[i].score(values);
            penalty += into[observations + i] * into[observations + i];
        }
        double weight =
                Math.sqrt(Residuals.sumOfSquares(into, observations) * (Math.expm1(penalty / observations) / penalty));
        for (int i = 0; i < priors.length; i++) {
            into[observations + i] *= weight;
        }
    }

    @Override
    public boolean slopes(double[] point, double[][] into) {
        if (priors.length > 0 || !coordinates.hasExactSlopes() || !(misfit instanceof DirectMisfit direct)) {
            return false;
        }
        double[] values = coordinates.values(point);
        if (!direct.slopes(values, byValue)) {
            return false;
        }
        coordinates.toPointSlopes(point, values, byValue, into);
        return true;
    }
}
