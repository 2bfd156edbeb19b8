package harvestfit.assessment;

import harvestfit.advice.Judgement;
import harvestfit.advice.Status;
import harvestfit.assessment.step.Diagnosis;
import harvestfit.assessment.step.FitChecks;
import harvestfit.assessment.step.ForecastStep;
import harvestfit.assessment.step.JudgementStep;
import harvestfit.assessment.step.ModelStep;
import harvestfit.assessment.step.StrategyStep;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.data.Role;
import harvestfit.model.Description;
import harvestfit.result.HarvestRules;
import harvestfit.result.LeastSquares;
import harvestfit.result.Warning;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the steps beside the advice found: the least-squares fit, the forecast and the strategies, each with its checks. */
final class Computed {
    private final Optional<ModelStep> fitted;
    private final ForecastStep.Outcome ahead;
    private final Optional<StrategyStep> strategies;

    /** Where no full fit was made, the form that the forecast used is described instead. */
    private final Optional<FittedForm> standIn;

    private final Diagnosis diagnosis;

    Computed(Optional<ModelStep> fitted, ForecastStep.Outcome ahead, Optional<StrategyStep> strategies) {
        this.fitted = fitted;
        this.ahead = ahead;
        this.strategies = strategies;
        standIn = fitted.isPresent() ? Optional.empty() : ahead.advising().get();
        diagnosis = fitted.map(ModelStep::diagnosis)
                .orElse(Diagnosis.NONE)
                .and(strategies.map(StrategyStep::diagnosis).orElse(Diagnosis.NONE))
                .and(ahead.diagnosis())
                .and(standIn.map(FitChecks::shortSeries).orElse(Diagnosis.NONE));
    }

    Diagnosis diagnosis() {
        return diagnosis;
    }

    boolean isOfForecast(Warning warning) {
        return ahead.diagnosis().warnings().contains(warning);
    }

    /** Of the least-squares model, if any was fitted. */
    Optional<Description> description() {
        return fitted.map(ModelStep::description)
                .or(() -> standIn.map(form -> form.model().describe()));
    }

    /** @param withOwnChecks whether it keeps its checks itself, because those of the result are of another model */
    LeastSquares leastSquares(boolean withOwnChecks) {
        LeastSquares fit = fitted.map(ModelStep::leastSquares).orElse(LeastSquares.NONE);
        return withOwnChecks && !diagnosis.checklist().isEmpty() ? fit.checked(diagnosis.checklist()) : fit;
    }

    HarvestRules rules() {
        return strategies.map(StrategyStep::rules).orElse(HarvestRules.NONE);
    }

    /** @param target the role of the column that was fitted */
    Judgement judgement(Role target, @Nullable Status status) {
        LeastSquares fit = leastSquares(false);
        return JudgementStep.run(fit, rules(), diagnosis, target != Role.RECRUITS)
                .beside(status, fit.referencePoints(), fit.yieldCurve());
    }
}
