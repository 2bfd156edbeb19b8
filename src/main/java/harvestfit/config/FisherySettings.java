package harvestfit.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code [fishery]} table: an age-structured stock and its gears.
 *
 * @param ages the youngest and the oldest
 * @param effort today's total
 */
public record FisherySettings(
        List<Integer> ages,
        List<PieceSetting> weight,
        List<PieceSetting> mortality,
        List<PieceSetting> maturity,
        List<GearSetting> gears,
        double effort,
        @Nullable Double effortCap,
        @Nullable String objective) {

    /** @param share of today's effort */
    public record GearSetting(
            String name,
            double share,
            List<PieceSetting> selectivity,
            @Nullable List<PieceSetting> price) {}

    /** One piece of a curve by age, in exactly one form. */
    public record PieceSetting(
            @Nullable Double until,
            @Nullable Double constant,
            @Nullable List<Double> polynomial,
            @Nullable Growth vonBertalanffy,
            @Nullable Logistic logistic,
            @Nullable Dome dome,
            @Nullable ByAge table) {}

    public record Growth(double limit, double rate, double t0, double power) {}

    public record Logistic(double half, double width) {}

    public record Dome(double peak, double left, double right) {}

    /** Each value holds through its year of age. */
    public record ByAge(List<Integer> ages, List<Double> values) {}
}
