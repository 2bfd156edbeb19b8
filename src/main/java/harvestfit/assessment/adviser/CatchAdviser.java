package harvestfit.assessment.adviser;

import harvestfit.advice.EffortRule;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.step.ForecastStep;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.forecast.Forecaster;
import harvestfit.result.Advice;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Forecasts;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Advice from catch alone, which is on effort. */
record CatchAdviser(Stock stock) implements Adviser {
    @Override
    public Outcome advise(Analyses analyses, boolean report) {
        Series series = stock.prepared;
        Recent recent = stock.recent().orElseThrow();
        QuotaSeason when = QuotaSeason.of(stock, recent);
        Forecasts ahead = analyses.forecasts(null).forecasts();
        ToDoubleFunction<List<Forecaster.Point>> then = points -> points.stream()
                .filter(point -> point.time() <= when.season())
                .reduce((earlier, later) -> later)
                .orElse(points.get(0))
                .median();
        boolean cropKnown = QuotaSeason.isCropKnown(stock, stock.nextSeason + when.lead());
        List<Quota.ForCrop> crops = Stream.ofNullable(ahead.forecastBasis())
                .flatMap(basis -> basis.scenarios().stream())
                .filter(one -> !cropKnown && one.kind() == ForecastBasis.Kind.CROP)
                .map(one -> new Quota.ForCrop(
                        one.name().replace(ForecastStep.YEARS, ""),
                        one.description(),
                        then.applyAsDouble(one.forecast())))
                .toList();
        double[] open = IntStream.range(0, series.history())
                .filter(t -> !series.isClosed(t))
                .mapToDouble(series.get(Role.CATCH)::at)
                .filter(value -> value > 0)
                .toArray();
        Quota quota = EffortRule.quota(
                when.season(),
                open,
                ahead.forecast() == null ? recent.mean() : then.applyAsDouble(ahead.forecast()),
                crops,
                recent,
                stock.config.advice().control());
        boolean unused =
                stock.resilience != null || !stock.config.advice().priors().isEmpty();
        return new Outcome(
                Advice.of(
                        when.stamp(quota),
                        Status.unknown(series.time(series.history() - 1), Status.Grounds.CATCH_ALONE)),
                null,
                unused
                        ? List.of(
                                "Resilience and the priors of the status are not used, since catch alone gives no status.")
                        : List.of(),
                List.of());
    }
}
