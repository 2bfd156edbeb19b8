package harvestfit.forecast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How forecasts like today's did on unseen seasons: made with as much of the drivers ahead as today's knows, and no more.
 *
 * @param lastValueMae the error of repeating the last value
 * @param maeWithDrivers the error had all the drivers been known, as in the validation; NaN where today's knows them too
 * @param broodsLeftOut how many broods before each origin had not returned, and were not learnt from
 * @param unknown the drivers that today's forecast does not know in full. It is null in a result from before they were named
 * @param seasons each of these forecasts; null where they are those of the validation, and in such an older result
 */
public record TrackRecord(
        int forecasts,
        double mae,
        double lastValueMae,
        double coverage80,
        double maeWithDrivers,
        int broodsLeftOut,
        @Nullable List<String> unknown,
        @Nullable List<Validation.Season> seasons) {

    /** Whether these forecasts knew less than those of the validation did. */
    public boolean knewLess() {
        return !Double.isNaN(maeWithDrivers);
    }
}
