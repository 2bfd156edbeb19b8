package harvestfit.assessment.step;

import harvestfit.advice.Check;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.data.Names;
import harvestfit.data.Role;
import harvestfit.dynamics.Regime;
import harvestfit.family.Form;
import harvestfit.fit.Curvature;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import java.util.List;

/** The checks that only a user's formula needs, because a built-in curve cannot have these faults. */
final class FormulaChecks {
    private FormulaChecks() {}

    /** For each formula, the groups of its parameters that act as one, and those that do not act at all. */
    static List<Warning> confounding(BestFit best) {
        return best.candidates.stream()
                .filter(form -> form.equals(best.chosen) || form.form().purpose() == Form.Purpose.WRITTEN)
                .flatMap(form -> groups(best, form).stream()
                        .map(group -> Warning.Code.POORLY_IDENTIFIED.saying(Language.ENGLISH.say(
                                group.size() > 1 ? "formula.confounded" : "formula.no-effect",
                                form.form().label(),
                                Names.list(group),
                                group.get(group.size() - 1)))))
                .toList();
    }

    /** The parameters of the chosen form that are in such a group. */
    static List<String> confounded(BestFit best) {
        return groups(best, best.chosen).stream().flatMap(List::stream).toList();
    }

    private static List<List<String>> groups(BestFit best, FittedForm form) {
        return best.data.hasFormula() ? Curvature.of(form.fit()).confounded() : List.of();
    }

    /** A biomass that swings by itself can match the noise of an index by chance. The built-in curves are bounded so that it cannot. */
    static Diagnosis swings(BestFit best) {
        boolean swings = best.data.hasFormula()
                && best.data.target() == Role.INDEX
                && new Regime(best.point.population(), best.environment.mean(), false)
                        .equilibria().stream().anyMatch(one -> !one.stable() && one.loss() != Regime.Loss.DRIFT);
        if (!swings) {
            return Diagnosis.NONE;
        }
        return new Diagnosis(
                List.of(Check.of(Check.Kind.PLAUSIBILITY, true, true, Language.ENGLISH.say("formula.swings-check"))),
                List.of(Warning.Code.IMPLAUSIBLE.saying(Language.ENGLISH.say("formula.swings"))));
    }
}
