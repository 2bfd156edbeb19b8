package harvestfit.assessment;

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
import harvestfit.management.ReferencePoints;
import harvestfit.model.Description;
import harvestfit.result.About;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the steps that some tasks need for one stock, and puts what they return into a result. */
final class Pipeline {
    private static final Set<Task> NEED_A_FIT = EnumSet.of(Task.FIT, Task.MSY, Task.STRATEGIES, Task.DYNAMICS);

    private Pipeline() {}

    static Result run(
            Stock data, Set<Task> tasks, @Nullable String name, Function<Description, About> about, Progress progress) {
        Optional<ModelStep> model = Collections.disjoint(tasks, NEED_A_FIT)
                ? Optional.empty()
                : Optional.of(
                        ModelStep.run(new BestFit(data, !tasks.equals(EnumSet.of(Task.DYNAMICS)), progress), tasks));
        boolean predicts = (tasks.contains(Task.VALIDATE) || tasks.contains(Task.FORECAST))
                && (data.hasData() || !tasks.contains(Task.REPORT));
        Optional<ForecastStep.Outcome> ahead = predicts ? Optional.of(ForecastStep.run(data, tasks)) : Optional.empty();
        Optional<FittedForm> leading = model.isPresent()
                ? Optional.empty()
                : ahead.map(one -> one.leading().get());
        Diagnosis diagnosis = Diagnosis.of(data.warnings)
                .and(model.map(ModelStep::diagnosis).orElse(Diagnosis.NONE))
                .and(ahead.map(ForecastStep.Outcome::diagnosis).orElse(Diagnosis.NONE))
                .and(leading.map(FitChecks::shortSeries).orElse(Diagnosis.NONE));
        FitSummary fit = model.map(ModelStep::fit).orElse(null);
        ReferencePoints points = model.map(ModelStep::points).orElse(null);
        StrategyStep strategies = model.map(ModelStep::strategies).orElse(null);
        return new Result(
                Config.FORMAT,
                name,
                about.apply(model.map(ModelStep::description)
                        .orElseGet(() -> leading.orElseThrow().model().describe())),
                JudgementStep.run(data.family.kind(), fit, points, strategies, diagnosis),
                fit,
                model.map(ModelStep::comparisons).orElse(null),
                ahead.map(ForecastStep.Outcome::validation).orElse(null),
                ahead.map(ForecastStep.Outcome::forecast).orElse(null),
                ahead.map(ForecastStep.Outcome::basis).orElse(null),
                points,
                model.map(ModelStep::curve).orElse(null),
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
