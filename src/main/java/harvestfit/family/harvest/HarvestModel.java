package harvestfit.family.harvest;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Description;
import harvestfit.model.HarvestFunction;
import harvestfit.model.LatentModel;
import harvestfit.model.Model;
import harvestfit.model.Observed;
import harvestfit.model.Parameter;
import harvestfit.model.Population;
import harvestfit.model.PopulationModel;
import harvestfit.model.Prior;
import harvestfit.model.SearchSpace;
import harvestfit.model.StartSampler;
import harvestfit.model.formula.CompiledFormula;
import harvestfit.model.formula.FormulaParameters;
import harvestfit.model.formula.FormulaPopulation;
import harvestfit.model.formula.Season;
import harvestfit.text.NumberText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The harvest model. In season n hunters take Y of the stock Z, and the escapement X = Z - Y breeds:
 * Z[n+1] = a X[n] exp(-b[n] X[n]), with b[n] = b0 - b1 C[n] - b2 C[n+1] and X = Z / (1 + A Z^s) in its published form.
 */
public abstract sealed class HarvestModel implements PopulationModel permits HarvestTrajectory, HarvestStateSpace {
    final HarvestParameters places;
    final Series series;
    final double[][] covariates;
    /** The effort of each season, or an empty array for the other ways of taking. */
    private final double[] effort;

    private final Season[] seasons;
    private final int constrainedSeasons;
    private final List<Observed> observed = new ArrayList<>();

    /** @param constrainedSeasons in how many first seasons the crowding must not fall below 0 */
    HarvestModel(HarvestParameters places, Series series, int constrainedSeasons) {
        this.constrainedSeasons = constrainedSeasons;
        this.places = places;
        this.series = series;
        covariates =
                IntStream.range(0, series.length()).mapToObj(series::covariates).toArray(double[][]::new);
        seasons = places.formulas.seasons(series);
        effort = places.form.taking() == HarvestForm.Taking.EFFORT
                ? series.get(Role.EFFORT).toArray()
                : new double[0];
        if (series.has(places.form.observed())) {
            Column catches = series.get(places.form.observed());
            boolean logged = places.form.logErrors();
            observed.add(Observed.of(
                    catches.with(catches.length(), t -> series.isClosed(t) ? Double.NaN : catches.at(t)), logged));
            observed.addAll(Observed.indices(series, true, logged ? 1 : places.typicalCatch));
        }
    }

    /** The model that runs its equations from the first stock without noise: the published method. */
    public static PopulationModel trajectory(HarvestForm form, Series series) {
        return new HarvestTrajectory(new HarvestParameters(form, series, false), series, series.history());
    }

    /** The model with noise in both the stock and the catch. */
    public static PopulationModel stateSpace(HarvestForm form, Series series) {
        return new HarvestStateSpace(new HarvestParameters(form, series, true), series, series.history());
    }

    @Override
    public List<Parameter> parameters() {
        return places.list;
    }

    @Override
    public List<Observed> observed() {
        return Collections.unmodifiableList(observed);
    }

    @Override
    public List<Prior> priors() {
        return places.priors();
    }

    @Override
    public List<String> shrunkParameters() {
        return places.shrinkingPriors.stream().map(Prior::name).toList();
    }

    @Override
    public double[] guess(int attempt, RandomGenerator random) {
        return HarvestGuess.draw(places, series, FormulaParameters.unset(places.list.size()), attempt, random);
    }

    @Override
    public Optional<StartSampler> sampler() {
        return places.formulas.isEmpty() ? Optional.empty() : Optional.of(new BagStarts(places, series));
    }

    @Override
    public SearchSpace searchSpace(List<Parameter> configured) {
        return new HarvestSearch(places, covariates, constrainedSeasons, configured);
    }

