package harvestfit.model;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The effects of a series' covariates on a logarithm, each for one standard deviation from its past mean. */
public final class Covariates {
    private final double[] centres;
    private final double[] spreads;
    private final List<Prior> effects = new ArrayList<>();

    /**
     * Adds a prior for each covariate.
     *
     * @param meaningKey the key of the message that says what the effect of a named covariate is
     */
    public Covariates(Series series, Priors priors, String name, String meaningKey) {
        List<Column> columns = series.all(Role.COVARIATE);
        centres = series.meanCovariates();
        spreads = columns.stream()
                .mapToDouble(column -> Math.sqrt(StatUtils.variance(column.present(series.history()))))
                .toArray();
        for (Column column : columns) {
            String meaning = Text.of(meaningKey, column.name());
            effects.add(priors.add(Prior.of(Priors.numbered(name, effects.size()), meaning, 0, 0.25, -2, 2)
                    .shaped(Prior.Shape.HEAVY_TAILED)));
        }
    }

    /** The covariates of each of some first seasons. */
    public static double[][] rows(Series series, int seasons) {
        return IntStream.range(0, seasons).mapToObj(series::covariates).toArray(double[][]::new);
    }

    /** A covariate that is not known stands at its mean. */
    public double effect(double[] values, double[] covariates) {
        double sum = 0;
        for (int i = 0; i < centres.length; i++) {
            double score = (covariates[i] - centres[i]) / spreads[i];
            sum += Double.isFinite(score) ? effects.get(i).in(values) * score : 0;
        }
        return sum;
    }
}
