package harvestfit.fit;

import harvestfit.model.Draws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Fits a problem from several seeded starts. Each gets a few steps, and only the promising ones are finished. */
public final class MultiStart {
    private static final int TRIAL_STEPS = 6;
    private static final int FINISHING_STEPS = 80;
    /** Sums of squares within this share of each other count as one optimum. */
    private static final double SAME = 0.01;

    /** How closely the optimum is found. */
    public enum Precision {
        /** To the last digits, for estimates that are printed. */
        FULL,
        /** As far as it matters to a prediction. */
        ROUGH
    }

    /**
     * How the starts fared.
     *
     * @param rival whether one ended at a distant optimum that the data cannot rule out
     */
    public record Agreement(int tried, int finished, int agreeing, boolean rival) {}

    private MultiStart() {}

    public static Fit fit(Problem problem, int starts, long seed, Precision precision) {
        Coordinates box = new Coordinates(problem);
        BoundedSolver solver = new BoundedSolver(new Objective(problem, box), box);
        boolean full = precision == Precision.FULL;
        double tolerance = full ? 1e-7 : 1e-4;
        int tried = box.size() == 0 ? 1 : starts;
        List<Solution> trials = new ArrayList<>();
        for (int attempt = 0; attempt < tried; attempt++) {
            trials.add(solver.solve(box.point(start(problem, attempt, seed)), TRIAL_STEPS, tolerance));
        }
        trials.sort(Solution.BEST_FIRST);
        List<Solution> finished = trials.stream()
                .limit(full ? Math.max(3, (tried + 3) / 4) : (tried + 3) / 4)
                .map(trial -> trial.converged() ? trial : solver.solve(trial.point(), FINISHING_STEPS, tolerance))
                .sorted(Solution.BEST_FIRST)
                .toList();
        Solution best = full ? solver.polish(finished.get(0).point()) : finished.get(0);
        if (Double.isInfinite(best.sum())) {
            throw new FitException("No fit was possible: the model gives no finite prediction from any start."
                    + " Check the held values and bounds, or try another model.");
        }
        return new Fit(problem, box, best, agreement(problem, tried, finished, best));
    }

    private static double[] start(Problem problem, int attempt, long seed) {
        double[] guess = problem.model().guess(attempt, Draws.STARTS.stream(seed, attempt));
        if (attempt == 0) {
            Arrays.setAll(guess, i -> Double.isNaN(problem.starts()[i]) ? guess[i] : problem.starts()[i]);
        }
        return guess;
    }

    private static Agreement agreement(Problem problem, int tried, List<Solution> finished, Solution best) {
        double same = best.sum() * (1 + SAME);
        double plausible = best.sum() * (1 + 3.84 / Math.max(1, problem.observations() - problem.estimated()));
        Predicate<Solution> distant = other -> IntStream.range(0, other.point().length)
                .anyMatch(j -> Math.abs(other.point()[j] - best.point()[j]) > 0.5);
        return new Agreement(
                tried,
                finished.size(),
                Math.max(1, (int) finished.stream()
                        .filter(other -> other.sum() <= same || !distant.test(other))
                        .count()),
                finished.stream()
                        .anyMatch(other -> other.converged()
                                && other.sum() > same
                                && other.sum() < plausible
                                && distant.test(other)));
    }
}
