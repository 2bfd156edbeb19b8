package harvestfit.fit;

import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Sequential Monte Carlo (Del Moral, Doucet and Jasra 2006), with ter Braak's (2006) differential-evolution moves.
 *  Draws start around the posterior's peaks and from the prior, and are carried to the
 * posterior in steps: each reweights them, resamples them, and moves them by Metropolis until the copies have parted.
 */
final class Sampler {
    private static final double KEPT_EACH_STEP = 0.45;
    private static final double FROM_PRIOR = 0.2;
    private static final int MOST_STEPS = 25;
    private static final int MOST_MOVES = 16;

    /** How many draws may be needed for one independent one, on the way and at the end. */
    private static final double ON_THE_WAY = 1.8;

    private static final double AT_THE_END = 1.3;

    private final Likelihood likelihood;
    private final RandomGenerator random;
    private final List<Gaussian> peaks;
    private final Gaussian prior;
    private Particle[] particles;
    private double progress;
    private double redundancy = 1;

    /** The most that any step had to leave. Later moves stay within what survived it, and cannot make up for it. */
    private double stuck = 1;

    /** @param effective about how many independent draws they are worth; 0 if the posterior was not reached */
    record Sample(double[][] scores, double effective) {}

    private record Particle(double[] scores, double logFirst, double logPosterior) {
        double logTarget(double progress) {
            return logFirst + progress * (logPosterior - logFirst);
        }
    }

    private Sampler(Likelihood likelihood, int draws, RandomGenerator random) {
        this.likelihood = likelihood;
        this.random = random;
        prior = Gaussian.standard(likelihood.unknowns());
        List<Gaussian> found = Modes.of(likelihood, random);
        peaks = found.isEmpty() ? List.of(prior) : found;
        particles = new Particle[draws];
        Arrays.setAll(particles, i -> at((i < FROM_PRIOR * draws ? prior : peaks.get(i % peaks.size())).draw(random)));
    }

    static Sample sample(Likelihood likelihood, int draws, RandomGenerator random) {
        Sampler sampler = new Sampler(likelihood, draws, random);
        if (Arrays.stream(sampler.particles).noneMatch(one -> Double.isFinite(one.logPosterior))) {
            throw new FitException(Text.of("fitting.priors-exclude-data"));
        }
        for (int step = 0; step < MOST_STEPS && sampler.progress < 1; step++) {
            sampler.resample();
            sampler.move(sampler.progress < 1 ? ON_THE_WAY : AT_THE_END);
        }
        return new Sample(
                sampler.scores(), sampler.progress < 1 ? 0 : draws / Math.max(sampler.stuck, sampler.redundancy));
    }

    private Particle at(double[] scores) {
        double logPrior = -Residuals.sumOfSquares(scores, scores.length) / 2;
        double first = FROM_PRIOR * Math.exp(logPrior) + Double.MIN_NORMAL;
        for (Gaussian peak : peaks) {
            first += (1 - FROM_PRIOR) / peaks.size() * Math.exp(peak.logDensity(scores));
        }
        double logPosterior = logPrior - likelihood.deviance(scores, null) / 2;
        return new Particle(
                scores, Math.log(first), Double.isFinite(logPosterior) ? logPosterior : Double.NEGATIVE_INFINITY);
    }

    private double[][] scores() {
        return Arrays.stream(particles).map(Particle::scores).toArray(double[][]::new);
    }

    /** Takes the longest step that leaves enough of the draws with some weight. */
    private void resample() {
        double[] gains = Arrays.stream(particles)
                .mapToDouble(one -> one.logPosterior - one.logFirst)
                .toArray();
        double top = StatUtils.max(gains);
        double step = 1 - progress;
        double[] weights = new double[gains.length];
        double total;
        double kept;
        while (true) {
            total = 0;
            for (int i = 0; i < gains.length; i++) {
                weights[i] = Math.exp(step * (gains[i] - top));
                total += weights[i];
            }
            kept = total * total / Residuals.sumOfSquares(weights, weights.length) / weights.length;
            if (kept >= KEPT_EACH_STEP || step < 1e-6) {
                break;
            }
            step *= 0.8;
        }
        progress = step == 1 - progress ? 1 : progress + step;
        redundancy /= kept;
        Particle[] chosen = new Particle[particles.length];
        double offset = random.nextDouble();
        double passed = weights[0];
        int from = 0;
        for (int i = 0; i < chosen.length; i++) {
            while (passed < (i + offset) * total / chosen.length && from + 1 < weights.length) {
                passed += weights[++from];
            }
            chosen[i] = particles[from];
        }
        particles = chosen;
    }

    /** Leaps to fresh points where the posterior is near normal, and steps along the differences of other draws where it is not. */
    private void move(double allowed) {
        double[][] before = scores();
        double copies = redundancy - 1;
        double leapsTaken = 1;
        for (int round = 0; round < MOST_MOVES && (round == 0 || redundancy > allowed); round++) {
            if (round % 3 == 0 || leapsTaken > 0.25) {
                leapsTaken = leap();
            } else {
                walk();
            }
            redundancy = 1 + copies * memory(before, scores());
        }
        stuck = redundancy > allowed ? Math.max(stuck, redundancy) : stuck;
    }

    private double leap() {
        Gaussian proposal = Gaussian.around(scores(), 1.1);
        int taken = 0;
        for (int i = 0; i < particles.length; i++) {
            double[] scores = proposal.draw(random);
            taken += offer(i, scores, proposal.logDensity(particles[i].scores) - proposal.logDensity(scores)) ? 1 : 0;
        }
        return (double) taken / particles.length;
    }

    private void walk() {
        double[][] others = scores();
        int size = likelihood.unknowns();
        for (int i = 0; i < particles.length; i++) {
            double[] from = others[random.nextInt(others.length)];
            double[] to = others[random.nextInt(others.length)];
            double length = random.nextDouble(0.3, 1.2) * 2.38 / Math.sqrt(2.0 * size);
            double[] scores = particles[i].scores.clone();
            for (int j = 0; j < size; j++) {
                scores[j] += length * (to[j] - from[j]);
            }
            offer(i, scores, 0);
        }
    }

    private boolean offer(int place, double[] scores, double logCorrection) {
        Particle proposed = at(scores);
        boolean taken = -random.nextExponential()
                < proposed.logTarget(progress) - particles[place].logTarget(progress) + logCorrection;
        particles[place] = taken ? proposed : particles[place];
        return taken;
    }

    /** The correlation that is left between two copies of one draw: that of each with its start, squared. */
    private static double memory(double[][] before, double[][] after) {
        int size = before[0].length;
        double sum = 0;
        for (int j = 0; j < size; j++) {
            double total = 0;
            double squares = 0;
            double moved = 0;
            for (int i = 0; i < before.length; i++) {
                total += after[i][j];
                squares += after[i][j] * after[i][j];
                moved += (after[i][j] - before[i][j]) * (after[i][j] - before[i][j]);
            }
            double correlation = Math.max(0, 1 - moved / (2 * (squares - total * total / before.length)));
            sum += correlation > 0 || moved > 0 ? correlation * correlation : 1;
        }
        return sum / size;
    }
}
