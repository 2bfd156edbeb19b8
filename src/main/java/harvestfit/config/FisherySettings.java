package harvestfit.config;

import harvestfit.data.InputException;
import harvestfit.model.gears.AgeCurve;
import harvestfit.model.gears.Fishery;
import harvestfit.model.gears.GearModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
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
            @Nullable ByAge table) {

        List<AgeCurve.Piece> toPieces(String key, int youngest) {
            InputException.require(
                    Stream.of(constant, polynomial, vonBertalanffy, logistic, dome, table)
                                    .filter(Objects::nonNull)
                                    .count()
                            == 1,
                    "Each piece of " + key
                            + " needs exactly one of constant, polynomial, von-bertalanffy, logistic, dome and table.");
            double end = until == null ? Double.POSITIVE_INFINITY : until;
            return table != null ? table.toPieces(key, youngest, end) : List.of(new AgeCurve.Piece(end, formula(key)));
        }

        private DoubleUnaryOperator formula(String key) {
            if (vonBertalanffy != null) {
                return AgeCurve.vonBertalanffy(
                        vonBertalanffy.limit, vonBertalanffy.rate, vonBertalanffy.t0, vonBertalanffy.power);
            }
            if (logistic != null) {
                return AgeCurve.logistic(logistic.half, logistic.width);
            }
            if (dome != null) {
                return AgeCurve.dome(dome.peak, dome.left, dome.right);
            }
            List<Double> coefficients = constant != null ? List.of(constant) : Objects.requireNonNull(polynomial);
            InputException.require(
                    !coefficients.isEmpty(),
                    "A polynomial of " + key + " is empty. Give its coefficients, the constant first.");
            return AgeCurve.polynomial(
                    coefficients.stream().mapToDouble(Double::doubleValue).toArray());
        }
    }

    public record Growth(double limit, double rate, double t0, double power) {}

    public record Logistic(double half, double width) {}

    public record Dome(double peak, double left, double right) {}

    /** Each value holds through its year of age. */
    public record ByAge(List<Integer> ages, List<Double> values) {
        List<AgeCurve.Piece> toPieces(String key, int from, double end) {
            InputException.require(
                    !ages.isEmpty() && ages.size() == values.size(),
                    "The table of " + key + " needs one value for each age.");
            for (int i = 0; i < ages.size(); i++) {
                int expected = i == 0 ? Math.min(from, ages.get(0)) : ages.get(i - 1) + 1;
                InputException.require(
                        ages.get(i) == expected,
                        "The table of " + key + " has a gap in the ages: age " + expected
                                + " is missing. List every age, ascending.");
            }
            return IntStream.range(0, ages.size())
                    .filter(i -> ages.get(i) < end)
                    .mapToObj(i -> new AgeCurve.Piece(Math.min(end, ages.get(i) + 1.0), age -> values.get(i)))
                    .toList();
        }
    }

    public GearModel toModel() {
        InputException.require(
                ages.size() == 2, "fishery.ages must be the youngest and the oldest age, such as [0, 15].");
        double[] shares = gears.stream().mapToDouble(GearSetting::share).toArray();
        InputException.require(
                Arrays.stream(shares).allMatch(share -> share >= 0) && Math.abs(StatUtils.sum(shares) - 1) < 1e-6,
                "The shares of fishery.gears must be 0 or more and sum to 1.");
        InputException.require(
                effort >= 0 && (effortCap == null || effortCap > 0),
                "fishery.effort must not be negative, and fishery.effort-cap must be above 0.");
        AgeCurve everyAge = new AgeCurve("price", List.of(new AgeCurve.Piece(Double.POSITIVE_INFINITY, age -> 1)));
        List<Fishery.Gear> all = gears.stream()
                .map(gear -> new Fishery.Gear(
                        gear.name,
                        curve("the selectivity of " + gear.name, gear.selectivity),
                        gear.price == null ? everyAge : curve("the price of " + gear.name, gear.price)))
                .toList();
        Fishery.Biology biology = new Fishery.Biology(
                ages.get(0),
                ages.get(1),
                curve("fishery.weight", weight),
                curve("fishery.mortality", mortality),
                curve("fishery.maturity", maturity));
        return new GearModel(new Fishery(biology, all), new Fishery.Fleet(effort, shares));
    }

    private AgeCurve curve(String key, List<PieceSetting> pieces) {
        List<AgeCurve.Piece> all = new ArrayList<>();
        for (PieceSetting piece : pieces) {
            all.addAll(piece.toPieces(
                    key,
                    all.isEmpty() ? ages.get(0) : (int) all.get(all.size() - 1).until()));
        }
        return new AgeCurve(key, all);
    }
}
