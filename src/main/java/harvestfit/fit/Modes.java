package harvestfit.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/** Finds the peaks of a posterior by Levenberg-Marquardt, each with the normal distribution that its slopes give. */
final class Modes implements Residuals {
    private static final int STARTS = 3;
    private static final int STEPS = 12;
    private static final double REACH = 8;

    /** A peak this far below the best in deviance holds nothing. */
    private static final double NEGLIGIBLE = 12;

    /** Slopes miss the bends of a ridge, so the spread that they give is widened. */
    private static final double WIDENING = 1.3;

    private final Likelihood likelihood;

    /** Keeps the last residual real, whatever the variances. */
    private final double offset;

    private Modes(Likelihood likelihood) {
        this.likelihood = likelihood;
        offset = 100 + 20.0 * likelihood.observations();
    }

    static List<Gaussian> of(Likelihood likelihood, RandomGenerator random) {
        Modes modes = new Modes(likelihood);
        Coordinates box = new Coordinates(likelihood.unknowns(), REACH);
        BoundedSolver solver = new BoundedSolver(modes, box);
        Gaussian prior = Gaussian.standard(box.size());
        List<Solution> found = IntStream.range(0, STARTS)
                .mapToObj(i ->
                        solver.solve(i == 0 ? new double[box.size()] : prior.draw(random), STEPS, 0.02 / modes.offset))
                .filter(solution -> Double.isFinite(solution.sum()))
                .sorted(Solution.BEST_FIRST)
                .toList();
        List<Solution> distinct = new ArrayList<>();
        for (Solution one : found) {
            if (one.sum() < found.get(0).sum() + NEGLIGIBLE
                    && distinct.stream().allMatch(other -> MathArrays.distance(one.point(), other.point()) > 1)) {
                distinct.add(one);
            }
        }
        return distinct.stream()
                .flatMap(one -> modes.around(one.point(), box).stream())
                .toList();
    }

    /** Empty where the peak is too jagged to have a shape. */
    private Optional<Gaussian> around(double[] point, Coordinates box) {
        double[] residuals = new double[size()];
        evaluate(point, residuals);
        double[][] slopes = new double[point.length][size()];
        Slopes.write(this, box, point, residuals, false, slopes);
        RealMatrix jacobian = new Array2DRowRealMatrix(slopes, false);
        // A row whose slopes overflowed is blank, and would leave no inverse.
        RealMatrix precision = jacobian.multiply(jacobian.transpose())
                .add(MatrixUtils.createRealIdentityMatrix(point.length).scalarMultiply(0.01));
        try {
            return Optional.of(new Gaussian(
                    point,
                    new QRDecomposition(precision)
                            .getSolver()
                            .getInverse()
                            .scalarMultiply(WIDENING)
                            .getData()));
        } catch (MathIllegalArgumentException e) {
            return Optional.empty();
        }
    }

    @Override
    public int size() {
        return likelihood.observations() + likelihood.unknowns() + 1;
    }

    /** The misses, the priors' scores, and one residual for the rest of the deviance. */
    @Override
    public void evaluate(double[] point, double[] into) {
        int observations = likelihood.observations();
        double deviance = likelihood.deviance(point, into);
        System.arraycopy(point, 0, into, observations, point.length);
        into[into.length - 1] = Math.sqrt(offset + deviance - Residuals.sumOfSquares(into, observations));
    }
}
