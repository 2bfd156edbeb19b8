package harvestfit.model;

import java.util.function.Supplier;

/**
 * A population that remembers nothing but its stock.
 *
 * @param quick the renewal to use in long simulations
 */
public record SimplePopulation(
        Renewal renewal,
        Supplier<Renewal> quick,
        boolean breedsAfterHarvest,
        Practice practice,
        double stock,
        double scale,
        Noise noise,
        String step)
        implements Population {

    /** The stock that some breeders leave for the next step. */
    public interface Renewal {
        double next(double breeders, double[] covariates);
    }

    @Override
    public double[] today() {
        return new double[] {stock};
    }

    @Override
    public void advance(double[] state, double taken, double[] now, double[] next) {
        double breeders = breedsAfterHarvest ? state[0] - taken : state[0];
        state[0] = breeders > 0 ? Math.max(0, renewal.next(breeders, now) - (breedsAfterHarvest ? 0 : taken)) : 0;
    }

    @Override
    public Steady steady(double breeders, double[] now, double[] next) {
        double renewed = breeders > 0 ? renewal.next(breeders, now) : 0;
        return new Steady(breedsAfterHarvest ? renewed : breeders, renewed - breeders);
    }

    @Override
    public Population fast() {
        return new SimplePopulation(quick.get(), quick, breedsAfterHarvest, practice, stock, scale, noise, step);
    }
}
