package harvestfit.forecast;

import harvestfit.data.AgeClass;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Mean;

/** The sibling regression on runs by year and age: the logarithm of each age class on that of the same brood a year before or, for the youngest, on its own last value. A class whose siblings are not back yet is foretold from what they are expected to be. */
final class Siblings implements Predictor {
    /** Each season counts this much against the next, as in the plain forecast that was tried on Bristol Bay's rivers. */
    private static final double FADING = 0.93;

    private static final int FEWEST_PAIRS = 5;

    private final Map<AgeClass, Column> classes = new LinkedHashMap<>();
    private final Map<AgeClass, Line> lines = new HashMap<>();
    private final Column target;
    private final int history;

    private record Line(double intercept, double slope) {}

    private Siblings(Series known, Role role) {
        target = known.get(role);
        history = known.history();
        for (Column column : known.all(Role.RETURNS_AT_AGE)) {
            classes.put(
                    AgeClass.of(column.name())
                            .orElseThrow(() -> new InputException(Text.of("salmon.unknown-age", column.name()))),
                    past(column));
        }
        AgeClass.of(target.name()).ifPresent(age -> classes.put(age, past(target)));
        classes.forEach((age, column) ->
                lines.put(age, line(Objects.requireNonNull(classes.get(source(age))), column)));
    }

    static Optional<Predictor> of(Series known, Role target) {
        return known.has(Role.RETURNS_AT_AGE) && target != Role.INDEX
                ? Optional.of(new Siblings(known, target))
                : Optional.empty();
    }

    private Column past(Column column) {
        return column.with(history, column::at).withZerosRaised();
    }

    private AgeClass source(AgeClass age) {
        return classes.containsKey(age.younger()) ? age.younger() : age;
    }

    /** Weighted least squares. With few pairs, or a slope below 0, the line is level. */
    private Line line(Column before, Column after) {
        int[] rows = IntStream.range(1, history)
                .filter(t -> after.at(t) > 0 && before.at(t - 1) > 0)
                .toArray();
        if (rows.length == 0) {
            return new Line(Double.NEGATIVE_INFINITY, 0);
        }
        double[] weights = Arrays.stream(rows)
                .mapToDouble(t -> Math.pow(FADING, history - t))
                .toArray();
        double[] x =
                Arrays.stream(rows).mapToDouble(t -> Math.log(before.at(t - 1))).toArray();
        double[] y = Arrays.stream(rows).mapToDouble(t -> Math.log(after.at(t))).toArray();
        double meanX = new Mean().evaluate(x, weights);
        double meanY = new Mean().evaluate(y, weights);
        double spread = 0;
        double shared = 0;
        for (int i = 0; i < x.length; i++) {
            spread += weights[i] * (x[i] - meanX) * (x[i] - meanX);
            shared += weights[i] * (x[i] - meanX) * (y[i] - meanY);
        }
        double slope = rows.length >= FEWEST_PAIRS && shared > 0 ? shared / spread : 0;
        return new Line(meanY - slope * meanX, slope);
    }

    /** One class in one season, by what had come back in the first so many. */
    private double expected(AgeClass age, int season, int known) {
        Column column = Objects.requireNonNull(classes.get(age));
        if (season < known && column.at(season) > 0) {
            return column.at(season);
        }
        Line line = Objects.requireNonNull(lines.get(age));
        return season < 0
                ? column.typical(history)
                : Math.exp(line.intercept) * Math.pow(expected(source(age), season - 1, known), line.slope);
    }

    private double logRun(int season, int known) {
        Optional<AgeClass> own = AgeClass.of(target.name());
        return Math.log(classes.keySet().stream()
                .filter(age -> own.orElse(age).equals(age))
                .mapToDouble(age -> expected(age, season, known))
                .sum());
    }

    /** The target may be a share of the run, such as its catch, so past misses give both its level and its spread. */
    @Override
    public Prediction predict(Series future, int horizon) {
        double[] mean = new double[horizon];
        double[] variance = new double[horizon];
        for (int h = 0; h < horizon; h++) {
            int ahead = Math.min(h, history / 2);
            double[] misses = IntStream.range(ahead + 1, history)
                    .mapToDouble(t -> Math.log(target.at(t)) - logRun(t, t - ahead))
                    .filter(Double::isFinite)
                    .toArray();
            double[] weights = IntStream.range(0, misses.length)
                    .mapToDouble(i -> Math.pow(FADING, misses.length - i))
                    .toArray();
            mean[h] = logRun(history + h, history)
                    + (misses.length == 0 ? Double.NaN : new Mean().evaluate(misses, weights));
            variance[h] = Math.max(1e-4, StatUtils.variance(misses)) * (1 + 3.0 / misses.length);
        }
        return new Prediction(mean, variance);
    }
}
