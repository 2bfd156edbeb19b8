package harvestfit.family;

import harvestfit.advice.Projector;
import harvestfit.data.Series;
import harvestfit.forecast.Forecaster;
import harvestfit.model.StateSpaceModel;
import java.util.List;

/** A family that has no least-squares form, and so forecasts with the model behind its advice. */
public interface ForecastsByPosterior extends Assessed {
    /** That model over more seasons than it learns from. */
    StateSpaceModel stateSpaceOver(Series series, int seasons);

    /** The forecast under a catch, by the draws that set the quota. */
    List<Forecaster.Point> projected(List<Projector.Season> path);
}
