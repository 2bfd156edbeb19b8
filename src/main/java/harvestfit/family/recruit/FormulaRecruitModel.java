package harvestfit.family.recruit;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Options;
import harvestfit.formula.Shift;
import harvestfit.model.Description;
import harvestfit.model.HarvestFunction;
import harvestfit.model.Parameter;
import harvestfit.model.Population;
import harvestfit.model.StartSampler;
import harvestfit.model.formula.Capacity;
import harvestfit.model.formula.CompiledFormula;
import harvestfit.model.formula.Equation;
import harvestfit.model.formula.FormulaParameters;
import harvestfit.model.formula.FormulaPopulation;
import harvestfit.model.formula.Season;
import harvestfit.model.formula.StartDraw;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** R = the user's formula of S and of any columns, with independent errors. */
final class FormulaRecruitModel extends RecruitModel implements StartSampler {
    private final CompiledFormula formula;
    private final Season[] seasons;
    private final double[] spawners;
    private final double[] earlier;
    private final int[] pairs;
    private final double typical;
    private final List<Parameter> parameters;

    FormulaRecruitModel(Equation equation, Options options, Series series) {
        this(new CompiledFormula(equation, equation.parameters(), series), options, series, null);
    }

    /** @param sized the parameters of the model that this one continues, if there is one */
    private FormulaRecruitModel(
            CompiledFormula formula, Options options, Series series, @Nullable List<Parameter> sized) {
        super(options, series);
        this.formula = formula;
        seasons = formula.seasons(series);
        spawners = series.has(Role.SPAWNERS) ? series.get(Role.SPAWNERS).toArray() : new double[0];
        earlier = earlierSpawners(series).toArray();
        pairs = series.pairs();
        typical = pairs.length == 0
                ? 1
                : StatUtils.geometricMean(
                        Arrays.stream(pairs).mapToDouble(t -> spawners[t]).toArray());
        List<String> names = formula.equation().parameters();
        parameters = sized != null
                ? sized
                : FormulaParameters.of(
                        List.of(formula), names, random -> draw(FormulaParameters.unset(names.size()), random));
    }

    private static Column earlierSpawners(Series series) {
        return series.has(Role.SPAWNERS)
                ? Season.shifted(series, series.get(Role.SPAWNERS), Shift.PREVIOUS)
                : Column.of(Role.PREVIOUS, "");
    }

    /** A series without the recruits of the past broods for which some formula lacks a value of the season before or after. */
    static Series predictable(List<Equation> equations, Series series) {
        Series kept = series;
        for (Equation equation : equations.stream().filter(Equation::isShifted).toList()) {
            CompiledFormula formula = new CompiledFormula(equation, equation.parameters(), series);
            Season[] seasons = formula.seasons(series);
            boolean delayed = equation.reads(Equation.Kind.STOCK, Shift.PREVIOUS);
            Column earlier = earlierSpawners(series);
            IntPredicate known = t -> t >= series.history()
                    || !(series.get(Role.SPAWNERS).at(t) > 0)
                    || (formula.isKnown(seasons[t]) && (!delayed || earlier.at(t) >= 0));
            kept = kept.map(column -> column.with(
                    column.length(), t -> column.role() != Role.RECRUITS || known.test(t) ? column.at(t) : Double.NaN));
        }
        return kept;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public RecruitModel on(Series longer) {
        return new FormulaRecruitModel(formula, options, predictable(List.of(formula.equation()), longer), parameters);
    }

    /** Spawners of the season before that were not counted are taken to be typical. No such brood is fitted. */
    private double recruits(double[] values, int season) {
        return formula.at(values, spawners[season], earlier[season] >= 0 ? earlier[season] : typical, seasons[season]);
    }

    private boolean isUsable(double recruits) {
        return Double.isFinite(recruits) && (recruits > 0 || !options.logErrors());
    }

    /** The parameter values are rejected if the formula has no usable value for a past brood. For a later brood such a result is taken as no recruits. */
    @Override
    public void predict(double[] values, double[][] expected) {
        for (int t = 0; t < spawners.length; t++) {
            if (spawners[t] > 0) {
                double recruits = recruits(values, t);
                double otherwise = t < series.history() ? Double.NaN : Double.MIN_NORMAL;
                expected[0][t] = isUsable(recruits) ? recruits : otherwise;
            } else {
                expected[0][t] = Double.NaN;
            }
        }
    }

    @Override
    public Optional<StartSampler> sampler() {
        return Optional.of(this);
    }

    @Override
    public double[] guess(int attempt, RandomGenerator random) {
        return draw(FormulaParameters.unset(parameters.size()), random);
    }

    /** Each draw puts the curve through one brood. */
    @Override
    public double[] draw(double[] given, RandomGenerator random) {
        double[] values = given.clone();
        StartDraw.fill(formula, values, () -> brood(random), random);
        Arrays.setAll(values, i -> Double.isNaN(values[i]) ? 0 : values[i]);
        return values;
    }

    private StartDraw.Point brood(RandomGenerator random) {
        if (pairs.length == 0) {
            return new StartDraw.Point(1, Season.AVERAGE, 1);
        }
        int t = pairs[random.nextInt(pairs.length)];
        return new StartDraw.Point(
                spawners[t], seasons[t], series.get(Role.RECRUITS).at(t));
    }

    @Override
    public void explainFailure(List<double[]> tried) {
        formula.requireDefined(
                series,
                series.history(),
                t -> Arrays.binarySearch(pairs, t) < 0
                        || tried.stream().anyMatch(values -> isUsable(recruits(values, t))),
                options.logErrors() ? "not-positive" : "never-finite");
    }

    @Override
    Population population(double[] values, double sigma, double correlation) {
        double factor = options.factor(sigma);
        double scale = pairs.length == 0 ? Capacity.scale(formula, values) : typical;
        int last = pairs.length == 0 ? -1 : pairs[pairs.length - 1];
        double[] today = last < 0
                ? FormulaPopulation.state(formula.equation(), scale, scale, new double[0])
                : FormulaPopulation.state(
                        formula.equation(),
                        options.conversion() * series.get(Role.RECRUITS).at(last),
                        spawners[last],
                        series.covariates(last));
        return new FormulaPopulation(
                (stock, earlier, season) -> factor * formula.at(values, stock, earlier, season),
                true,
                new HarvestFunction.ConstantShare(presentShare(sigma)),
                today,
                scale,
                new Population.Noise(sigma, correlation, -options.logMean(sigma)),
                "generation");
    }

    @Override
    public Description describe() {
        Equation equation = formula.equation();
        List<String> notes = new ArrayList<>(equation.assumptions());
        if (equation.reads(Equation.Kind.STOCK, Shift.PREVIOUS)) {
            notes.add(Text.of("formula.previous-generation"));
        }
        return new Description(
                Text.of("formula.title.recruits"),
                List.of("R = " + equation.text()),
                assumptions(notes),
                List.of(equation.text()));
    }

    /** It is not known which parameters of a formula stand for crowding. */
    @Override
    public Map<String, Double> withoutCrowding() {
        return Map.of();
    }
}
