package harvestfit.assessment.step;

import harvestfit.advice.Projector;
import harvestfit.advice.Quota;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Scenarios;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.NumberText;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.dynamics.Environment;
import harvestfit.fit.FitException;
import harvestfit.forecast.ForecastProblem;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Futures;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.forecast.Validation;
import harvestfit.management.Conditions;
import harvestfit.result.Advice;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Forecasts;
import harvestfit.result.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Validation and the forecast, which share what they learn at each origin. */
public final class ForecastStep {

    private static final int USUAL_ORIGINS = 12;
    private static final int USUAL_HORIZON = 3;

    private final Stock data;
    private final Config.Checking checking;
    private final int history;
    private final int horizon;
    private final int first;
    private final Forecaster forecaster;

    /** @param leading the form that counts most in the forecast, which is fitted only if it is asked for
     * @param conditions the scenarios of poor, usual and rich covariates, by those words */
    public record Outcome(
            Forecasts forecasts,
            Supplier<Optional<FittedForm>> leading,
            Diagnosis diagnosis,
            Map<String, ForecastBasis.Scenario> conditions) {
        public static final Outcome NONE = new Outcome(Forecasts.NONE, Optional::empty, Diagnosis.NONE, Map.of());
    }

    /** @param advice its quota changes the forecast of an index */
    static Outcome run(Stock data, int first, Set<Task> tasks, Advice advice, Progress progress) {
        ForecastStep step = new ForecastStep(data, first, progress);
        boolean checks = tasks.contains(Task.VALIDATE);
        Validation validation =
                checks ? step.validate(!tasks.contains(Task.REPORT)).orElse(null) : null;
        TrackRecord record = validation == null ? null : step.record(validation);
        Diagnosis skill = checks ? Skill.of(validation, record, Method.suiting(data.family.isGame())) : Diagnosis.NONE;
        if (!tasks.contains(Task.FORECAST)) {
            int seasons = step.history - (validation == null ? 0 : validation.horizon() + data.ageAtReturn());
            return new Outcome(
                    new Forecasts(
                            validation, record, null, validation == null ? null : step.basis(seasons, "", List.of())),
                    () -> step.leadingForm(seasons),
                    skill,
                    Map.of());
        }
        List<Forecaster.Point> forecast = step.forecast();
        Map<String, ForecastBasis.Scenario> conditions = step.conditions();
        return new Outcome(
                new Forecasts(
                        validation,
                        record,
                        forecast,
                        step.basis(step.history, step.drivers(), step.scenarios(advice, conditions.values()))),
                () -> step.leadingForm(step.history),
                skill.and(Diagnosis.of(step.extrapolations())),
                conditions);
    }

    /** The check again, with each driver known only as far ahead as it is known today. */
    private TrackRecord record(Validation validation) {
        Series today = future().apply(data.prepared);
        Map<String, Integer> known = new LinkedHashMap<>();
        for (Column column : today.columns()) {
            int ahead = (int) IntStream.range(history, history + horizon)
                    .takeWhile(t -> !Double.isNaN(column.at(t)))
                    .count();
            if ((Futures.isDrawn(column) || Futures.isHeld(column, data.target()))
                    && !data.family.hidden().contains(column.role())
                    && ahead < Math.min(horizon, validation.horizon())) {
                known.put(column.name(), ahead);
            }
        }
        int unreturned = data.ageAtReturn();
        UnaryOperator<Series> asToday = series -> series.map(column -> column.with(
                column.length(),
                t -> (long) t - series.history() - unreturned < known.getOrDefault(column.name(), Integer.MAX_VALUE)
                        ? column.at(t)
                        : Double.NaN));
        Validation blind = known.isEmpty()
                ? validation
                : Validation.withDrivers(
                        forecaster, history, validation.origins(), validation.horizon(), unreturned, asToday);
        Validation.Score score = blind.score(Method.COMBINED);
        return new TrackRecord(
                blind.forecasts(),
                score.mae(),
                blind.score(Method.LAST_VALUE.label()).mae(),
                score.coverage80(),
                known.isEmpty() ? Double.NaN : validation.score(Method.COMBINED).mae(),
                unreturned,
                List.copyOf(known.keySet()),
                known.isEmpty() ? null : blind.seasons());
    }

