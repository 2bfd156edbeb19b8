package harvestfit.family;

import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Model;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One form of a model, which can be built on any stretch of a series.
 *
 * @param holds parameters that this form holds at a value
 * @param contrasts this form without one of its parts, to show what that part is worth
 */
public record Form(
        String label, Purpose purpose, Function<Series, Model> model, List<Form> contrasts, Map<String, Double> holds) {
    public enum Purpose {
        /** It may be chosen as the best fit. */
        CANDIDATE,
        /** It is only averaged into forecasts. */
        FORECASTS,
        /** It shows what one part of another form is worth. */
        LACKS_A_PART
    }

    public Form(String label, Purpose purpose, Function<Series, Model> model, List<Form> contrasts) {
        this(label, purpose, model, contrasts, Map.of());
    }

    public boolean isCandidate() {
        return purpose != Purpose.FORECASTS;
    }

    public static Form of(String label, Function<Series, Model> model) {
        return new Form(label, Purpose.CANDIDATE, model, List.of());
    }

    public static Form lacking(String label, Function<Series, Model> model) {
        return new Form(label, Purpose.LACKS_A_PART, model, List.of());
    }

    /** The same model, blind to the covariates. */
    public static Form withoutCovariates(Function<Series, Model> model) {
        return lacking(
                "without the covariate",
                series -> model.apply(series.with(series.columns().stream()
                        .filter(column -> column.role() != Role.COVARIATE)
                        .toList())));
    }
}
