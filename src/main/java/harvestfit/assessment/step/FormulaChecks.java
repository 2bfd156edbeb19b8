package harvestfit.assessment.step;

import harvestfit.advice.Check;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.data.Role;
import harvestfit.dynamics.Regime;
import harvestfit.family.Form;
import harvestfit.fit.Curvature;
import harvestfit.result.Warning;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The checks that only a user's formula needs, because a built-in curve cannot have these faults. */
final class FormulaChecks {
    private FormulaChecks() {}

    /** For each formula and for the chosen form, the groups of parameters that cannot be estimated separately. A parameter without any effect is a group of one. */
    static Map<FittedForm, List<List<String>>> confounded(BestFit best) {
        Map<FittedForm, List<List<String>>> groups = new LinkedHashMap<>();
        for (FittedForm form : best.candidates) {
            if (best.data.hasFormula()
                    && (form.equals(best.chosen) || form.form().purpose() == Form.Purpose.WRITTEN)) {
                groups.put(form, Curvature.of(form.fit()).confounded());
            }
        }
        return groups;
    }

    /** The warning about one such group. */
    static Warning confounding(FittedForm form, List<String> group) {
        return Warning.Code.POORLY_IDENTIFIED.saying(Text.of(
                group.size() > 1 ? "formula.confounded" : "formula.no-effect",
                Text.name(form.form().label()),
                Names.list(group),
                group.get(group.size() - 1)));
    }

    /** A biomass that oscillates without fishing can match the noise of an index by chance. The built-in curves are bounded so that it cannot. */
    static Diagnosis oscillation(BestFit best) {
        boolean oscillates = best.data.hasFormula()
                && best.data.target() == Role.INDEX
                && new Regime(best.point.population(), best.environment.mean(), false)
                        .equilibria().stream().anyMatch(one -> !one.stable() && one.loss() != Regime.Loss.DRIFT);
        if (!oscillates) {
            return Diagnosis.NONE;
        }
        return new Diagnosis(
                List.of(Check.of(Check.Kind.PLAUSIBILITY, true, true, Text.of("formula.oscillation-check"))),
                List.of(Warning.Code.IMPLAUSIBLE.saying(Text.of("formula.oscillation"))));
    }
}
