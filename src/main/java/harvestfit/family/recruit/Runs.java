package harvestfit.family.recruit;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.forecast.ForecastProblem;
import harvestfit.result.BroodTable;
import harvestfit.result.ForecastBasis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The brood table read by year of return.
 *
 * @param classes the returns of each age, by brood year
 */
record Runs(Series broods, List<Column> classes) {

    /** Empty where it is not known in which year each fish came back. */
    static Optional<Runs> of(Series broods, List<Integer> statedAges) {
        if (broods.has(Role.RETURNS_AT_AGE)) {
            return Optional.of(new Runs(broods, broods.all(Role.RETURNS_AT_AGE)));
        }
        return statedAges.size() != 1 || !broods.has(Role.RECRUITS)
                ? Optional.empty()
                : Optional.of(new Runs(
                        broods,
                        List.of(Column.of(
                                Role.RETURNS_AT_AGE,
                                "age " + statedAges.get(0),
                                broods.get(Role.RECRUITS).toArray()))));
    }

    List<Integer> ages() {
        return classes.stream().map(SalmonTable::age).sorted().distinct().toList();
    }

    /** The run of a season, counted from the first brood; NaN unless every age is known. */
    double at(int season) {
        return classes.stream()
                .mapToDouble(column -> column.at(season - SalmonTable.age(column)))
                .sum();
    }

    BroodTable table() {
        Column spawners = broods.get(Role.SPAWNERS);
        return new BroodTable(
                classes.stream().map(Column::name).toList(),
                IntStream.rangeClosed(0, Math.max(broods.history() - 1, spawners.lastPresent()))
                        .filter(t -> !broods.isClosed(t))
                        .mapToObj(t -> new BroodTable.Brood(
                                broods.time(t),
                                spawners.at(t),
                                classes.stream()
                                        .mapToDouble(column -> column.at(t))
                                        .toArray(),
                                broods.get(Role.RECRUITS).at(t)))
                        .toList());
    }

    /** Each year's run by age, beside the spawners and covariates of the broods that gave it. It starts with the first whole run. */
    Series byYear(int length) {
        int oldest = Collections.max(ages());
        List<Column> columns = new ArrayList<>();
        // The shares of the ages come from the first runs, which every forecast has seen.
        int[] first = IntStream.range(oldest, oldest + length)
                .filter(t -> at(t) > 0)
                .limit(ForecastProblem.FEWEST)
                .toArray();
        double[] shares = classes.stream()
                .mapToDouble(column -> Arrays.stream(first)
                        .mapToDouble(t -> column.at(t - SalmonTable.age(column)) / at(t))
                        .sum())
                .toArray();
        for (Column driver : broods.only(role -> role == Role.SPAWNERS || role == Role.COVARIATE)
                .columns()) {
            columns.add(driver.with(length, t -> ofParents(driver, t + oldest, shares)));
        }
        columns.add(Column.of(Role.RECRUITS, ForecastBasis.RUN).with(length, t -> at(t + oldest)));
        classes.stream()
                .filter(column -> classes.size() > 1)
                .forEach(column ->
                        columns.add(column.with(length, t -> column.at(t + oldest - SalmonTable.age(column)))));
        return Series.of(broods.time(oldest), columns);
    }

    /** The mean over the broods of a run, each by its share. It is NaN where those that are known are under half of the run. */
    private double ofParents(Column driver, int season, double[] shares) {
        double sum = 0;
        double known = 0;
        for (int i = 0; i < shares.length; i++) {
            double value = driver.at(season - SalmonTable.age(classes.get(i)));
            if (!Double.isNaN(value)) {
                sum += shares[i] * value;
                known += shares[i];
            }
        }
        return known > StatUtils.sum(shares) / 2 ? sum / known : Double.NaN;
    }
}
