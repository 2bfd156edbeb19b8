package harvestfit.fit;

import harvestfit.model.DirectModel;
import harvestfit.model.Observed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** The weighted differences between a direct model and its observations. */
final class DirectMisfit implements Misfit {
    private final DirectModel model;
    private final List<Observed> observed;
    private final int[][] seasons;
    private final double[][] predicted;
    private final double[][] bySeason;

    DirectMisfit(DirectModel model, List<Observed> observed) {
        this.model = model;
        this.observed = observed;
        seasons = observed.stream()
                .map(one -> IntStream.range(0, one.values().length)
                        .filter(t -> !Double.isNaN(one.values()[t]))
                        .toArray())
                .toArray(int[][]::new);
        int length = observed.isEmpty() ? 0 : observed.get(0).values().length;
        predicted = new double[observed.size()][length];
        bySeason = new double[model.parameters().size()][length];
    }

    /** Fills the predictions, on the error scale and with each proportional quantity's best factor. */
    private void predict(double[] values) {
        if (predicted.length > 0) {
            model.predict(values, predicted);
        }
        for (int k = 0; k < predicted.length; k++) {
            Observed one = observed.get(k);
            double[] row = predicted[k];
            for (int t = 0; one.logged() && t < row.length; t++) {
                row[t] = Math.log(Math.max(Double.MIN_NORMAL, row[t]));
            }
            if (one.proportional()) {
                rescale(one, seasons[k], row);
            }
        }
    }

    private static void rescale(Observed one, int[] seen, double[] row) {
        double above = 0;
        double below = 0;
        for (int t : seen) {
            double weight = one.weights()[t] * one.weights()[t];
            above += weight * (one.logged() ? one.values()[t] - row[t] : one.values()[t] * row[t]);
            below += weight * (one.logged() ? 1 : row[t] * row[t]);
        }
        for (int t = 0; t < row.length; t++) {
            row[t] = one.logged() ? row[t] + above / below : row[t] * above / below;
        }
    }

    @Override
    public void residuals(double[] values, double[] into) {
        predict(values);
        int row = 0;
        for (int k = 0; k < predicted.length; k++) {
            Observed one = observed.get(k);
            for (int t : seasons[k]) {
                into[row++] = one.weights()[t] * (predicted[k][t] - one.values()[t]);
            }
        }
    }

    /** Writes the exact slopes of the residuals, a row for each parameter; false where the model has none. */
    boolean slopes(double[] values, double[][] into) {
        if (observed.size() != 1 || observed.get(0).proportional() || !model.differentiate(values, bySeason)) {
            return false;
        }
        Observed one = observed.get(0);
        if (one.logged()) {
            model.predict(values, predicted);
        }
        int[] seen = seasons[0];
        double[] factors = new double[seen.length];
        for (int row = 0; row < seen.length; row++) {
            int t = seen[row];
            factors[row] = one.logged() ? one.weights()[t] / predicted[0][t] : one.weights()[t];
        }
        for (int j = 0; j < into.length; j++) {
            double[] from = bySeason[j];
            double[] to = into[j];
            for (int row = 0; row < seen.length; row++) {
                to[row] = factors[row] * from[seen[row]];
            }
        }
        return true;
    }

    @Override
    public Expected expected(double[] values) {
        predict(values);
        return new Expected(
                Arrays.stream(predicted).map(double[]::clone).toArray(double[][]::new),
                observed.stream()
                        .map(one -> Arrays.stream(one.weights())
                                .map(w -> 1 / (w * w))
                                .toArray())
                        .toArray(double[][]::new));
    }

    @Override
    public List<Observed> resample(double[] values, DoubleSupplier errors) {
        predict(values);
        List<Observed> drawn = new ArrayList<>();
        for (int k = 0; k < predicted.length; k++) {
            Observed one = observed.get(k);
            double[] changed = one.values().clone();
            for (int t : seasons[k]) {
                changed[t] = predicted[k][t] + errors.getAsDouble() / one.weights()[t];
            }
            drawn.add(one.with(changed));
        }
        return drawn;
    }
}
