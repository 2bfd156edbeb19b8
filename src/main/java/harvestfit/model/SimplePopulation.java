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
        HarvestFunction harvestFunction,
        double stock,
        double scale,
        Noise noise,
        String step)
        implements Population {

    /** The stock that some breeders leave for the next step. */
    public interface Renewal {
        double next(double breeders, double[] now, double[] next);
    }

    /** One whose steps are seasons, and whose renewal is quick as it is. */
    public static SimplePopulation of(
            Renewal renewal,
            boolean breedsAfterHarvest,
            HarvestFunction harvest,
            double stock,
            double scale,
            Noise noise) {
        return new SimplePopulation(renewal, () -> renewal, breedsAfterHarvest, harvest, stock, scale, noise, "season");
    }

    @Override
    public double[] today() {
        return new double[] {stock};
    }

    @Override
    public void advance(double[] state, double taken, double[] now, double[] next) {
        double breeders = breedsAfterHarvest ? state[STOCK] - taken : state[STOCK];
        double later = breedsAfterHarvest ? 0 : taken;
        state[STOCK] = breeders > 0 ? Math.max(0, renewal.next(breeders, now, next) - later) : 0;
    }

    @Override
    public Steady steady(double breeders, double[] now, double[] next) {
        double renewed = breeders > 0 ? renewal.next(breeders, now, next) : 0;
        return new Steady(breedsAfterHarvest ? renewed : breeders, renewed - breeders);
    }

    @Override
    public Population fast() {
        return new SimplePopulation(quick.get(), quick, breedsAfterHarvest, harvestFunction, stock, scale, noise, step);
    }
}