    /** @param first the first season to show a forecast for */
    private ForecastStep(Stock data, int first, Progress progress) {
        InputException.require(
                data.hasData(),
                "There are no data to forecast from or to check against. Name a file with 'file' under [data], or with --data.");
        this.data = data;
        checking = data.config.validation();
        history = data.series().history();
        this.first = first;
        horizon = first - data.series().time(history) + data.config.forecast().seasons();
        forecaster = new Forecaster(
                data,
                Math.max(
                        horizon,
                        Objects.requireNonNullElse(
                                        checking.holdout(),
                                        Objects.requireNonNullElse(checking.horizon(), USUAL_HORIZON))
                                + data.ageAtReturn()),
                total -> progress.start("past forecasts", total));
    }

    /** @param needed whether a series that is too short for the usual check is an error */
    Optional<Validation> validate(boolean needed) {
        int spare = history - Forecaster.firstOrigin(data) - data.ageAtReturn();
        Integer holdout = checking.holdout();
        boolean asked = holdout != null || checking.origins() != null;
        int usual = spare >= 2 * USUAL_HORIZON ? USUAL_HORIZON : 1;
        int wanted = holdout != null ? holdout : Objects.requireNonNullElse(checking.horizon(), usual);
        // A report that forecasts further than the series can be checked is checked as far as it can be.
        int ahead = asked || needed ? wanted : Math.min(wanted, Math.max(1, spare / 2));
        int origins = holdout != null
                ? 1
                : Objects.requireNonNullElse(
                        checking.origins(),
                        Math.max(
                                1, Math.min(USUAL_ORIGINS, Math.min(spare, Math.max(4, 2 * history / 5)) - ahead + 1)));
        if (origins + ahead - 1 > spare) {
            InputException.require(
                    !needed && !asked,
                    "This check holds back " + NumberText.count(origins + ahead - 1, "season") + " of " + history
                            + ", but only " + Math.max(0, spare) + " can be spared, since a fit needs "
                            + ForecastProblem.FEWEST
                            + " with a value above 0."
                            + (spare > 0 ? " Lower --holdout, --origins or --horizon." : " Add more seasons."));
            return Optional.empty();
        }
        Validation validation = Validation.of(forecaster, history, origins, ahead, data.ageAtReturn());
        InputException.require(
                validation.forecasts() > 0 || !needed,
                "None of the held-out seasons has a value above 0 to check against. Hold out more of them.");
        return Optional.of(validation).filter(checked -> checked.forecasts() > 0);
    }

    private List<Forecaster.Point> forecast() {
        forecaster.prepare(history, history);
        List<Forecaster.Point> points = ahead(future());
        if (points.stream().anyMatch(point -> !Double.isFinite(point.median()))) {
            throw new FitException(
                    "No forecast was possible: it grows past any number. Shorten --horizon, or check the future values.");
        }
        return points;
    }

    /** A closed season has a catch of 0, but nothing else to forecast. */
    private List<Forecaster.Point> ahead(UnaryOperator<Series> scenario) {
        return forecaster.forecast(history, horizon, scenario).stream()
                .filter(point -> point.time() >= first
                        && (data.target() == Role.CATCH
                                || !data.series()
                                        .isClosed(point.time() - data.series().time(0))))
                .toList();
    }

    private UnaryOperator<Series> future() {
        return Scenarios.given(data.config, data.config.forecast().future(), horizon);
    }

    /** The form that counts most in the forecast, among those that advise. */
    Optional<FittedForm> leadingForm(int seasons) {
        return Optional.of(formsAfter(seasons))
                .filter(forms -> !forms.isEmpty())
                .map(FittedForm::choose);
    }

    private List<FittedForm> formsAfter(int seasons) {
        return data.quickFits(data.knownAfter(seasons).withLength(seasons));
    }

    private Map<String, ForecastBasis.Scenario> conditions() {
        Map<String, ForecastBasis.Scenario> all = new LinkedHashMap<>();
        List<FittedForm> forms = data.quickFits(data.past());
        Environment environment = data.environment();
        if (!forms.isEmpty() && environment.varies() && environment.block() > 0) {
            Conditions.of(FittedForm.choose(forms).population(), environment)
                    .forEach((name, covariates) -> all.put(
                            name,
                            new ForecastBasis.Scenario(
                                    ForecastBasis.Kind.CROP,
                                    name + " years",
                                    data.describe(covariates),
                                    ahead(Scenarios.steady(covariates, horizon)))));
        }
        return all;
    }

