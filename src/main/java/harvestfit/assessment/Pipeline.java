package harvestfit.assessment;

import harvestfit.advice.ModelChecks;
import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Status;
import harvestfit.assessment.adviser.Adviser;
import harvestfit.assessment.adviser.Sensitivities;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.step.ForecastStep;
import harvestfit.assessment.step.ModelStep;
import harvestfit.assessment.step.StrategyStep;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.data.Role;
import harvestfit.family.Assessed;
import harvestfit.family.ForecastsByPosterior;
import harvestfit.fit.Ensemble;
import harvestfit.model.Description;
import harvestfit.result.About;
import harvestfit.result.Advice;
import harvestfit.result.Particulars;
import harvestfit.result.Result;
import harvestfit.result.Review;
import harvestfit.result.Warning;
import harvestfit.text.Text;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The assessment of one stock. Each step is taken only if one of the tasks needs it. */
final class Pipeline {
    private final Stock stock;
    private final Set<Task> tasks;
    private final Analyses analyses;
    private final Progress progress;

    /** A report on a stock whose family sets no quota has all its other parts. For counts without a hunt, the comparison of strategies is left out too. */
    Pipeline(Stock stock, Set<Task> asked, Progress progress) {
        this.stock = stock;
        this.progress = progress;
        tasks = EnumSet.copyOf(asked);
        if (tasks.contains(Task.REPORT) && stock.basis().isEmpty()) {
            tasks.remove(Task.ADVISE);
        }
        if (tasks.contains(Task.REPORT) && stock.isUnhunted()) {
            tasks.remove(Task.STRATEGIES);
        }
        analyses = new Analyses(stock, tasks, progress);
    }

    /** @param about from the model that the result describes, and the notes of the advice */
    Result run(@Nullable String name, BiFunction<Description, List<String>, About> about) {
        // The status and the quota come first, since a forecast and the strategies may start from them.
        Adviser.Outcome advised = advise();
        Optional<ModelStep> fitted = analyses.leastSquares();
        ForecastStep.Outcome ahead = forecast();
        Optional<StrategyStep> strategies = compareStrategies(advised.ensemble(), fitted.isPresent());
        Advice advice = compareWithLast(advised);
        List<Review.Sensitivity> runs = testSensitivity(advice.status());

        // What the steps found is then judged, and put together.
        Computed computed = new Computed(fitted, ahead, strategies);
        List<Warning> warnings = new StockWarnings(stock, tasks, advised).of(analyses, runs, computed);
        Optional<ModelChecks> checks = Optional.ofNullable(advice.status())
                .map(status -> status.support().checks());
        return new Result(
                Config.FORMAT,
                name,
                about.apply(computed.description().orElseGet(() -> describe(advised)), advised.notes()),
                advice,
                advice.status() == null ? Particulars.NONE : advised.particulars(),
                advised.review().with(runs),
                computed.judgement(stock.target(), advice.status()),
                computed.leastSquares(checks.isPresent()),
                ahead.advised().apply(advised.advice()),
                computed.rules(),
                checks.map(ModelChecks::checklist).orElse(computed.diagnosis().checklist()),
                warnings);
    }

    /** Strategies are compared on the draws, and an index is forecast under the advised quota, so those need the advice too. */
    private Adviser.Outcome advise() {
        Adviser.Detail detail = tasks.contains(Task.REPORT) ? Adviser.Detail.REPORT : Adviser.Detail.ADVICE;
        if (tasks.contains(Task.ADVISE)) {
            return Adviser.advise(stock, analyses, detail);
        }
        stock.requireFit();
        boolean needed =
                tasks.contains(Task.STRATEGIES) || (tasks.contains(Task.FORECAST) && stock.target() == Role.INDEX);
        return needed && stock.hasPosterior() ? Adviser.advise(stock, analyses, detail) : Adviser.Outcome.NONE;
    }

    /** The check on unseen seasons, and the forecast ahead. */
    private ForecastStep.Outcome forecast() {
        return Collections.disjoint(tasks, EnumSet.of(Task.FORECAST, Task.VALIDATE))
                ? ForecastStep.Outcome.NONE
                : analyses.forecasts();
    }

    /** The strategies seek the most yield, so they are not compared for a stock that has no least-squares model of its yield. */
    private Optional<StrategyStep> compareStrategies(@Nullable Ensemble ensemble, boolean fitted) {
        if (!tasks.contains(Task.STRATEGIES) || stock.mixedUnits != null || !stock.hasForms()) {
            return Optional.empty();
        }
        if (ensemble != null) {
            return Optional.of(StrategyStep.of(stock, ensemble));
        }
        return fitted && stock.whyNoYield().isEmpty() ? Optional.of(analyses.strategiesOfFit()) : Optional.empty();
    }

    /** The advice that the result shows, with what has changed since an earlier one. */
    private Advice compareWithLast(Adviser.Outcome advised) {
        if (!tasks.contains(Task.ADVISE)) {
            return tasks.contains(Task.STRATEGIES) ? advised.advice() : Advice.NONE;
        }
        stock.warnings.addAll(new BaselineWarnings(stock, advised.quota()).all());
        if (stock.previous == null) {
            return advised.advice();
        }
        return advised.advice().since(new RevisionStep(stock.previous, stock, advised.quota()).run());
    }

    private List<Review.Sensitivity> testSensitivity(@Nullable Status status) {
        boolean wanted = tasks.contains(Task.REPORT)
                && Objects.requireNonNullElse(stock.config.fit().refits(), true)
                && !stock.config.data().holdsManyStocks();
        return wanted && status != null && status.support().checks() != null
                ? Sensitivities.of(stock, status, progress)
                : List.of();
    }

    /** The model of a result that has no least-squares fit. */
    private Description describe(Adviser.Outcome advised) {
        PosteriorSummary posterior = advised.advice().evidence();
        if (posterior != null) {
            return posterior.model();
        }
        if (stock.family instanceof ForecastsByPosterior family) {
            return family.stateSpace(stock.forAdvice(), Assessed.Ahead.NEXT).describe();
        }
        String name = Text.of(stock.restsOn(Status.Basis.GIVEN) ? "model.given" : "model.none");
        return new Description(name, List.of(), List.of());
    }
}
