package harvestfit.fit;

import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.model.Search;
import harvestfit.model.SearchSpace;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The free parameters of a problem as a point in a box, on scales that do not depend on the data's units. */
final class Coordinates {
    /** How far a search may go where nothing else bounds it: about 26 orders of magnitude. */
    private static final double REACH = 30;

    /** The search limit for a formula's parameter, whose value may be far above its assumed size. It allows 260 orders of magnitude. */
    private static final double SIGNED_REACH = 600;

    final double[] lower;
    final double[] upper;
    private final SearchSpace space;
    private final Parameter[] axes;
    private final int[] places;
    private final double[] held;

    Coordinates(Problem problem) {
        space = problem.model().searchSpace(problem.parameters());
        List<Parameter> all = space.axes();
        places = IntStream.range(0, all.size()).filter(i -> all.get(i).isFree()).toArray();
        axes = Arrays.stream(places).mapToObj(all::get).toArray(Parameter[]::new);
        held = all.stream().mapToDouble(Parameter::fixed).toArray();
        lower = Arrays.stream(axes)
                .mapToDouble(axis -> reachable(axis, axis.lower()))
                .toArray();
        upper = Arrays.stream(axes)
                .mapToDouble(axis -> reachable(axis, axis.upper()))
                .toArray();
    }

    /** A plain box of scores, so many standard deviations each way. */
    Coordinates(int size, double reach) {
        axes = new Parameter[size];
        Arrays.fill(axes, Parameter.of("score", "", Domain.NON_NEGATIVE, 1));
        space = () -> List.of(axes);
        places = IntStream.range(0, size).toArray();
        held = new double[size];
        lower = DoubleStream.generate(() -> -reach).limit(size).toArray();
        upper = DoubleStream.generate(() -> reach).limit(size).toArray();
    }

    private static double reachable(Parameter axis, double bound) {
        double coordinate = axis.toSearch(bound);
        if (!Double.isInfinite(coordinate) || axis.domain() == Domain.ANY) {
            return coordinate;
        }
        return Math.signum(coordinate) * (axis.domain() == Domain.SIGNED ? SIGNED_REACH : REACH);
    }

    static double clamp(double value, double least, double most) {
        return Search.within(value, least, most);
    }

    int size() {
        return places.length;
    }

    Parameter axis(int coordinate) {
        return axes[coordinate];
    }

    double[] values(double[] point) {
        double[] values = held.clone();
        for (int i = 0; i < places.length; i++) {
            values[places[i]] = clamp(axes[i].fromSearch(point[i]), axes[i].lower(), axes[i].upper());
        }
        space.toModel(values);
        return values;
    }

    /** The point in the box that is nearest to some values of the model. */
    double[] point(double[] values) {
        double[] onAxes = new double[held.length];
        Arrays.setAll(onAxes, i -> Double.isNaN(held[i]) ? values[i] : held[i]);
        space.fromModel(onAxes);
        double[] point = new double[places.length];
        Arrays.setAll(point, i -> clamp(axes[i].toSearch(onAxes[places[i]]), lower[i], upper[i]));
        return point;
    }

    boolean isAtBound(double[] point, int coordinate) {
        return point[coordinate] - lower[coordinate] < 1e-7 || upper[coordinate] - point[coordinate] < 1e-7;
    }

    boolean hasExactSlopes() {
        return space.hasExactSlopes();
    }

    /** Turns slopes by the model's values, which are overwritten, into slopes by the coordinates. */
    void toPointSlopes(double[] point, double[] values, double[][] slopes, double[][] into) {
        space.toAxisSlopes(values, slopes);
        for (int i = 0; i < places.length; i++) {
            double factor = axes[i].size() * axes[i].domain().slope(point[i]);
            double[] from = slopes[places[i]];
            for (int row = 0; row < from.length; row++) {
                into[i][row] = factor * from[row];
            }
        }
    }
}
