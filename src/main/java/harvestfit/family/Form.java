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
 * @param flags those that make it the fit; empty where there is no other to choose
 */
public record Form(
        String label,
        Purpose purpose,
        Function<Series, Model> model,
        List<Form> contrasts,
        Map<String, Double> holds,
        String flags) {
    public enum Purpose {
        /** It may be chosen as the best fit. */
        CANDIDATE,
        /** It is only averaged into forecasts. */
        FORECASTS,
        /** It shows what one part of another form is worth. */
        LACKS_A_PART
    }

    public Form(String label, Purpose purpose, Function<Series, Model> model, List<Form> contrasts) {
        this(label, purpose, model, contrasts, Map.of(), "");
    }

    public Form selectedBy(String others) {
        return new Form(label, purpose, model, contrasts, holds, others);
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
