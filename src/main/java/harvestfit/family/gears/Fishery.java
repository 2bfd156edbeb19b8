package harvestfit.family.gears;

import harvestfit.data.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An age-structured stock at equilibrium. Numbers fall as exp(-integral of (m + u)), where u = U sum(v mu) is the
 * fishing by all gears, and recruits are a s exp(-b s) from the spawning biomass s.
 */
public final class Fishery {
    private static final int CELLS_PER_YEAR = 40;

    private final Biology biology;
    private final List<Gear> gears;
    /** Thin slices of age, cut also where a curve changes piece, so that the midpoint rule stays of second order. */
    private final List<Slice> slices = new ArrayList<>();

    private final double[] ages;

    public record Biology(int youngest, int oldest, AgeCurve weight, AgeCurve mortality, AgeCurve maturity) {}

    public record Gear(String name, AgeCurve selectivity, AgeCurve price) {}

    /** A total effort and each gear's share of it. */
    public record Fleet(double effort, double[] shares) {
        public Fleet at(double other) {
            return new Fleet(other, shares);
        }
    }

    /**
     * What one recruit gives, over its life or in one year of it.
     *
     * @param landed the weight caught at ages that have a price
     * @param biomass that of the ages that have a price
     */
    public record PerRecruit(double spawning, double landed, double value, double biomass, double survivors) {}

    private record Slice(
            double age,
            double width,
            double weight,
            double mortality,
            double maturity,
            double[] selectivity,
            double[] price,
            boolean sold) {}

    public Fishery(Biology biology, List<Gear> gears) {
        InputException.require(
                biology.youngest >= 0 && biology.oldest > biology.youngest && biology.oldest <= 200,
                "fishery.ages-range");
        InputException.require(!gears.isEmpty() && gears.size() <= 12, "fishery.gear-count");
        this.biology = biology;
        this.gears = List.copyOf(gears);
        Stream<AgeCurve> curves = Stream.concat(
                Stream.of(biology.weight, biology.mortality, biology.maturity),
                gears.stream().flatMap(gear -> Stream.of(gear.selectivity, gear.price)));
        double[] cuts = DoubleStream.concat(
                        IntStream.rangeClosed(biology.youngest * CELLS_PER_YEAR, biology.oldest * CELLS_PER_YEAR)
                                .mapToDouble(i -> (double) i / CELLS_PER_YEAR),
                        curves.flatMap(curve -> curve.pieces().stream())
                                .mapToDouble(AgeCurve.Piece::until)
                                .filter(age -> age > biology.youngest && age < biology.oldest))
                .sorted()
                .distinct()
                .toArray();
        for (int i = 1; i < cuts.length; i++) {
            double age = (cuts[i - 1] + cuts[i]) / 2;
            double[] price =
                    gears.stream().mapToDouble(gear -> gear.price.at(age)).toArray();
            slices.add(new Slice(
                    age,
                    cuts[i] - cuts[i - 1],
                    biology.weight.at(age),
                    biology.mortality.at(age),
                    biology.maturity.at(age),
                    gears.stream().mapToDouble(gear -> gear.selectivity.at(age)).toArray(),
                    price,
                    StatUtils.max(price) > 0));
        }
        ages = slices.stream().mapToDouble(Slice::age).toArray();
    }

    public List<Gear> gears() {
        return gears;
    }

    Biology biology() {
        return biology;
    }

    public PerRecruit perRecruit(Fleet fleet) {
        return between(fleet, biology.youngest, biology.oldest);
    }

    /** What one fish that reaches an age gives until a later one. */
    PerRecruit between(Fleet fleet, double from, double to) {
        double alive = 1;
        double spawning = 0;
        double landed = 0;
        double value = 0;
        double biomass = 0;
        for (Slice slice : slices.subList(firstFrom(from), firstFrom(to))) {
            double fishing = 0;
            double kept = 0;
            double paid = 0;
            for (int gear = 0; gear < slice.price.length; gear++) {
                double rate = fleet.effort * fleet.shares[gear] * slice.selectivity[gear];
                fishing += rate;
                kept += slice.price[gear] > 0 ? rate : 0;
                paid += rate * slice.price[gear];
            }
            double loss = (slice.mortality + fishing) * slice.width;
            double surviving = Math.exp(-loss);
            double present = alive * slice.weight * slice.width * (loss > 1e-9 ? (1 - surviving) / loss : 1);
            spawning += present * slice.maturity;
            landed += present * kept;
            value += present * paid;
            biomass += slice.sold ? present : 0;
            alive *= surviving;
        }
        return new PerRecruit(spawning, landed, value, biomass, alive);
    }

    private int firstFrom(double age) {
        int found = Arrays.binarySearch(ages, age);
        return found >= 0 ? found : -found - 1;
    }

    /** The biomass for each year of age and each recruit. */
    double density(Fleet fleet, double age) {
        return between(fleet, biology.youngest, age).survivors
                * biology.weight.at(Math.min(age, biology.oldest - 1e-9));
    }
}
