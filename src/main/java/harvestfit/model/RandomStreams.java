package harvestfit.model;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Seeded random numbers. Each piece of work has a stream of its own, so the order in which threads run cannot matter. */
public enum RandomStreams {
    STARTS,
    RESAMPLES,
    COVARIATES,
    FOREST,
    STRATEGIES,
    SIMULATION,
    POSTERIOR,
    OUTLOOK;

    public RandomGenerator stream(long seed, long piece) {
        long mixed = new SplittableRandom(seed).nextLong() ^ new SplittableRandom(name().hashCode()).nextLong();
        return new SplittableRandom(new SplittableRandom(mixed + piece).nextLong());
    }

    /** The centre on the first attempt, and on later ones a value up to a factor from it either way. */
    public static double around(double centre, double factor, int attempt, RandomGenerator random) {
        return attempt == 0 ? centre : centre * Math.pow(factor, random.nextDouble(-1, 1));
    }
}
