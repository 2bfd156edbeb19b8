package harvestfit.config;

import harvestfit.advice.ChangeLimits;
import harvestfit.advice.Resilience;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code [advice]} table.
 *
 * @param resilience a class of species, or the column that holds one
 * @param lastQuota with {@code target}: a number, or the column whose last value it is
 * @param priors the user's own for the status, by name
 */
public record AdviceSettings(
        @Nullable String resilience,
        double caution,
        @Nullable Double maxRise,
        @Nullable Double maxCut,
        @Nullable String lastQuota,
        Map<String, StatedPrior> priors,
        @Nullable String forSeason,
        @Nullable Double interimCatch,
        @Nullable String target,
        double pace,
        @Nullable Double maxShare,
        @Nullable Double shareCounted,
        @Nullable String previous) {
    /** @param sd of the logarithm, or of the quantity itself where that may be negative */
    public record StatedPrior(double median, double sd) {}

    public ChangeLimits limits() {
        return ChangeLimits.of(
                Objects.requireNonNullElse(maxRise, Double.NaN), Objects.requireNonNullElse(maxCut, Double.NaN));
    }

    /** The column to read each stock's resilience from, if it is not given outright. */
    public Optional<String> resilienceColumn() {
        return Optional.ofNullable(resilience)
                .filter(word -> Resilience.named(word).isEmpty());
    }

    /** The number that a setting gives outright; empty where it names a column, or is not set. */
    public static Optional<Double> number(@Nullable String setting) {
        return Optional.ofNullable(setting)
                .filter(text -> text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"))
                .map(Double::valueOf);
    }

    public static List<String> column(@Nullable String setting) {
        return Stream.ofNullable(setting).filter(text -> number(text).isEmpty()).toList();
    }

    public Optional<Double> targetNumber() {
        return number(target);
    }
}
