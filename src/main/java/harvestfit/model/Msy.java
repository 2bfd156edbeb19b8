package harvestfit.model;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * The largest catch that a stock replaces, season after season, at fixed covariates. It is 0 for a stock that has no
 * surplus at any size, and infinite for one that nothing crowds.
 *
 * @param stock before harvest
 */
public record Msy(double surplus, double breeders, double stock) {
    /** That of a population whose yield is not known to peak. */
    public static final Msy UNKNOWN = new Msy(Double.NaN, Double.NaN, Double.NaN);

    private static final double[] FINE = Search.geometrically(1e-5, 1e5, 240);
    private static final double[] COARSE = Search.geometrically(1e-5, 1e5, 21);

    public static Msy of(Population population, double[] covariates) {
        return search(population, covariates, FINE);
    }

    /** For a yield curve that is known to have one peak, inside another search. */
    public static Msy roughly(Population population, double[] covariates) {
        return search(population, covariates, COARSE);
    }

    /** The number of breeders near which a formula's yield rises without limit, as at a division by 0, if that is where its yield is highest. */
    public static OptionalDouble pole(Population population, double[] covariates) {
        DoubleUnaryOperator surplus = surplus(population, covariates);
        double best = highest(population, surplus, FINE);
        return surplus.applyAsDouble(best) > 0 && YieldPeak.isPole(surplus, best)
                ? OptionalDouble.of(best * population.scale())
                : OptionalDouble.empty();
    }

    /** The surplus as a function of the breeders, which are given as a multiple of the population's scale. */
    private static DoubleUnaryOperator surplus(Population population, double[] covariates) {
        double scale = population.scale();
        return relative ->
                population.steady(relative * scale, covariates, covariates).surplus();
    }

    private static double highest(Population population, DoubleUnaryOperator surplus, double[] grid) {
        return Search.maximum(surplus, population.hasKnownShape() ? grid : YieldPeak.range(surplus, grid, FINE), 1e-8);
    }

    private static Msy search(Population population, double[] covariates, double[] grid) {
        double scale = population.scale();
        DoubleUnaryOperator surplus = surplus(population, covariates);
        double best = highest(population, surplus, grid);
        Population.Steady steady = population.steady(best * scale, covariates, covariates);
        if (!(steady.surplus() > 0)) {
            return new Msy(steady.surplus() <= 0 ? 0 : Double.NaN, Double.NaN, Double.NaN);
        }
        double endless = Double.POSITIVE_INFINITY;
        boolean peaks = best <= grid[grid.length - 1] / 2
                && (population.hasKnownShape() || YieldPeak.isPeak(surplus, best, grid[0], scale));
        if (peaks) {
            return new Msy(steady.surplus(), best * scale, steady.stock());
        }
        return best > 1 ? new Msy(endless, endless, endless) : UNKNOWN;
    }

    public boolean exists() {
        return surplus > 0 && Double.isFinite(surplus);
    }

    public double share() {
        return surplus / stock;
    }

    /** The nearest number of breeders, below or above those of MSY, at which the yield has fallen to a share of it. */
    public double breedersFor(double shareOfMsy, int way, Population population, double[] covariates) {
        DoubleUnaryOperator excess =
                at -> population.steady(at, covariates, covariates).surplus() - shareOfMsy * surplus;
        double inside = breeders;
        for (int step = 0; exists() && step < 200; step++) {
            double outside = inside * Math.pow(1.1, way);
            if (excess.applyAsDouble(outside) < 0) {
                return Search.root(excess, Math.min(inside, outside), Math.max(inside, outside));
            }
            inside = outside;
        }
        return Double.NaN;
    }
}
