package harvestfit.assessment.step;

import harvestfit.advice.Check;
import harvestfit.result.Warning;
import java.util.List;
import java.util.stream.Stream;

/** Lines of the checklist, and warnings that each say what to do. */
public record Diagnosis(List<Check> checklist, List<Warning> warnings) {
    public static final Diagnosis NONE = of(List.of());

    public static Diagnosis of(List<Warning> warnings) {
        return new Diagnosis(List.of(), List.copyOf(warnings));
    }

    public Diagnosis and(Diagnosis more) {
        return new Diagnosis(
                Stream.concat(checklist.stream(), more.checklist.stream()).toList(),
                Stream.concat(warnings.stream(), more.warnings.stream()).toList());
    }
}
