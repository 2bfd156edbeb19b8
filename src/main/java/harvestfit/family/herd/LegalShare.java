package harvestfit.family.herd;

import harvestfit.config.AdviceSettings;
import harvestfit.data.InputException;
import harvestfit.data.NumberRange;
import harvestfit.data.Role;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The share of the last count that the law allows to be taken. */
final class LegalShare {
    private LegalShare() {}

    /** The smaller of the fixed share and that for the density; NaN where neither is set. */
    static double of(AdviceSettings settings, double count) {
        String scale = settings.maxShareByDensity();
        double fixed = settings.number(Role.MAX_SHARE);
        if (scale == null) {
            return fixed;
        }
        InputException.require(
                settings.area() != null,
                "--max-share-by-density needs each ground's area. Name its column with --area.");
        double share = byDensity(scale, count / settings.number(Role.AREA));
        return fixed < share ? fixed : share;
    }

    /** @param scale such as 1=0.05,3=0.08,0.12: each share holds up to and including its density, and the last above them all */
    static double byDensity(String scale, double density) {
        NavigableMap<Double, Double> shares = new TreeMap<>();
        String[] steps = scale.split(",", -1);
        for (int i = 0; i < steps.length; i++) {
            int at = steps[i].indexOf('=');
            double upTo = at < 0
                    ? Double.POSITIVE_INFINITY
                    : NumberRange.number(steps[i].substring(0, at).strip()).orElse(-1.0);
            double share =
                    NumberRange.number(steps[i].substring(at + 1).strip()).orElse(-1.0);
            InputException.require(
                    upTo > (shares.isEmpty() ? 0 : shares.lastKey())
                            && share >= 0
                            && share <= 1
                            && (at < 0) == (i == steps.length - 1),
                    "'" + steps[i]
                            + "' in --max-share-by-density is out of place. Give rising densities, each with a share from 0 to 1, and last the share above them all: 1=0.05,3=0.08,0.12.");
            shares.put(upTo, share);
        }
        // A division can leave a density of exactly 3 a hair above it.
        return Objects.requireNonNull(shares.ceilingEntry(density * (1 - 1e-12)))
                .getValue();
    }
}
