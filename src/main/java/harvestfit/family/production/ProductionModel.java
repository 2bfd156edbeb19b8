package harvestfit.family.production;

import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Description;
import harvestfit.model.DirectModel;
import harvestfit.model.Domain;
import harvestfit.model.HarvestFunction;
import harvestfit.model.History;
import harvestfit.model.Observed;
import harvestfit.model.Parameter;
import harvestfit.model.ParameterList;
import harvestfit.model.Population;
import harvestfit.model.PopulationModel;
import harvestfit.model.RandomStreams;
import harvestfit.model.SimplePopulation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** B[t+1] = B[t] + P(B[t]) - catch[t], with each index in proportion to B. */
public final class ProductionModel implements DirectModel, PopulationModel {
    private static final int RATE = 0;
    private static final int CAPACITY = 1;
    private static final int DEPLETION = 2;
    private static final int SHAPE = 3;
    /** Below this share of K the biomass bends towards 0, so that a search which overshoots still has a slope to follow. */
    private static final double FLOOR = 1e-3;

    private final Surplus surplus;
    private final boolean logErrors;
    private final Series series;
    private final double[] catches;
    private final double meanCatch;
    private final List<Parameter> parameters;

    private ProductionModel(Surplus surplus, boolean logErrors, Series series, double meanCatch) {
        this.surplus = surplus;
        this.logErrors = logErrors;
        this.series = series;
        this.meanCatch = meanCatch;
        catches = series.has(Role.CATCH) ? series.get(Role.CATCH).toArray() : new double[0];
        ParameterList all = new ParameterList();
        // Past r = 2 the biomass swings by itself, and the fit would chase noise with those swings.
        all.add(Parameter.of("r", "growth rate", Domain.POSITIVE, 1)
                .within(0.001, 2)
                .shapingAdvice());
        all.add(Parameter.of("K", "unharvested biomass", Domain.POSITIVE, 10 * meanCatch)
                .within(0, 1e5 * meanCatch)
                .shapingAdvice());
        all.add(Parameter.of("depletion", "first biomass as a share of K", Domain.POSITIVE, 1)
                .within(0.01, 2)
                .heldAt(1));
        all.addIf(
                surplus == Surplus.PELLA_TOMLINSON,
                Parameter.of("p", "shape of the production curve", Domain.POSITIVE, 1)
                        .within(0.001, 10)
                        .heldIfShortAt(1)
                        .shapingAdvice());
        parameters = all.toList();
    }

    public static ProductionModel of(Surplus surplus, boolean logErrors, Series series) {
        double mean =
                series.has(Role.CATCH) ? StatUtils.mean(series.get(Role.CATCH).present(series.history())) : 1;
        InputException.require(
                mean > 0,
                "Every catch is 0, so nothing sets the size of the stock. Check the column that --catch names.");
        return new ProductionModel(surplus, logErrors, series, mean);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public List<Observed> observed() {
        return Observed.indices(series, logErrors, 1);
    }

    /** Draws a growth rate, and a capacity whose MSY is near the mean catch. */
    @Override
    public double[] guess(int attempt, RandomGenerator random) {
        double[] values = new double[parameters.size()];
        values[RATE] = RandomStreams.around(0.35, 4, attempt, random);
        values[CAPACITY] = RandomStreams.around(1.8, 2, attempt, random) * 4 * meanCatch / values[RATE];
        values[DEPLETION] = Math.min(1, RandomStreams.around(0.8, 2, attempt, random));
        if (values.length > SHAPE) {
            values[SHAPE] = RandomStreams.around(1, 3, attempt, random);
        }
        return values;
    }

    @Override
    public DirectModel on(Series longer) {
        return new ProductionModel(surplus, logErrors, longer, meanCatch);
    }

    @Override
    public void predict(double[] values, double[][] expected) {
        run(values, expected[0]);
        for (int index = 1; index < expected.length; index++) {
            System.arraycopy(expected[0], 0, expected[index], 0, catches.length);
        }
    }

    private void run(double[] values, double[] biomass) {
        double floor = FLOOR * values[CAPACITY];
        double now = values[DEPLETION] * values[CAPACITY];
        for (int t = 0; t < biomass.length; t++) {
            biomass[t] = now;
            double next = renewed(values, now) - catches[t];
            now = next >= floor ? next : floor / (2 - next / floor);
        }
    }

    private double renewed(double[] values, double biomass) {
        return biomass
                * surplus.growth(values[RATE], biomass / values[CAPACITY], values.length > SHAPE ? values[SHAPE] : 1);
    }

    @Override
    public History history(double[] values, double[][] states) {
        double[] biomass = new double[series.history()];
        run(values, biomass);
        return History.of(biomass, biomass, Arrays.copyOf(catches, biomass.length));
    }

    @Override
    public Population population(double[] values, double[][] states, double sigma) {
        int last = series.history() - 1;
        double[] biomass = history(values, states).stock();
        double today = last < 0 ? values[DEPLETION] * values[CAPACITY] : biomass[last];
        int open =
                IntStream.rangeClosed(0, last).filter(t -> catches[t] > 0).max().orElse(last);
        return SimplePopulation.of(
                (stock, now, next) -> renewed(values, stock),
                false,
                new HarvestFunction.ConstantShare(last < 0 ? 0 : Math.min(1, catches[open] / biomass[open])),
                today,
                values[CAPACITY] / 2,
                Population.Noise.assumed(sigma));
    }

    @Override
    public Description describe() {
        return new Description(
                "Surplus production model, " + surplus.title() + " curve",
                List.of(
                        "B[t+1] = B[t] + " + surplus.formula() + " - catch[t]",
                        "B[first] = depletion K",
                        "index[t] = q B[t]"),
                List.of(
                        "B is the biomass at the start of a season. Catches are taken as exact.",
                        "Each index has its own q, found in closed form, and " + (logErrors ? "lognormal" : "normal")
                                + " errors.",
                        "In the results on yield and dynamics, the present harvest share is the catch divided by the biomass in the last season with fishing."));
    }

    @Override
    public Map<String, Double> withoutCrowding() {
        return Map.of("K", parameters.get(CAPACITY).upper());
    }
}
