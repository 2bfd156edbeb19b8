package harvestfit.result;

import harvestfit.forecast.Forecaster;
import harvestfit.model.Description;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a forecast rests on. In a run that only validates, it is that of the last forecast which was checked.
 *
 * @param weights of each method, learnt from earlier origins
 * @param modelForms the weight of each form within the method "model"
 * @param drivers what was assumed of covariates, effort and catches ahead
 * @param of what is forecast: a column's name, or "run". It is null in a result from before it was named, and so is {@code past}
 * @param past its values from {@code firstTime}
 * @param rival what someone else has forecast for the first season
 * @param forecaster with {@code formFlags}: null in a result from before they were kept, whose forecast is a blend
 * @param formFlags the flags that select each of the {@code modelForms} as the fit
 * @param leadingForm the form with the most weight; null where the model has no least-squares forms, and in an older result
 * @param covariatesUnknownFrom the first season with a covariate that the forecast did not know; null where it knew all, and in an
 *     older result
 */
public record ForecastBasis(
        Map<String, Double> weights,
        Map<String, Double> modelForms,
        String drivers,
        List<Scenario> scenarios,
        @Nullable String of,
        int firstTime,
        double @Nullable [] past,
        double rival,
        Forecaster.@Nullable Kind forecaster,
        @Nullable Map<String, String> formFlags,
        @Nullable LeadingForm leadingForm,
        @Nullable Integer covariatesUnknownFrom) {

    /** One of the {@code modelForms}, with the values of its parameters as the forecast fitted them. */
    public record LeadingForm(String label, Description model, Map<String, Double> parameters) {}

    /** The scenarios of poor, usual and rich covariates, in that order; none if the forecast knew all its covariates. */
    public List<Scenario> crops() {
        return scenarios.stream()
                .filter(one -> covariatesUnknownFrom != null && one.kind() == Kind.CROP)
                .toList();
    }

    /** The name of a year's whole run, where that is what is forecast. */
    public static final String RUN = "run";

    public enum Kind {
        CROP,
        ADVISED_QUOTA,
        RECENT_CATCH,
        OWN
    }

    /** @param kind null in a result of the first release */
    public record Scenario(@Nullable Kind kind, String name, String description, List<Forecaster.Point> forecast) {}
}
