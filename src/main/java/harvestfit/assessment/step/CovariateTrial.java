package harvestfit.assessment.step;

import harvestfit.assessment.stock.FittedForm;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.StockHistory;
import harvestfit.data.Series;
import harvestfit.forecast.Futures;
import harvestfit.forecast.Method;
import harvestfit.forecast.ModelAverage;
import harvestfit.forecast.Prediction;
import harvestfit.forecast.Validation;
import harvestfit.model.RandomStreams;
import harvestfit.result.CovariateCheck;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Repeats the check on unseen seasons for the population model without its covariates. */
final class CovariateTrial {
    private CovariateTrial() {}

    /** Empty if the harvest model has no covariate. It is also empty for a formula, because a covariate cannot be removed from one. */
    static Optional<CovariateCheck> of(Stock stock, StockHistory past, Validation validation) {
        if (!stock.hasFood() || stock.hasFormula()) {
            return Optional.empty();
        }
        double without = validation.scoredSeasons().stream()
                .collect(Collectors.groupingBy(Validation.Season::origin))
                .values()
                .stream()
                .toList()
                .parallelStream()
                .flatMapToDouble(seasons -> errors(stock, past, seasons))
                .sorted()
                .average()
                .orElse(Double.NaN);
        return Optional.of(new CovariateCheck(
                        validation.score(Method.MODEL.label()).mae(), without))
                .filter(check -> Double.isFinite(check.mae() + without));
    }

    /** @param seasons those that were forecast from one origin, in order */
    private static DoubleStream errors(Stock stock, StockHistory past, List<Validation.Season> seasons) {
        int origin = seasons.get(0).origin();
        int horizon = seasons.get(seasons.size() - 1).time() - origin;
        Series known = past.knownAfter(origin - stock.series().time(0) + 1).withoutCovariates();
        List<FittedForm> forms = stock.fitter.fitDistinct(known.withLength(known.history()));
        if (forms.isEmpty()) {
            return DoubleStream.of(Double.NaN);
        }
        Series future = Futures.one(
                known, stock.target(), horizon, RandomStreams.COVARIATES.stream(stock.seed(), known.history()));
        Prediction prediction = new ModelAverage(
                        forms.stream().map(FittedForm::fit).toList(), future, horizon)
                .predict(future, horizon);
        return seasons.stream()
                .mapToDouble(season ->
                        Math.abs(prediction.mean()[season.time() - origin - 1] - Math.log(season.observed())));
    }
}
