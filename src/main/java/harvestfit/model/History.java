package harvestfit.model;

import java.util.Arrays;

/**
 * The stock through the past seasons, with NaN where a model does not know it.
 *
 * @param largest the largest stock before harvest that was fitted or seen
 */
public record History(double[] stock, double[] breeders, double[] taken, double largest) {
    public static final History NONE = new History(new double[0], new double[0], new double[0], Double.NaN);

    public static History of(double[] stock, double[] breeders, double[] taken) {
        return new History(stock, breeders, taken, largestOf(stock));
    }

    public double mostBreeders() {
        return largestOf(breeders);
    }

    private static double largestOf(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).max().orElse(Double.NaN);
    }
}
