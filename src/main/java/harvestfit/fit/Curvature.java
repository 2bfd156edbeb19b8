package harvestfit.fit;

import harvestfit.model.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/** The covariance of a fit's estimates, from the slopes of its residuals at the optimum. */
public final class Curvature {
    /** Directions flatter than this share of the steepest are not identified at all. */
    private static final double FLAT = 1e-8;

    /** An element of the projection onto the flat directions is taken for rounding error below this. */
    private static final double INVOLVED = 1e-4;

    private final Fit fit;
    private final double[] point;
    /** Independent directions of uncertainty in the coordinates, each one standard deviation long. */
    private final List<double[]> directions = new ArrayList<>();
    /** Directions, of unit length, along which the data say nothing. */
    private final List<double[]> blind = new ArrayList<>();

    /** The same directions as an orthonormal basis, in coordinates scaled so that each has the same effect on the residuals. */
    private final List<double[]> flatBasis = new ArrayList<>();

    private Curvature(Fit fit, boolean anchored) {
        this.fit = fit;
        point = fit.solution.point();
        if (point.length == 0) {
            return;
        }
        Objective objective = new Objective(fit.problem(), fit.coordinates);
        double[] residuals = new double[objective.size()];
        objective.evaluate(point, residuals);
        double[][] slopes = new double[point.length][residuals.length];
        Slopes.write(objective, fit.coordinates, point, residuals, !anchored, slopes);
        double sigma = Math.sqrt(fit.solution.sum() / fit.degreesOfFreedom());
        double[] norms = new double[point.length];
        double[][] scaled = new double[residuals.length + point.length][point.length];
        for (int j = 0; j < point.length; j++) {
            double stiffness = fit.coordinates.isAtBound(point, j) ? 1e3 : 1;
            double anchor = anchored ? sigma * stiffness / reach(j) : 0;
            norms[j] = Math.max(1e-150, Math.sqrt(StatUtils.sumSq(slopes[j]) + anchor * anchor));
            for (int i = 0; i < residuals.length; i++) {
                scaled[i][j] = slopes[j][i] / norms[j];
            }
            scaled[residuals.length + j][j] = anchor / norms[j];
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(scaled, false));
        double[] singular = svd.getSingularValues();
        for (int k = 0; k < singular.length; k++) {
            double[] direction = svd.getV().getColumn(k);
            Arrays.setAll(direction, j -> direction[j] / norms[j]);
            boolean flat = !(singular[k] > FLAT * singular[0]);
            if (flat) {
                flatBasis.add(svd.getV().getColumn(k));
            }
            double length = flat ? 1 / Math.sqrt(StatUtils.sumSq(direction)) : sigma / singular[k];
            (flat ? blind : directions)
                    .add(Arrays.stream(direction).map(value -> value * length).toArray());
        }
    }

    /**
     * The largest uncertainty that a coordinate is given. It is one unit, except for a formula's scale factor, whose coordinate is in the
     * hundreds. In a exp(g year), for example, ln a can be uncertain by tens of units while the log predictions are still linear in it.
     */
    private double reach(int coordinate) {
        return fit.coordinates.axis(coordinate).isOfFormula() ? Math.max(1, Math.abs(point[coordinate]) / 10) : 1;
    }

    public static Curvature of(Fit fit) {
        return new Curvature(fit, false);
    }

    /**
     * For carrying uncertainty into predictions by straight lines, which hold only nearby: no coordinate is taken to be
     * less certain than one unit, and those on a bound stay there.
     */
    public static Curvature regularised(Fit fit) {
        return new Curvature(fit, true);
    }

    /** How some quantities change along each direction of uncertainty: a row for each direction. */
    private double[][] changes(Function<double[], double[]> quantities, List<double[]> along) {
        double[] centre = quantities.apply(fit.values());
        double[][] gradient = new double[point.length][];
        for (int j = 0; j < point.length; j++) {
            double[] moved = point.clone();
            double size = 1e-6 * Math.max(1, Math.abs(point[j]));
            double step = point[j] + size > fit.coordinates.upper[j] ? -size : size;
            moved[j] += step;
            double[] there = quantities.apply(fit.coordinates.values(moved));
            gradient[j] = IntStream.range(0, centre.length)
                    .mapToDouble(i -> (there[i] - centre[i]) / step)
                    .toArray();
        }
        double[][] changes = new double[along.size()][centre.length];
        for (int k = 0; k < changes.length; k++) {
            for (int j = 0; j < point.length; j++) {
                for (int i = 0; i < centre.length; i++) {
                    changes[k][i] += along.get(k)[j] * gradient[j][i];
                }
            }
        }
        return changes;
    }

    /** The covariance of some functions of the model's values. */
    public double[][] covariance(Function<double[], double[]> quantities) {
        int size = quantities.apply(fit.values()).length;
        double[][] covariance = new double[size][size];
        for (double[] change : changes(quantities, directions)) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    covariance[i][j] += change[i] * change[j];
                }
            }
        }
        return covariance;
    }

    /** The standard error of each parameter; NaN for one that is held, or that the data cannot tell at all. */
    public double[] standardErrors() {
        double[][] covariance = covariance(Function.identity());
        double[][] unseen = changes(Function.identity(), blind);
        double[] values = fit.values();
        List<Parameter> parameters = fit.problem().parameters();
        return IntStream.range(0, values.length)
                .mapToDouble(i -> {
                    double size = values[i] != 0
                            ? Math.abs(values[i])
                            : parameters.get(i).size();
                    boolean told = parameters.get(i).isFree()
                            && Arrays.stream(unseen).allMatch(change -> Math.abs(change[i]) < 1e-3 * size);
                    return told ? Math.sqrt(covariance[i][i]) : Double.NaN;
                })
                .toArray();
    }

    /**
     * The groups of parameters that the data cannot tell apart, because a change in one can be undone by the others. A group
     * of one is a parameter that has no effect at all.
     */
    public List<List<String>> confounded() {
        List<List<String>> groups = new ArrayList<>();
        List<Integer> left = new ArrayList<>(IntStream.range(0, point.length)
                .filter(j -> overlap(j, j) > INVOLVED)
                .boxed()
                .toList());
        while (!left.isEmpty()) {
            List<Integer> group = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < group.size(); i++) {
                int member = group.get(i);
                left.stream()
                        .filter(j -> Math.abs(overlap(member, j)) > INVOLVED)
                        .forEach(group::add);
                left.removeAll(group);
            }
            groups.add(group.stream()
                    .sorted()
                    .map(j -> fit.coordinates.axis(j).name())
                    .toList());
        }
        return groups;
    }

    /** An element of the projection onto the flat directions, which does not depend on how those directions were chosen. */
    private double overlap(int one, int other) {
        return flatBasis.stream()
                .mapToDouble(direction -> direction[one] * direction[other])
                .sum();
    }

    /** Values drawn from the normal approximation, kept inside the bounds. */
    public double[] draw(RandomGenerator random) {
        double[] drawn = point.clone();
        for (double[] direction : directions) {
            double score = random.nextGaussian();
            Arrays.setAll(drawn, j -> drawn[j] + score * direction[j]);
        }
        return fit.coordinates.values(drawn);
    }
}
