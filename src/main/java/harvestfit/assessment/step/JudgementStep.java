package harvestfit.assessment.step;

import harvestfit.advice.Check;
import harvestfit.advice.Judgement;
import harvestfit.management.ReferencePoints;
import harvestfit.management.Strategies;
import harvestfit.result.FitSummary;
import harvestfit.result.HarvestRules;
import harvestfit.result.LeastSquares;
import harvestfit.result.Warning;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Weighs the fit, its checks and the strategies. It needs only what a result stores, so it can judge an old one too. */
public final class JudgementStep {
    private JudgementStep() {}

    public static Judgement run(LeastSquares fitted, HarvestRules rules, Diagnosis diagnosis, boolean showsHarvest) {
        FitSummary fit = fitted.fit();
        ReferencePoints points = fitted.referencePoints();
        List<Check> checks = diagnosis.checklist();
        Judgement.MsyPrecision msy = Judgement.MsyPrecision.of(
                points == null ? null : points.msy(),
                diagnosis.warnings().stream().anyMatch(one -> one.is(Warning.Code.WEAK_DENSITY_DEPENDENCE)),
                checks.stream()
                        .noneMatch(
                                one -> one.kind() == Check.Kind.IDENTIFIABILITY && one.status() == Check.Status.FAIL));
        Judgement judged = new Judgement(msy, null, fit == null ? null : trust(fit, checks), false);
        if (fit == null || rules.strategies() == null || rules.advice() == null || fitted.gears() != null) {
            return judged;
        }
        // Spawners and recruits do not show the harvest, so its risk there is that of an assumed rule.
        double presentRisk = !showsHarvest
                ? Double.NaN
                : Objects.requireNonNull(rules.strategies().get(Strategies.CURRENT))
                        .collapseRisk();
        double trend = fit.trend().clear() ? fit.trend().change() : 0;
        return new Judgement(
                msy,
                Judgement.Action.of(judged.supportsRules(), rules.advice(), presentRisk, trend),
                judged.trust(),
                false);
    }

    private static Judgement.Trust trust(FitSummary fit, List<Check> checks) {
        if (!fit.estimatesAnything()) {
            return Judgement.Trust.GIVEN;
        }
        return switch (checks.stream()
                .map(Check::status)
                .max(Comparator.naturalOrder())
                .orElse(Check.Status.PASS)) {
            case PASS -> Judgement.Trust.PASSED;
            case CAUTION -> Judgement.Trust.DOUBTFUL;
            case FAIL -> Judgement.Trust.FAILED;
        };
    }
}
