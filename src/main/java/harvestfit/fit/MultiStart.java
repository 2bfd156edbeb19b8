package harvestfit.fit;

import harvestfit.model.RandomStreams;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Fits a problem from several seeded starts. Each gets a few steps, some get a few more, and only the most promising are finished. */
public final class MultiStart {
    private static final int TRIAL_STEPS = 2;
    private static final int FURTHER_STEPS = 3;
    private static final int FINISHING_STEPS = 80;
    private static final double TOLERANCE = 1e-4;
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
        Objective objective = new Objective(problem, box);
        BoundedSolver solver = new BoundedSolver(objective, box);
        Optional<DrawnStarts> drawn =
                problem.model().sampler().map(sampler -> new DrawnStarts(problem, sampler, objective));
        IntFunction<double[]> start = attempt ->
                drawn.map(one -> one.point(attempt, seed)).orElseGet(() -> box.point(guess(problem, attempt, seed)));
        boolean full = precision == Precision.FULL;
        int tried = box.size() == 0 ? 1 : starts;
        List<Solution> trials = new ArrayList<>();
        for (int attempt = 0; attempt < tried; attempt++) {
            // The user's own start for a formula is always continued to convergence.
            boolean given =
                    attempt == 0 && drawn.filter(one -> one.keepsGiven(0)).isPresent();
            trials.add(solver.solve(start.apply(attempt), given ? FINISHING_STEPS : TRIAL_STEPS, TOLERANCE));
        }
        List<Solution> promising =
                advance(solver, trials, full ? Math.max(4, tried * 3 / 10) : (tried + 1) / 2, FURTHER_STEPS);
        List<Solution> finished =
                advance(solver, promising, full ? Math.max(3, tried / 5) : (tried + 3) / 4, FINISHING_STEPS);
        Solution best = full ? solver.offPlateau(solver.polish(finished.get(0)), start.apply(0)) : finished.get(0);
        if (Double.isInfinite(best.sum())) {
            drawn.ifPresent(DrawnStarts::explainFailure);
            throw new FitException(Text.of("fitting.never-finite"));
        }
        return new Fit(problem, box, best, agreement(problem, tried, finished, best));
    }

    /**
     * Takes some searches further, and returns them best first. After the best, each choice weighs a low sum of squares
     * against distance from those already chosen, since the leaders of a short race often share one valley.
     */
    private static List<Solution> advance(BoundedSolver solver, List<Solution> all, int kept, int steps) {
        List<Solution> left = new ArrayList<>(all);
        left.sort(Solution.BEST_FIRST);
        double[] nearest = new double[left.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        List<Solution> advanced = new ArrayList<>();
        for (int next = 0; advanced.size() < Math.min(kept, left.size()); next = mostWorthwhile(left, nearest)) {
            Solution chosen = left.get(next);
            advanced.add(chosen.converged() ? chosen : solver.solve(chosen.point(), steps, TOLERANCE));
            Solution reached = advanced.get(advanced.size() - 1);
            Arrays.setAll(
                    nearest,
                    i -> Math.min(nearest[i], Math.min(distance(left.get(i), chosen), distance(left.get(i), reached))));
            nearest[next] = -1;
        }
        advanced.sort(Solution.BEST_FIRST);
        return advanced;
    }

    /** @param nearest each one's distance from those chosen; negative for these themselves */
    private static int mostWorthwhile(List<Solution> ranked, double[] nearest) {
        int best = 0;
        double most = -1;
        for (int i = 0; i < nearest.length; i++) {
            double lag = ranked.get(i).sum() / ranked.get(0).sum();
            double promise = lag < Double.POSITIVE_INFINITY ? nearest[i] / lag : 0;
            double worth = nearest[i] < 0 ? -1 : promise;
            if (worth > most) {
                most = worth;
                best = i;
            }
        }
        return best;
    }

    private static double distance(Solution one, Solution other) {
        double furthest = 0;
        for (int j = 0; j < one.point().length; j++) {
            furthest = Math.max(furthest, Math.abs(one.point()[j] - other.point()[j]));
        }
        return furthest;
    }

    private static double[] guess(Problem problem, int attempt, long seed) {
        double[] guess = problem.model().guess(attempt, RandomStreams.STARTS.stream(seed, attempt));
        if (attempt == 0) {
            Arrays.setAll(guess, i -> Double.isNaN(problem.starts()[i]) ? guess[i] : problem.starts()[i]);
        }
        return guess;
    }

    private static Agreement agreement(Problem problem, int tried, List<Solution> finished, Solution best) {
        double same = best.sum() * (1 + SAME);
        double plausible = best.sum() * (1 + 3.84 / Math.max(1, problem.observations() - problem.needingData()));
        Predicate<Solution> distant = other -> distance(other, best) > 0.5;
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
