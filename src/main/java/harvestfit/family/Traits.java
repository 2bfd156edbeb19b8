package harvestfit.family;

import harvestfit.data.Role;
import harvestfit.forecast.Blend;
import harvestfit.result.FamilyKind;
import java.util.List;
import java.util.Set;

/**
 * All that differs between families only as a value.
 *
 * @param breeders the word for the stock that breeds
 * @param blend the methods of its forecast, unless the user asks for the model alone
 * @param switches the flags that turn a part of its draws off
 */
public record Traits(
        FamilyKind kind, Columns columns, String breeders, Blend blend, Parameters parameters, Set<String> switches) {

    /**
     * @param target the role of the column that is explained and forecast
     * @param measure the role that must have some values above 0 for there to be any result
     * @param hidden the roles whose later values a validation hides
     * @param countedAfterHarvest whether the indices are taken after each season's harvest, so that an index is never known before that catch
     */
    public record Columns(Role target, Role measure, Set<Role> hidden, boolean countedAfterHarvest) {
        /** Where one role is all of those. */
        public static Columns of(Role target) {
            return new Columns(target, target, Set.of(target), false);
        }
    }

    /**
     * The least-squares parameters that are treated specially, by name.
     *
     * @param sweeps those over which dynamics are shown unless the user names others: the first alone, and both as a map
     * @param noiseShares those that divide the noise. They end on a bound whenever one kind is too small to see, which is no fault
     * @param memories those of a filter that set how one season's error affects the next, as those of an ARMA model do
     */
    public record Parameters(List<String> sweeps, Set<String> noiseShares, Set<String> memories) {
        public static Parameters sweeping(String... names) {
            return new Parameters(List.of(names), Set.of(), Set.of());
        }
    }
}
