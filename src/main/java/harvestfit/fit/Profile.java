package harvestfit.fit;

import harvestfit.model.Parameter;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Profile-likelihood intervals. One more residual pulls a quantity towards a target while all else is refitted, and
 * wherever that ends is a point on the quantity's profile. So the same search serves a parameter, one that is not a
 * search axis, and a derived quantity such as MSY.
 */
public final class Profile {
    private static final int STEPS = 12;
    private static final int REFINEMENTS = 6;
    private static final double STIFFNESS = 10;

    /** The first step on the search scale, where no standard error suggests one. */
    private static final double USUAL_STEP = 0.3;

    /** A quantity that can move this far on its search scale, a factor of a thousand, has no end on that side. */
    private static final double ENDLESS = 7;

    /** A quantity that moves by less than this share of a step, while the fit stays within the allowance, has met a constraint. */
    private static final double STUCK = 1e-3;

    private final Fit fit;
    private final Parameter scale;
    private final ToDoubleFunction<double[]> quantity;
    private final Objective objective;
    private final double allowance;

    /** Whether the interval ends where a constraint of the model stops the quantity. If false, such an end is reported as open. */
    private final boolean confined;

    /** @param height the root of the objective's rise, which is 1 at the end of the interval */
    private record Probe(double[] point, double position, double height) {}

    private Profile(Fit fit, Parameter scale, ToDoubleFunction<double[]> quantity, boolean confined) {
        this.confined = confined;
        this.fit = fit;
        this.scale = scale;
        this.quantity = quantity;
        objective = new Objective(fit.problem(), fit.coordinates);
        allowance = fit.allowance(Interval.studentT(fit.degreesOfFreedom(), 0.05));
    }

    /**
     * @param scale gives the quantity's domain, size and bounds
     * @param standardError sets the first step; NaN where it is unknown
     */
    public static Interval of(Fit fit, Parameter scale, ToDoubleFunction<double[]> quantity, double standardError) {
        double estimate = quantity.applyAsDouble(fit.values());
        double guess = scale.toSearch(estimate + 2 * standardError) - scale.toSearch(estimate);
        return search(fit, scale, quantity, guess > 0 ? Math.min(0.7, guess) : USUAL_STEP, false);
    }

    /**
     * For a positive quantity that is no parameter. The pull towards a target is too weak to move a quantity that the data
     * fix far more tightly than the length of a step, so the first step is at most {@link #STIFFNESS} standard errors.
     */
    public static Interval ofDerived(Fit fit, Parameter scale, ToDoubleFunction<double[]> quantity) {
        return derived(fit, scale, quantity, false);
    }

    /** The same for a quantity that the model itself may confine, as when an effect cannot be negative. */
    public static Interval ofConfined(Fit fit, Parameter scale, ToDoubleFunction<double[]> quantity) {
        return derived(fit, scale, quantity, true);
    }

    private static Interval derived(Fit fit, Parameter scale, ToDoubleFunction<double[]> quantity, boolean confined) {
        double error = Math.sqrt(
                Curvature.of(fit).covariance(values -> new double[] {Math.log(quantity.applyAsDouble(values))})[0][0]);
        return search(fit, scale, quantity, error > 0 ? Math.min(USUAL_STEP, STIFFNESS * error) : USUAL_STEP, confined);
    }

    private static Interval search(
            Fit fit, Parameter scale, ToDoubleFunction<double[]> quantity, double step, boolean confined) {
        double estimate = quantity.applyAsDouble(fit.values());
        double[] ends = IntStream.of(-1, 1)
                .parallel()
                .mapToDouble(way -> new Profile(fit, scale, quantity, confined).end(way, step))
                .toArray();
        return new Interval(estimate, ends[0], ends[1]).covering(estimate);
    }

    private double end(int way, double firstStep) {
        double bound = way < 0 ? scale.lower() : scale.upper();
        double limit = scale.toSearch(bound);
        double atLimit = scale.end(bound);
        Probe inner = new Probe(fit.solution.point(), position(fit.solution.point()), 0);
        double origin = inner.position;
        if (!(allowance > 0)) {
            return scale.fromSearch(origin);
        }
        double step = firstStep;
        for (int i = 0; i < STEPS; i++) {
            double room = way * (limit - inner.position);
            if (room < firstStep / 50) {
                return atLimit;
            }
            if (orders(inner.position, origin, way) > ENDLESS && Double.isInfinite(room)) {
                break;
            }
            double length = Math.min(step, room);
            Probe outer = probe(inner, inner.position + way * length, length);
            if (outer.height >= 1) {
                return scale.fromSearch(refine(inner, outer));
            }
            if (confined && Math.abs(outer.position - inner.position) < STUCK * length) {
                return scale.fromSearch(outer.position);
            }
            double slope = (outer.height - inner.height) / length;
            step = Math.min(
                    Math.max(2, firstStep),
                    slope > 0 ? Math.min(3 * step, Math.max(step / 4, 1.15 * (1 - outer.height) / slope)) : 3 * step);
            inner = outer;
        }
        return way * (limit - inner.position) < firstStep ? atLimit : Double.NaN;
    }

    /** By how much the logarithm of the quantity's magnitude has changed. It is 0 on a linear scale, where an end is never declared open because of its distance. */
    private double orders(double position, double origin, int way) {
        return switch (scale.domain()) {
            case ANY -> 0;
            case SIGNED -> Math.abs(Math.abs(position) - Math.abs(origin));
            default -> way * (position - origin);
        };
    }

    private double refine(Probe inside, Probe outside) {
        Probe inner = inside;
        Probe outer = outside;
        for (int i = 0; i < REFINEMENTS && Math.min(1 - inner.height, outer.height - 1) > 0.02; i++) {
            double share = Math.max(0.15, Math.min(0.9, (1 - inner.height) / (outer.height - inner.height)));
            double width = outer.position - inner.position;
            Probe middle = probe(inner, inner.position + share * width, Math.abs(width));
            if (middle.height >= 1) {
                outer = middle;
            } else {
                inner = middle;
            }
        }
        return inner.position + (outer.position - inner.position) * (1 - inner.height) / (outer.height - inner.height);
    }

    private Probe probe(Probe from, double target, double length) {
        double weight = STIFFNESS * Math.sqrt(allowance) / length;
        Residuals pulled = new Residuals() {
            @Override
            public int size() {
                return objective.size() + 1;
            }

            @Override
            public void evaluate(double[] point, double[] into) {
                objective.evaluate(point, into);
                into[objective.size()] = weight * (position(point) - target);
            }
        };
        Solution solution =
                new BoundedSolver(pulled, fit.coordinates).solve(from.point, 60, 1e-3 * allowance / fit.solution.sum());
        double position = position(solution.point());
        double rise = solution.sum() - Math.pow(weight * (position - target), 2) - fit.solution.sum();
        return new Probe(solution.point(), position, Math.sqrt(Math.max(0, rise) / allowance));
    }

    private double position(double[] point) {
        return scale.toSearch(quantity.applyAsDouble(fit.coordinates.values(point)));
    }
}
