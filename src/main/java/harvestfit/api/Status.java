package harvestfit.api;

import harvestfit.api.Findings.Estimate;
import java.util.Optional;
import java.util.OptionalDouble;

/** The status of a stock in its last season with data. A value that cannot be estimated from the data is empty. With catches alone, all the estimates are empty. */
public final class Status {
    private final harvestfit.advice.Status status;

    /** The stock compared with its reference level. A verdict other than {@link #UNCERTAIN} needs a chance of at least 80%. */
    public enum Verdict {
        /** It is below that level. */
        LOW,
        /** The data do not show on which side it is. */
        UNCERTAIN,
        /** It is above that level. */
        SOUND
    }

    /** The level that the stock is compared with. */
    public enum Reference {
        /** The stock that gives the maximum sustainable yield. */
        MSY,
        /** The target that was set for a herd. */
        TARGET,
        /** The last count of a herd that has no target. */
        LAST_COUNT
    }

    Status(harvestfit.advice.Status status) {
        this.status = status;
    }

    static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** The season that it describes. */
    public int season() {
        return status.season();
    }

    /** Whether the stock is below or above its reference level. */
    public Verdict verdict() {
        return Verdict.valueOf(status.stock().verdict().name());
    }

    /** What the reference level is. */
    public Reference reference() {
        return status.reference() == null
                ? Reference.MSY
                : Reference.valueOf(status.reference().name());
    }

    /** The stock divided by its reference level. For a fishery this is B/Bmsy. */
    public Optional<Estimate> stockRatio() {
        return Findings.estimate(status.stock().stockRatio());
    }

    /** The chance, from 0 to 1, that the stock is below its reference level. */
    public OptionalDouble chanceLow() {
        return known(status.stock().chanceLow());
    }

    /** The harvest rate divided by that at MSY, which is F/Fmsy. For a herd, it is the harvest divided by the harvest that would keep the size of the herd constant. */
    public Optional<Estimate> harvestRatio() {
        return Findings.estimate(status.harvest().harvestRatio());
    }

    /** The chance, from 0 to 1, that the harvest ratio is above 1. */
    public OptionalDouble chanceHarvestedHard() {
        return known(status.harvest().chanceHarvestedHard());
    }

    /** The maximum sustainable yield of the model that is used for the quota. */
    public Optional<Estimate> msy() {
        return Findings.estimate(status.msy());
    }

    /** The size of the stock, in the unit of the catch. */
    public Optional<Estimate> biomass() {
        return Findings.estimate(status.stock().biomass());
    }

    @Override
    public String toString() {
        return verdict() + " in " + season()
                + stockRatio().map(ratio -> ", stock ratio " + ratio).orElse("");
    }
}
