package harvestfit.family.production;

import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.DirectModel;
import harvestfit.model.Domain;
import harvestfit.model.HarvestFunction;
import harvestfit.model.History;
import harvestfit.model.Observed;
import harvestfit.model.Parameter;
import harvestfit.model.PopulationModel;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** B[t+1] = B[t] + P(B[t]) - catch[t], with each index in proportion to B. The surplus P is a built-in curve or the user's formula. */
public abstract sealed class ProductionModel implements DirectModel, PopulationModel
        permits CurveProduction, FormulaProduction {

    /** Below this share of K the biomass bends towards 0, so that a search which overshoots still has a slope to follow. */
    private static final double FLOOR = 1e-3;

    final boolean logErrors;
    final Series series;
    final double meanCatch;
    final double[] catches;

    ProductionModel(boolean logErrors, Series series, double meanCatch) {
        this.logErrors = logErrors;
        this.series = series;
        this.meanCatch = meanCatch;
        catches = series.has(Role.CATCH) ? series.get(Role.CATCH).toArray() : new double[0];
    }

    public static ProductionModel of(Surplus surplus, boolean logErrors, Series series) {
        return new CurveProduction(surplus, logErrors, series, meanCatch(series));
    }

    static double meanCatch(Series series) {
        double mean =
                series.has(Role.CATCH) ? StatUtils.mean(series.get(Role.CATCH).present(series.history())) : 1;
        InputException.require(mean > 0, "production.no-catch");
        return mean;
    }

    /** @param unharvested the name of the unharvested biomass in the model's equations */
    static Parameter depletionOf(String unharvested) {
        return Parameter.of("depletion", Text.of("meaning.depletion", unharvested), Domain.POSITIVE, 1)
                .within(0.01, 2)
                .heldAt(1);
    }

    /** The unharvested biomass K. */
    abstract double capacity(double[] values);

    abstract double depletion(double[] values);

    /**
     * A biomass with its surplus added.
     *
     * @param earlier the biomass of the season before
     */
    abstract double renewed(double[] values, double biomass, double earlier, int season);

    @Override
    public List<Observed> observed() {
        return Observed.indices(series, logErrors, 1);
    }

    @Override
    public void predict(double[] values, double[][] expected) {
        run(values, expected[0]);
        for (int index = 1; index < expected.length; index++) {
            System.arraycopy(expected[0], 0, expected[index], 0, catches.length);
        }
    }

    private void run(double[] values, double[] biomass) {
        double capacity = capacity(values);
        double floor = FLOOR * capacity;
        double now = depletion(values) * capacity;
        for (int t = 0; t < biomass.length; t++) {
            biomass[t] = now;
            double next = renewed(values, now, biomass[Math.max(0, t - 1)], t) - catches[t];
            now = next >= floor ? next : floor / (2 - next / floor);
        }
    }

    @Override
    public History history(double[] values, double[][] states) {
        double[] biomass = new double[series.history()];
        run(values, biomass);
        return History.of(biomass, biomass, Arrays.copyOf(catches, biomass.length));
    }

    /** The biomass so many seasons before the last or, without data, that at the start. */
    final double biomassBefore(int seasons, double[] values, double[] biomass) {
        return biomass.length == 0
                ? depletion(values) * capacity(values)
                : biomass[Math.max(0, biomass.length - 1 - seasons)];
    }

    /** The share of the biomass that was taken in the last season with fishing. */
    final HarvestFunction presentHarvest(double[] biomass) {
        int last = biomass.length - 1;
        int open =
                IntStream.rangeClosed(0, last).filter(t -> catches[t] > 0).max().orElse(last);
        return new HarvestFunction.ConstantShare(last < 0 ? 0 : Math.min(1, catches[open] / biomass[open]));
    }

    final List<String> assumptions() {
        return List.of(
                Text.of("production.biomass"),
                Text.of(logErrors ? "production.lognormal" : "production.normal"),
                Text.of("production.present-share"));
    }
}
