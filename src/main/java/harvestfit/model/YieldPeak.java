package harvestfit.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;

/** Limits the search for MSY on a curve of unknown shape, and checks its result. Stocks are relative to a usual one. */
final class YieldPeak {
    /** The stock is moved by this share to each side of a maximum. The surplus then hardly changes at a true peak, but falls steeply at a pole. */
    private static final double NEAR = 1e-3;

    private static final double MOST_FALL = 0.1;

    /** No stock yields this multiple of its usual size. A formula that grows without limit reaches it before it is capped. */
    private static final double OVERFLOW = 1e9;

    private YieldPeak() {}

    /**
     * The part of a grid on which to search: the unbroken range of positive surplus that is nearest to the usual stock, and one
     * point more at each end. A formula may have another such range far from the data, which is ignored.
     *
     * @param finer the grid to try where the first has no point with a surplus
     */
    static double[] range(DoubleUnaryOperator surplus, double[] grid, double[] finer) {
        IntPredicate positive = i -> surplus.applyAsDouble(grid[i]) > 0;
        int middle = grid.length / 2;
        for (int turn = 0; turn < grid.length; turn++) {
            int nearest = turn % 2 == 0 ? middle + turn / 2 : middle - (turn + 1) / 2;
            if (positive.test(nearest)) {
                int from = nearest;
                int to = nearest;
                while (from > 0 && positive.test(from)) {
                    from--;
                }
                while (to < grid.length - 1 && positive.test(to)) {
                    to++;
                }
                return Arrays.copyOfRange(grid, from, to + 1);
            }
        }
        return finer.length > grid.length ? range(surplus, finer, finer) : grid;
    }

    /** Whether the highest point that was found is a peak, and not a pole, an overflow or the least stock that was tried. */
    static boolean isPeak(DoubleUnaryOperator surplus, double best, double least, double usual) {
        return best > 2 * least && surplus.applyAsDouble(best) < OVERFLOW * usual && !isPole(surplus, best);
    }

    /** Whether the surplus falls steeply on either side of the highest point that was found. */
    static boolean isPole(DoubleUnaryOperator surplus, double best) {
        double lowest = (1 - MOST_FALL) * surplus.applyAsDouble(best);
        return !(surplus.applyAsDouble(best * (1 - NEAR)) > lowest
                && surplus.applyAsDouble(best * (1 + NEAR)) > lowest);
    }
}
