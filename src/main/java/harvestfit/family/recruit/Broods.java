package harvestfit.family.recruit;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.fit.Interval;
import harvestfit.model.ModelError;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.MillerUpdatingRegression;

/**
 * A table of spawners and their recruits by brood year, in the spawners' unit.
 *
 * @param spawners up to the last that were counted, with NaN in the gaps
 * @param returned how many broods are back
 * @param ages those at which they return; empty where the user has not said
 * @param runs of each season; NaN where it is not known in which year the fish came back
 */
public record Broods(double[] spawners, double[] recruits, int returned, List<Integer> ages, double[] runs) {
    /** The seasons over which the harvest is judged where a year's own run is not known. */
    private static final int RECENT = 5;

    /** The p-value below which lines count as different. */
    private static final double CLEAR = 0.01;

    /** @param conversion what turns recruits into the spawners' unit */
    public static Broods of(Series series, double conversion, List<Integer> statedAges) {
        Optional<Runs> runs = Runs.of(series, statedAges);
        Column parents = series.get(Role.SPAWNERS);
        Column young = series.get(Role.RECRUITS).withZerosRaised();
        int seasons = Math.max(series.history(), parents.lastAboveZero() + 1);
        double[] spawners = parents.with(seasons, t -> parents.at(t) > 0 ? parents.at(t) : Double.NaN)
                .toArray();
        return new Broods(
                spawners,
                young.with(seasons, t -> spawners[t] > 0 ? conversion * young.at(t) : Double.NaN)
                        .toArray(),
                series.history(),
                runs.map(Runs::ages).orElse(statedAges),
                IntStream.range(0, seasons)
                        .mapToDouble(
                                t -> conversion * runs.map(known -> known.at(t)).orElse(Double.NaN))
                        .toArray());
    }

    private int oldest() {
        return ages.isEmpty() ? 0 : ages.get(ages.size() - 1);
    }

    /** The first season whose run is still to come, counted from the first brood. */
    public int nextSeason() {
        return IntStream.iterate(Math.max(spawners.length, returned + oldest()), t -> t + 1)
                .filter(this::hasLine)
                .findFirst()
                .orElseThrow();
    }

    /** Whether any fish return in a season. Where all return at one age, a river may have only some of the lines. */
    boolean hasLine(int season) {
        return ages.size() != 1 || counted(season + oldest() * spawners.length, oldest()).length > 0;
    }

    /**
     * The geometric mean of the recruits of the last broods that have returned. Its 80% range is that of one brood, by the
     * spread of all of them.
     */
    Interval averageRun() {
        double[] logs = Arrays.stream(recruits)
                .filter(value -> value > 0)
                .map(Math::log)
                .toArray();
        int recent = Math.min(RECENT, logs.length);
        double mean = StatUtils.mean(logs, logs.length - recent, recent);
        double reach = ModelError.score(0.9) * Math.sqrt(StatUtils.variance(logs));
        return new Interval(Math.exp(mean), Math.exp(mean - reach), Math.exp(mean + reach));
    }

    /** The brood that gives most of that run, or the one that stands for it where the age is not known. */
    public int parents() {
        return ages.isEmpty() ? returned : nextSeason() - oldest();
    }

    /**
     * How many separate populations there are. Where all return at one age, as pink salmon do, the lines never mix. They
     * are kept apart if an F test of Ricker's line, ln(R / S) = a - b S, finds that each has its own b.
     */
    public int lines() {
        int age = ages.size() == 1 ? oldest() : 1;
        if (!IntStream.range(0, age).allMatch(this::hasLine)) {
            return age;
        }
        int[] pairs = IntStream.range(0, returned).filter(t -> recruits[t] > 0).toArray();
        if (age < 2
                || IntStream.range(0, age)
                        .anyMatch(line -> Arrays.stream(pairs)
                                        .filter(t -> t % age == line)
                                        .count()
                                < RECENT)) {
            return 1;
        }
        int freedom = pairs.length - age - 1;
        double apart = squares(pairs, age);
        double ratio = (squares(pairs, 1) - apart) / (age - 1) / (apart / freedom);
        return ratio > 0 && new FDistribution(null, age - 1.0, freedom).cumulativeProbability(ratio) > 1 - CLEAR
                ? age
                : 1;
    }

    private double squares(int[] pairs, int lines) {
        MillerUpdatingRegression regression = new MillerUpdatingRegression(lines, true);
        for (int t : pairs) {
            double[] crowding = new double[lines];
            crowding[t % lines] = spawners[t] / spawners[pairs[0]];
            regression.addObservation(crowding, Math.log(recruits[t] / spawners[t]));
        }
        return regression.regress().getErrorSumSquares();
    }

    /** The seasons up to one in which the spawners of its line were counted. */
    int[] counted(int last, int lines) {
        return IntStream.rangeClosed(0, Math.min(last, spawners.length - 1))
                .filter(t -> (last - t) % lines == 0 && spawners[t] > 0)
                .toArray();
    }

    /** The spawners of a season or, where they were not counted, the last ten of its line, any of which they may be like. */
    double[] spawnersLike(int season, int lines) {
        if (season >= 0 && season < spawners.length && spawners[season] > 0) {
            return new double[] {spawners[season]};
        }
        int[] counted = counted(season + lines * spawners.length, lines);
        return Arrays.stream(counted)
                .skip(Math.max(0, counted.length - 2 * RECENT))
                .mapToDouble(t -> spawners[t])
                .toArray();
    }

    private static double recent(double[] values, int last, int lines) {
        return IntStream.iterate(last, t -> t >= 0, t -> t - lines)
                .filter(t -> t < values.length && values[t] > 0)
                .limit(RECENT)
                .mapToDouble(t -> values[t])
                .average()
                .orElse(Double.NaN);
    }

    /** The share of a season's run that did not spawn or, where that run is not known, of the five up to it. */
    double harvestShare(int season, int lines) {
        if (runs[season] > 0 && spawners[season] > 0) {
            return Math.max(0, 1 - spawners[season] / runs[season]);
        }
        return Math.max(0, 1 - recent(spawners, season, lines) / recent(recruits, season - oldest(), lines));
    }

    /** What was caught up to a season, by the runs that came and the spawners that were left. */
    public double impliedCatch(int season, int lines) {
        double share = harvestShare(season, lines);
        return runs[season] > 0 ? share * runs[season] : recent(spawners, season, lines) * share / (1 - share);
    }
}
