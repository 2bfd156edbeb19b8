package harvestfit.assessment;

import harvestfit.advice.Judgement;
import harvestfit.advice.ModelChecks;
import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.assessment.adviser.Adviser;
import harvestfit.assessment.adviser.Sensitivities;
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
import harvestfit.family.Family;
import harvestfit.fit.Ensemble;
import harvestfit.model.Description;
import harvestfit.result.About;
import harvestfit.result.Advice;
import harvestfit.result.HarvestRules;
import harvestfit.result.LeastSquares;
import harvestfit.result.Particulars;
import harvestfit.result.Result;
import harvestfit.result.Review;
import harvestfit.result.Warning;
import harvestfit.text.Language;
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

    private final Stock stock;
    private final Set<Task> tasks;
    private final Analyses analyses;
    private final Progress progress;

    Pipeline(Stock stock, Set<Task> tasks, Progress progress) {
        this.stock = stock;
        this.tasks = tasks;
        this.progress = progress;
        analyses = new Analyses(stock, tasks, progress);
    }

    /** @param about from the model that the result describes, and the notes of the advice */
    Result run(
            @Nullable String name,
            @Nullable PreviousAdvice previous,
            BiFunction<Description, List<String>, About> about) {
        Adviser.Outcome advised = advise();

        Optional<ModelStep> fitted = analyses.leastSquares();
        ForecastStep.Outcome ahead = forecast(advised);
        Optional<StrategyStep> strategies = strategies(advised.ensemble(), fitted.isPresent());
        Advice advice = shown(advised, previous);
        List<Review.Sensitivity> runs = sensitivities(advice.status());
        Optional<FittedForm> leading =
                fitted.isPresent() ? Optional.empty() : ahead.leading().get();
        Diagnosis ofFit = diagnosis(fitted, strategies, ahead, leading);
        LeastSquares leastSquares = fitted.map(ModelStep::leastSquares).orElse(LeastSquares.NONE);
        HarvestRules rules = strategies.map(StrategyStep::rules).orElse(HarvestRules.NONE);
        Optional<ModelChecks> checks = Optional.ofNullable(advice.status()).map(Status::checks);
        return new Result(
                Config.FORMAT,
                name,
                about.apply(description(fitted, leading, advised), advised.notes()),
                advice,
                advice.status() == null ? Particulars.NONE : advised.particulars(),
                advised.review().with(runs),
                judge(leastSquares, rules, ofFit, advice),
                checks.isEmpty() || ofFit.checklist().isEmpty()
                        ? leastSquares
                        : leastSquares.checked(ofFit.checklist()),
                ahead.forecasts(),
                rules,
                checks.map(ModelChecks::checklist).orElse(ofFit.checklist()),
                warnings(advised, runs, ofFit, ahead));
    }

    private List<Review.Sensitivity> sensitivities(@Nullable Status status) {
        boolean wanted = tasks.contains(Task.REPORT)
                && Objects.requireNonNullElse(stock.config.fit().refits(), true)
                && !stock.config.data().holdsManyStocks();
        return wanted && status != null && status.checks() != null
                ? Sensitivities.of(stock, status, progress)
                : List.of();
    }

    private ForecastStep.Outcome forecast(Adviser.Outcome advised) {
        return Collections.disjoint(tasks, EnumSet.of(Task.FORECAST, Task.VALIDATE))
                ? ForecastStep.Outcome.NONE
                : analyses.forecasts(advised.advice());
    }

    private static Diagnosis diagnosis(
            Optional<ModelStep> fitted,
            Optional<StrategyStep> strategies,
            ForecastStep.Outcome ahead,
            Optional<FittedForm> leading) {
        return fitted.map(ModelStep::diagnosis)
                .orElse(Diagnosis.NONE)
                .and(strategies.map(StrategyStep::diagnosis).orElse(Diagnosis.NONE))
                .and(ahead.diagnosis())
                .and(leading.map(FitChecks::shortSeries).orElse(Diagnosis.NONE));
    }

    private Judgement judge(LeastSquares leastSquares, HarvestRules rules, Diagnosis ofFit, Advice advice) {
        return JudgementStep.run(leastSquares, rules, ofFit, stock.target() != Role.RECRUITS)
                .beside(advice.status(), leastSquares.referencePoints(), leastSquares.yieldCurve());
    }

    private Description description(Optional<ModelStep> fitted, Optional<FittedForm> leading, Adviser.Outcome advised) {
        return fitted.map(ModelStep::description)
                .or(() -> leading.map(form -> form.model().describe()))
                .or(() -> Optional.ofNullable(advised.advice().evidence()).map(PosteriorSummary::model))
                .orElseGet(this::withoutModel);
    }

    private List<Warning> warnings(
            Adviser.Outcome advised, List<Review.Sensitivity> runs, Diagnosis ofFit, ForecastStep.Outcome ahead) {
        Status status = advised.advice().status();
        return Stream.of(
                        stock.warnings,
                        analyses.warnings(),
                        advised.warnings(),
                        status == null ? List.<Warning>of() : Sensitivities.warnings(runs, status),
                        UnusedSettings.of(stock, tasks, advised.advice().quota()),
                        ofFit.warnings().stream()
                                .map(warning -> warning.ofLeastSquares(isMinor(warning, advised, ahead)))
                                .toList())
                .flatMap(List::stream)
                .toList();
    }

    /** A doubt about the least-squares fit bears on a quota only through given parameters, or through a forecast beyond the data. */
    private boolean isMinor(Warning warning, Adviser.Outcome advised, ForecastStep.Outcome ahead) {
        if (!tasks.contains(Task.ADVISE) || advised.quota().rule() == Quota.Kind.BEST_TUNED_RULE) {
            return false;
        }
        return !(advised.quota().usesForecast()
                && warning.is(Warning.Code.EXTRAPOLATION)
                && ahead.diagnosis().warnings().contains(warning));
    }

    /** Strategies are compared on the draws, and an index is forecast under the advised quota, so those need the advice too. */
    private Adviser.Outcome advise() {
        boolean needed =
                tasks.contains(Task.STRATEGIES) || (tasks.contains(Task.FORECAST) && stock.target() == Role.INDEX);
        if (!tasks.contains(Task.ADVISE)) {
            stock.requireFit();
        }
        Adviser.Detail detail = tasks.contains(Task.REPORT) ? Adviser.Detail.REPORT : Adviser.Detail.ADVICE;
        return tasks.contains(Task.ADVISE) || (needed && stock.basis().hasPosterior())
                ? Adviser.advise(stock, analyses, detail)
                : Adviser.Outcome.NONE;
    }

    private Advice shown(Adviser.Outcome advised, @Nullable PreviousAdvice previous) {
        if (tasks.contains(Task.ADVISE)) {
            if (previous != null) {
                previous.oldSetting(stock, advised.quota()).ifPresent(stock.warnings::add);
            }
            return advised.advice().since(previous == null ? null : previous.revision(stock, advised.quota()));
        }
        return tasks.contains(Task.STRATEGIES) ? advised.advice() : Advice.NONE;
    }

    /** A herd is managed to a number, so the rules that seek the most yield are not for it. */
    private Optional<StrategyStep> strategies(@Nullable Ensemble ensemble, boolean fitted) {
        if (!tasks.contains(Task.STRATEGIES) || stock.mixedUnits != null || !stock.hasForms()) {
            return Optional.empty();
        }
        if (ensemble != null) {
            return Optional.of(StrategyStep.of(stock, ensemble));
        }
        return fitted && stock.whyNoYield().isEmpty() ? Optional.of(analyses.strategiesOfFit()) : Optional.empty();
    }

    private Description withoutModel() {
        if (!stock.hasForms()) {
            return stock.family.stateSpace(stock.forAdvice(), Family.Ahead.NEXT).describe();
        }
        return new Description(
                Language.ENGLISH.say(stock.basis() == Status.Basis.GIVEN ? "model.given" : "model.none"),
                List.of(),
                List.of());
    }
}
