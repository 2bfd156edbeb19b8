package harvestfit.assessment.step;

import harvestfit.advice.Allowance;
import harvestfit.advice.Care;
import harvestfit.advice.EscapementGoal;
import harvestfit.advice.IndexRule;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.assessment.stock.Beliefs;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.fit.Interval;
import harvestfit.fit.Posterior;
import harvestfit.model.Draws;
import harvestfit.model.PossibleStock;
import harvestfit.model.recruit.StockRecruitModel;
import harvestfit.model.status.BroodModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Advice from spawners and recruits. */
final class BroodAdvice {
    private BroodAdvice() {}

    static AdviceStep run(Stock data, Status.Grounds grounds, ForecastStep.@Nullable Outcome ahead, boolean drawn) {
        Series series = data.ahead();
        Column spawners = series.get(Role.SPAWNERS);
        InputException.require(
                StockRecruitModel.pairs(series).length >= 3, Objects.requireNonNullElse(data.shortfall, ""));
        int last = series.time(IntStream.range(0, series.length())
                .filter(t -> spawners.at(t) > 0)
                .max()
                .orElseThrow());
        int season = Math.max(
                last + 1, series.time(series.history()) + data.config.data().lag());
        Care care = data.config.advice().care();
        if (grounds == Status.Grounds.MIXED_UNITS) {
            Recent recent = AdviceStep.recent(data)
                    .orElseGet(() -> Recent.implied(AdviceStep.lastQuota(data), last, AdviceStep.lastQuota(data)));
            return AdviceStep.plain(
                    Status.unknown(last, grounds),
                    IndexRule.quota(season, List.of(spawners.present(series.length())), recent, care),
                    List.of());
        }
        Config.Structure settings = data.config.model();
        BroodModel model = new BroodModel(
                raised(series),
                Objects.requireNonNullElse(settings.spawnersPerRecruit(), Double.NaN),
                data.ageAtReturn(),
                settings.mean());
        List<String> notes = new ArrayList<>();
        Posterior posterior = new Posterior(model, Beliefs.of(model, data, notes::add), data.seed());
        List<PossibleStock.Counted> stocks = posterior.stocks().stream()
                .map(PossibleStock.Counted.class::cast)
                .toList();
        Status status = Status.of(
                last,
                last,
                grounds,
                stocks,
                Allowance.forBroods(
                        stocks,
                        Arrays.stream(spawners.toArray())
                                .filter(count -> count > 0)
                                .toArray()));
        Recent recent = AdviceStep.recent(data)
                .orElseGet(() -> Recent.implied(model.impliedCatch(), last, AdviceStep.lastQuota(data)));
        double unit = Objects.requireNonNullElse(settings.spawnersPerRecruit(), 1.0);
        Interval run = Optional.ofNullable(ahead)
                .map(ForecastStep.Outcome::forecast)
                .map(forecast -> forecast.get(0))
                .map(next -> new Interval(unit * next.median(), unit * next.lower80(), unit * next.upper80()))
                .orElseGet(() -> EscapementGoal.run(stocks, Draws.OUTLOOK.stream(data.seed(), 1)));
        List<Quota.ForCrop> crops = AdviceStep.forecastCrops(data, ahead).stream()
                .map(crop -> new Quota.ForCrop(crop.name(), crop.covariates(), unit * crop.catchKey()))
                .toList();
        return AdviceStep.sampled(
                data,
                posterior,
                status,
                EscapementGoal.quota(season, stocks, status, recent, care, run, crops),
                notes,
                drawn);
    }

    /** Under normal errors a brood that failed is still 0, which has no logarithm. */
    private static Series raised(Series series) {
        double half = Arrays.stream(series.get(Role.RECRUITS).present(series.history()))
                        .filter(value -> value > 0)
                        .min()
                        .orElseThrow()
                / 2;
        return series.map(column -> column.role() == Role.RECRUITS
                ? column.with(column.length(), t -> Math.max(half, column.at(t)))
                : column);
    }
}
