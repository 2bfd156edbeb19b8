package harvestfit.forecast;

import harvestfit.data.Series;

/** A method that has learnt from the past of one series. */
public interface Predictor {
    /** @param future that series, with its drivers filled in for the seasons ahead */
    Prediction predict(Series future, int horizon);
}
