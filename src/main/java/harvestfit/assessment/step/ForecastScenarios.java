package harvestfit.assessment.step;

import harvestfit.advice.Projector;
import harvestfit.advice.Quota;
import harvestfit.assessment.stock.Captions;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.assessment.stock.Scenarios;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.StockHistory;
import harvestfit.config.Config;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.dynamics.Environment;
import harvestfit.family.ForecastsByPosterior;
import harvestfit.forecast.Forecaster;
import harvestfit.management.Conditions;
import harvestfit.result.Advice;
import harvestfit.result.ForecastBasis;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The forecast again under other futures: poor and rich covariates, the advised and the recent catch, and the user's own. */
final class ForecastScenarios {
    private final Stock stock;
    private final int horizon;
    private final UnaryOperator<Series> future;
    private final @Nullable Integer firstUnknown;
    private final Function<UnaryOperator<Series>, List<Forecaster.Point>> forecast;
    private final Map<String, ForecastBasis.Scenario> conditions = new LinkedHashMap<>();
    private final List<ForecastBasis.Scenario> own;

    /**
     * @param future sets what is known of the seasons ahead
     * @param forecast under a change to the seasons ahead
     */
    ForecastScenarios(
            Stock stock,
            StockHistory past,
            int horizon,
            UnaryOperator<Series> future,
            Function<UnaryOperator<Series>, List<Forecaster.Point>> forecast) {
        this.stock = stock;
        this.horizon = horizon;
        this.future = future;
        this.forecast = forecast;
        Series known = future.apply(stock.prepared);
        firstUnknown = IntStream.range(0, known.history() + horizon)
                .filter(t -> Arrays.stream(known.covariates(t)).anyMatch(Double::isNaN))
                .mapToObj(known::time)
                .findFirst()
                .orElse(null);
        List<FittedForm> forms = past.quickFits(stock.past());
        Environment environment = stock.environment();
        if (!forms.isEmpty() && environment.varies() && environment.block() > 0) {
            Conditions.of(FittedForm.choose(forms).population(), environment)
                    .forEach((name, covariates) -> conditions.put(name, underCovariates(name, covariates)));
        }
        own = stock.config.forecast().scenarios().stream().map(this::ofUser).toList();
    }

    /** The first season with a covariate that the forecast does not know, if there is one. */
    @Nullable
    Integer firstUnknown() {
        return firstUnknown;
    }

    /** Those of poor, usual and rich covariates, by those words. */
    Map<String, ForecastBasis.Scenario> conditions() {
        return conditions;
    }

    /** All of them. A quota adds two where an index is forecast, since a catch changes that. */
    List<ForecastBasis.Scenario> under(Advice advice) {
        List<ForecastBasis.Scenario> all = new ArrayList<>(conditions.values());
        Quota quota = advice.quota();
        Map<String, List<Projector.Season>> paths = Objects.requireNonNullElse(advice.projections(), Map.of());
        if (quota != null && stock.target() == Role.INDEX) {
            double recent = quota.recent().mean();
            all.add(underCatch(
                    ForecastBasis.Kind.ADVISED_QUOTA,
                    quota.amount(),
                    NumberText.allowed(quota.amount()),
                    paths.get("quota")));
            all.add(underCatch(
                    ForecastBasis.Kind.RECENT_CATCH, recent, NumberText.number(recent), paths.get("recent")));
        }
        all.addAll(own);
        return all;
    }

    /** The forecast with the unknown covariates set to some values. If none is unknown, the values replace those of all the seasons ahead. */
    private ForecastBasis.Scenario underCovariates(String name, double[] covariates) {
        return new ForecastBasis.Scenario(
                ForecastBasis.Kind.CROP,
                Language.ENGLISH.say("name.future." + name),
                stock.describe(covariates),
                forecast.apply(
                        firstUnknown == null
                                ? Scenarios.steady(covariates, horizon)
                                : series -> Scenarios.filled(future.apply(series), covariates)));
    }

    private ForecastBasis.Scenario ofUser(Config.Scenario given) {
        String values = given.values().entrySet().stream()
                .map(entry -> entry.getKey() + " "
                        + Captions.figures(entry.getValue().stream()
                                .map(NumberText::number)
                                .toList()))
                .collect(Collectors.joining("; "));
        return new ForecastBasis.Scenario(
                ForecastBasis.Kind.OWN,
                given.name(),
                values,
                forecast.apply(Scenarios.forForecast(stock, given.values(), horizon)));
    }

    /** @param path the stock under that catch by the draws that set the quota, where there are any */
    private ForecastBasis.Scenario underCatch(
            ForecastBasis.Kind kind, double amount, String shown, @Nullable List<Projector.Season> path) {
        List<Forecaster.Point> points;
        if (path != null && stock.family instanceof ForecastsByPosterior family) {
            points = family.projected(path.subList(0, Math.min(horizon, path.size())));
        } else {
            // The last season's catch may still be to come, though its survey is in.
            points = forecast.apply(series -> series.map(column -> column.with(
                    stock.series().history() + horizon,
                    t -> column.role() == Role.CATCH && t >= stock.nextSeason() ? amount : column.at(t))));
        }
        return new ForecastBasis.Scenario(
                kind, Language.ENGLISH.say("name.future", kind), Text.of("future.catch", shown), points);
    }
}
