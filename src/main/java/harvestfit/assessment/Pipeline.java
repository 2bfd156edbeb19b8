package harvestfit.assessment;

import harvestfit.advice.Evidence;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.assessment.step.AdviceStep;
import harvestfit.assessment.step.Diagnosis;
import harvestfit.assessment.step.FitChecks;
import harvestfit.assessment.step.ForecastStep;
import harvestfit.assessment.step.JudgementStep;
import harvestfit.assessment.step.ModelStep;
import harvestfit.assessment.step.StrategyStep;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.data.Role;
import harvestfit.fit.FitException;
import harvestfit.management.ReferencePoints;
import harvestfit.management.YieldCurve;
import harvestfit.model.Description;
import harvestfit.result.About;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the steps that some tasks need for one stock, and puts what they return into a result. */
final class Pipeline {
    private static final Set<Task> NEED_A_FIT = EnumSet.of(Task.FIT, Task.MSY, Task.STRATEGIES, Task.DYNAMICS);

    private Pipeline() {}

    /** What each step returned; null where it was not run. */
    private record Steps(
            @Nullable ModelStep model,
            ForecastStep.@Nullable Outcome ahead,
            @Nullable AdviceStep advice,
            List<Warning> warnings) {}

    static Result run(
            Stock data,
            Set<Task> tasks,
            @Nullable String name,
            BiFunction<Description, List<String>, About> about,
            Progress progress) {
        return result(
                data,
                tasks.contains(Task.ADVISE) ? advised(data, tasks, progress) : unadvised(data, tasks, progress),
                name,
                about);
    }

    private static Steps unadvised(Stock data, Set<Task> tasks, Progress progress) {
        data.requireFit();
        ModelStep model = Collections.disjoint(tasks, NEED_A_FIT)
                ? null
                : ModelStep.run(new BestFit(data, !tasks.equals(EnumSet.of(Task.DYNAMICS)), progress), tasks);
        // An index is forecast under the advised quota too.
        Quota quota = tasks.contains(Task.FORECAST)
                        && data.hasData()
                        && data.target() == Role.INDEX
                        && AdviceStep.grounds(data) == Status.Grounds.INDEX
                ? AdviceStep.fromData(data, Status.Grounds.INDEX, null, false).quota()
                : null;
        boolean predicts = tasks.contains(Task.VALIDATE) || tasks.contains(Task.FORECAST);
        return new Steps(model, predicts ? ForecastStep.run(data, tasks, quota, progress) : null, null, List.of());
    }

    /** A manager must set a quota whatever else fails, so a fit that the data do not allow is left out with a warning. */
    private static Steps advised(Stock data, Set<Task> tasks, Progress progress) {
        Status.Grounds grounds = AdviceStep.grounds(data);
        boolean report = tasks.contains(Task.REPORT);
        if (grounds == Status.Grounds.GIVEN) {
            BestFit best = new BestFit(data, false, progress);
            ModelStep model = report ? ModelStep.run(best, tasks) : null;
            StrategyStep strategies =
                    model == null ? StrategyStep.run(best) : Objects.requireNonNull(model.strategies());
            return new Steps(
                    model,
                    report && data.hasData() ? ForecastStep.run(data, tasks, null, progress) : null,
                    AdviceStep.fromParameters(best, strategies),
                    List.of());
        }
        AdviceStep counted =
                AdviceStep.needsForecast(grounds) ? null : AdviceStep.fromData(data, grounds, null, report);
        Warning lack = data.shortfall == null
                ? null
                : Warning.Code.SHORT_SERIES.saying(
                        data.shortfall + " Until then there is no forecast, and the advice is rough.");
        if (lack == null && (report || counted == null)) {
            try {
                ModelStep model = report ? ModelStep.run(new BestFit(data, true, progress), tasks) : null;
                ForecastStep.Outcome ahead = ForecastStep.run(
                        data,
                        report ? tasks : EnumSet.of(Task.FORECAST),
                        counted == null ? null : counted.quota(),
                        progress);
                return new Steps(
                        model,
                        report ? ahead : null,
                        counted == null ? AdviceStep.fromData(data, grounds, ahead, report) : counted,
                        List.of());
            } catch (FitException e) {
                // Values that the user holds are theirs to mend.
                if (!data.config.parameters().isEmpty()) {
                    throw e;
                }
                lack = Warning.Code.NO_FIT.saying(e.getMessage() + " The advice does not rest on that fit.");
            }
        }
        return new Steps(
                null,
                null,
                counted == null ? AdviceStep.fromData(data, grounds, null, report) : counted,
                Stream.ofNullable(lack).toList());
    }

