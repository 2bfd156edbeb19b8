package harvestfit.assessment.step;

import harvestfit.assessment.stock.FittedForm;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Scenarios;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.StockHistory;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.fit.FitException;
import harvestfit.forecast.ForecastProblem;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Futures;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.forecast.Validation;
import harvestfit.result.Advice;
import harvestfit.result.CovariateCheck;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Forecasts;
import harvestfit.result.Warning;
import harvestfit.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Validation and the forecast, which share what they learn at each origin. */
public final class ForecastStep {

    /** By default the check forecasts three seasons from each of up to twelve origins. Each origin costs a refit, so more would slow a report. */
    private static final int USUAL_ORIGINS = 12;

    private static final int USUAL_HORIZON = 3;

    private final Stock data;
    private final StockHistory past;
    private final Config.Checking checking;
    private final int history;
    private final int horizon;
    private final int first;
    private final Forecaster forecaster;

    /**
     * @param forecast null where none was made
     * @param advising the best of the forms that may advise, which is fitted only if it is asked for
     * @param conditions the scenarios of poor, usual and rich covariates, by those words
     * @param advised the forecasts with the scenarios that some advice adds to them
     */
    public record Outcome(
            @Nullable List<Forecaster.Point> forecast,
            Supplier<Optional<FittedForm>> advising,
            Diagnosis diagnosis,
            Map<String, ForecastBasis.Scenario> conditions,
            Function<Advice, Forecasts> advised) {
        public static final Outcome NONE =
                new Outcome(null, Optional::empty, Diagnosis.NONE, Map.of(), advice -> Forecasts.NONE);
    }

    static Outcome run(Stock data, int first, Set<Task> tasks, Progress progress) {
        ForecastStep step = new ForecastStep(data, first, progress);
        boolean checks = tasks.contains(Task.VALIDATE);
        Validation validation =
                checks ? step.validate(!tasks.contains(Task.REPORT)).orElse(null) : null;
        TrackRecord record = validation == null ? null : step.record(validation);
        Diagnosis skill = checks
                ? Skill.of(validation, record, data.family.traits().blend().compared())
                : Diagnosis.NONE;
        CovariateCheck food = validation == null
                ? null
                : CovariateTrial.of(data, step.past, validation).orElse(null);
        if (!tasks.contains(Task.FORECAST)) {
            int seasons = step.history - (validation == null ? 0 : validation.horizon() + data.ageAtReturn());
            Forecasts checked = new Forecasts(
                    validation,
                    record,
                    null,
                    validation == null ? null : step.basis(seasons, "", List.of(), null),
                    food);
            return new Outcome(null, () -> step.advisingForm(seasons), skill, Map.of(), advice -> checked);
        }
        List<Forecaster.Point> forecast = step.forecast();
        ForecastScenarios scenarios = new ForecastScenarios(data, step.past, step.horizon, step.future(), step::ahead);
        Function<Advice, Forecasts> advised = advice -> new Forecasts(
                validation,
                record,
                forecast,
                step.basis(step.history, step.drivers(), scenarios.under(advice), scenarios.firstUnknown()),
                food);
        return new Outcome(
                forecast,
                () -> step.advisingForm(step.history),
                skill.and(Diagnosis.of(step.extrapolations())),
                scenarios.conditions(),
                advised);
    }

