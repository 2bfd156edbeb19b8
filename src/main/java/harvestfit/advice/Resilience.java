package harvestfit.advice;

import harvestfit.model.Prior;
import harvestfit.text.Names;
import java.util.Arrays;
import java.util.Optional;

/** A species' capacity to grow, with the range of its growth rate r by Froese and others (2017). */
public enum Resilience {
    HIGH(0.6, 1.5),
    MEDIUM(0.2, 0.8),
    LOW(0.05, 0.5),
    VERY_LOW(0.015, 0.1);

    private final double least;
    private final double most;

    Resilience(double least, double most) {
        this.least = least;
        this.most = most;
    }

    public static Optional<Resilience> named(String word) {
        return Arrays.stream(values())
                .filter(one -> Names.matches(Names.label(one).replace('-', ' '), word.replace('-', ' ')))
                .findFirst();
    }

    /** The harvest rate at MSY is half of r. The range is read as 95%, but never as surer than the class itself can be. */
    public Prior sharpen(Prior rate) {
        return rate.stated(Math.sqrt(least * most) / 2, Math.max(0.4, Math.log(most / least) / 3.92))
                .shaped(Prior.Shape.HEAVY_TAILED);
    }
}
