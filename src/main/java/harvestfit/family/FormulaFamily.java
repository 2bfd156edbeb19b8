package harvestfit.family;

import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.formula.Shift;
import harvestfit.model.PopulationModel;
import harvestfit.model.curve.Curve;
import harvestfit.model.curve.Curves;
import harvestfit.model.formula.Equation;
import harvestfit.model.formula.Season;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A family with the user's formulas in place of its built-in curves, which are then fitted only for comparison. It is not
 * {@link Assessed}, because the quota rules were tested on the built-in models alone.
 */
public record FormulaFamily(TakesFormulas builtIn, Equations equations) implements ForecastsOwnSeries {
    /** @param read the series as it was read */
    public static FormulaFamily of(TakesFormulas builtIn, Config config, Series read) {
        Curves.find(config.model().curve()).filter(Curve::onlyForecasts).ifPresent(curve -> {
            throw new InputException(Text.of("formula.forecast-curve", Text.name(curve.title())));
        });
        return new FormulaFamily(builtIn, Equations.of(config, builtIn.stockLetter(), read));
    }

    /** Dynamics are shown over the first parameters of the formula for growth. */
    @Override
    public Traits traits() {
        Traits usual = builtIn.traits();
        Traits.Parameters special = usual.parameters();
        List<String> sweeps = equations.growth().isEmpty()
                ? special.sweeps()
                : equations.growth().stream()
                        .flatMap(one -> one.parameters().stream())
                        .distinct()
                        .toList();
        return new Traits(
                usual.kind(),
                usual.columns(),
                usual.breeders(),
                usual.blend(),
                new Traits.Parameters(sweeps, special.noiseShares(), special.memories()),
                Set.of());
    }

    @Override
    public Series prepare(Series read, List<String> notes) {
        Series series = withAdjacent(builtIn.prepare(read, notes));
        List<String> kept = series.columns().stream().map(Column::name).toList();
        for (Equation equation : equations.all()) {
            for (String column : equation.names(Equation.Kind.COLUMN)) {
                if (!kept.contains(column)) {
                    throw equation.formula().fault("column-dropped", column);
                }
            }
        }
        notes.addAll(new FormulaNotes(equations, series).all());
        return series;
    }

    /** A note on the seasons that the fit leaves out, if there are any. It is an error if it leaves out all of them. */
    public Optional<String> leftOut(Series fitted) {
        Role target = traits().columns().target();
        Series predictable = builtIn.predictable(equations, fitted);
        if (fitted.history() > 0 && predictable.get(target).present(fitted.history()).length == 0) {
            throw new InputException(Text.of("formula.all-left-out"));
        }
        return Optional.of(fitted.times(t -> !Double.isNaN(fitted.get(target).at(t))
                        && Double.isNaN(predictable.get(target).at(t))))
                .filter(seasons -> !seasons.isEmpty())
                .map(seasons -> Text.of("formula.left-out", seasons));
    }

    /** Adds a column for each use of next or previous on a covariate or the spawners, so that cutting the series short loses none of their values. */
    private Series withAdjacent(Series series) {
        Stream<Column> adjacent = Stream.of(Shift.PREVIOUS, Shift.NEXT)
                .flatMap(shift ->
                        series.only(role -> role == Role.COVARIATE || role == Role.SPAWNERS).columns().stream()
                                .filter(column -> equations.all().stream().anyMatch(one -> one.reads(column, shift)))
                                .map(column -> Season.adjacent(column, shift)));
        return series.with(Stream.concat(series.withoutAdjacent().columns().stream(), adjacent)
                .toList());
    }

    @Override
    public List<Form> forms(Series series) {
        UnaryOperator<Series> predictable = known -> builtIn.predictable(equations, known);
        List<Form> compared = series.history() == 0
                ? List.of()
                : builtInForms(series).stream()
                        .map(form -> form.after(predictable))
                        .toList();
        return builtIn.formulaForms(equations, series).stream()
                .map(form -> form.after(predictable).beside(compared))
                .toList();
    }

    /** Every built-in curve, and each again without any crowding, which shows whether the data set a limit to the yield. */
    private List<Form> builtInForms(Series series) {
        List<Form> candidates =
                builtIn.forms(series).stream().filter(Form::isCandidate).toList();
        Map<String, Form> byLabel = new LinkedHashMap<>();
        Stream.concat(candidates.stream(), candidates.stream().flatMap(form -> form.contrasts().stream()))
                .filter(form -> form.purpose() != Form.Purpose.LACKS_A_PART)
                .forEach(form -> byLabel.putIfAbsent(form.label(), form.as(Form.Purpose.COMPARED)));
        Stream<Form> uncrowded = candidates.stream()
                .map(form -> new Form(
                        Language.ENGLISH.say("name.variant.no-crowding"),
                        Form.Purpose.UNCROWDED,
                        form.model(),
                        List.of(),
                        ((PopulationModel) form.model().apply(series)).withoutCrowding(),
                        ""));
        return Stream.concat(byLabel.values().stream(), uncrowded).toList();
    }

    @Override
    public Series known(Series series, int seasons) {
        return builtIn.known(series, seasons);
    }

    @Override
    public Optional<Forecasted> forecasted(Series series) {
        return builtIn.as(ForecastsOwnSeries.class)
                .flatMap(family -> family.forecasted(series))
                .map(view -> new Forecasted(
                        new FormulaFamily(view.family().as(TakesFormulas.class).orElseThrow(), equations),
                        withAdjacent(view.series()),
                        view.next()));
    }

    /** The ages at return belong to the data, whatever the curve. */
    @Override
    public <T extends Family> Optional<T> as(Class<T> role) {
        return role == HasGenerations.class ? builtIn.as(role) : ForecastsOwnSeries.super.as(role);
    }
}