    /** The check again, with each driver known only as far ahead as it is known today. */
    private TrackRecord record(Validation validation) {
        Series today = futureSeries();
        Map<String, Integer> known = new LinkedHashMap<>();
        for (Column column : today.columns()) {
            int ahead = (int) IntStream.range(history, history + horizon)
                    .takeWhile(t -> !Double.isNaN(column.at(t)))
                    .count();
            if ((Futures.isDrawn(column) || Futures.isHeld(column, data.target()))
                    && !data.family.traits().columns().hidden().contains(column.role())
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
        InputException.require(data.hasData(), "error.forecast-without-data");
        this.data = data;
        past = new StockHistory(data);
        checking = data.config.validation();
        history = data.series().history();
        this.first = first;
        horizon = first - data.series().time(history) + data.config.forecast().seasons();
        forecaster = new Forecaster(
                past,
                Math.max(
                        horizon,
                        Objects.requireNonNullElse(
                                        checking.holdout(),
                                        Objects.requireNonNullElse(checking.horizon(), USUAL_HORIZON))
                                + data.ageAtReturn()),
                total -> progress.start(Text.of("progress.past-forecasts"), total));
    }

    /** @param needed whether a series that is too short for the usual check is an error */
    Optional<Validation> validate(boolean needed) {
        int spare = history - Forecaster.firstOrigin(past) - data.ageAtReturn();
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
                    spare > 0 ? "error.holdout" : "error.holdout-impossible",
                    origins + ahead - 1,
                    history,
                    Math.max(0, spare),
                    ForecastProblem.FEWEST);
            return Optional.empty();
        }
        Validation validation = Validation.of(forecaster, history, origins, ahead, data.ageAtReturn());
        InputException.require(validation.forecasts() > 0 || !needed, "error.nothing-held-out");
        return Optional.of(validation).filter(checked -> checked.forecasts() > 0);
    }

    private List<Forecaster.Point> forecast() {
        forecaster.prepare(history, history);
        List<Forecaster.Point> points = ahead(future());
        if (points.stream().anyMatch(point -> !Double.isFinite(point.median()))) {
            throw new FitException(Text.of("error.forecast-unbounded"));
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
        return Scenarios.forForecast(data, data.config.forecast().future(), horizon);
    }

    /** The user's columns with all that is known of the seasons ahead. */
    private Series futureSeries() {
        return future().apply(data.prepared).withoutAdjacent();
    }

    /** The form that counts most in the forecast, among those that advise. */
    private Optional<FittedForm> advisingForm(int seasons) {
        return Optional.of(formsAfter(seasons))
                .filter(forms -> !forms.isEmpty())
                .map(FittedForm::choose);
    }

    private List<FittedForm> formsAfter(int seasons) {
        return past.quickFits(past.knownAfter(seasons).withLength(seasons));
    }

    /** @param seasons how many first ones the forecast has learnt from */
    private ForecastBasis basis(
            int seasons,
            String drivers,
            List<ForecastBasis.Scenario> scenarios,
            @Nullable Integer covariatesUnknownFrom) {
        ForecastForms forms = new ForecastForms(formsAfter(seasons));
        return new ForecastBasis(
                forecaster.weights(seasons),
                forms.weights(),
                drivers,
                scenarios,
                data.captions.target(),
                data.series().time(0),
                IntStream.range(0, history).mapToDouble(past::observed).toArray(),
                past.rival(first - data.series().time(0)),
                forecaster.kind(),
                forms.flags(),
                forms.leading().orElse(null),
                covariatesUnknownFrom);
    }

    private String drivers() {
        Series ahead = futureSeries();
        StringJoiner text = new StringJoiner(" ");
        for (Column column : ahead.columns()) {
            long known = IntStream.range(history, history + horizon)
                    .filter(t -> !Double.isNaN(column.at(t)))
                    .count();
            boolean held = Futures.isHeld(column, data.target());
            if (held || Futures.isDrawn(column)) {
                String drawn = Futures.isPersistent(ahead) ? "drivers.drawn-alike" : "drivers.drawn";
                String rest = Text.of(held ? "drivers.held" : drawn);
                String some = known == 0 ? "drivers.unknown" : "drivers.partly-known";
                text.add(Text.of(known == horizon ? "drivers.known" : some, column.name(), known, rest));
            }
            if (column.role() == Role.COVARIATE && Double.isNaN(column.at(history - 1))) {
                text.add(Text.of("drivers.last-unknown", column.name(), ahead.time(history - 1)));
            }
        }
        return text.toString();
    }

    /** A warning for each driver that is given ahead outside all that the past has shown. */
    List<Warning> extrapolations() {
        return futureSeries().columns().stream()
                .filter(column -> {
                    double[] past = column.present(history);
                    return IntStream.range(history, history + horizon)
                            .anyMatch(t -> column.at(t) < StatUtils.min(past) || column.at(t) > StatUtils.max(past));
                })
                .map(column -> Warning.Code.EXTRAPOLATION.saying(Text.of("message.extrapolation", column.name())))
                .toList();
    }
}
