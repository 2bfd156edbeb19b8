package harvestfit.fit;

import harvestfit.model.NoisyProcess;

/** The extended Kalman filter. It knows nothing of the process that it runs. */
public final class KalmanFilter {
    private final NoisyProcess process;
    private final int size;
    private final double[] state;
    private final double[] covariance;
    private final double[] jacobian;
    private final double[] noise;
    private final double[] gradient;
    private final double[] scratch;

    /** Supplies the observations, and may watch the filter work. The arrays that it is shown are reused. */
    public interface Observer {
        /** The observation for a prediction, or NaN where there is none, which skips the update. */
        double see(int season, int quantity, double mean, double variance);

        /** Whether a prediction is wanted at all. */
        default boolean looksAt(int season, int quantity) {
            return true;
        }

        /** What the variance of the last observation is multiplied by, so that a wild one moves the state less. */
        default double distrust() {
            return 1;
        }

        default void predicted(int season, double[] state, double[] covariance, double[] jacobian) {}

        default void updated(int season, double[] state, double[] covariance) {}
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
        if (size == 3) {
            updateThree(season, quantity, mean, observer);
            return;
        }
        for (int i = 0; i < size; i++) {
            scratch[i] = dot(covariance, i * size, gradient, 0);
        }
        double variance = process.observationVariance(season, quantity) + dot(gradient, 0, scratch, 0);
        double seen = observer.see(season, quantity, mean, variance);
        if (Double.isNaN(seen)) {
            return;
        }
        double precision = 1 / (variance * observer.distrust());
        for (int i = 0; i < size; i++) {
            double gain = scratch[i] * precision;
            state[i] += gain * (seen - mean);
            for (int j = 0; j < size; j++) {
                covariance[i * size + j] -= gain * scratch[j];
            }
        }
    }

    private void updateThree(int season, int quantity, double mean, Observer observer) {
        double[] p = covariance;
        double[] g = gradient;
        double a = p[0] * g[0] + p[1] * g[1] + p[2] * g[2];
        double b = p[3] * g[0] + p[4] * g[1] + p[5] * g[2];
        double c = p[6] * g[0] + p[7] * g[1] + p[8] * g[2];
        double variance = process.observationVariance(season, quantity) + (g[0] * a + g[1] * b + g[2] * c);
        double seen = observer.see(season, quantity, mean, variance);
        if (Double.isNaN(seen)) {
            return;
        }
        double precision = 1 / (variance * observer.distrust());
        for (int i = 0; i < 3; i++) {
            double gain = (i == 0 ? a : i == 1 ? b : c) * precision;
            state[i] += gain * (seen - mean);
            p[3 * i] -= gain * a;
            p[3 * i + 1] -= gain * b;
            p[3 * i + 2] -= gain * c;
        }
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
