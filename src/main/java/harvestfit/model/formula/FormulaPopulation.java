package harvestfit.model.formula;

import harvestfit.formula.Shift;
import harvestfit.model.HarvestFunction;
import harvestfit.model.Population;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A population whose next stock is given by a formula. The state is the stock, and then only what the formula reads of the season
 * before: its breeders, and its covariates.
 *
 * @param last the state in the last season
 */
public record FormulaPopulation(
        Renewal renewal,
        boolean breedsAfterHarvest,
        HarvestFunction harvestFunction,
        double[] last,
        double scale,
        Noise noise,
        String step)
        implements Population {
    private static final int EARLIER = 1;
    private static final int COVARIATES = 2;

    /** A stock is capped at this multiple of the usual one, so that a formula which overflows still gives a number. */
    private static final double LARGEST = 1e12;

    /** The stock that some breeders leave for the next step. */
    public interface Renewal {
        double next(double breeders, double earlierBreeders, Season season);
    }

    /** The state for an equation, from the stock and from what the season before it held. */
    public static double[] state(Equation equation, double stock, double earlierBreeders, double[] earlierCovariates) {
        if (equation.reads(Equation.Kind.COLUMN, Shift.PREVIOUS)) {
            return DoubleStream.concat(DoubleStream.of(stock, earlierBreeders), Arrays.stream(earlierCovariates))
                    .toArray();
        }
        return equation.reads(Equation.Kind.STOCK, Shift.PREVIOUS)
                ? new double[] {stock, earlierBreeders}
                : new double[] {stock};
    }

    @Override
    public double[] today() {
        return last.clone();
    }

    @Override
    public void advance(double[] state, double taken, double[] now, double[] next) {
        double breeders = breedsAfterHarvest ? state[STOCK] - taken : state[STOCK];
        double earlier = state.length > EARLIER ? state[EARLIER] : breeders;
        double[] previous = state.length > COVARIATES ? Arrays.copyOfRange(state, COVARIATES, state.length) : now;
        double renewed = renewed(breeders, earlier, new Season(previous, now, next));
        state[STOCK] = breedsAfterHarvest ? renewed : Math.max(0, renewed - taken);
        remember(state, breeders, now);
    }

    private static void remember(double[] state, double breeders, double[] covariates) {
        if (state.length > EARLIER) {
            state[EARLIER] = breeders;
            System.arraycopy(covariates, 0, state, COVARIATES, state.length - COVARIATES);
        }
    }

    /** Where the formula is negative or has no value, as a dome-shaped curve may beyond its end, no stock is left. */
    private double renewed(double breeders, double earlier, Season season) {
        double renewed = breeders > 0 ? renewal.next(breeders, earlier, season) : 0;
        return renewed > 0 ? Math.min(renewed, LARGEST * scale) : 0;
    }

    @Override
    public Steady steady(double breeders, double[] now, double[] next) {
        double renewed = renewed(breeders, breeders, new Season(now, now, next));
        return new Steady(breedsAfterHarvest ? renewed : breeders, renewed - breeders);
    }

    @Override
    public double[] steadyState(double breeders, double[] covariates) {
        double[] state = new double[last.length];
        state[STOCK] = steady(breeders, covariates, covariates).stock();
        remember(state, breeders, covariates);
        return state;
    }

    @Override
    public boolean hasKnownShape() {
        return false;
    }
}
