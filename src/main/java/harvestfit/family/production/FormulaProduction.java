package harvestfit.family.production;

import harvestfit.data.Series;
import harvestfit.model.Description;
import harvestfit.model.DirectModel;
import harvestfit.model.Parameter;
import harvestfit.model.Population;
import harvestfit.model.RandomStreams;
import harvestfit.model.StartSampler;
import harvestfit.model.formula.Capacity;
import harvestfit.model.formula.CompiledFormula;
import harvestfit.model.formula.Equation;
import harvestfit.model.formula.FormulaParameters;
import harvestfit.model.formula.FormulaPopulation;
import harvestfit.model.formula.Season;
import harvestfit.model.formula.StartDraw;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Surplus production by the user's formula of B. The unharvested biomass is the formula's positive root, with each column at its mean. */
final class FormulaProduction extends ProductionModel implements StartSampler {
    /** The root is sought between these multiples of the mean catch. The upper one is that of the built-in curves. */
    private static final double LEAST_CAPACITY = 0.1;

    private static final double MOST_CAPACITY = 1e5;

    private final CompiledFormula formula;
    private final Season[] seasons;
    private final int firstShare;
    private final List<Parameter> parameters;

    FormulaProduction(Equation equation, boolean logErrors, Series series) {
        this(new CompiledFormula(equation, equation.parameters(), series), logErrors, series, meanCatch(series), null);
    }

    /** @param sized the parameters of the model that this one continues, if there is one */
    private FormulaProduction(
            CompiledFormula formula,
            boolean logErrors,
            Series series,
            double meanCatch,
            @Nullable List<Parameter> sized) {
        super(logErrors, series, meanCatch);
        this.formula = formula;
        seasons = formula.seasons(series);
        List<String> names = formula.equation().parameters();
        firstShare = names.size();
        parameters = sized != null
                ? sized
                : Stream.concat(
                                FormulaParameters.of(List.of(formula), names, random -> guess(0, random)).stream(),
                                Stream.of(depletionOf("B0")))
                        .toList();
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public DirectModel on(Series longer) {
        return new FormulaProduction(formula, logErrors, longer, meanCatch, parameters);
    }

    @Override
    double capacity(double[] values) {
        DoubleUnaryOperator surplus = biomass -> formula.at(values, biomass, biomass, Season.AVERAGE);
        return series.history() == 0
                ? Capacity.inAnyUnit(surplus)
                : Capacity.within(surplus, LEAST_CAPACITY * meanCatch, MOST_CAPACITY * meanCatch);
    }

    @Override
    double depletion(double[] values) {
        return values[firstShare];
    }

    /** The parameter values are rejected if the formula is undefined in a past season. In a later season such a result is taken as no biomass. */
    @Override
    double renewed(double[] values, double biomass, double earlier, int season) {
        double surplus = formula.at(values, biomass, earlier, seasons[season]);
        if (Double.isFinite(surplus)) {
            return biomass + surplus;
        }
        return season + 1 < series.history() ? Double.NaN : 0;
    }

    @Override
    public Optional<StartSampler> sampler() {
        return Optional.of(this);
    }

    /** A fit that projects the biomass without process noise has many local optima, so it gets as many starts as a formula with two more parameters. */
    @Override
    public int starts(int free) {
        return StartSampler.super.starts(free + 2);
    }

    @Override
    public double[] guess(int attempt, RandomGenerator random) {
        return draw(FormulaParameters.unset(firstShare + 1), random);
    }

    /** Each draw gives a surplus near the mean catch, at a biomass that is 1 to 40 times that catch. */
    @Override
    public double[] draw(double[] given, RandomGenerator random) {
        double[] values = given.clone();
        double surplus = RandomStreams.around(1.4 * meanCatch, 2, 1, random);
        double biomass = RandomStreams.around(6 * meanCatch, 6, 1, random);
        StartDraw.fill(
                formula,
                values,
                () -> new StartDraw.Point(biomass, Season.drawn(seasons, series.history(), random), surplus),
                random);
        if (Double.isNaN(values[firstShare])) {
            values[firstShare] = Math.min(1, RandomStreams.around(0.8, 2, 1, random));
        }
        return values;
    }

    @Override
    public void explainFailure(List<double[]> tried) {
        formula.requireDefined(
                series,
                series.history(),
                t -> tried.stream().anyMatch(values -> Double.isFinite(renewed(values, meanCatch, meanCatch, t))),
                "never-finite");
        if (tried.stream().allMatch(values -> Double.isNaN(capacity(values)))) {
            throw formula.equation().formula().fault("no-root");
        }
    }

    @Override
    public void check(double[] held) {
        if (Arrays.stream(held).allMatch(Double::isFinite) && Double.isNaN(capacity(held))) {
            throw formula.equation().formula().fault("no-root");
        }
    }

    @Override
    public Population population(double[] values, double[][] states, double sigma) {
        double[] biomass = history(values, states).stock();
        double capacity = capacity(values);
        return new FormulaPopulation(
                (stock, earlier, season) -> stock + formula.at(values, stock, earlier, season),
                false,
                presentHarvest(biomass),
                FormulaPopulation.state(
                        formula.equation(),
                        biomassBefore(0, values, biomass),
                        biomassBefore(1, values, biomass),
                        series.covariates(biomass.length - 2)),
                Double.isNaN(capacity) ? meanCatch : capacity / 2,
                Population.Noise.assumed(sigma),
                "season");
    }

    @Override
    public Description describe() {
        Equation equation = formula.equation();
        return new Description(
                Text.of("formula.title.production"),
                List.of(
                        "P = " + equation.text(),
                        "B[t+1] = B[t] + P - catch[t]",
                        "B[first] = depletion B0",
                        "index[t] = q B[t]"),
                Stream.of(
                                List.of(Text.of("formula.surplus")),
                                assumptions(),
                                equation.assumptions(),
                                equation.assumptionsAtEnds())
                        .flatMap(List::stream)
                        .toList(),
                List.of(equation.text()));
    }

    /** It is not known which parameters of a formula stand for crowding. */
    @Override
    public Map<String, Double> withoutCrowding() {
        return Map.of();
    }
}
