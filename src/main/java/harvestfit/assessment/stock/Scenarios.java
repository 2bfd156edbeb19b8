package harvestfit.assessment.stock;

import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.data.Role;
import harvestfit.data.Series;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
                                "column that drives the forecast named",
                                name,
                                drivers.stream().map(Column::name).toList()));
                boolean logged = Preparation.isLogged(config, column);
                boolean signed = column.role() == Role.COVARIATE && !logged;
                InputException.require(
                        !list.isEmpty()
                                && list.stream()
                                        .allMatch(value -> Double.isFinite(value)
                                                && (signed
                                                        || value > 0
                                                        || (value == 0 && (logged || column.role() == Role.CATCH)))),
                        "The future values of '" + name + "' must be a list of "
                                + (signed ? "numbers." : "numbers above 0."));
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

    private static boolean isDriver(Column column, Series series) {
        return EnumSet.of(Role.COVARIATE, Role.EFFORT, Role.SPAWNERS).contains(column.role())
                || (column.role() == Role.CATCH && series.has(Role.INDEX));
    }

    private static Series set(Series series, int horizon, Function<Column, List<Double>> ahead) {
        int past = series.history();
        return series.map(column -> {
            List<Double> values = ahead.apply(column);
            return column.with(
                    past + horizon,
                    t -> t < past || values.isEmpty()
                            ? column.at(t)
                            : values.get(Math.min(t - past, values.size() - 1)));
        });
    }

    /** A crop that fails stands at the poorest that was seen. */
    private static double logOrLeast(double value, Column logs) {
        return value > 0 ? Math.log(value) : StatUtils.min(logs.present(logs.length()));
    }
}
