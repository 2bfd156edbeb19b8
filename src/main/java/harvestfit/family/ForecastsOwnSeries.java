package harvestfit.family;

import harvestfit.data.Series;
import java.util.Optional;

/** A family that may forecast and validate another series than the one that it fits. */
public interface ForecastsOwnSeries extends Family {
    /** Empty where the fitted series is the one to forecast. */
    Optional<Forecasted> forecasted(Series series);

    /** @param next the first season to show a forecast for */
    record Forecasted(Family family, Series series, int next) {}
}
