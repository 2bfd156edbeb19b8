package harvestfit.family.production;

import harvestfit.config.AdviceSettings;
import harvestfit.config.Config;
import harvestfit.config.Formulas;
import harvestfit.config.ParameterSetting;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Assessed;
import harvestfit.family.CarriesPriors;
import harvestfit.family.Equations;
import harvestfit.family.ForecastsOwnSeries;
import harvestfit.family.Form;
import harvestfit.family.Options;
import harvestfit.family.Registration;
import harvestfit.family.TakesFormulas;
import harvestfit.family.Traits;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Posterior;
import harvestfit.forecast.Blend;
import harvestfit.model.Model;
import harvestfit.model.Prior;
import harvestfit.model.Priors;
import harvestfit.model.StateSpaceModel;
import harvestfit.result.FamilyKind;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Surplus production. The least-squares fit is of Schaefer's curve unless another is named, and the others stand beside it. */
public record ProductionFamily(Config config) implements CarriesPriors, ForecastsOwnSeries, TakesFormulas {
    public static final Registration REGISTRATION = new Registration(
            "production",
            ProductionFamily::suits,
            (config, series) -> new ProductionFamily(config),
            EnumSet.of(Role.CATCH, Role.EFFORT, Role.INDEX, Role.INDEX_SE),
            List.of());

    private static boolean suits(Config config, Series series) {
        boolean indexed = series.has(Role.INDEX)
                && !series.has(Role.COVARIATE)
                && config.model().agesOrOne().equals(List.of(1));
        boolean measured = series.has(Role.INDEX)
                || series.has(Role.EFFORT)
                || series.columns().isEmpty();
        return config.model().family() == null
                && (indexed
                        || (measured
                                && config.model().hasFormula()
                                && Formulas.of(config).isOfBiomass())
                        || Arrays.stream(Surplus.values())
                                .anyMatch(curve ->
                                        curve.label().equals(config.model().curve())));
    }

    @Override
    public Traits traits() {
        return new Traits(
                new FamilyKind("production", false, true),
                new Traits.Columns(Role.INDEX, Role.CATCH, Set.of(Role.INDEX), false),
                "biomass",
                Blend.LAST_VALUE_FOR_FOREST,
                Traits.Parameters.sweeping("r"),
                Set.of("--calibration", "--model-error"));
    }

    @Override
    public Series prepare(Series series, List<String> notes) {
        Options.allowOnly(
                "production",
                config,
                series,
                "catch",
                "effort",
                "index",
                "index-se",
                "curve",
                "returns-at-age",
                "growth",
                config.model().hasFormula() ? "covariate" : "");
        if (series.columns().isEmpty()) {
            return series;
        }

        List<Column> columns = new ArrayList<>(series.columns().stream()
                .filter(column -> column.role() != Role.EFFORT)
                .toList());

        if (series.has(Role.INDEX)) {
            if (series.has(Role.EFFORT)) {
                notes.add(Text.of("note.effort-beside-index"));
            }
            return series.with(columns);
        }
        InputException.require(series.has(Role.EFFORT), "error.no-index");

        notes.add(Text.of("note.catch-per-effort"));
        columns.addAll(Assessed.indices(series));
        return series.with(columns);
    }

    @Override
    public List<Form> forms(Series series) {
        Surplus chosen = curve();
        return List.of(new Form(
                        chosen.label(),
                        Form.Purpose.CANDIDATE,
                        build(chosen),
                        Arrays.stream(Surplus.values())
                                .filter(other -> other != chosen)
                                .map(other -> Form.of(other.label(), build(other)))
                                .toList())
                .selectedBy("--curve " + chosen.label()));
    }

    @Override
    public String stockLetter() {
        return Formulas.BIOMASS;
    }

    @Override
    public List<Form> formulaForms(Equations equations, Series series) {
        return IntStream.range(0, equations.growth().size())
                .mapToObj(i -> new Form(
                                equations.label(i),
                                Form.Purpose.WRITTEN,
                                known -> new FormulaProduction(
                                        equations.growth().get(i), config.fit().logErrors(), known),
                                List.of())
                        .selectedBy(equations.flag(i)))
                .toList();
    }

    private Function<Series, Model> build(Surplus surplus) {
        return known -> ProductionModel.of(surplus, config.fit().logErrors(), known);
    }

    private Surplus curve() {
        String named = config.model().curve();
        return named == null ? Surplus.SCHAEFER : Surplus.named(named);
    }

    @Override
    public StateSpaceModel stateSpace(Series series, Ahead ahead) {
        return new BiomassModel(series, config.advice().priors().keySet());
    }

    @Override
    public Optional<Prior> carryOver(String parameter, double value, double sd, Map<String, Prior> priors) {
        ParameterSetting shape = config.parameters().get("p");
        double share = curve().rateAtMsy(shape == null ? 1 : Objects.requireNonNullElse(shape.fixed(), 1.0));
        return switch (parameter) {
            case "depletion" -> Optional.ofNullable(priors.get(Priors.START)).map(start -> start.stated(value, sd));
            case "r" ->
                Optional.ofNullable(priors.get(Priors.RATE))
                        .map(rate -> rate.stated(Math.min(rate.most(), share * value), Math.hypot(sd, 0.2)));
            default -> Optional.empty();
        };
    }

    @Override
    public Ensemble draws(Posterior posterior, Series series) {
        AdviceSettings advice = config.advice();
        return posterior.ensemble(
                posterior.model(),
                advice.modelError() ? posterior.modelError() : 0,
                advice.calibration() ? AssessedStocks.calibration(series) : null);
    }

    /** Of several indices, the one that was seen last is forecast, and of those the longest. */
    @Override
    public Optional<Forecasted> forecasted(Series series) {
        List<Column> indices = series.all(Role.INDEX);
        List<Column> errors = series.all(Role.INDEX_SE);
        int place = Column.leading(indices).map(indices::indexOf).orElse(0);
        if (place == 0) {
            return Optional.empty();
        }
        // Standard errors go with the indices by their order, so they are left out if the leading index has none.
        List<Column> first =
                place < errors.size() ? List.of(indices.get(place), errors.get(place)) : List.of(indices.get(place));
        List<Column> ordered = Stream.concat(
                        first.stream(),
                        series.columns().stream()
                                .filter(column -> !first.contains(column)
                                        && (place < errors.size() || column.role() != Role.INDEX_SE)))
                .toList();
        return Optional.of(new Forecasted(this, series.with(ordered), series.time(series.history())));
    }
}
