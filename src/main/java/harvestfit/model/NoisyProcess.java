package harvestfit.model;

/** A hidden state and how it is seen. Variances are known up to one common factor, and matrices are flat, by rows. */
public interface NoisyProcess {
    int size();

    /** Writes the mean and covariance of the first season's state into arrays of zeros. */
    void start(double[] state, double[] covariance);

    /**
     * Moves the state from a season to the next, in place, and writes the slopes of that move and the variance that
     * each element gains. The arrays start as zeros and keep what the last call wrote.
     */
    void advance(int season, double[] state, double[] jacobian, double[] noise);

    /** The expected value of an observed quantity on its error scale. Writes every element of its gradient. */
    double observe(int season, int quantity, double[] state, double[] gradient);

    double observationVariance(int season, int quantity);

    /** The weights that sum the state to the logarithm of the stock; zeros where the state holds no stock. */
    default double[] stockWeights() {
        return new double[size()];
    }
}
