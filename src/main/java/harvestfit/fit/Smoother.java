package harvestfit.fit;

import harvestfit.model.NoisyProcess;
import harvestfit.model.Observed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The Rauch-Tung-Striebel smoother: each season's state in the light of all seasons, earlier and later. */
public final class Smoother implements KalmanFilter.Observer {
    private final List<Observed> observed;
    private final List<Moments> before = new ArrayList<>();
    private final List<Moments> after = new ArrayList<>();
    private final List<RealMatrix> moves = new ArrayList<>();

    /** A state's mean, and its covariance in units of sigma squared. */
    public record Moments(RealVector mean, RealMatrix covariance) {
        public double variance(double[] weights) {
            RealVector along = new ArrayRealVector(weights);
            return Math.max(0, along.dotProduct(covariance.operate(along)));
        }
    }

    Smoother(List<Observed> observed) {
        this.observed = observed;
    }

    public static List<Moments> smooth(NoisyProcess process, List<Observed> observed) {
        Smoother run = new Smoother(observed);
        KalmanFilter.run(process, observed.get(0).values().length, observed.size(), run);
        return run.backwards();
    }

    /** Once the filter has run. */
    List<Moments> backwards() {
        List<Moments> smoothed = new ArrayList<>(after);
        for (int t = smoothed.size() - 2; t >= 0; t--) {
            Moments filtered = after.get(t);
            Moments predicted = before.get(t + 1);
            Moments later = smoothed.get(t + 1);
            // Elements that gain no noise make the predicted covariance singular, hence the pseudo-inverse.
            RealMatrix gain = new SingularValueDecomposition(predicted.covariance)
                    .getSolver()
                    .solve(moves.get(t + 1).multiply(filtered.covariance))
                    .transpose();
            smoothed.set(
                    t,
                    new Moments(
                            filtered.mean.add(gain.operate(later.mean.subtract(predicted.mean))),
                            filtered.covariance.add(gain.multiply(later.covariance.subtract(predicted.covariance))
                                    .multiply(gain.transpose()))));
        }
        return smoothed;
    }

    @Override
    public double see(int season, int quantity, double mean, double variance) {
        return observed.get(quantity).values()[season];
    }

    @Override
    public void predicted(int season, double[] state, double[] covariance, double[] jacobian) {
        before.add(new Moments(new ArrayRealVector(state), square(covariance, state.length)));
        moves.add(square(jacobian, state.length));
    }

    @Override
    public void updated(int season, double[] state, double[] covariance) {
        after.add(new Moments(new ArrayRealVector(state), square(covariance, state.length)));
    }

    private static RealMatrix square(double[] flat, int size) {
        double[][] rows = new double[size][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(flat, i * size, (i + 1) * size));
        return new Array2DRowRealMatrix(rows, false);
    }
}
