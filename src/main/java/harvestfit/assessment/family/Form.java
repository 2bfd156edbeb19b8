package harvestfit.assessment.family;

import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Model;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One form of a model, which can be built on any stretch of a series.
 *
 * @param advises whether it may be chosen for advice, beside being averaged into forecasts
 * @param holds parameters that this form holds at a value
 * @param contrasts this form without one of its parts, to show what that part is worth
 */
public record Form(
        String label, boolean advises, Function<Series, Model> model, List<Form> contrasts, Map<String, Double> holds) {
    Form(String label, boolean advises, Function<Series, Model> model, List<Form> contrasts) {
        this(label, advises, model, contrasts, Map.of());
    }

    static Form of(String label, Function<Series, Model> model) {
        return new Form(label, true, model, List.of());
    }

    /** The same model, blind to the covariates. */
    static Form withoutCovariates(Function<Series, Model> model) {
        return of(
                "without the covariate",
                series -> model.apply(series.with(series.columns().stream()
                        .filter(column -> column.role() != Role.COVARIATE)
                        .toList())));
    }
}
