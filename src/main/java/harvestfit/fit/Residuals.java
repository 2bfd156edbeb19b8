package harvestfit.fit;

/** A vector whose sum of squares is to be least. An instance keeps buffers, so it belongs to one thread. */
interface Residuals {
    int size();

    void evaluate(double[] point, double[] into);

    /** Writes exact slopes, a row for each coordinate; false where there are none. */
    default boolean slopes(double[] point, double[][] into) {
        return false;
    }

    static double sumOfSquares(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i] * values[i];
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }
}
