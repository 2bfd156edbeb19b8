package harvestfit.family.herd;

import harvestfit.advice.Bound;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.Reason;
import harvestfit.advice.Rounding;
import harvestfit.advice.Term;
import harvestfit.config.AdviceSettings;
import harvestfit.data.InputException;
import harvestfit.data.NumberRange;
import harvestfit.data.Role;
import harvestfit.result.Warning;
import harvestfit.text.NumberText;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * The quota is at most the share of the last count that the law allows.
 *
 * @param share NaN where the user set none
 */
record LegalShare(double share, double count) implements Constraint {
    /** An area in hectares in place of thousands of hectares changes a density by a factor of 1000. This factor is a judgement, chosen well below that. */
    private static final double FAR = 30;

    @Override
    public Optional<Bound> bound(Evidence evidence) {
        return Bound.atMost(
                Reason.SHARE_OF_COUNT,
                share * count,
                Rounding.Precision.EXACT,
                List.of(Term.Name.SHARE_ALLOWED.is(share), Term.Name.COUNT.is(count)));
    }

    /** With the count in the unit of the catch. */
    LegalShare scaled(double countScale) {
        return new LegalShare(share, count * countScale);
    }

    /** The smaller of the fixed share and that for the density. */
    static LegalShare of(AdviceSettings settings, double count) {
        String scale = settings.maxShareByDensity();
        double fixed = settings.number(Role.MAX_SHARE);
        if (scale == null) {
            return new LegalShare(fixed, count);
        }
        InputException.require(settings.area() != null, "error.no-area");
        double share = byDensity(scale, count / settings.number(Role.AREA));
        return new LegalShare(fixed < share ? fixed : share, count);
    }

    /** Warns of a density so far from every step of the scale that the area is probably in another unit than the scale is made for. */
    static void checkDensity(AdviceSettings settings, double density, Consumer<Warning> warn) {
        String scale = settings.maxShareByDensity();
        NavigableSet<Double> steps = scale == null
                ? new TreeSet<>()
                : shares(scale).navigableKeySet().headSet(Double.POSITIVE_INFINITY, false);
        if (!steps.isEmpty() && density > 0 && (density * FAR < steps.first() || density > FAR * steps.last())) {
            warn.accept(Warning.Code.ODD_DENSITY.with(
                    NumberText.number(density), NumberText.number(steps.first()), NumberText.number(steps.last())));
        }
    }

    static double byDensity(String scale, double density) {
        // A division can leave a density of exactly 3 very slightly above it.
        return Objects.requireNonNull(shares(scale).ceilingEntry(density * (1 - 1e-12)))
                .getValue();
    }

    /** @param scale such as 1=0.05,3=0.08,0.12: each share holds up to and including its density, and the last above them all */
    private static NavigableMap<Double, Double> shares(String scale) {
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
                    "error.density-scale",
                    steps[i]);
            shares.put(upTo, share);
        }
        return shares;
    }
}
