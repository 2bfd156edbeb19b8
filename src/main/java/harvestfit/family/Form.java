package harvestfit.family;

import harvestfit.data.Series;
import harvestfit.model.Model;
import harvestfit.text.Language;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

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
        /** It is a candidate that the user wrote, so it is an error if it cannot be fitted. */
        WRITTEN,
        /** It is another model, fitted only for comparison with the chosen one. It may use the same letters for other things, so it takes none of the user's settings. */
        COMPARED,
        /** It is fitted for comparison in the same way, and has no crowding, so no MSY. */
        UNCROWDED,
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

    public Form as(Purpose other) {
        return new Form(label, other, model, contrasts, holds, flags);
    }

    /** With further forms to compare it with. */
    public Form beside(List<Form> others) {
        return new Form(
                label,
                purpose,
                model,
                Stream.concat(contrasts.stream(), others.stream()).toList(),
                holds,
                flags);
    }

    /** The same form, built on a series that is changed first. */
    public Form after(UnaryOperator<Series> change) {
        return new Form(label, purpose, model.compose(change), contrasts, holds, flags);
    }

    /** Whether what the user has set for the parameters applies to it. */
    public boolean takesSettings() {
        return purpose != Purpose.COMPARED && purpose != Purpose.UNCROWDED;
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
                Language.ENGLISH.say("name.variant.without-covariate"), model.compose(Series::withoutCovariates));
    }
}
