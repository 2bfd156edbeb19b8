package harvestfit.fit;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.DirectModel;
import harvestfit.model.Domain;
import harvestfit.model.Observed;
import harvestfit.model.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Any formula of some parameters and a row number, as a model that starts where it is told. */
record Regression(
        List<Parameter> parameters, double[] start, double[] data, ToDoubleBiFunction<double[], Integer> formula)
        implements DirectModel {
    static Regression unbounded(double[] start, double[] data, ToDoubleBiFunction<double[], Integer> formula) {
        return new Regression(
                IntStream.range(0, start.length)
                        .mapToObj(i -> Parameter.of("b" + i, "", Domain.ANY, Math.abs(start[i])))
                        .toList(),
                start,
                data,
                formula);
    }

    Fit fit() {
        return MultiStart.fit(Problem.of(this), 1, 1, MultiStart.Precision.FULL);
    }

    @Override
    public List<Observed> observed() {
        return List.of(Observed.of(Column.of(Role.CATCH, "y", data), false));
    }

    @Override
    public double[] guess(int attempt, RandomGenerator random) {
        return start.clone();
    }

    @Override
    public DirectModel on(Series series) {
        return this;
    }

    @Override
    public void predict(double[] values, double[][] expected) {
        Arrays.setAll(expected[0], row -> formula.applyAsDouble(values, row));
    }
}
