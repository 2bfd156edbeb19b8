package harvestfit.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Searches along one axis: a scan, so that no peak or root is missed, and then Brent's method. */
public final class Search {
    private Search() {}

    public static double[] evenly(double from, double to, int points) {
        double[] grid = new double[points];
        Arrays.setAll(grid, i -> from + (to - from) * i / (points - 1));
        return grid;
    }

    public static double[] geometrically(double from, double to, int points) {
        double[] grid = evenly(Math.log(from), Math.log(to), points);
        Arrays.setAll(grid, i -> Math.exp(grid[i]));
        return grid;
    }

    /** Where a function is highest, near the best point of an ascending grid. */
    public static double maximum(DoubleUnaryOperator function, double[] grid, double tolerance) {
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < grid.length; i++) {
            double value = function.applyAsDouble(grid[i]);
            if (value > highest) {
                highest = value;
                best = i;
            }
        }
        double from = grid[Math.max(0, best - 1)];
        double to = grid[Math.min(grid.length - 1, best + 1)];
        if (!(to > from)) {
            return grid[best];
        }
        return new BrentOptimizer(tolerance, tolerance * (to - from) / 10)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to, grid[best]))
                .getPoint();
    }

    /** A root between two points at which the function differs in sign. */
    public static double root(DoubleUnaryOperator function, double from, double to) {
        return new BrentSolver(1e-12, 1e-13 * Math.abs(to - from), 0).solve(500, function::applyAsDouble, from, to);
    }

    /** Every root on an ascending grid: where the sign changes, and where a turn between two points just reaches across 0. */
    public static double[] roots(DoubleUnaryOperator function, double[] grid) {
        double[] values = Arrays.stream(grid).map(function).toArray();
        DoubleStream.Builder roots = DoubleStream.builder();
        for (int i = 1; i < grid.length; i++) {
            double way = -Math.signum(values[i - 1]);
            if (way != 0 && way * values[i] >= 0) {
                roots.add(root(function, grid[i - 1], grid[i]));
            } else if (i + 1 < grid.length
                    && way * values[i] > way * values[i - 1]
                    && way * values[i] > way * values[i + 1]) {
                double turn =
                        maximum(at -> way * function.applyAsDouble(at), Arrays.copyOfRange(grid, i - 1, i + 2), 1e-7);
                if (way * function.applyAsDouble(turn) > 0) {
                    roots.add(root(function, grid[i - 1], turn)).add(root(function, turn, grid[i + 1]));
                }
            }
        }
        return roots.build().toArray();
    }

    /** By comparisons, since the quick compiler makes a call of each Math.min. */
    public static double within(double value, double least, double most) {
        if (value < least) {
            return least;
        }
        return value > most ? most : value;
    }

    /** The top of the parabola through the highest inner point of a geometric grid and its neighbours. */
    public static double peak(double[] grid, double[] heights) {
        int top = IntStream.range(1, grid.length - 1)
                .reduce((best, at) -> heights[at] > heights[best] ? at : best)
                .orElseThrow();
        double curvature = heights[top - 1] - 2 * heights[top] + heights[top + 1];
        double shift = curvature < 0 ? (heights[top - 1] - heights[top + 1]) / (2 * curvature) : 0;
        return grid[top] * Math.pow(grid[top + 1] / grid[top], within(shift, -1, 1));
    }
}
