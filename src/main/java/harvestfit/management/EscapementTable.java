package harvestfit.management;

import harvestfit.dynamics.Environment;
import harvestfit.model.Population;
import harvestfit.model.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The stock to leave at each value or band of the covariates, by stochastic dynamic programming. */
public final class EscapementTable {
    private static final int MOST_VALUES = 8;
    private static final int BANDS = 5;
    private static final int SAMPLES_PER_BAND = 3;
    private static final int GRID = 241;
    private static final int ITERATIONS = 80;

    private final ToDoubleFunction<double[]> measure;
    private final List<List<double[]>> bands;
    private final double[] ceilings;
    private final double[] levels;

    /** @param from the least value of the covariate in the band; with several covariates, of the first */
    public record Row(double from, double to, double escapement) {}

    /**
     * Treats the stock as the whole state, which is exact unless the map remembers more.
     *
     * @param cap the most that the stock can be
     */
    EscapementTable(Population population, Environment environment, double cap) {
        measure = environment.mean().length == 1 ? row -> row[0] : row -> Conditions.worth(population, row);
        bands = bands(Arrays.stream(environment.rows())
                .sorted(Comparator.comparingDouble(measure))
                .toList());
        ceilings = bands.stream()
                .mapToDouble(band -> measure.applyAsDouble(band.get(band.size() - 1)))
                .toArray();
        levels = solve(population, cap);
    }

    private List<List<double[]>> bands(List<double[]> sorted) {
        boolean few = sorted.stream().mapToDouble(measure).distinct().count() <= MOST_VALUES;
        List<List<double[]>> all = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            boolean differs = i == 0 || measure.applyAsDouble(sorted.get(i)) > measure.applyAsDouble(sorted.get(i - 1));
            if (differs && (few || i * BANDS >= all.size() * sorted.size())) {
                all.add(new ArrayList<>());
            }
            all.get(all.size() - 1).add(sorted.get(i));
        }
        return all;
    }

    private double[] solve(Population population, double cap) {
        double[] stocks = Search.evenly(0, cap, GRID);
        int count = bands.size();
        int seasons = bands.stream().mapToInt(List::size).sum();
        // For each band, escapement and next band: where on the grid the next stock lands, for some of their seasons.
        double[][][][] landing = new double[count][GRID][count][];
        for (int now = 0; now < count; now++) {
            for (int x = 0; x < GRID; x++) {
                for (int next = 0; next < count; next++) {
                    landing[now][x][next] = landings(population, stocks[x], bands.get(now), bands.get(next), cap);
                }
            }
        }
        double[][] value = new double[count][GRID];
        double[] best = new double[count];
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[][] improved = new double[count][GRID];
            for (int now = 0; now < count; now++) {
                double most = Double.NEGATIVE_INFINITY;
                for (int x = 0; x < GRID; x++) {
                    double gain = -stocks[x];
                    for (int next = 0; next < count; next++) {
                        gain += expected(value[next], landing[now][x][next])
                                * bands.get(next).size()
                                / seasons;
                    }
                    best[now] = gain > most ? stocks[x] : best[now];
                    most = Math.max(most, gain);
                    // Half of the old value is kept, so that a pulsed harvest cannot make the iteration cycle.
                    improved[now][x] = (value[now][x] + stocks[x] + most) / 2;
                }
            }
            value = improved;
        }
        return best;
    }

    private static double[] landings(
            Population population, double escapement, List<double[]> now, List<double[]> next, double cap) {
        int samples = Arrays.equals(now.get(0), now.get(now.size() - 1))
                        && Arrays.equals(next.get(0), next.get(next.size() - 1))
                ? 1
                : SAMPLES_PER_BAND;
        double[] landings = new double[samples];
        Arrays.setAll(landings, i -> {
            double[] from = now.get((2 * i + 1) * now.size() / (2 * samples));
            double[] to = next.get((2 * ((i + 1) % samples) + 1) * next.size() / (2 * samples));
            return Math.min(1, population.steady(escapement, from, to).stock() / cap) * (GRID - 1);
        });
        return landings;
    }

    private static double expected(double[] value, double[] landings) {
        double sum = 0;
        for (double at : landings) {
            int below = Math.min(GRID - 2, (int) at);
            sum += value[below] + (at - below) * (value[below + 1] - value[below]);
        }
        return sum / landings.length;
    }

    /** The table as a policy, with every level multiplied by a factor. */
    CatchSetter policy(double factor) {
        return (population, state, estimate, covariates) -> {
            double measured = measure.applyAsDouble(covariates);
            int band = 0;
            while (band + 1 < ceilings.length && measured > ceilings[band]) {
                band++;
            }
            return Math.max(0, estimate - factor * levels[band]);
        };
    }

    List<Row> rows(double factor) {
        return IntStream.range(0, levels.length)
                .mapToObj(i -> {
                    double[] first =
                            bands.get(i).stream().mapToDouble(row -> row[0]).toArray();
                    return new Row(StatUtils.min(first), StatUtils.max(first), factor * levels[i]);
                })
                .toList();
    }
}
