package harvestfit.forecast;

/**
 * How forecasts like today's did on unseen seasons: made with as much of the drivers ahead as today's knows, and no more.
 *
 * @param lastValueMae the error of repeating the last value
 * @param maeWithDrivers the error had all the drivers been known, as in the validation; NaN where today's knows them too
 * @param broodsLeftOut how many broods before each origin had not returned, and were not learnt from
 */
public record TrackRecord(
        int forecasts, double mae, double lastValueMae, double coverage80, double maeWithDrivers, int broodsLeftOut) {}
