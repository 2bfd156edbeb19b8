package harvestfit.assessment.stock;

import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.Series;
import harvestfit.family.Family;
import harvestfit.forecast.ForecastProblem;
import harvestfit.result.Warning;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Makes a series ready for fitting from what its own past shows, and says what it assumed. */
public final class Preparation {
    /** Catches no more than this many counting steps above 0 are small enough for a zero to be a true one. */
    private static final int SMALL_COUNT = 5;

    private final Config config;
    private final Family family;
    private final Role target;
    private final Consumer<Warning> warn;

    Preparation(Config config, Family family, Consumer<Warning> warn) {
        this.config = config;
        this.family = family;
        target = family.traits().columns().target();
        this.warn = warn;
    }

    /** What is done once to the whole series, and does not depend on any catch. */
    static Series marked(Config config, Series series, Consumer<String> notes) {
        Set<Integer> closed = new HashSet<>();
        for (String text : config.data().closed()) {
            int season = Seasons.parse(text)
                            .orElseThrow(() -> new InputException(Text.of("preparing.closed-malformed", text)))
                    - series.time(0);
            InputException.require(
                    config.data().holdsManyStocks() || (season >= 0 && season < series.length()),
                    "preparing.closed-absent",
                    text);
            InputException.require(!(series.get(Role.CATCH).at(season) > 0), "preparing.closed-with-catch", text);
            closed.add(season);
        }
        return series.closing(closed::contains)
                .map(column -> isLogged(config, column) ? logged(series, column, notes) : column);
    }

    public static boolean isLogged(Config config, Column column) {
        return column.role() == Role.COVARIATE && config.data().isLogCovariate(column.name());
    }

    /** A crop that failed has no logarithm, and stands at half the smallest one. */
    private static Column logged(Series series, Column column, Consumer<String> notes) {
        String negative = series.times(t -> column.at(t) < 0);
        InputException.require(
                negative.isEmpty()
                        && column.lastAboveZero() >= 0
                        && IntStream.range(0, column.length()).noneMatch(t -> column.at(t) < 0),
                negative.isEmpty() ? "preparing.no-logarithm" : "preparing.no-logarithm-in-seasons",
                column.name(),
                negative);
        String zeros = series.times(t -> column.at(t) == 0);
        if (!zeros.isEmpty()) {
            notes.accept(Text.of("preparing.covariate-zeros", column.name(), zeros));
        }
        Column raised = column.withZerosRaised();
        return column.with(column.length(), t -> Math.log(raised.at(t)));
    }

    /** Why a least-squares fit of a series is not possible, if it is not. */
    Optional<String> shortfall(Series series) {
        Column outcome = series.get(target);
        Series quiet = new Preparation(config, family, warning -> {}).withZerosRead(series);
        int count =
                (int) IntStream.range(0, series.history()).filter(usable(quiet)).count();
        boolean enough = count >= ForecastProblem.FEWEST
                || (target == Role.INDEX
                        && count >= 3
                        && quiet.all(target).stream()
                                        .mapToInt(index -> index.present(series.history()).length)
                                        .sum()
                                >= ForecastProblem.FEWEST);
        if (series.history() > 0
                && Arrays.stream(outcome.present(series.history())).noneMatch(value -> value > 0)) {
            return Optional.of(Text.of("preparing.nothing-above-zero", outcome.name()));
        }
        return enough
                ? Optional.empty()
                : Optional.of(Text.of("preparing.few-seasons", count, outcome.name(), ForecastProblem.FEWEST));
    }

    private IntPredicate usable(Series series) {
        Column outcome = series.get(target);
        Column spawners = series.has(Role.SPAWNERS) ? series.get(Role.SPAWNERS) : null;
        return t -> !Double.isNaN(outcome.at(t)) && !series.isClosed(t) && (spawners == null || spawners.at(t) > 0);
    }

    private Series withZerosRead(Series series) {
        return (target == Role.CATCH ? closeZeros(series) : series)
                .map(column -> column.role() == Role.INDEX ? withoutLoneZeros(series, column) : column);
    }

    /** A zero with ordinary values after it is a survey that failed or was not run, since a stock does not come back from nothing. */
    private Column withoutLoneZeros(Series series, Column index) {
        String reading = config.data().indexZeros();
        int end =
                switch (reading) {
                    case "gap" -> series.history();
                    case "true" -> 0;
                    default -> index.lastAboveZero();
                };
        String zeros = series.times(t -> t < end && index.at(t) == 0);
        if (zeros.isEmpty()) {
            return index;
        }
        warn.accept(Warning.Code.ZERO_CATCH.saying(Text.of("preparing.index-zeros", index.name(), zeros)));
        return index.with(index.length(), t -> t < end && index.at(t) == 0 ? Double.NaN : index.at(t));
    }

    private Column bridged(Series series, Column catches) {
        String gaps = series.times(t -> Double.isNaN(catches.at(t)) && !awaitsCatch(series, t));
        if (!gaps.isEmpty()) {
            warn.accept(
                    Warning.Code.MISSING_SEASONS.saying(Text.of("preparing.catch-interpolated", catches.name(), gaps)));
        }
        return Gaps.bridged(series);
    }

