package harvestfit.assessment.step;

import harvestfit.advice.Check;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.forecast.Validation;
import harvestfit.result.Warning;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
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
                    List.of(Check.untested(
                            Check.Kind.FORECAST_SKILL,
                            "There are too few seasons to check the forecast on any that it has not seen.")),
                    List.of());
        }
        String baseline = validation.bestBaseline(baselines);
        boolean noSkill = !(validation.score(Method.MODEL.label()).mae()
                < validation.score(baseline).mae());
        double relative = record.mae() / record.lastValueMae();
        Check check = Check.of(
                Check.Kind.FORECAST_SKILL,
                relative > 1.25,
                noSkill || relative >= 1,
                (record.knewLess() ? "With only the information that today's forecast has, the" : "The")
                        + " forecast had " + NumberText.percent(relative)
                        + " of the error of repeating the last value. "
                        + (record.knewLess()
                                ? "With the later values of "
                                        + Names.list(Objects.requireNonNullElse(record.unknown(), List.of()))
                                        + " known, the"
                                : "The")
                        + " population model alone was " + (noSkill ? "no better" : "better")
                        + " than the best simple method ("
                        + baseline.replace('-', ' ') + ").");
        Warning warning = Warning.Code.NO_SKILL.saying(
                "On unseen seasons the population model forecast no better than a simple method ("
                        + baseline.replace('-', ' ')
                        + "). Plan for the whole interval of the forecast, and not for its median alone.");
        return new Diagnosis(List.of(check), noSkill ? List.of(warning) : List.of());
    }
}
