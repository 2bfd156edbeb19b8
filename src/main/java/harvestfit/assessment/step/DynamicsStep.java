package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.dynamics.Bifurcation;
import harvestfit.dynamics.Dynamics;
import harvestfit.dynamics.Regime;
import harvestfit.dynamics.StabilityMap;
import harvestfit.dynamics.Sweep;
import harvestfit.management.Simulation;
import harvestfit.model.Parameter;
import harvestfit.model.ParameterList;
import harvestfit.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The dynamics of the chosen fit, and how they change with the parameters that the config names. */
final class DynamicsStep {
    private static final Pattern RANGE =
            Pattern.compile("([^=]+)(?:=(-?[\\d.]+(?:[eE]-?\\d+)?):(-?[\\d.]+(?:[eE]-?\\d+)?))?");

    private final BestFit best;
    private final List<Parameter> parameters;
    private final double[][] states;

    private DynamicsStep(BestFit best) {
        this.best = best;
        parameters = best.fit.problem().parameters();
        states = best.fit.filtered(best.fit.values());
    }

    static Dynamics run(BestFit best) {
        return new DynamicsStep(best).dynamics();
    }

    private Dynamics dynamics() {
        Config.Sweeps asked = best.data.config.dynamics();
        List<String> usual = best.data.family.traits().parameters().sweeps().stream()
                .filter(name -> ParameterList.placeOf(parameters, name) != ParameterList.ABSENT)
                .limit(2)
                .toList();
        boolean costly = best.chosen.model().isCostly();
        List<Bifurcation> bifurcations = (asked.bifurcations().isEmpty()
                        ? usual.stream().limit(1).toList()
                        : asked.bifurcations())
                .stream()
                        .map(this::sweep)
                        .map(sweep -> Bifurcation.of(
                                sweep,
                                costly && !usual.contains(sweep.parameter()) ? 40 : 140,
                                value -> regime(Map.of(sweep.parameter(), value))))
                        .toList();
        List<Sweep> axes = (asked.map().isEmpty() ? usual : asked.map())
                .stream().map(this::sweep).toList();
        InputException.require(
                axes.size() < 2 || !axes.get(0).parameter().equals(axes.get(1).parameter()), "sweep.same-parameter");
        int cells = costly ? 16 : 48;
        StabilityMap map = axes.size() < 2
                ? null
                : StabilityMap.of(
                        axes.get(0),
                        axes.get(1),
                        cells,
                        (x, y) -> regime(
                                Map.of(axes.get(0).parameter(), x, axes.get(1).parameter(), y)));
        return Dynamics.of(
                new Regime(best.point.population(), best.environment.mean(), true),
                best.today(),
                best.environment,
                Simulation.cap(best.history),
                best.data.seed(),
                bifurcations,
                map);
    }

    /** From NAME or NAME=FROM:TO. Without a range it runs from a fifth of the value to three times it. */
    private Sweep sweep(String text) {
        Matcher range = RANGE.matcher(text.replace(" ", ""));
        InputException.require(
                range.matches()
                        && (range.group(2) == null
                                || Stream.of(range.group(2), range.group(3))
                                        .allMatch(end -> end.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE].*)?"))),
                "sweep.malformed",
                text);
        int place = ParameterList.placeOf(parameters, range.group(1));
        if (place == ParameterList.ABSENT) {
            throw InputException.unknown(
                    Text.of("sought.parameter-to-vary"),
                    range.group(1),
                    parameters.stream().map(Parameter::name).toList());
        }
        Parameter parameter = parameters.get(place);
        double value = best.fit.values()[place];
        if (range.group(2) == null) {
            if (parameter.isOfFormula() && value != 0) {
                return new Sweep(
                        parameter.name(), Math.min(value / 5, 3 * value), Math.max(value / 5, 3 * value), value);
            }
            double size = value != 0 ? Math.abs(value) : parameter.size() / 3;
            double from = parameter.domain().isLogarithmic() && value > 0
                    ? value / 5
                    : Math.max(parameter.domain().least(), value - 2 * size);
            return new Sweep(parameter.name(), from, Math.min(parameter.domain().most(), 3 * size), value);
        }
        Sweep sweep = new Sweep(
                parameter.name(), Double.parseDouble(range.group(2)), Double.parseDouble(range.group(3)), value);
        InputException.require(
                sweep.from() < sweep.to()
                        && parameter.domain().contains(sweep.from())
                        && parameter.domain().contains(sweep.to()),
                "sweep.bad-range",
                text,
                parameter.domain().wording());
        return sweep;
    }

    /** The regime with some values changed; none where they are impossible together. */
    private Optional<Regime> regime(Map<String, Double> changes) {
        double[] values = best.fit.values();
        changes.forEach((name, value) -> values[ParameterList.placeOf(parameters, name)] = value);
        try {
            best.chosen.model().check(values);
        } catch (InputException e) {
            return Optional.empty();
        }
        return Optional.of(new Regime(
                best.chosen.model().population(values, states, best.chosen.sigma()), best.environment.mean(), true));
    }
}
