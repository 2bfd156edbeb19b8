package harvestfit.fit;

import harvestfit.model.Cancellation;
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.ConvergenceChecker;

/**
 * Commons Math's Levenberg-Marquardt inside a box. Clamping alone stalls on a bound, so a coordinate that lies on one
 * is also held, by hiding its slope, until moving it inwards promises more than moving any free coordinate.
 */
final class BoundedSolver {
    private static final int ROUND = 100;
    private static final int ROUNDS = 40;
    /** The longest move of one coordinate in one step. Without it a parameter of little effect leaps onto a plateau. */
    private static final double LONGEST_MOVE = 2;
    /** Squared slopes below this share of the sum of squares count as none. */
    private static final double NO_EFFECT = 1e-10;

    private final Residuals residuals;
    private final Coordinates box;
    private final double[][] slopes;

    BoundedSolver(Residuals residuals, Coordinates box) {
        this.residuals = residuals;
        this.box = box;
        slopes = new double[box.size()][residuals.size()];
    }

    /** One run, until a step gains less than a share of the sum of squares or the iterations are spent. */
    Solution solve(double[] start, int iterations, double tolerance) {
        return solve(start, iterations, tolerance, false);
    }

    /** Runs afresh, with precise slopes, until a whole run gains nothing. */
    Solution polish(Solution start) {
        Solution best = start;
        double gain = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Solution next = solve(best.point(), ROUND, 1e-12, true);
            gain = 1 - next.sum() / best.sum();
            best = next;
            if (!(gain > (next.converged() ? 1e-5 : 1e-7))) {
                break;
            }
        }
        return new Solution(
                best.point(), best.sum(), Double.isFinite(best.sum()) && (best.converged() || !(gain > 1e-5)));
    }

    /** A coordinate that has drifted to where it has no effect cannot find its way back, so it is put back and tried again. */
    Solution offPlateau(Solution found, double[] firstStart) {
        if (!(found.sum() > 0 && Double.isFinite(found.sum()))) {
            return found;
        }
        double[] point = found.point().clone();
        double[] values = new double[residuals.size()];
        residuals.evaluate(point, values);
        Slopes.write(residuals, box, point, values, false, slopes);
        Arrays.setAll(
                point,
                j -> Residuals.sumOfSquares(slopes[j], values.length) < NO_EFFECT * found.sum()
                        ? firstStart[j]
                        : point[j]);
        if (Arrays.equals(point, found.point())) {
            return found;
        }
        Solution again = polish(solve(point, ROUND, 1e-6));
        return again.sum() < found.sum() ? again : found;
    }

    private Solution solve(double[] start, int iterations, double tolerance, boolean central) {
        Cancellation.check();
        Run run = new Run(start, iterations, central);
        if (box.size() == 0 || !(run.least > 0 && Double.isFinite(run.least))) {
            return new Solution(start, run.least, Double.isFinite(run.least));
        }
        try {
            new LevenbergMarquardtOptimizer(1, tolerance, 1e-13, 1e-13, 1e-28).optimize(run);
        } catch (ConvergenceException e) {
            // Rounding allows no further gain, which is as settled as a search can be, unless it broke down on slopes
            // that are no numbers.
            return new Solution(
                    run.best,
                    run.least,
                    run.steps < iterations
                            && !e.getContext().getMessage(Locale.US).contains("Q.R"));
        } catch (MathIllegalStateException e) {
            // It ran out of evaluations. The best point so far stands.
            return new Solution(run.best, run.least, false);
        }
        return new Solution(run.best, run.least, run.steps < iterations);
    }

    private final class Run implements LeastSquaresProblem {
        private final double[] start;
        private final int iterations;
        private final boolean central;
        /** Residuals are divided by their first norm, so that the optimiser's own constants meet no units. */
        private final double unit;

        private final double[] first;
        private double[] accepted;
        private double[] best;
        private double least;
        private int steps;

        Run(double[] start, int iterations, boolean central) {
            this.start = start;
            this.iterations = iterations;
            this.central = central;
            first = new double[residuals.size()];
            residuals.evaluate(start, first);
            least = Residuals.sumOfSquares(first, first.length);
            unit = Math.sqrt(least);
            accepted = start;
            best = start;
        }

        @Override
        public RealVector getStart() {
            return new ArrayRealVector(start);
        }

        @Override
        public int getObservationSize() {
            return residuals.size();
        }

        @Override
        public int getParameterSize() {
            return start.length;
        }

        @Override
        @SuppressWarnings("deprecation") // The optimiser's interface asks for this type.
        public org.apache.commons.math3.util.Incrementor getEvaluationCounter() {
            return new org.apache.commons.math3.util.Incrementor(50 * iterations);
        }

        @Override
        @SuppressWarnings("deprecation") // The optimiser's interface asks for this type.
        public org.apache.commons.math3.util.Incrementor getIterationCounter() {
            return new org.apache.commons.math3.util.Incrementor(50 * iterations);
        }

        @Override
        public ConvergenceChecker<Evaluation> getConvergenceChecker() {
            return (iteration, before, now) -> ++steps >= iterations;
        }

        @Override
        public Evaluation evaluate(RealVector proposed) {
            double[] point = proposed.toArray();
            double kept = 1;
            for (int j = 0; j < point.length; j++) {
                double longest =
                        LONGEST_MOVE * (Double.isInfinite(box.lower[j]) ? Math.max(1, Math.abs(accepted[j])) : 1);
                point[j] = Coordinates.clamp(point[j], box.lower[j], box.upper[j]);
                kept = Math.abs(point[j] - accepted[j]) * kept > longest
                        ? longest / Math.abs(point[j] - accepted[j])
                        : kept;
            }
            for (int j = 0; kept < 1 && j < point.length; j++) {
                point[j] = accepted[j] + kept * (point[j] - accepted[j]);
            }
            if (Arrays.equals(point, start)) {
                return new Trial(this, point, first, unit * unit);
            }
            double[] values = new double[first.length];
            residuals.evaluate(point, values);
            double sum = Residuals.sumOfSquares(values, values.length);
            if (sum < least) {
                least = sum;
                best = point;
            }
            return new Trial(this, point, values, sum);
        }
    }

    private final class Trial implements LeastSquaresProblem.Evaluation {
        private final Run run;
        private final double[] point;
        private final double[] values;
        private final double sum;

        Trial(Run run, double[] point, double[] values, double sum) {
            this.run = run;
            this.point = point;
            this.values = values;
            this.sum = sum;
        }

        @Override
        public RealVector getPoint() {
            return new ArrayRealVector(point, false);
        }

        @Override
        public double getCost() {
            return Math.sqrt(sum) / run.unit;
        }

        @Override
        public RealVector getResiduals() {
            double[] scaled = new double[values.length];
            for (int i = 0; i < scaled.length; i++) {
                scaled[i] = values[i] / run.unit;
            }
            return new ArrayRealVector(scaled, false);
        }

        @Override
        public double getRMS() {
            return getCost() / Math.sqrt(values.length);
        }

        @Override
        public RealMatrix getCovariances(double threshold) {
            throw new UnsupportedOperationException("Held slopes give no covariance; see Curvature.");
        }

        @Override
        public RealVector getSigma(double threshold) {
            throw new UnsupportedOperationException("Held slopes give no covariance; see Curvature.");
        }

        /** The optimiser asks for this only at a point that it has accepted. */
        @Override
        public RealMatrix getJacobian() {
            run.accepted = point;
            Slopes.write(residuals, box, point, values, run.central, slopes);
            holdAtBounds();
            return new Jacobian(slopes, -1 / run.unit);
        }

        private void holdAtBounds() {
            double bestFree = -1;
            for (int j = 0; j < point.length; j++) {
                double inwards = Boolean.compare(point[j] <= box.lower[j], point[j] >= box.upper[j]);
                if (inwards != 0) {
                    bestFree = bestFree < 0 ? bestFreePromise() : bestFree;
                    if (inwards * promise(j) <= bestFree) {
                        Arrays.fill(slopes[j], 0);
                    }
                }
            }
        }

        private double bestFreePromise() {
            double most = 0;
            for (int j = 0; j < point.length; j++) {
                most = point[j] > box.lower[j] && point[j] < box.upper[j] ? Math.max(most, Math.abs(promise(j))) : most;
            }
            return most;
        }

        /** How much of the residuals an increase in one coordinate alone could remove. */
        private double promise(int j) {
            double along = 0;
            for (int i = 0; i < values.length; i++) {
                along -= slopes[j][i] * values[i];
            }
            return along == 0 ? 0 : along / Math.sqrt(Residuals.sumOfSquares(slopes[j], values.length));
        }
    }
}
