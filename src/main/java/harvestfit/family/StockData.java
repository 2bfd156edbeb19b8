package harvestfit.family;

import harvestfit.advice.Recent;
import harvestfit.data.Column;
import harvestfit.data.Series;
import java.util.Optional;

/** What a family reads of one stock when it advises. */
public interface StockData {
    /** As it was read, with any column that the model does not fit. */
    Series read();

    /** Arranged by its family, with its gaps and zeros. */
    Series series();

    /** The first season whose harvest is still to come, counted from the first. Its survey may be in already. */
    int nextSeason();

    /** The last two open seasons; empty where no catch is above 0. */
    Optional<Recent> recent();

    /** Whether some catches are whole animals. */
    boolean isWhole(Column catches);

    /** Whether recruits and spawners are in different units. */
    boolean hasMixedUnits();
}
