package harvestfit.family;

import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.fit.Interval;
import harvestfit.forecast.Forecaster;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A family in which the recruits of one season's spawners come back in later seasons, and are then the stock that is harvested. */
public interface HasGenerations extends Family {
    /** The ages at which recruits come back; empty where the user has not said. */
    List<Integer> agesAtReturn();

    /** The stock in the quota's season, with its 80% range; empty where the state-space model must give it. */
    Optional<Interval> forecastStock(Series series, int lead, Supplier<List<Forecaster.Point>> forecast);

    /** Why recruits and spawners cannot be subtracted, if they cannot. */
    Optional<String> unitConflict(Series series, Function<Role, String> units);
}