    /** Whether a season's survey is in, and its harvest is still to come. */
    boolean awaitsCatch(Series series, int season) {
        return season == series.history() - 1
                && series.has(Role.INDEX)
                && Double.isNaN(series.get(Role.CATCH).at(season))
                && !series.isClosed(season)
                && !family.traits().columns().countedAfterHarvest();
    }

    Series prepare(Series series) {
        Column outcome = series.get(target);
        Series closed = withZerosRead(series);
        IntPredicate usable = usable(closed).or(t -> target == Role.INDEX && outcome.at(t) == 0);
        int first =
                IntStream.range(0, series.history()).filter(usable).findFirst().orElse(0);
        IntPredicate missing = t -> !usable.test(t)
                && !closed.isClosed(t)
                && !awaitsCatch(series, t)
                && (target != Role.INDEX
                        || (t > first && series.all(target).stream().allMatch(index -> Double.isNaN(index.at(t)))));
        warnOfGaps(outcome, series.times(missing.and(t -> !series.has(Role.SPAWNERS) || Double.isNaN(outcome.at(t)))));
        series.all(Role.SPAWNERS)
                .forEach(spawners -> warnOfGaps(
                        spawners,
                        // The broods that have not yet returned need their spawners too, since these give the coming
                        // runs.
                        series.times(
                                Math.max(series.history(), spawners.lastPresent() + 1),
                                t -> !(spawners.at(t) > 0)
                                        && (t >= series.history() ? !series.isClosed(t) : missing.test(t)))));
        return closed.map(column -> switch (column.role()) {
            case COVARIATE, EFFORT -> filled(closed, column);
            case INDEX, COUNT, RECRUITS -> raisedZeros(closed, column);
            case CATCH -> target == Role.CATCH ? raisedZeros(closed, column) : bridged(closed, column);
            default -> column;
        });
    }

    private void warnOfGaps(Column column, String seasons) {
        if (!seasons.isEmpty()) {
            warn.accept(Warning.Code.MISSING_SEASONS.saying(Text.of("preparing.gaps", column.name(), seasons)));
        }
    }

    private Series closeZeros(Series series) {
        Column catches = series.get(Role.CATCH);
        IntPredicate zero = t -> t < series.history() && catches.at(t) == 0 && !series.isClosed(t);
        String zeros = series.times(zero);
        // Where an index shows the stock, a catch of 0 need not: it only says that nothing was taken.
        boolean closed = config.data().zeros().equals("auto")
                ? (series.has(Role.INDEX) && !series.has(Role.EFFORT))
                        || !isSmallCounts(catches.present(series.history()))
                : config.data().zeros().equals("closed");
        if (zeros.isEmpty() || !closed) {
            return series;
        }
        warn.accept(Warning.Code.ZERO_CATCH.saying(Text.of("preparing.zeros-closed", zeros)));
        return series.closing(zero);
    }

    /** Judged against the finest step between two catches, so that the unit plays no part. */
    private static boolean isSmallCounts(double[] catches) {
        double[] distinct = Arrays.stream(catches)
                .filter(value -> value > 0)
                .sorted()
                .distinct()
                .toArray();
        double step = IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return distinct.length == 0 || distinct[0] <= (SMALL_COUNT + 1e-6) * step;
    }

    private Column raisedZeros(Series series, Column column) {
        IntPredicate zero = t -> t < series.history() && column.at(t) == 0 && !series.isClosed(t);
        String zeros = series.times(zero);
        if (zeros.isEmpty()) {
            return column;
        }
        boolean logged = config.fit().logErrors() || (column.role() == Role.INDEX && target != Role.INDEX);
        double half = column.with(series.history() + 1, t -> t < series.history() ? column.at(t) : 0)
                .withZerosRaised()
                .at(series.history());
        warn.accept(Warning.Code.ZERO_CATCH.saying(Text.of(
                        logged ? "preparing.zeros-raised" : "preparing.zeros-true",
                        column.name(),
                        zeros,
                        NumberText.number(half))
                + " " + Text.of(column.role() == Role.CATCH ? "preparing.mark-closed" : "preparing.leave-uncounted")));
        return column.with(column.length(), t -> logged && zero.test(t) ? half : column.at(t));
    }

    private Column filled(Series series, Column column) {
        double[] present = column.present(series.history());
        InputException.require(present.length > 0, "preparing.no-values", column.name());
        IntPredicate gap = t -> t < series.history() && Double.isNaN(column.at(t));
        String gaps = series.times(gap);
        if (gaps.isEmpty()) {
            return column;
        }
        double mean = StatUtils.mean(present);
        warn.accept(Warning.Code.MISSING_COVARIATE.saying(
                Text.of("preparing.mean-used", column.name(), gaps, NumberText.number(mean))));
        return column.with(column.length(), t -> gap.test(t) ? mean : column.at(t));
    }
}
