package harvestfit.config;

import harvestfit.advice.ChangeLimits;
import harvestfit.advice.Resilience;
import harvestfit.advice.Split;
import harvestfit.data.NumberRange;
import harvestfit.data.Role;
import java.util.EnumMap;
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
 * @param adopted whether the advice of the previous result was set as the quota; null where the user has not said
 * @param priors the user's own for the status, by name
 */
public record AdviceSettings(
        @Nullable String resilience,
        double caution,
        @Nullable Double maxRise,
        @Nullable Double maxCut,
        @Nullable String lastQuota,
        @Nullable Boolean adopted,
        Map<String, StatedPrior> priors,
        @Nullable String forSeason,
        @Nullable Double interimCatch,
        @Nullable String target,
        double pace,
        @Nullable String maxShare,
        @Nullable String maxShareByDensity,
        @Nullable String area,
        @Nullable String floor,
        double floorRisk,
        @Nullable String split,
        @Nullable Double shareCounted,
        @Nullable String previous,
        boolean calibration,
        boolean modelError,
        @Nullable String rule,
        Map<String, Double> ruleValues,
        List<Variant> sensitivities) {

    /** The name under which {@code --rule} takes the rule that a stock gets anyway. */
    public static final String DEFAULT_RULE = "default";

    /** The keys whose values hold for the quota of one season, and must be given anew for the next. */
    public static final List<String> OF_ONE_SEASON = List.of(
            "advice.last-quota", "advice.adopted", "advice.for-season", "advice.interim-catch", "forecast.future");

    /**
     * A sensitivity run of the user's own.
     *
     * @param without the indices to leave out
     */
    public record Variant(
            String name,
            @Nullable List<String> without,
            @Nullable Map<String, StatedPrior> priors,
            @Nullable Boolean calibration) {}
    /** @param sd of the logarithm, or of the quantity itself where that may be negative */
    public record StatedPrior(double median, double sd) {}

    public ChangeLimits limits() {
        return new ChangeLimits(
                Objects.requireNonNullElse(maxRise, Double.NaN), Objects.requireNonNullElse(maxCut, Double.NaN));
    }

    /** The column to read each stock's resilience from, if it is not given outright. */
    public Optional<String> resilienceColumn() {
        return Optional.ofNullable(resilience)
                .filter(word -> Resilience.named(word).isEmpty());
    }

    /** The column that a setting names, if it gives no number or range outright. */
    public static List<String> column(@Nullable String setting) {
        return Stream.ofNullable(setting)
                .filter(text -> NumberRange.of(text).isEmpty() && !NumberRange.hasDoubtfulMark(text))
                .toList();
    }

    /** The settings that may name a column, by its role. */
    public Map<Role, @Nullable String> byRole() {
        Map<Role, @Nullable String> all = new EnumMap<>(Role.class);
        all.put(Role.TARGET, target);
        all.put(Role.LAST_QUOTA, lastQuota);
        all.put(Role.MAX_SHARE, maxShare);
        all.put(Role.AREA, area);
        all.put(Role.FLOOR, floor);
        return all;
    }

    /** The number of one of those, or NaN. */
    public double number(Role role) {
        return NumberRange.number(byRole().get(role)).orElse(Double.NaN);
    }

    /** How the user wants the quota divided, if at all. */
    public Optional<Split> division() {
        return Optional.ofNullable(split).map(Split::parse);
    }
}
