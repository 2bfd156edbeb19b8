package harvestfit.family.production;

import harvestfit.data.InputException;
import harvestfit.model.ParameterList;
import harvestfit.model.Prior;
import harvestfit.model.Priors;
import harvestfit.model.StateSpaceModel;
import harvestfit.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The harvest rate at MSY, MSY itself and the unfished biomass K. With the shape of the curve, any two of them determine
 * the third, so two have priors and the third is derived. Those two are the rate and MSY, unless the user has a prior on K.
 */
final class Productivity {
    private static final double LEAST_RATE = 0.005;
    private static final double MOST_RATE = 1;

    private final @Nullable Prior rate;
    private final @Nullable Prior msy;
    private final @Nullable Prior unfished;
    private final List<Prior> displaced;

    /** The rate, MSY and K of one draw. */
    record Values(double rate, double msy, double unfished) {}

    /** @param stated the names of the priors that the user has given */
    Productivity(Priors priors, Set<String> stated, double meanCatch) {
        boolean onUnfished = stated.contains(Priors.UNFISHED);
        boolean onMsy = !onUnfished || stated.contains(Priors.MSY);
        InputException.require(!(onUnfished && onMsy && stated.contains(Priors.RATE)), "error.three-priors");
        Prior usualRate = Prior.of(Priors.RATE, Text.of("meaning.rate-at-msy"), 0.12, 0.75, LEAST_RATE, MOST_RATE);
        Prior usualMsy = Priors.onMsy(meanCatch);
        rate = onUnfished && onMsy ? null : priors.add(usualRate);
        msy = onMsy ? priors.add(usualMsy) : null;
        unfished = onUnfished ? priors.addStated(Priors.UNFISHED, Text.of("meaning.unfished")) : null;
        Prior ofDerived = onMsy ? usualRate : usualMsy;
        displaced = onUnfished ? List.of(ofDerived) : List.of();
    }

    /** The default prior that a prior on K has replaced, if there is one. */
    List<Prior> displaced() {
        return displaced;
    }

    /** @param capacity K over the biomass at MSY */
    Values in(double[] values, double capacity) {
        if (rate != null && msy != null) {
            return new Values(rate.in(values), msy.in(values), capacity * msy.in(values) / rate.in(values));
        }
        double whole = Objects.requireNonNull(unfished).in(values);
        double share = rate != null
                ? rate.in(values)
                : Math.min(MOST_RATE, capacity * Objects.requireNonNull(msy).in(values) / whole);
        return new Values(share, share * whole / capacity, whole);
    }

    /** The quantity among the three that has no prior, and is derived from the other two. */
    StateSpaceModel.Derived derived(Values draw) {
        if (rate == null) {
            return new StateSpaceModel.Derived(
                    Priors.RATE, Text.of("meaning.rate-at-msy"), Math.log(draw.rate), ParameterList.ABSENT);
        }
        return msy == null
                ? new StateSpaceModel.Derived(Priors.MSY, "MSY", Math.log(draw.msy), ParameterList.ABSENT)
                : new StateSpaceModel.Derived(
                        Priors.UNFISHED, Text.of("meaning.unfished"), Math.log(draw.unfished), ParameterList.ABSENT);
    }
}
