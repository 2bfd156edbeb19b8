package harvestfit.assessment.step;

import harvestfit.advice.Check;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.forecast.Validation;
import harvestfit.result.Warning;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges how the forecast did on unseen seasons. */
final class Skill {
    private Skill() {}

    static Diagnosis of(@Nullable Validation validation, @Nullable TrackRecord record, Set<Method> baselines) {
        if (validation == null || record == null) {
            return new Diagnosis(
                    List.of(Check.untested(Check.Kind.FORECAST_SKILL, Text.of("skill.untested"))), List.of());
        }
        String baseline = validation.bestBaseline(baselines);
        boolean noSkill = !(validation.score(Method.MODEL.label()).mae()
                < validation.score(baseline).mae());
        double relative = record.mae() / record.lastValueMae();
        String method = Text.name(baseline).replace('-', ' ');
        String variant = record.knewLess() ? ".knew-less" : "";
        Check check = Check.of(
                Check.Kind.FORECAST_SKILL,
                relative > 1.25,
                noSkill || relative >= 1,
                Text.of("skill.relative-error" + variant, NumberText.percent(relative)) + " "
                        + Text.of(
                                (noSkill ? "skill.model-no-better" : "skill.model-better") + variant,
                                method,
                                Names.list(Objects.requireNonNullElse(record.unknown(), List.of()))));
        Warning warning = Warning.Code.NO_SKILL.saying(Text.of("skill.none", method));
        return new Diagnosis(List.of(check), noSkill ? List.of(warning) : List.of());
    }
}
