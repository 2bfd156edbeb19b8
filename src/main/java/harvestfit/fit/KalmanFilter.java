package harvestfit.fit;

import harvestfit.model.NoisyProcess;
import harvestfit.model.StateSpaceModel;

/** The extended Kalman filter (Harvey 1989, chapter 3).  It knows nothing of the process that it runs. */
public final class KalmanFilter {
    private final NoisyProcess process;
    private final int size;
    private final double[] state;
    private final double[] covariance;
    private final double[] jacobian;
    private final double[] noise;
    private final double[] gradient;
    private final double[] scratch;
    private final Update update = new Update();

    /** Supplies the observations, and may watch the filter work. The arrays that it is shown are reused. */
    public interface Observer {
        /** The observation for a prediction, or NaN where there is none, which skips the update. */
        double see(int season, int quantity, double mean, double variance);

        /** Whether a prediction is wanted at all. */
        default boolean looksAt(int season, int quantity) {
            return true;
        }

        /** Sets how the last observation moves the state. */
        default void weigh(double miss, double variance, double stockSlope, Update update) {
            update.shift = miss / variance;
            update.shrink = 1 / variance;
        }

        /** Hears of each update, with the slopes g of the observation and the covariance times them. */
        default void corrected(double[] gradient, double[] along, Update update) {}

        default void predicted(int season, double[] state, double[] covariance, double[] jacobian) {}

        default void updated(int season, double[] state, double[] covariance) {}
    }

    /**
     * What one observation does. With u the covariance times its slopes, and e the first element of the state, the mean
     * gains shift u + jump e, and the covariance gains cross (u e' + e u') + spread e e' - shrink u u'. The plain filter has
     * only the shift and the shrink.
     */
    public static final class Update {
        double shift;
        double shrink;
        double jump;
        double cross;
        double spread;
    }

    private KalmanFilter(NoisyProcess process) {
        this.process = process;
        size = process.size();
        state = new double[size];
        covariance = new double[size * size];
        jacobian = new double[size * size];
        noise = new double[size];
        gradient = new double[size];
        scratch = new double[size * size];
    }

    public static void run(NoisyProcess process, int seasons, int quantities, Observer observer) {
        KalmanFilter filter = new KalmanFilter(process);
        process.start(filter.state, filter.covariance);
        for (int season = 0; season < seasons; season++) {
            if (season > 0) {
                filter.predict(season - 1);
            }
            observer.predicted(season, filter.state, filter.covariance, filter.jacobian);
            for (int quantity = 0; quantity < quantities; quantity++) {
                if (observer.looksAt(season, quantity)) {
                    filter.update(season, quantity, observer);
                }
            }
            observer.updated(season, filter.state, filter.covariance);
        }
    }

