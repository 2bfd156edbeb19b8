package harvestfit.family;

import harvestfit.advice.Prospect;
import harvestfit.advice.Quota;
import harvestfit.data.Series;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Posterior;
import harvestfit.result.Particulars;
import harvestfit.result.Warning;
import java.util.function.Consumer;

/** A family that reports more than a status and a quota. */
public interface HasParticulars extends Assessed {
    /** What only this family reports, with its warnings. */
    Particulars particulars(Advised advised, Consumer<Warning> warn);

    /**
     * A stock whose quota has been set from a posterior.
     *
     * @param report whether what only a report shows is wanted too
     */
    record Advised(
            StockData stock,
            Quota quota,
            Posterior posterior,
            Ensemble draws,
            Prospect next,
            Series series,
            boolean report) {}
}
