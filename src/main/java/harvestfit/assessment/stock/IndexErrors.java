package harvestfit.assessment.stock;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.forecast.ForecastProblem;
import harvestfit.result.Warning;
import harvestfit.text.Text;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Makes the standard errors of an index relative, where they were given in its own unit or in percent. */
public final class IndexErrors {
    /** No survey that is worth using has a standard error of its logarithm above this. */
    public static final double LARGEST = 1.5;

    /** No survey is so exact that its error is a smaller share of it than this. */
    private static final double SMALLEST = 0.005;

    private IndexErrors() {}

    /** @param scale the value of {@code --index-se-scale} */
    static Series relative(Series series, String scale, Consumer<Warning> warn) {
        List<Column> errors = series.all(Role.INDEX_SE);
        List<Column> indices = series.all(Role.INDEX);
        return series.map(column -> errors.contains(column) && errors.indexOf(column) < indices.size()
                ? switch (scale) {
                    case "relative" -> column;
                    case "percent" -> over(column, t -> 100);
                    case "absolute" -> over(column, indices.get(errors.indexOf(column))::at);
                    default -> relative(column, indices.get(errors.indexOf(column)), warn);
                }
                : column);
    }

    /** Errors in the index's unit are too large for logarithms, or else rise and fall with the index. */
    private static Column relative(Column errors, Column index, Consumer<Warning> warn) {
        SimpleRegression onIndex = new SimpleRegression();
        IntStream.range(0, index.length())
                .filter(t -> index.at(t) > 0 && errors.at(t) > 0)
                .forEach(t -> onIndex.addData(Math.log(index.at(t)), Math.log(errors.at(t))));
        double usual = errors.typical(errors.length());
        boolean follows = onIndex.getN() >= ForecastProblem.FEWEST
                && usual > SMALLEST * index.typical(index.length())
                && onIndex.getSlope() > Math.max(0.6, 4 * onIndex.getSlopeStdErr());
        if (usual <= LARGEST && !follows) {
            return errors;
        }
        boolean percent = !follows && (errors.name().contains("%") || usual > LARGEST * index.typical(index.length()));
        warn.accept(Warning.Code.INDEX_ERRORS_CONVERTED.saying(Text.of(
                percent ? "preparing.errors-in-percent" : "preparing.errors-in-index-unit",
                errors.name(),
                index.name())));
        return over(errors, t -> percent ? 100 : index.at(t));
    }

    /** The standard deviations of the logarithm, from errors over a scale. */
    private static Column over(Column errors, IntToDoubleFunction scale) {
        return errors.with(errors.length(), t -> {
            double cv = errors.at(t) / scale.applyAsDouble(t);
            return Double.isFinite(cv) ? Math.sqrt(Math.log1p(cv * cv)) : Double.NaN;
        });
    }
}
