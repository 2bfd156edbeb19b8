package harvestfit.dynamics;

import harvestfit.model.Population;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Where a stock ends up.
 *
 * @param period the length of a cycle, 1 for an equilibrium, and 0 for the other kinds
 * @param lyapunov how fast nearby paths part, for each step; above 0 the stock is chaotic
 */
public record Attractor(Kind kind, int period, double lowest, double highest, double lyapunov) {
    private static final int SETTLING = 1500;
    private static final int WATCHED = 512;
    private static final int LONGEST_PERIOD = 64;
    private static final double VANISHED = 1e-7;
    private static final double APART = 1e-7;

    private static final Attractor EXTINCT = new Attractor(Kind.EXTINCTION, 0, 0, 0, Double.NaN);

    public enum Kind {
        EXTINCTION,
        EQUILIBRIUM,
        CYCLE,
        IRREGULAR,
        UNBOUNDED
    }

    public static Attractor of(Regime regime, double[] start) {
        double[] state = start.clone();
        double scale = regime.population().scale();
        double[] path = new double[WATCHED];
        for (int t = 0, still = 0; t < SETTLING + WATCHED && still <= state.length + 1; t++) {
            double before = state[0];
            regime.step(state);
            still = Math.abs(state[0] - before) < 1e-14 * before ? still + 1 : 0;
            path[t % WATCHED] = state[0];
            if (!(state[0] < scale / VANISHED)) {
                return new Attractor(Kind.UNBOUNDED, 0, Double.NaN, Double.NaN, Double.NaN);
            }
            if (StatUtils.max(state) < scale * 1e-100) {
                break;
            }
        }
        if (StatUtils.max(state) < scale * 1e-100 || StatUtils.max(path) < scale * VANISHED) {
            return EXTINCT;
        }
        double lyapunov = watch(regime, state, path);
        if (StatUtils.max(path) < scale * VANISHED) {
            // The stock was still falling when the run ended.
            return EXTINCT;
        }
        // A path that is still closing in, slowly, on a weakly stable cycle is given more room.
        int period = period(path, lyapunov < -2e-4 && lyapunov > -0.02 ? 2e-2 : 1e-5);
        Kind kind =
                switch (period) {
                    case 0 -> Kind.IRREGULAR;
                    case 1 -> Kind.EQUILIBRIUM;
                    default -> Kind.CYCLE;
                };
        return new Attractor(kind, period, StatUtils.min(path), StatUtils.max(path), lyapunov);
    }

    /** Records the path, and returns the mean logarithmic growth of its distance from a twin that is kept close. */
    private static double watch(Regime regime, double[] state, double[] path) {
        double[] twin = state.clone();
        double apart = APART * Math.sqrt(StatUtils.sumSq(state));
        twin[0] += apart;
        double sum = 0;
        for (int t = -WATCHED / 4; t < WATCHED; t++) {
            regime.step(state);
            regime.step(twin);
            double distance = MathArrays.distance(state, twin);
            if (t >= 0) {
                path[t] = state[0];
                sum += Math.log(Math.max(1e-8, distance / apart));
            }
            apart = APART * Math.sqrt(StatUtils.sumSq(state));
            for (int i = 0; i < twin.length; i++) {
                double afresh = i == Population.STOCK ? apart : 0;
                twin[i] = state[i] + (distance > 0 ? (twin[i] - state[i]) * apart / distance : afresh);
            }
        }
        return sum / WATCHED;
    }

    private static int period(double[] path, double tolerance) {
        double allowed = tolerance * StatUtils.max(path);
        return IntStream.rangeClosed(1, LONGEST_PERIOD)
                .filter(period -> IntStream.range(path.length / 2, path.length)
                        .allMatch(t -> Math.abs(path[t] - path[t - period]) <= allowed))
                .findFirst()
                .orElse(0);
    }

    boolean isSameAs(Attractor other) {
        double allowed = (kind == Kind.IRREGULAR ? 0.25 : 0.02) * highest;
        return kind == other.kind
                && period == other.period
                && !(Math.abs(highest - other.highest) > allowed)
                && !(Math.abs(lowest - other.lowest) > allowed);
    }
}
