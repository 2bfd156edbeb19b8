package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.fit.Fit;
import harvestfit.fit.Interval;
import harvestfit.fit.MultiStart;
import harvestfit.model.Msy;
import harvestfit.model.PopulationModel;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Asks whether the data could do without crowding, and so without any upper limit to the yield. */
final class CrowdingEvidence {
    /** About the 5% point of Dickey and Fuller's statistic, which applies where a series is regressed on its own past. */
    private static final double UNIT_ROOT_T = 2.9;

    /** A gap in AICc within which a form cannot be ruled out. */
    private static final double PLAUSIBLE = 4;

    private CrowdingEvidence() {}

    /** The evidence must not hang on the choice of form, so every candidate that fits about as well has to show it. */
    static boolean isWeak(BestFit best) {
        return best.within(PLAUSIBLE).stream().anyMatch(one -> isWeak(one, best));
    }

    private static boolean isWeak(FittedForm fitted, BestFit best) {
        Fit fit = fitted.fit();
        PopulationModel model = fitted.model();
        Map<String, Double> none = model.withoutCrowding();
        if (Double.isInfinite(
                Msy.roughly(fitted.population(), best.environment.mean()).surplus())) {
            return true;
        }
        // Crowding that the user holds above 0 is an assumption, not a finding to be tested.
        boolean assumed = fit.problem().parameters().stream()
                .anyMatch(p -> none.containsKey(p.name()) && !p.isFree() && p.fixed() != none.get(p.name()));
        if (none.isEmpty() || assumed) {
            return false;
        }
        double needed =
                Math.max(model.crowdsItself() ? UNIT_ROOT_T : 0, Interval.studentT(fit.degreesOfFreedom(), 0.05));
        IntToDoubleFunction evidence = starts -> fit.evidenceAgainst(
                MultiStart.fit(fit.problem().holding(none), starts, best.data.seed(), MultiStart.Precision.ROUGH));
        // One start that misses overstates the evidence, so it is trusted only where that is overwhelming.
        return !(evidence.applyAsDouble(1) >= 4 * needed || evidence.applyAsDouble(8) >= needed);
    }
}
