package harvestfit.result;

import harvestfit.forecast.Forecaster;
import harvestfit.forecast.TrackRecord;
import harvestfit.forecast.Validation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forecast, and how such forecasts did on unseen seasons. */
public record Forecasts(
        @Nullable Validation validation,
        @Nullable TrackRecord trackRecord,
        @Nullable List<Forecaster.Point> forecast,
        @Nullable ForecastBasis forecastBasis,
        @Nullable CovariateCheck covariateCheck)
        implements Result.Part {
    public static final Forecasts NONE = new Forecasts(null, null, null, null, null);
}
