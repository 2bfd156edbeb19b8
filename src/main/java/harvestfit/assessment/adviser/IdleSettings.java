package harvestfit.assessment.adviser;

import harvestfit.advice.ChangeLimits;
import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.Policy;
import harvestfit.advice.Status;
import harvestfit.config.AdviceSettings;
import harvestfit.config.SettingValues;
import harvestfit.result.Warning;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * The settings of the advice that cannot affect one stock's quota under its policy, whatever their values. The page
 * disables them, and a run warns of those that were given. No draw is read, so they are known before a model is fitted.
 */
record IdleSettings(Situation now, Policy policy, Evidence evidence) {
    /**
     * @param given whether the user has set it to anything but its default
     * @param why the reason, in whole sentences
     */
    record Idle(String flag, boolean given, String why) {}

    List<Idle> all() {
        AdviceSettings settings = now.stock().config.advice();
        List<Idle> all = new ArrayList<>();
        HarvestRule.Caution caution = policy.rule().caution(evidence);
        if (caution != HarvestRule.Caution.ACTS) {
            all.add(idle("--caution", settings.caution() != Evidence.USUAL_CAUTION, Names.label(caution)));
        }
        // Without any catch the limits act on the effort, inside the rule.
        if (!Double.isNaN(now.recent().mean())) {
            if (areAlike(new ChangeLimits(0, Double.NaN), new ChangeLimits(1, Double.NaN))) {
                all.add(idle("--max-rise", settings.maxRise() != null, "from-zero"));
            }
            if (areAlike(new ChangeLimits(Double.NaN, 0), new ChangeLimits(Double.NaN, 1))) {
                all.add(idle("--max-cut", settings.maxCut() != null, "after-closure"));
            }
        }
        if (now.when().lead() == 0) {
            all.add(idle("--interim-catch", settings.interimCatch() != null, "next-season"));
        }
        if (!now.recent().baseline().hasAdvice()) {
            // Where a previous result was given, a note or a warning already says why it has no advice for this stock.
            boolean given = Boolean.TRUE.equals(settings.adopted())
                    && !now.stock().config.hasPrevious();
            all.add(idle("--adopted", given, "no-last-advice"));
        }
        if (now.basis() == Status.Basis.COUNTS && settings.floor() == null) {
            boolean usual = NumberText.exact(settings.floorRisk()).equals(SettingValues.defaultOf("advice.floor-risk"));
            all.add(idle("--floor-risk", !usual, "no-floor"));
        }
        return all;
    }

    List<Warning> warnings() {
        return all().stream()
                .filter(Idle::given)
                .map(one -> Warning.Code.SETTING_UNUSED.with(one.flag, one.why))
                .toList();
    }

    /** Whether two values of a limit on change leave every bound on the catch the same. */
    private boolean areAlike(ChangeLimits one, ChangeLimits other) {
        return policy.bounds(evidence.with(evidence.caution(), one))
                .equals(policy.bounds(evidence.with(evidence.caution(), other)));
    }

    private static Idle idle(String flag, boolean given, String reason) {
        return new Idle(flag, given, Text.of("unused." + reason));
    }
}