    private void predict(int from) {
        process.advance(from, state, jacobian, noise);
        if (size == 2) {
            predictTwo();
            return;
        }
        if (size == 1) {
            covariance[0] = jacobian[0] * covariance[0] * jacobian[0] + noise[0];
            return;
        }
        if (size == 3) {
            predictThree();
            return;
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                scratch[i * size + j] = dot(jacobian, i * size, covariance, j * size);
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = dot(scratch, i * size, jacobian, j * size);
                covariance[i * size + j] = sum;
                covariance[j * size + i] = sum;
            }
            covariance[i * size + i] += noise[i];
        }
    }

    /** The same sums as for any size, written out for the commonest, which halves the time of a run. */
    private void predictTwo() {
        double[] f = jacobian;
        double[] p = covariance;
        double a = f[0] * p[0] + f[1] * p[1];
        double b = f[0] * p[2] + f[1] * p[3];
        double c = f[2] * p[0] + f[3] * p[1];
        double d = f[2] * p[2] + f[3] * p[3];
        p[0] = a * f[0] + b * f[1] + noise[0];
        p[2] = c * f[0] + d * f[1];
        p[3] = c * f[2] + d * f[3] + noise[1];
        p[1] = p[2];
    }

    private void predictThree() {
        double[] f = jacobian;
        double[] p = covariance;
        double[] s = scratch;
        for (int i = 0; i < 9; i += 3) {
            double a = f[i];
            double b = f[i + 1];
            double c = f[i + 2];
            s[i] = a * p[0] + b * p[1] + c * p[2];
            s[i + 1] = a * p[3] + b * p[4] + c * p[5];
            s[i + 2] = a * p[6] + b * p[7] + c * p[8];
        }
        p[0] = s[0] * f[0] + s[1] * f[1] + s[2] * f[2] + noise[0];
        p[3] = s[3] * f[0] + s[4] * f[1] + s[5] * f[2];
        p[4] = s[3] * f[3] + s[4] * f[4] + s[5] * f[5] + noise[1];
        p[6] = s[6] * f[0] + s[7] * f[1] + s[8] * f[2];
        p[7] = s[6] * f[3] + s[7] * f[4] + s[8] * f[5];
        p[8] = s[6] * f[6] + s[7] * f[7] + s[8] * f[8] + noise[2];
        p[1] = p[3];
        p[2] = p[6];
        p[5] = p[7];
    }

    private void update(int season, int quantity, Observer observer) {
        double mean = process.observe(season, quantity, state, gradient);
        double[] along = scratch;
        if (size == 3) {
            double[] p = covariance;
            double a = gradient[0];
            double b = gradient[1];
            double c = gradient[2];
            along[0] = p[0] * a + p[1] * b + p[2] * c;
            along[1] = p[3] * a + p[4] * b + p[5] * c;
            along[2] = p[6] * a + p[7] * b + p[8] * c;
        } else {
            for (int i = 0; i < size; i++) {
                along[i] = dot(covariance, i * size, gradient, 0);
            }
        }
        double variance = process.observationVariance(season, quantity) + dot(gradient, 0, along, 0);
        double seen = observer.see(season, quantity, mean, variance);
        if (Double.isNaN(seen)) {
            return;
        }
        observer.weigh(seen - mean, variance, gradient[StateSpaceModel.STOCK], update);
        observer.corrected(gradient, along, update);
        if (size == 3) {
            correctThree(along);
            return;
        }
        for (int i = 0; i < size; i++) {
            state[i] += along[i] * update.shift;
            double gain = along[i] * update.shrink;
            for (int j = 0; j < size; j++) {
                covariance[i * size + j] -= gain * along[j];
            }
        }
        if (update.spread != 0) {
            state[StateSpaceModel.STOCK] += update.jump;
            covariance[StateSpaceModel.STOCK] += update.spread;
            for (int i = 0; i < size; i++) {
                covariance[i] += update.cross * along[i];
                covariance[i * size] += update.cross * along[i];
            }
        }
    }

    private void correctThree(double[] along) {
        double[] p = covariance;
        double a = along[0];
        double b = along[1];
        double c = along[2];
        double first = update.cross - update.shrink * a;
        state[0] += a * update.shift + update.jump;
        state[1] += b * update.shift;
        state[2] += c * update.shift;
        p[0] += (first + update.cross) * a + update.spread;
        p[1] += first * b;
        p[2] += first * c;
        p[4] -= update.shrink * b * b;
        p[5] -= update.shrink * b * c;
        p[8] -= update.shrink * c * c;
        p[3] = p[1];
        p[6] = p[2];
        p[7] = p[5];
    }

    /** Written out for the usual sizes, where setting up a loop costs more than its sums. */
    private double dot(double[] left, int i, double[] right, int j) {
        double sum = left[i] * right[j];
        if (size > 1) {
            sum += left[i + 1] * right[j + 1];
        }
        if (size > 2) {
            sum += left[i + 2] * right[j + 2];
        }
        for (int k = 3; k < size; k++) {
            sum += left[i + k] * right[j + k];
        }
        return sum;
    }
}
