package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.data.InputException;
import harvestfit.fit.FitException;
import harvestfit.result.Warning;
import harvestfit.text.Text;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The slow steps for one stock, each made once, when it is first needed. An instance belongs to one thread. */
public final class Analyses {
    private static final Set<Task> OF_THE_FIT = EnumSet.of(Task.FIT, Task.MSY, Task.STRATEGIES, Task.DYNAMICS);

    private final Stock stock;
    private final Set<Task> tasks;
    private final Progress progress;
    private final Set<Warning> leftOut = new LinkedHashSet<>();
    private @Nullable BestFit best;
    private @Nullable StrategyStep strategies;
    private ForecastStep.@Nullable Outcome ahead;

    public Analyses(Stock stock, Set<Task> tasks, Progress progress) {
        this.stock = stock;
        this.tasks = tasks;
        this.progress = progress;
    }

    public BestFit bestFit() {
        if (best == null) {
            best = new BestFit(stock, !tasks.equals(EnumSet.of(Task.DYNAMICS)), progress);
        }
        return best;
    }

    public StrategyStep strategiesOfFit() {
        if (strategies == null) {
            strategies = StrategyStep.of(bestFit());
        }
        return strategies;
    }

    /** Empty where no task needs the fit, or where advice must do without it. */
    public Optional<ModelStep> leastSquares() {
        if (Collections.disjoint(tasks, OF_THE_FIT)) {
            return Optional.empty();
        }
        if (!stock.hasForms()) {
            InputException.require(tasks.contains(Task.REPORT), "error.no-least-squares");
            return Optional.empty();
        }
        return ifPossible(() -> ModelStep.run(bestFit(), tasks));
    }

    /** The check on unseen seasons and the forecast, which do not depend on any advice. */
    public ForecastStep.Outcome forecasts() {
        if (ahead == null) {
            Set<Task> wanted = Collections.disjoint(tasks, EnumSet.of(Task.FORECAST, Task.VALIDATE))
                    ? EnumSet.of(Task.FORECAST)
                    : tasks;
            ahead = forecasted()
                    .flatMap(one -> ifPossible(() -> ForecastStep.run(one, stock.firstForecast(), wanted, progress)))
                    .orElse(ForecastStep.Outcome.NONE);
        }
        return ahead;
    }

    /** Beside advice, a series that is too short to forecast is passed over. */
    private Optional<Stock> forecasted() {
        try {
            Stock forecasted = stock.forForecast();
            forecasted.requireFit();
            return Optional.of(forecasted)
                    .filter(one -> one.hasData() || Collections.disjoint(tasks, EnumSet.of(Task.ADVISE, Task.REPORT)));
        } catch (InputException e) {
            if (tasks.contains(Task.ADVISE) || tasks.contains(Task.STRATEGIES)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** A manager must set a quota whatever else fails, so beside advice a fit that the data do not allow is left out with a warning. */
    private <T> Optional<T> ifPossible(Supplier<T> step) {
        if (!tasks.contains(Task.ADVISE)) {
            stock.requireFit();
        } else if (stock.shortfall != null) {
            return Optional.empty();
        }
        try {
            return Optional.of(step.get());
        } catch (FitException e) {
            // Values that the user holds are theirs to mend.
            if (!tasks.contains(Task.ADVISE) || !stock.config.parameters().isEmpty()) {
                throw e;
            }
            leftOut.add(Warning.Code.NO_FIT.saying(Text.of("message.no-fit", String.valueOf(e.getMessage()))));
            return Optional.empty();
        }
    }

    /** Why some steps were left out. */
    public List<Warning> warnings() {
        return stock.shortfall == null
                ? List.copyOf(leftOut)
                : List.of(Warning.Code.SHORT_SERIES.saying(Text.of("message.short-series", stock.shortfall)));
    }
}