    /** @param seasons how many first ones the forecast has learnt from */
    private ForecastBasis basis(int seasons, String drivers, List<ForecastBasis.Scenario> scenarios) {
        ForecastForms forms = new ForecastForms(formsAfter(seasons));
        return new ForecastBasis(
                forecaster.weights(seasons),
                forms.weights(),
                drivers,
                scenarios,
                data.captions.target(),
                data.series().time(0),
                IntStream.range(0, history).mapToDouble(data::observed).toArray(),
                data.rival(first - data.series().time(0)),
                forecaster.kind(),
                forms.flags(),
                forms.leading().orElse(null));
    }

    private List<ForecastBasis.Scenario> scenarios(Advice advice, Collection<ForecastBasis.Scenario> conditions) {
        List<ForecastBasis.Scenario> scenarios = new ArrayList<>(conditions);
        Quota quota = advice.quota();
        Map<String, List<Projector.Season>> paths = Objects.requireNonNullElse(advice.projections(), Map.of());
        if (quota != null && data.target() == Role.INDEX) {
            scenarios.add(underCatch(
                    ForecastBasis.Kind.ADVISED_QUOTA, "the advised quota", quota.catchKey(), paths.get("quota")));
            scenarios.add(underCatch(
                    ForecastBasis.Kind.RECENT_CATCH,
                    "the recent catch",
                    quota.recent().mean(),
                    paths.get("recent")));
        }
        for (Config.Scenario own : data.config.forecast().scenarios()) {
            String values = own.values().entrySet().stream()
                    .map(entry -> entry.getKey() + " "
                            + entry.getValue().stream().map(NumberText::number).collect(Collectors.joining(", ")))
                    .collect(Collectors.joining("; "));
            scenarios.add(new ForecastBasis.Scenario(
                    ForecastBasis.Kind.OWN,
                    own.name(),
                    values,
                    ahead(Scenarios.given(data.config, own.values(), horizon))));
        }
        return scenarios;
    }

    private ForecastBasis.Scenario underCatch(
            ForecastBasis.Kind kind, String name, double amount, @Nullable List<Projector.Season> path) {
        // The last season's catch may still be to come, though its survey is in.
        UnaryOperator<Series> catching = series -> series.map(column -> column.with(
                history + horizon, t -> column.role() == Role.CATCH && t >= data.nextSeason() ? amount : column.at(t)));
        return new ForecastBasis.Scenario(
                kind,
                name,
                "a catch of "
                        + (kind == ForecastBasis.Kind.ADVISED_QUOTA
                                ? NumberText.allowed(amount)
                                : NumberText.number(amount))
                        + " each season",
                Optional.ofNullable(path)
                        .flatMap(
                                seasons -> data.family.projected(seasons.subList(0, Math.min(horizon, seasons.size()))))
                        .orElseGet(() -> ahead(catching)));
    }

    private String drivers() {
        Series ahead = future().apply(data.prepared);
        StringJoiner text = new StringJoiner(" ");
        for (Column column : ahead.columns()) {
            long known = IntStream.range(history, history + horizon)
                    .filter(t -> !Double.isNaN(column.at(t)))
                    .count();
            boolean held = Futures.isHeld(column, data.target());
            if (held || Futures.isDrawn(column)) {
                String drawn =
                        "drawn from past seasons" + (Futures.isPersistent(ahead) ? " that followed a similar one" : "");
                String rest = held ? "held at the last value" : drawn;
                String some = known == 0
                        ? rest
                        : "known for " + NumberText.count((int) known, "season") + " and otherwise " + rest;
                text.add("Future values of '" + column.name() + "' are " + (known == horizon ? "known" : some) + ".");
            }
        }
        return text.toString();
    }

    /** A warning for each driver that is given ahead outside all that the past has shown. */
    List<Warning> extrapolations() {
        return future().apply(data.prepared).columns().stream()
                .filter(column -> {
                    double[] past = column.present(history);
                    return IntStream.range(history, history + horizon)
                            .anyMatch(t -> column.at(t) < StatUtils.min(past) || column.at(t) > StatUtils.max(past));
                })
                .map(
                        column -> Warning.Code.EXTRAPOLATION.saying(
                                "A future value of '" + column.name()
                                        + "' lies outside the range of the past, so the forecast goes beyond what the data show. Allow for more error than its interval."))
                .toList();
    }
}
