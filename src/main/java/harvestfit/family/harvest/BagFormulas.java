package harvestfit.family.harvest;

import harvestfit.data.Series;
import harvestfit.model.HarvestFunction;
import harvestfit.model.Parameter;
import harvestfit.model.formula.CompiledFormula;
import harvestfit.model.formula.Equation;
import harvestfit.model.formula.FormulaParameters;
import harvestfit.model.formula.Season;
import harvestfit.model.formula.StartDraw;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's formulas in one form of the harvest model. Their parameters come first among the model's, and a name that both have is one parameter. */
final class BagFormulas {
    final @Nullable CompiledFormula growth;
    final @Nullable CompiledFormula take;
    private final List<String> names;
    private final Series series;
    private final Season[] seasons;

    BagFormulas(HarvestForm.Written written, Series series) {
        this.series = series;
        names = written.all().stream()
                .flatMap(one -> one.parameters().stream())
                .distinct()
                .toList();
        growth = compiled(written.growth(), names, series);
        take = compiled(written.take(), names, series);
        seasons = seasons(series);
    }

    private static @Nullable CompiledFormula compiled(@Nullable Equation equation, List<String> names, Series series) {
        return equation == null ? null : new CompiledFormula(equation, names, series);
    }

    boolean isEmpty() {
        return growth == null && take == null;
    }

    /** What the formulas read in each season of a series; nothing where there is no formula. */
    Season[] seasons(Series other) {
        Season[] all = isEmpty() ? new Season[0] : Season.all(other);
        Stream.concat(Stream.ofNullable(take), Stream.ofNullable(growth))
                .forEach(formula -> formula.requireFiniteData(other, all));
        return all;
    }

    List<Parameter> parameters(double typicalCatch) {
        return isEmpty()
                ? List.of()
                : FormulaParameters.of(
                        Stream.concat(Stream.ofNullable(growth), Stream.ofNullable(take))
                                .toList(),
                        names,
                        random -> {
                            double[] values = FormulaParameters.unset(names.size());
                            fill(values, typicalCatch / HarvestGuess.odds(1, random), typicalCatch, random);
                            return values;
                        });
    }

    int size() {
        return names.size();
    }

    /** Draws the values that are not set, such that an escapement and a catch are near an equilibrium. */
    void fill(double[] values, double escapement, double taken, RandomGenerator random) {
        double stock = escapement + taken;
        Supplier<Season> season = () -> Season.drawn(seasons, series.history(), random);
        if (growth != null) {
            StartDraw.fill(growth, values, () -> new StartDraw.Point(escapement, season.get(), stock), random);
        }
        if (take != null) {
            StartDraw.fill(take, values, () -> new StartDraw.Point(stock, season.get(), taken), random);
        }
    }

    /** The hunters' rule in one season, for a form that has a formula for it. */
    HarvestFunction rule(double[] values, Season season) {
        CompiledFormula formula = Objects.requireNonNull(take);
        return new HarvestFunction.ByFormula(stock -> formula.at(values, stock, stock, season), 1);
    }

    /** Names the seasons in which a formula, at a typical stock, has no usable value for any of the parameter values that were tried. */
    void explainFailure(List<double[]> tried, double stock) {
        if (growth != null) {
            explain(growth, tried, stock, series.history() - 1, value -> value > 0, "not-positive");
        }
        if (take != null) {
            explain(take, tried, stock, series.history(), value -> true, "never-finite");
        }
    }

    private void explain(
            CompiledFormula formula,
            List<double[]> tried,
            double stock,
            int count,
            DoublePredicate usable,
            String key) {
        formula.requireDefined(
                series,
                count,
                t -> tried.stream()
                        .mapToDouble(values -> formula.at(values, stock, stock, seasons[t]))
                        .anyMatch(usable.and(Double::isFinite)),
                key);
    }
}
