import harvestfit.api.Batch;
import harvestfit.api.Curve;
import harvestfit.api.Fit;
import harvestfit.api.Fitter;
import harvestfit.api.Intervals;
import harvestfit.api.Outcome;
import harvestfit.api.Stock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Times the library's fits of Ricker's curve to series in memory. The time is measured from the arrays to the last fit, so it includes the
 * checks on the data, and every fit is kept in the heap. The whole work is repeated, because Java spends the first rounds compiling.
 *
 * <p>The arguments are a file with the columns stock, year, spawners and recruits, the number of starts, and the number of threads.
 * It prints one line with the seconds of each round, and then the sum of squares of each series.
 */
public final class RickerFits {
    private static final int SEASONS = 30;
    private static final int ROUNDS = 6;

    private RickerFits() {}

    private record Broods(int[] years, double[] spawners, double[] recruits) {}

    public static void main(String[] args) throws IOException {
        List<Broods> series = read(Path.of(args[0]));

        double[] sums = new double[0];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            Fitter fitter = Fitter.of(Curve.RICKER)
                    .withStarts(Integer.parseInt(args[1]))
                    .withIntervals(Intervals.NONE);
            List<Outcome<Fit>> fits = Batch.create()
                    .withThreads(Integer.parseInt(args[2]))
                    .run(series, one -> fitter.fit(Stock.ofRecruits(one.years, one.spawners, one.recruits)));
            System.out.print((System.nanoTime() - start) / 1e9 + " ");
            sums = fits.stream().mapToDouble(fit -> fit.value().sumOfSquares()).toArray();
        }
        System.out.println();
        Arrays.stream(sums).forEach(System.out::println);
    }

    private static List<Broods> read(Path file) throws IOException {
        double[][] rows;
        try (Stream<String> lines = Files.lines(file)) {
            rows = lines.skip(1)
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        }
        List<Broods> series = new ArrayList<>();
        for (int first = 0; first < rows.length; first += SEASONS) {
            List<double[]> own = Arrays.asList(rows).subList(first, first + SEASONS);
            series.add(new Broods(
                    own.stream().mapToInt(row -> (int) row[1]).toArray(),
                    own.stream().mapToDouble(row -> row[2]).toArray(),
                    own.stream().mapToDouble(row -> row[3]).toArray()));
        }
        return series;
    }
}
