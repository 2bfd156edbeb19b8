package harvestfit.model;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One observed quantity through the seasons.
 *
 * @param values on the error scale, NaN where there is none
 * @param weights what each residual is multiplied by
 * @param logged whether the error scale is the logarithm
 * @param proportional whether it follows its prediction only up to a factor, which the fit finds in closed form
 */
public record Observed(String name, double[] values, double[] weights, boolean logged, boolean proportional) {
    public static Observed of(Column column, boolean logged) {
        double[] values = column.toArray();
        double[] weights = new double[values.length];
        Arrays.fill(weights, 1);
        if (logged) {
            Arrays.setAll(values, t -> values[t] > 0 ? Math.log(values[t]) : Double.NaN);
        }
        return new Observed(column.name(), values, weights, logged, false);
    }

    /**
     * The abundance indices of a series. Standard errors weigh their seasons against each other, and an index without
     * any has the average weight.
     */
    public static List<Observed> indices(Series series, boolean logged, double weight) {
        List<Column> indices = series.all(Role.INDEX);
        List<Column> errors = series.all(Role.INDEX_SE);
        double usual = Math.exp(errors.stream()
                .mapToDouble(se -> Math.log(se.typical(series.history())))
                .average()
                .orElse(0));
        List<Observed> all = new ArrayList<>();
        for (int i = 0; i < indices.size(); i++) {
            Column index = indices.get(i);
            Observed plain = of(index, logged);
            double own = logged
                    ? weight
                    : weight * indices.get(0).typical(series.history()) / index.typical(series.history());
            double[] weights = new double[index.length()];
            for (int t = 0; t < weights.length; t++) {
                weights[t] = i < errors.size() && errors.get(i).at(t) > 0
                        ? own * usual / errors.get(i).at(t)
                        : own;
            }
            all.add(new Observed(plain.name, plain.values, weights, logged, true));
        }
        return all;
    }

    public Observed with(double[] other) {
        return new Observed(name, other, weights, logged, proportional);
    }

    public int count() {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** A value of the error scale in the column's own unit. */
    public double natural(double value) {
        return logged ? Math.exp(value) : value;
    }
}