    private static Result result(
            Stock data, Steps steps, @Nullable String name, BiFunction<Description, List<String>, About> about) {
        Optional<ModelStep> model = Optional.ofNullable(steps.model);
        Optional<ForecastStep.Outcome> ahead = Optional.ofNullable(steps.ahead);
        Optional<AdviceStep> advice = Optional.ofNullable(steps.advice);
        Optional<FittedForm> leading = model.isPresent()
                ? Optional.empty()
                : ahead.map(one -> one.leading().get());
        Diagnosis diagnosis = Diagnosis.of(data.warnings)
                .and(Diagnosis.of(steps.warnings))
                .and(Diagnosis.of(advice.map(AdviceStep::warnings).orElse(List.of())))
                .and(model.map(ModelStep::diagnosis).orElse(Diagnosis.NONE))
                .and(ahead.map(ForecastStep.Outcome::diagnosis).orElse(Diagnosis.NONE))
                .and(leading.map(FitChecks::shortSeries).orElse(Diagnosis.NONE));
        Description description = model.map(ModelStep::description)
                .or(() -> leading.map(form -> form.model().describe()))
                .or(() -> advice.map(AdviceStep::evidence).map(Evidence::model))
                .orElseGet(() -> new Description(
                        advice.orElseThrow().status().grounds() == Status.Grounds.GIVEN
                                ? "Given parameters"
                                : "A rule on the trend, without a model of the stock",
                        List.of(),
                        List.of()));
        FitSummary fit = model.map(ModelStep::fit).orElse(null);
        ReferencePoints points = model.map(ModelStep::points).orElse(null);
        StrategyStep strategies = model.map(ModelStep::strategies).orElse(null);
        Status status = advice.map(AdviceStep::status).orElse(null);
        YieldCurve curve = model.map(ModelStep::curve).orElse(null);
        return new Result(
                Config.FORMAT,
                name,
                about.apply(description, advice.map(AdviceStep::notes).orElse(List.of())),
                advice.map(AdviceStep::quota).orElse(null),
                status,
                advice.map(AdviceStep::outlook).orElse(null),
                advice.map(AdviceStep::evidence).orElse(null),
                JudgementStep.run(data.family.kind(), fit, points, strategies, diagnosis)
                        .beside(status, points, curve),
                fit,
                model.map(ModelStep::comparisons).orElse(null),
                ahead.map(ForecastStep.Outcome::validation).orElse(null),
                ahead.map(ForecastStep.Outcome::record).orElse(null),
                ahead.map(ForecastStep.Outcome::forecast).orElse(null),
                ahead.map(ForecastStep.Outcome::basis).orElse(null),
                points,
                curve,
                model.map(ModelStep::recruits).orElse(null),
                model.map(ModelStep::gears).orElse(null),
                strategies == null ? null : strategies.results(),
                strategies == null ? null : strategies.basis(),
                model.map(ModelStep::dynamics).orElse(null),
                model.map(ModelStep::collapse).orElse(null),
                model.map(ModelStep::exhibits).orElse(List.of()),
                diagnosis.checklist(),
                diagnosis.warnings());
    }
}
