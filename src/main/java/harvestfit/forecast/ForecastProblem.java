package harvestfit.forecast;

import harvestfit.data.Role;
import harvestfit.data.Series;

/** What is forecast, and how the population model is fitted to any first part of it. */
public interface ForecastProblem {
    /** The fewest observations that any model is fitted to. */
    int FEWEST = 8;

    /** The series as it was read, with its gaps and zeros. */
    Series series();

    /** The role of the column that is forecast. */
    Role target();

    /** What was known after the first seasons, made ready for fitting from those seasons alone. */
    Series knownAfter(int seasons);

    /**
     * The population model, having learnt from a known series.
     *
     * @param future that series with one future of its drivers
     */
    Predictor model(Series known, Series future, int horizon);

    long seed();

    /** The fewest observations that its own model can learn from. */
    default int fewest() {
        return FEWEST;
    }

    /** The methods that the forecast blends. */
    default Blend blend() {
        return Blend.WITH_FOREST;
    }

    /** What someone else forecast for a season, or NaN. */
    default double rival(int season) {
        return Double.NaN;
    }

    /** The target in a season; NaN where it is missing or the season was closed. */
    default double observed(int season) {
        return series().isClosed(season) ? Double.NaN : series().get(target()).at(season);
    }
}
