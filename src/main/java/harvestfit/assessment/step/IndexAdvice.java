package harvestfit.assessment.step;

import harvestfit.advice.Allowance;
import harvestfit.advice.CatchRule;
import harvestfit.advice.Crop;
import harvestfit.advice.IndexRule;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.assessment.stock.Beliefs;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.Figures;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.FamilyKind;
import harvestfit.fit.FitException;
import harvestfit.fit.Posterior;
import harvestfit.forecast.Subject;
import harvestfit.model.PossibleStock;
import harvestfit.model.StatusModel;
import harvestfit.model.status.BiomassModel;
import harvestfit.model.status.GameModel;
import harvestfit.result.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Advice from catches with an index or effort. */
final class IndexAdvice {
    /** With fewer values of an index the posterior would be little but the priors. */
    private static final int FEWEST_VALUES = 5;

    private IndexAdvice() {}

    static Status.Grounds grounds(Stock data) {
        Series series = data.prepared;
        int[] values = counts(data).stream().mapToInt(index -> index.length).toArray();
        if (Arrays.stream(values).max().orElse(0) < 2) {
            return Status.Grounds.CATCH_ALONE;
        }
        return Arrays.stream(values).sum() >= FEWEST_VALUES + values.length - 1 && series.history() >= Subject.FEWEST
                ? Status.Grounds.INDEX
                : Status.Grounds.INDEX_TREND;
    }

    /** The values of each index in order or, where there is only effort, the catch for each unit of it. */
    private static List<double[]> counts(Stock data) {
        Series series = data.prepared;
        if (series.has(Role.INDEX) || !series.has(Role.EFFORT)) {
            return series.all(Role.INDEX).stream()
                    .map(index -> index.present(series.history()))
                    .toList();
        }
        Column effort = data.series().get(Role.EFFORT);
        Column catches = series.get(Role.CATCH);
        return List.of(IntStream.range(0, series.history())
                .mapToDouble(t -> catches.at(t) / effort.at(t))
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .toArray());
    }

    static AdviceStep run(Stock data, Status.Grounds grounds, boolean drawn) {
        // The mean that stands in for a missing effort would make that season's catch mislead.
        Series series = data.ahead()
                .map(column -> column.role() == Role.EFFORT
                        ? column.with(column.length(), data.series().get(Role.EFFORT)::at)
                        : column);
        InputException.require(
                AdviceStep.recent(data).isPresent(),
                "Every catch is 0, so nothing sets the size of the stock. Check the column that --catch names.");
        if (grounds == Status.Grounds.INDEX_TREND) {
            return byTrend(data, series);
        }
        AdviceStep asRead = byModel(data, series, drawn);
        // Only zeros that end an index are still there, unless the user has said what all of them mean.
        List<Column> raw = data.series().all(Role.INDEX);
        List<Column> indices = series.all(Role.INDEX);
        BiPredicate<Integer, Integer> isZero = (k, t) -> k >= 0
                && k < raw.size()
                && raw.get(k).at(t) == 0
                && !Double.isNaN(indices.get(k).at(t));
        String zeros = series.times(t -> IntStream.range(0, raw.size()).anyMatch(k -> isZero.test(k, t)));
        if (zeros.isEmpty() || !data.config.data().indexZeros().equals("auto")) {
            return asRead;
        }
        AdviceStep asGaps = byModel(
                data,
                series.map(column -> column.with(
                        column.length(), t -> isZero.test(indices.indexOf(column), t) ? Double.NaN : column.at(t))),
                drawn);
        boolean collapse = asRead.quota().unlimited() <= asGaps.quota().unlimited();
        return (collapse ? asRead : asGaps)
                .warning(Warning.Code.ZERO_CATCH.saying("The index ends with 0 in " + zeros
                        + ", which may be a collapse or a survey that was not run. The advice takes the more careful reading, "
                        + (collapse ? "a collapse" : "a gap") + "; the other gives a quota of "
                        + Figures.number((collapse ? asGaps : asRead).quota().catchKey())
                        + ". Say which is true with --index-zeros gap or true."));
    }

    private static AdviceStep byTrend(Stock data, Series series) {
        int last = series.time(series.history() - 1);
        return AdviceStep.plain(
                Status.unknown(last, Status.Grounds.INDEX_TREND),
                IndexRule.quota(
                        last + 1,
                        counts(data),
                        AdviceStep.recent(data).orElseThrow(),
                        data.config.advice().care()),
                List.of());
    }

    private static AdviceStep byModel(Stock data, Series series, boolean drawn) {
        Config.Structure settings = data.config.model();
        GameModel.Food food = GameModel.Food.valueOf(
                Objects.requireNonNullElse(settings.covariateOn(), "growth").toUpperCase(Locale.ROOT));
        StatusModel model = data.family.kind() == FamilyKind.HARVEST
                ? new GameModel(series, food, settings.indexOf().equals("escapement"))
                : new BiomassModel(series);
        List<String> notes = new ArrayList<>();
        Posterior posterior;
        try {
            posterior = new Posterior(model, Beliefs.of(model, data, notes::add), data.seed());
        } catch (FitException e) {
            return byTrend(data, series).warning(Warning.Code.NO_FIT.saying(String.valueOf(e.getMessage())));
        }
        int last = series.time(series.history() - 1);
        List<PossibleStock.Indexed> stocks = posterior.stocks().stream()
                .map(PossibleStock.Indexed.class::cast)
                .toList();
        Status status =
                Status.of(last, series.time(model.lastOpenSeason()), Status.Grounds.INDEX, stocks, Allowance.USUAL);
        boolean fed = food != GameModel.Food.CATCHABILITY;
        Quota quota = CatchRule.quota(
                last + 1,
                stocks,
                status,
                AdviceStep.recent(data).orElseThrow(),
                data.config.advice().care(),
                fed ? AdviceStep.nextCrop(data) : new double[0],
                AdviceStep.crops(
                                data,
                                fed
                                        ? crop -> stocks.stream()
                                                .mapToDouble(stock -> Math.log(stock.next(crop)))
                                                .sum()
                                        : crop -> crop[0])
                        .stream()
                        .map(crop -> fed ? crop : new Crop(crop.name(), crop.described(), new double[0]))
                        .toList());
        return AdviceStep.sampled(data, posterior, status, quota, notes, drawn);
    }
}
