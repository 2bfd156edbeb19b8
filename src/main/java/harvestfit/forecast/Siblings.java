package harvestfit.forecast;

import harvestfit.data.AgeClass;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The sibling regression: the logarithm of each age class on that of the same brood a year younger. A class whose
 * siblings are not back yet is foretold from what they are expected to be, and the youngest by its recent median.
 */
public final class Siblings implements Predictor {
    private static final int RECENT = 10;
    private static final int FEWEST_PAIRS = 5;

    private final Map<AgeClass, Column> classes = new LinkedHashMap<>();
    private final Map<AgeClass, SimpleRegression> lines = new HashMap<>();
    private final Column target;
    private final int history;

    /** Whether a row is a brood, whose ages come back in different years, and not one year's run. */
    private final boolean byBrood;

    private final int oldest;

    private Siblings(Series known, Role role) {
        target = known.get(role);
        history = known.history();
        byBrood = role == Role.RECRUITS;
        for (Column column : known.all(Role.RETURNS_AT_AGE)) {
            classes.put(
                    AgeClass.of(column.name())
                            .orElseThrow(() -> new InputException("Cannot tell the age of '" + column.name()
                                    + "'. Name the column like 1.3 or 'age 4'.")),
                    column);
        }
        AgeClass.of(target.name()).ifPresent(age -> classes.put(age, target));
        oldest = classes.keySet().stream().mapToInt(AgeClass::years).max().orElse(0);
        classes.forEach((age, column) -> {
            Column younger = classes.get(age.younger());
            SimpleRegression line = new SimpleRegression();
            for (int t = 0; younger != null && t < history; t++) {
                if (column.at(t) > 0 && younger.at(before(t)) > 0) {
                    line.addData(Math.log(younger.at(before(t))), Math.log(column.at(t)));
                }
            }
            if (line.getN() >= FEWEST_PAIRS && line.getSlope() > 0) {
                lines.put(age, line);
            }
        });
    }

    static Optional<Predictor> of(Series known, Role target) {
        return known.has(Role.RETURNS_AT_AGE) && target != Role.INDEX
                ? Optional.of(new Siblings(known, target))
                : Optional.empty();
    }

    /** What the younger fish say of the first brood that is not back. */
    public static Optional<Prediction> next(Series known) {
        return of(known, Role.RECRUITS)
                .map(siblings -> siblings.predict(known, 1))
                .filter(Prediction::isFinite);
    }

    private int before(int row) {
        return byBrood ? row : row - 1;
    }

    /** One class in one row, by what had come back when the first so many rows were complete. */
    private double expected(AgeClass age, int row, int complete) {
        Column column = Objects.requireNonNull(classes.get(age));
        if (row < complete + (byBrood ? oldest - age.years() : 0) && column.at(row) >= 0) {
            return column.at(row);
        }
        SimpleRegression line = lines.get(age);
        double sibling = line == null ? 0 : expected(age.younger(), before(row), complete);
        if (line != null && sibling > 0) {
            return Math.exp(line.predict(Math.log(sibling)));
        }
        double[] recent = IntStream.range(Math.max(0, complete - RECENT), complete)
                .mapToDouble(column::at)
                .filter(Double::isFinite)
                .toArray();
        return recent.length == 0 ? 0 : StatUtils.percentile(recent, 50);
    }

    private double logRun(int row, int complete) {
        return Math.log(classes.entrySet().stream()
                .filter(entry ->
                        !classes.containsValue(target) || entry.getValue().equals(target))
                .mapToDouble(entry -> expected(entry.getKey(), row, complete))
                .sum());
    }

    /** The target may be a share of the run, such as its catch, so past misses give both its level and its spread. */
    @Override
    public Prediction predict(Series future, int horizon) {
        double[] mean = new double[horizon];
        double[] variance = new double[horizon];
        for (int h = 0; h < horizon; h++) {
            int ahead = Math.min(h, history / 2);
            double[] misses = IntStream.range(ahead + 2, history)
                    .mapToDouble(t -> Math.log(target.at(t)) - logRun(t, t - ahead))
                    .filter(Double::isFinite)
                    .toArray();
            mean[h] = logRun(history + h, history) + StatUtils.percentile(misses, 50);
            variance[h] = Math.max(1e-4, StatUtils.variance(misses)) * (1 + 3.0 / misses.length);
        }
        return new Prediction(mean, variance);
    }
}
