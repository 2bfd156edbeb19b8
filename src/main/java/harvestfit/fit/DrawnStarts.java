package harvestfit.fit;

import harvestfit.model.Parameter;
import harvestfit.model.RandomStreams;
import harvestfit.model.Search;
import harvestfit.model.StartSampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** The starts of a model that the user wrote. Each is the best of a few draws, since a draw costs far less than a step of the search. */
final class DrawnStarts {
    private static final int DRAWS = 5;

    /** Every start whose number is a multiple of this keeps the user's starting values, and draws only the others. */
    private static final int KEEPS_GIVEN = 4;

    private final Problem problem;
    private final StartSampler sampler;
    private final Coordinates box;
    private final Objective objective;
    private final List<double[]> tried = new ArrayList<>();

    DrawnStarts(Problem problem, StartSampler sampler, Objective objective) {
        this.problem = problem;
        this.sampler = sampler;
        this.objective = objective;
        box = objective.coordinates;
    }

    /** Whether a start keeps starting values that the user gave. */
    boolean keepsGiven(int attempt) {
        return attempt % KEEPS_GIVEN == 0 && Arrays.stream(problem.starts()).anyMatch(Double::isFinite);
    }

    double[] point(int attempt, long seed) {
        RandomGenerator random = RandomStreams.STARTS.stream(seed, attempt);
        double[] residuals = new double[objective.size()];
        double[] best = new double[0];
        double least = Double.NaN;
        for (int k = 0; k < DRAWS; k++) {
            double[] point = box.point(draw(keepsGiven(attempt), random));
            objective.evaluate(point, residuals);
            double sum = Residuals.sumOfSquares(residuals, residuals.length);
            if (!(sum >= least)) {
                least = sum;
                best = point;
            }
        }
        tried.add(box.values(best));
        return best;
    }

    /** A value that falls outside the user's bounds is replaced by one inside them, and the others are drawn again to suit it. */
    private double[] draw(boolean keepsGiven, RandomGenerator random) {
        List<Parameter> parameters = problem.parameters();
        double[] given = new double[parameters.size()];
        Arrays.setAll(
                given,
                i -> parameters.get(i).isFree() && keepsGiven
                        ? problem.starts()[i]
                        : parameters.get(i).fixed());
        double[] values = sampler.draw(given, random);
        boolean moved = false;
        for (int i = 0; i < given.length; i++) {
            Parameter one = parameters.get(i);
            if (one.isOfFormula() && one.isFree() && (values[i] < one.lower() || values[i] > one.upper())) {
                given[i] = inside(one, values[i], random);
                moved = true;
            }
        }
        return moved ? sampler.draw(given, random) : values;
    }

    /** Between two bounds any value is as likely as another. At a single bound the value is reflected. */
    private static double inside(Parameter parameter, double outside, RandomGenerator random) {
        double width = parameter.upper() - parameter.lower();
        return Double.isFinite(width)
                ? parameter.lower() + width * random.nextDouble()
                : 2 * Search.within(outside, parameter.lower(), parameter.upper()) - outside;
    }

    void explainFailure() {
        sampler.explainFailure(tried);
    }
}
