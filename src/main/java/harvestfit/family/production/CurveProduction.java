package harvestfit.family.production;

import harvestfit.data.Series;
import harvestfit.model.Description;
import harvestfit.model.DirectModel;
import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.model.ParameterList;
import harvestfit.model.Population;
import harvestfit.model.RandomStreams;
import harvestfit.model.SimplePopulation;
import harvestfit.text.Text;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Surplus production by one of the built-in curves. */
final class CurveProduction extends ProductionModel {
    private static final int RATE = 0;
    private static final int CAPACITY = 1;
    private static final int FIRST_SHARE = 2;
    private static final int SHAPE = 3;

    private final Surplus surplus;
    private final List<Parameter> parameters;

    CurveProduction(Surplus surplus, boolean logErrors, Series series, double meanCatch) {
        super(logErrors, series, meanCatch);
        this.surplus = surplus;
        ParameterList all = new ParameterList();
        // Above r = 2 the biomass oscillates without fishing, and the fit could match noise with those oscillations.
        all.add(Parameter.of("r", Text.of("meaning.intrinsic-growth"), Domain.POSITIVE, 1)
                .within(0.001, 2)
                .shapingAdvice());
        all.add(Parameter.of("K", Text.of("meaning.unharvested"), Domain.POSITIVE, 10 * meanCatch)
                .within(0, 1e5 * meanCatch)
                .shapingAdvice());
        all.add(depletionOf("K"));
        all.addIf(
                surplus == Surplus.PELLA_TOMLINSON,
                Parameter.of("p", Text.of("meaning.production-shape"), Domain.POSITIVE, 1)
                        .within(0.001, 10)
                        .heldIfShortAt(1)
                        .shapingAdvice());
        parameters = all.toList();
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Draws a growth rate, and a capacity whose MSY is near the mean catch. */
    @Override
    public double[] guess(int attempt, RandomGenerator random) {
        double[] values = new double[parameters.size()];
        values[RATE] = RandomStreams.around(0.35, 4, attempt, random);
        values[CAPACITY] = RandomStreams.around(1.8, 2, attempt, random) * 4 * meanCatch / values[RATE];
        values[FIRST_SHARE] = Math.min(1, RandomStreams.around(0.8, 2, attempt, random));
        if (values.length > SHAPE) {
            values[SHAPE] = RandomStreams.around(1, 3, attempt, random);
        }
        return values;
    }

    @Override
    public DirectModel on(Series longer) {
        return new CurveProduction(surplus, logErrors, longer, meanCatch);
    }

    @Override
    double capacity(double[] values) {
        return values[CAPACITY];
    }

    @Override
    double depletion(double[] values) {
        return values[FIRST_SHARE];
    }

    @Override
    double renewed(double[] values, double biomass, double earlier, int season) {
        return renewed(values, biomass);
    }

    private double renewed(double[] values, double biomass) {
        return biomass
                * surplus.growth(values[RATE], biomass / values[CAPACITY], values.length > SHAPE ? values[SHAPE] : 1);
    }

    @Override
    public Population population(double[] values, double[][] states, double sigma) {
        double[] biomass = history(values, states).stock();
        return SimplePopulation.of(
                (stock, now, next) -> renewed(values, stock),
                false,
                presentHarvest(biomass),
                biomassBefore(0, values, biomass),
                values[CAPACITY] / 2,
                Population.Noise.assumed(sigma));
    }

    @Override
    public Description describe() {
        return new Description(
                Text.of("production.title", Text.of("curve.in-title", surplus)),
                List.of(
                        "B[t+1] = B[t] + " + surplus.formula() + " - catch[t]",
                        "B[first] = depletion K",
                        "index[t] = q B[t]"),
                assumptions());
    }

    @Override
    public Map<String, Double> withoutCrowding() {
        return Map.of("K", parameters.get(CAPACITY).upper());
    }
}
