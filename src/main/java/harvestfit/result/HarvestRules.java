package harvestfit.result;

import harvestfit.management.Intensity;
import harvestfit.management.Performance;
import harvestfit.management.StrategyBasis;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The strategies compared.
 *
 * @param advice what the comparison assumed
 * @param intensity the present hunting against the best, for a harvest model
 */
public record HarvestRules(
        @Nullable Map<String, Performance> strategies,
        @Nullable StrategyBasis advice,
        @Nullable Intensity intensity) implements Result.Part {
    public static final HarvestRules NONE = new HarvestRules(null, null, null);
}