    @Override
    public void check(double[] held) {
        InputException.require(
                !places.form.followsStock() || held[places.power] != 0 || !Double.isNaN(held[places.intensity]),
                "error.zero-power");
        double shares = Arrays.stream(places.ageShares)
                .mapToDouble(place -> held[place])
                .filter(Double::isFinite)
                .sum();
        InputException.require(shares <= 1 + 1e-9, "harvest.age-shares-above-one", NumberText.inFull(shares));
    }

    @Override
    public Description describe() {
        return HarvestEquations.describe(places, series);
    }

    @Override
    public Map<String, Double> withoutCrowding() {
        return places.list.stream()
                .filter(parameter -> !parameter.isOfFormula())
                .map(Parameter::name)
                .filter(name -> name.matches("b\\d+|d"))
                .collect(Collectors.toMap(name -> name, name -> 0.0));
    }

    /** Lets the richest seasons take the crowding to its floor of 0, as projections do. */
    @Override
    public Optional<Model> relaxed() {
        boolean constrained = places.form.effect() == HarvestForm.Effect.CROWDING && places.effectNow.length > 0;
        if (!constrained) {
            return Optional.empty();
        }
        return Optional.of(
                this instanceof LatentModel
                        ? new HarvestStateSpace(places, series, 0)
                        : new HarvestTrajectory(places, series, 0));
    }

    @Override
    public boolean crowdsItself() {
        return true;
    }

    final Births births(double[] values) {
        CompiledFormula formula = places.formulas.growth;
        return formula == null
                ? new Births.ByCurve(new Growth(places, values), covariates)
                : new Births.ByFormula(formula, values, seasons, series.history());
    }

    /**
     * @param level what the stock of the fitted equations is multiplied by
     * @param last the state in the last season, as {@link HarvestPopulation} keeps it
     * @param usual the typical catch or, without data, a plausible stock
     */
    final Population population(
            double[] values,
            double level,
            HarvestFunction harvest,
            double[] last,
            double usual,
            Population.Noise noise) {
        // The built-in equations keep the stock within a few thousand catches. With a formula it can be of any size, so
        // the searches for MSY and for equilibria spread around the fitted stock.
        double stock = last[Population.STOCK];
        double scale = !places.formulas.isEmpty() && stock > usual && Double.isFinite(stock) ? stock : usual;
        CompiledFormula formula = places.formulas.growth;
        if (formula == null) {
            return new HarvestPopulation(
                    new Growth(places, values), new Maturation(places, values), level, harvest, last, scale, noise);
        }
        return new FormulaPopulation(
                (escapement, earlier, season) ->
                        level * formula.at(values, escapement / level, earlier / level, season),
                true,
                harvest,
                FormulaPopulation.state(
                        formula.equation(),
                        last[Population.STOCK],
                        last[HarvestPopulation.EARLIER],
                        series.covariates(series.history() - 2)),
                scale,
                noise,
                "season");
    }

    /** The rule as it stands in one season. */
    final HarvestFunction inSeason(HarvestFunction rule, double[] values, int season) {
        if (series.isClosed(season)) {
            return rule.withSetting(0);
        }
        HarvestFunction usual = places.form.taking() == HarvestForm.Taking.FORMULA
                ? places.formulas.rule(values, seasons[season])
                : atEffort(rule, season);
        return places.form.effect() != HarvestForm.Effect.CATCHABILITY
                ? usual
                : usual.eased(Math.exp(places.food(values, covariates[season], covariates[season])
                        - places.food(values, places.centres, places.centres)));
    }

    private HarvestFunction atEffort(HarvestFunction rule, int season) {
        return effort.length == 0 ? rule : rule.withSetting(effort[season]);
    }

    /** The rule of the last open season. */
    final HarvestFunction harvestFunction(double[] values) {
        int last = series.history() - 1;
        while (last >= 0 && series.isClosed(last)) {
            last--;
        }
        return last < 0 ? places.rule(values) : atEffort(places.rule(values), last);
    }
}
