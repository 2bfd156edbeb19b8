package harvestfit.assessment.stock;

import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.dynamics.Environment;
import harvestfit.model.formula.Season;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Sets what drives a series in the seasons ahead. */
public final class Scenarios {
    private Scenarios() {}

    /** From values by column name, in the units of the file. The last value of a list repeats. */
    public static UnaryOperator<Series> given(Config config, Map<String, List<Double>> values, int horizon) {
        return series -> {
            List<Column> drivers = series.columns().stream()
                    .filter(column -> isDriver(column, series))
                    .toList();
            Map<Column, List<Double>> ahead = new HashMap<>();
            values.forEach((name, list) -> {
                Column column = drivers.stream()
                        .filter(one -> Names.matches(one.name(), name))
                        .findFirst()
                        .orElseThrow(() -> InputException.unknown(
                                Text.of("sought.driver"),
                                name,
                                drivers.stream().map(Column::name).toList()));
                boolean logged = Preparation.isLogged(config, column);
                boolean signed = column.role() == Role.COVARIATE && !logged;
                boolean mayBeZero = logged || column.role() == Role.CATCH;
                if (list.isEmpty()
                        || !list.stream()
                                .allMatch(value ->
                                        Double.isFinite(value) && (signed || value > 0 || (value == 0 && mayBeZero)))) {
                    throw new InputException(Text.of(signed ? "future.not-numbers" : "future.not-positive", name));
                }
                ahead.put(
                        column,
                        logged
                                ? list.stream()
                                        .map(value -> logOrLeast(value, column))
                                        .toList()
                                : list);
            });
            return set(series, horizon, column -> ahead.getOrDefault(column, List.of()));
        };
    }

    /** Every covariate at one value throughout. */
    public static UnaryOperator<Series> steady(double[] covariates, int horizon) {
        return series -> set(
                series,
                horizon,
                column -> column.role() == Role.COVARIATE
                        ? List.of(covariates[series.all(Role.COVARIATE).indexOf(column)])
                        : List.of());
    }

    /** Each covariate at one value wherever it is not known. */
    public static Series filled(Series series, double[] covariates) {
        return Season.renewAdjacent(series.setting(covariates, (column, t) -> Double.isNaN(column.at(t))));
    }

    /**
     * Like {@link #given}, for a forecast. The last crop may not have been measured yet. A fit uses the mean in its place, but the next
     * season depends on that crop, so this marks it as unknown again.
     */
    public static UnaryOperator<Series> forForecast(Stock stock, Map<String, List<Double>> values, int horizon) {
        UnaryOperator<Series> given = given(stock.config, values, horizon);
        if (!stock.hasFood()) {
            return given;
        }
        return series -> {
            int last = series.history() - 1;
            return given.apply(series).setting(stock.series().covariates(last), (column, t) -> t == last);
        };
    }

    private static boolean isDriver(Column column, Series series) {
        return EnumSet.of(Role.COVARIATE, Role.EFFORT, Role.SPAWNERS).contains(column.role())
                || (column.role() == Role.CATCH && series.has(Role.INDEX));
    }

    /** A formula that uses next() reads one season beyond the horizon, so that season is set too. */
    private static Series set(Series series, int horizon, Function<Column, List<Double>> ahead) {
        int past = series.history();
        int length = past + horizon + (series.has(Role.NEXT) ? 1 : 0);
        Series set = series.map(column -> {
            List<Double> values = ahead.apply(column);
            return column.with(
                    length,
                    t -> t < past || values.isEmpty()
                            ? column.at(t)
                            : values.get(Math.min(t - past, values.size() - 1)));
        });
        return Season.renewAdjacent(set);
    }

    /** A crop that fails stands at the poorest that was seen. */
    private static double logOrLeast(double value, Column logs) {
        return value > 0 ? Math.log(value) : StatUtils.min(logs.present(logs.length()));
    }

    /** The past covariates, drawn as the config asks, or those of the scenario that it names. */
    static Environment environment(Config config, Series prepared) {
        double[] mean = prepared.meanCovariates();
        String name = config.strategies().scenario();
        InputException.require(name == null || mean.length > 0, "future.scenario-without-covariate");
        if (mean.length == 0) {
            return Environment.CONSTANT;
        }
        if (name == null) {
            return new Environment(
                    IntStream.range(0, prepared.history())
                            .mapToObj(prepared::covariates)
                            .toArray(double[][]::new),
                    mean,
                    config.strategies().block());
        }
        List<Config.Scenario> scenarios = config.forecast().scenarios();
        Config.Scenario scenario = scenarios.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        Text.of("sought.scenario"),
                        name,
                        scenarios.stream().map(Config.Scenario::name).toList()));
        int length =
                scenario.values().values().stream().mapToInt(List::size).max().orElse(1);
        Series ahead = given(config, scenario.values(), length).apply(prepared.withLength(prepared.history()));
        double[][] rows = IntStream.range(0, length)
                .mapToObj(t -> ahead.covariates(prepared.history() + t))
                .toArray(double[][]::new);
        InputException.require(Double.isFinite(StatUtils.sum(rows[0])), "future.scenario-incomplete", name);
        return new Environment(rows, mean, 0);
    }
}
