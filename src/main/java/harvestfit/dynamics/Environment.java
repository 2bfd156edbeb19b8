package harvestfit.dynamics;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The covariates that the future may bring.
 *
 * @param rows the covariates of each season that can be drawn; one empty row where there are none
 * @param block how many consecutive rows are drawn at a time; 0 runs through them in order, as a scenario
 */
public record Environment(double[][] rows, double[] mean, int block) {
    public static final Environment CONSTANT = new Environment(new double[1][0], new double[0], 1);

    public boolean varies() {
        return Arrays.stream(rows).anyMatch(row -> !Arrays.equals(row, rows[0]));
    }

    /** The row of each season of one future. */
    public int[] path(int seasons, RandomGenerator random) {
        int[] path = new int[seasons];
        for (int t = 0; t < seasons; t++) {
            if (block == 0) {
                path[t] = t % rows.length;
            } else {
                path[t] = t % block == 0 ? random.nextInt(rows.length) : (path[t - 1] + 1) % rows.length;
            }
        }
        return path;
    }
}
