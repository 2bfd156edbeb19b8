package harvestfit.assessment;

import harvestfit.advice.Judgement;
import harvestfit.advice.ModelChecks;
import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Status;
import harvestfit.assessment.adviser.Adviser;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.step.Diagnosis;
import harvestfit.assessment.step.FitChecks;
import harvestfit.assessment.step.ForecastStep;
import harvestfit.assessment.step.JudgementStep;
import harvestfit.assessment.step.ModelStep;
import harvestfit.assessment.step.StrategyStep;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.data.Role;
import harvestfit.fit.Ensemble;
import harvestfit.model.Description;
import harvestfit.result.About;
import harvestfit.result.Advice;
import harvestfit.result.HarvestRules;
import harvestfit.result.LeastSquares;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the steps that some tasks need for one stock, and puts what they return into a result. */
final class Pipeline {
    private static final Set<Status.Grounds> SAMPLED =
            EnumSet.of(Status.Grounds.INDEX, Status.Grounds.RECRUITS, Status.Grounds.COUNTS);

    private final Stock stock;
    private final Set<Task> tasks;
    private final Analyses analyses;

    Pipeline(Stock stock, Set<Task> tasks, Progress progress) {
        this.stock = stock;
        this.tasks = tasks;
        analyses = new Analyses(stock, tasks, progress);
    }

    /** @param about from the model that the result describes, and the notes of the advice */
    Result run(
            @Nullable String name,
            @Nullable PreviousAdvice previous,
            BiFunction<Description, List<String>, About> about) {
        Adviser.Outcome advised = advise();
        Optional<ModelStep> fitted = analyses.leastSquares();
        boolean predicts = !Collections.disjoint(tasks, EnumSet.of(Task.FORECAST, Task.VALIDATE));
        ForecastStep.Outcome ahead =
                predicts ? analyses.forecasts(advised.advice().quota()) : ForecastStep.Outcome.NONE;
        Optional<StrategyStep> strategies = strategies(advised.ensemble(), fitted.isPresent());
        Optional<FittedForm> leading =
                fitted.isPresent() ? Optional.empty() : ahead.leading().get();

        Advice advice = shown(advised, previous);
        LeastSquares leastSquares = fitted.map(ModelStep::leastSquares).orElse(LeastSquares.NONE);
        HarvestRules rules = strategies.map(StrategyStep::rules).orElse(HarvestRules.NONE);
        Diagnosis ofFit = fitted.map(ModelStep::diagnosis)
                .orElse(Diagnosis.NONE)
                .and(strategies.map(StrategyStep::diagnosis).orElse(Diagnosis.NONE))
                .and(ahead.diagnosis())
                .and(leading.map(FitChecks::shortSeries).orElse(Diagnosis.NONE));
        Judgement judgement = JudgementStep.run(leastSquares, rules, ofFit, stock.target() != Role.RECRUITS)
                .beside(advice.status(), leastSquares.referencePoints(), leastSquares.yieldCurve());
        Description description = fitted.map(ModelStep::description)
                .or(() -> leading.map(form -> form.model().describe()))
                .or(() -> Optional.ofNullable(advised.advice().evidence()).map(PosteriorSummary::model))
                .orElseGet(this::withoutModel);
        ModelChecks checks = advice.status() == null ? null : advice.status().checks();
        List<Warning> warnings = Stream.of(
                        stock.warnings,
                        analyses.warnings(),
                        advised.warnings(),
                        ofFit.warnings().stream().map(Warning::ofLeastSquares).toList())
                .flatMap(List::stream)
                .toList();
        return new Result(
                Config.FORMAT,
                name,
                about.apply(description, advised.notes()),
                advice,
                judgement,
                checks == null || ofFit.checklist().isEmpty() ? leastSquares : leastSquares.checked(ofFit.checklist()),
                ahead.forecasts(),
                rules,
                checks == null ? ofFit.checklist() : checks.checklist(),
                warnings);
    }

    /** Strategies are compared on the draws, and an index is forecast under the advised quota, so those need the advice too. */
    private Adviser.Outcome advise() {
        boolean needed =
                tasks.contains(Task.STRATEGIES) || (tasks.contains(Task.FORECAST) && stock.target() == Role.INDEX);
        if (!tasks.contains(Task.ADVISE)) {
            stock.requireFit();
        }
        return tasks.contains(Task.ADVISE) || (needed && SAMPLED.contains(stock.grounds()))
                ? Adviser.of(stock).advise(analyses, tasks.contains(Task.REPORT))
                : Adviser.Outcome.NONE;
    }

    private Advice shown(Adviser.Outcome advised, @Nullable PreviousAdvice previous) {
        if (tasks.contains(Task.ADVISE)) {
            return advised.advice().since(previous == null ? null : previous.revision(stock, advised.quota()));
        }
        return tasks.contains(Task.STRATEGIES) ? advised.advice() : Advice.NONE;
    }

    /** A herd is managed to a number, so the rules that seek the most yield are not for it. */
    private Optional<StrategyStep> strategies(@Nullable Ensemble ensemble, boolean fitted) {
        if (!tasks.contains(Task.STRATEGIES) || stock.mixedUnits != null || stock.config.isOfHerd()) {
            return Optional.empty();
        }
        if (ensemble != null) {
            return Optional.of(StrategyStep.of(stock, ensemble));
        }
        return fitted ? Optional.of(analyses.strategiesOfFit()) : Optional.empty();
    }

    private Description withoutModel() {
        return switch (stock.grounds()) {
            case COUNTS -> stock.family.stateSpace(stock.forAdvice()).describe();
            case GIVEN -> new Description("Given parameters", List.of(), List.of());
            default -> new Description("A rule on the trend, without a model of the stock", List.of(), List.of());
        };
    }
}
