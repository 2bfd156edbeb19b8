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
 */
public record ForecastBasis(
        Map<String, Double> weights, Map<String, Double> modelForms, String drivers, List<Scenario> scenarios) {
    public enum Kind {
        CROP,
        ADVISED_QUOTA,
        RECENT_CATCH,
        OWN
    }

    /** @param kind null in a result of the first release */
    public record Scenario(@Nullable Kind kind, String name, String description, List<Forecaster.Point> forecast) {}
}
