package harvestfit.fit;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A normal distribution over several scores, to propose from. */
final class Gaussian {
    private final double[] mean;
    private final double[][] root;
    private final double logScale;

    Gaussian(double[] mean, double[][] covariance) {
        this.mean = mean;
        RealMatrix matrix = new Array2DRowRealMatrix(covariance);
        RealMatrix even = matrix.add(matrix.transpose())
                .scalarMultiply(0.5)
                .add(MatrixUtils.createRealIdentityMatrix(mean.length)
                        .scalarMultiply(1e-9 * (1e-3 + matrix.getTrace())));
        root = new CholeskyDecomposition(even, 1e-9, 0).getL().getData();
        logScale = IntStream.range(0, mean.length)
                .mapToDouble(i -> Math.log(root[i][i]))
                .sum();
    }

    static Gaussian standard(int size) {
        return new Gaussian(
                new double[size], MatrixUtils.createRealIdentityMatrix(size).getData());
    }

    /** With the mean of some points, and their covariance times a factor. */
    static Gaussian around(double[][] points, double factor) {
        int size = points[0].length;
        double[] mean = new double[size];
        for (double[] point : points) {
            for (int i = 0; i < size; i++) {
                mean[i] += point[i] / points.length;
            }
        }
        double[][] covariance = new double[size][size];
        double weight = factor / points.length;
        for (double[] point : points) {
            for (int i = 0; i < size; i++) {
                double[] row = covariance[i];
                double away = weight * (point[i] - mean[i]);
                for (int j = 0; j < size; j++) {
                    row[j] += away * (point[j] - mean[j]);
                }
            }
        }
        return new Gaussian(mean, covariance);
    }

    double[] draw(RandomGenerator random) {
        double[] point = mean.clone();
        for (int j = 0; j < point.length; j++) {
            double score = random.nextGaussian();
            for (int i = j; i < point.length; i++) {
                point[i] += root[i][j] * score;
            }
        }
        return point;
    }

    /** Up to a constant that is the same for all of one size. */
    double logDensity(double[] point) {
        double[] scores = new double[point.length];
        double squares = 0;
        for (int i = 0; i < point.length; i++) {
            double[] row = root[i];
            double rest = point[i] - mean[i];
            for (int j = 0; j < i; j++) {
                rest -= row[j] * scores[j];
            }
            scores[i] = rest / row[i];
            squares += scores[i] * scores[i];
        }
        return -squares / 2 - logScale;
    }
}
