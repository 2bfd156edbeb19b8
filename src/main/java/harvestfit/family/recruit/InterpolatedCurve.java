package harvestfit.family.recruit;

import harvestfit.model.Search;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** A positive curve as straight pieces between the logarithms of both axes, halved until each is close enough. */
final class InterpolatedCurve implements DoubleUnaryOperator {
    /** The relative error that is tested for, wherever the curve is not vanishingly small. */
    static final double ERROR_BOUND = 1e-3;

    private static final int FIRST_PIECES = 96;
    private static final int DEEPEST = 12;
    private static final double NEGLIGIBLE = 1e-9;

    private final DoubleUnaryOperator exact;
    private final double[] logX;
    private final double[] logY;

    InterpolatedCurve(DoubleUnaryOperator exact, double from, double to) {
        this.exact = exact;
        NavigableMap<Double, Double> nodes = new TreeMap<>();
        double[] grid = Search.evenly(Math.log(from), Math.log(to), FIRST_PIECES + 1);
        for (double x : grid) {
            nodes.put(x, logValue(x));
        }
        double[] first =
                nodes.values().stream().mapToDouble(Double::doubleValue).toArray();
        for (int i = 1; i < grid.length; i++) {
            refine(nodes, grid[i - 1], first[i - 1], grid[i], first[i], 0);
        }
        logX = nodes.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        logY = nodes.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private double logValue(double x) {
        return Math.log(Math.max(Double.MIN_NORMAL, exact.applyAsDouble(Math.exp(x))));
    }

    private void refine(
            Map<Double, Double> nodes, double left, double atLeft, double right, double atRight, int depth) {
        double middle = (left + right) / 2;
        double atMiddle = logValue(middle);
        nodes.put(middle, atMiddle);
        boolean matters = Math.max(atLeft, atRight) > middle + Math.log(NEGLIGIBLE);
        if (matters && depth < DEEPEST && Math.abs(atMiddle - (atLeft + atRight) / 2) > ERROR_BOUND / 2) {
            refine(nodes, left, atLeft, middle, atMiddle, depth + 1);
            refine(nodes, middle, atMiddle, right, atRight, depth + 1);
        }
    }

    @Override
    public double applyAsDouble(double x) {
        double at = Math.log(x);
        if (!(at > logX[0] && at < logX[logX.length - 1])) {
            return exact.applyAsDouble(x);
        }
        int found = Arrays.binarySearch(logX, at);
        int left = found >= 0 ? found : -found - 2;
        return Math.exp(logY[left] + (logY[left + 1] - logY[left]) * (at - logX[left]) / (logX[left + 1] - logX[left]));
    }
}
