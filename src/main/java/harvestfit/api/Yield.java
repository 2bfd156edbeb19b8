package harvestfit.api;

import harvestfit.api.Findings.Estimate;
import harvestfit.management.ReferencePoints;
import java.util.Optional;

/**
 * The maximum sustainable yield (MSY) of a least-squares {@link Fit}, with the reference points that go with it. A quota uses another
 * estimate, which is {@link Status#msy}.
 */
public final class Yield {
    private final ReferencePoints points;
    private final boolean firm;

    Yield(ReferencePoints points, boolean firm) {
        this.points = points;
        this.firm = firm;
    }

    /** The largest catch that can be taken in every season. For spawners and recruits it is in the unit of the spawners. */
    public Estimate amount() {
        return Findings.estimate(points.msy()).orElseThrow();
    }

    /** The stock that gives this yield: the spawners (Smsy), the biomass (Bmsy), or the animals that are left to breed. */
    public Estimate stock() {
        return Findings.estimate(points.stockAtMsy()).orElseThrow();
    }

    /** The share of the stock that is taken in a season at MSY. */
    public Estimate harvestRate() {
        return Findings.estimate(points.harvestRateAtMsy()).orElseThrow();
    }

    /** The size at which the stock would settle without a harvest. It is empty if the stock would not settle at a finite size. */
    public Optional<Estimate> unharvestedStock() {
        return Findings.estimate(points.unharvestedStock()).filter(stock -> Double.isFinite(stock.value()));
    }

    /** Whether the data determine the yield well enough for the report to rely on it. If not, the warnings of the fit say why. */
    public boolean isFirm() {
        return firm;
    }

    @Override
    public String toString() {
        return "MSY " + amount() + (firm ? "" : ", which the data do not determine well");
    }
}
