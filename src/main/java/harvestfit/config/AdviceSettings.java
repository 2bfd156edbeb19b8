package harvestfit.config;

import harvestfit.advice.Care;
import harvestfit.advice.Resilience;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The {@code [advice]} table.
 *
 * @param resilience a class of species, or the column that holds one
 * @param priors the user's own for the status, by name
 */
public record AdviceSettings(
        @Nullable String resilience,
        double caution,
        @Nullable Double maxRise,
        @Nullable Double maxCut,
        @Nullable Double lastQuota,
        Map<String, StatedPrior> priors) {

    /** @param sd of the logarithm, or of the quantity itself where that may be negative */
    public record StatedPrior(double median, double sd) {}

    public Care care() {
        return new Care(
                caution,
                Objects.requireNonNullElse(maxRise, Double.NaN),
                Objects.requireNonNullElse(maxCut, Double.NaN));
    }

    /** The column to read each stock's resilience from, if it is not given outright. */
    public Optional<String> resilienceColumn() {
        return Optional.ofNullable(resilience)
                .filter(word -> Resilience.named(word).isEmpty());
    }
}
