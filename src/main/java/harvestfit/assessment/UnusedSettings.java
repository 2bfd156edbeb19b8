package harvestfit.assessment;

import harvestfit.advice.Evidence;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.assessment.adviser.RuleMenu;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.config.AdviceSettings;
import harvestfit.config.Config;
import harvestfit.result.Warning;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of each setting that cannot affect what a command gives, and names one that would. The adviser warns of those that the chosen rule does not read. */
final class UnusedSettings {
    private final List<Warning> warnings = new ArrayList<>();

    private UnusedSettings() {}

    /** @param quota null where the command gives no advice */
    static List<Warning> of(Stock stock, Set<Task> tasks, @Nullable Quota quota) {
        UnusedSettings unused = new UnusedSettings();
        AdviceSettings advice = stock.config.advice();
        if (tasks.equals(EnumSet.of(Task.ADVISE))) {
            unused.ofLeastSquares(stock);
        }
        if (stock.hasFormula()) {
            unused.ofFormula(stock.config);
        }
        RuleMenu.whyNoQuota(stock).ifPresent(hint -> unused.ofNoQuota(stock.config, hint));
        if (quota == null) {
            String hint = RuleMenu.whyNoQuota(stock).orElse("needs-advice");
            unused.check("--rule", advice.rule() != null, hint)
                    .check("--caution", advice.caution() != Evidence.USUAL_CAUTION, hint)
                    .check("--last-quota", advice.lastQuota() != null, hint)
                    .check("--adopted", advice.adopted() != null, hint)
                    .check("--max-rise", advice.maxRise() != null, hint)
                    .check("--max-cut", advice.maxCut() != null, hint)
                    .check("--prior", !advice.priors().isEmpty() && !stock.hasFormula(), hint)
                    .check("--resilience", advice.resilience() != null, hint);
        } else {
            unused.ofAdvice(stock);
        }
        return unused.warnings;
    }

    private void ofFormula(Config config) {
        Config.Structure model = config.model();
        boolean growth = !model.growth().isEmpty();
        check("--curve", growth && model.curve() != null, "formula-replaces")
                .check("--covariate-on", growth && model.covariateOn() != null, "formula-replaces")
                .check("--delay", growth && model.delay() != null, "formula-replaces")
                .check("--harvest", model.take() != null && model.harvest() != null, "formula-replaces");
    }

    private void ofNoQuota(Config config, String hint) {
        check("--previous", config.hasPrevious(), hint)
                .check("--for-season", config.advice().forSeason() != null, hint)
                .check("--split", config.advice().split() != null, hint)
                .check("--word", config.output().word(), "no-sheet");
    }

    private void ofLeastSquares(Stock stock) {
        Config config = stock.config;

        // A forecast of a catch or of a run draws on the least-squares forms.
        boolean unfitted = stock.restsOn(Status.Basis.INDEX, Status.Basis.INDEX_TREND, Status.Basis.COUNTS);
        boolean carriesOver = !config.parameters().isEmpty();
        check("--curve", unfitted && config.model().curve() != null && !carriesOver, "curve")
                .check("--forecaster", unfitted && config.forecast().byModelAlone(), "forecaster")
                .check("--method", unfitted && config.fit().method() != null, "least-squares")
                .check("--errors", unfitted && !config.fit().logErrors(), "least-squares")
                .check("--starts", unfitted && config.fit().starts() != null, "least-squares")
                .check(
                        "--bootstrap",
                        !stock.restsOn(Status.Basis.GIVEN) && config.fit().bootstrap() != null,
                        "least-squares");
    }

    private void ofAdvice(Stock stock) {
        AdviceSettings advice = stock.config.advice();
        boolean sampled = stock.hasPosterior();
        Set<String> switches = sampled ? stock.family.traits().switches() : Set.of();
        check("--calibration", !advice.calibration() && !switches.contains("--calibration"), "switch")
                .check("--model-error", !advice.modelError() && !switches.contains("--model-error"), "switch")
                .check("--prior", !sampled && !advice.priors().isEmpty(), "no-status")
                .check("--resilience", !sampled && stock.resilience != null, "no-status");
    }

    private UnusedSettings check(String flag, boolean unused, String hint) {
        if (unused) {
            warnings.add(Warning.Code.SETTING_UNUSED.with(flag, Text.of("unused." + hint)));
        }
        return this;
    }
}
