package harvestfit.result;

import harvestfit.forecast.Forecaster;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a forecast rests on.
 *
 * @param weights of each method, learnt from earlier origins
 * @param modelForms the weight of each form within the method "model"
 * @param drivers what was assumed of covariates, effort and catches ahead
 * @param of what is forecast: a column's name, or "run". It is null in a result from before it was named, and so is {@code past}
 * @param past its values from {@code firstTime}
 * @param rival what someone else has forecast for the first season
 */
public record ForecastBasis(
        Map<String, Double> weights,
        Map<String, Double> modelForms,
        String drivers,
        List<Scenario> scenarios,
        @Nullable String of,
        int firstTime,
        double @Nullable [] past,
        double rival) {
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
