package harvestfit.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Tool;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.assessment.stock.StockHistory;
import harvestfit.config.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Learns the constants of the {@link Anchor}: {@code mvn test -Dtest=AnchorLearningTest -Dcollections=FOLDER}. Each CSV file
 * in the folder has the columns stock, year and catch. They minimise the mean logarithm of each series' error against the
 * last value's, from its last ten origins and up to three seasons ahead.
 */
class AnchorLearningTest {
    private static final int ORIGINS = 10;
    private static final int AHEAD = 3;

    /** @param logs what came, with NaN where nothing did */
    private record Trial(Combination blend, Map<Method, Prediction> said, double[] logs) {
        double error(double[] medians) {
            return IntStream.range(0, AHEAD)
                    .mapToDouble(h -> Math.abs(medians[h] - logs[h]))
                    .filter(Double::isFinite)
                    .sum();
        }
    }

    private static List<List<Trial>> trials(Path file) {
        String text = Tool.read(file);
        List<String> unused = Stream.of(text.lines().findFirst().orElseThrow().split(","))
                .filter(name -> !name.matches("stock|year|catch"))
                .toList();
        DataFiles data = new DataFiles(ConfigReader.read(
                List.of(file),
                List.of(
                        ConfigReader.Setting.of("data.by", "stock"),
                        ConfigReader.Setting.of("data.catch", "catch"),
                        ConfigReader.Setting.of("data.unused", unused))));
        return data.stocks.parallelStream()
                .map(data::stock)
                .map(StockHistory::new)
                .map(stock -> {
                    Forecaster forecaster = new Forecaster(stock, AHEAD, total -> () -> {});
                    int last = stock.series().history() - AHEAD;
                    int first = Math.max(Forecaster.firstOrigin(stock), last - ORIGINS + 1);
                    forecaster.prepare(first, last);
                    return IntStream.rangeClosed(first, last)
                            .mapToObj(origin -> new Trial(
                                    forecaster.combination(origin),
                                    forecaster.origin(origin).predictions().guided(),
                                    IntStream.range(0, AHEAD)
                                            .mapToDouble(h -> Math.log(stock.observed(origin + h)))
                                            .toArray()))
                            .toList();
                })
                .filter(series -> !series.isEmpty())
                .toList();
    }

    private static double score(List<List<Trial>> all, Anchor.Constants constants) {
        return Math.exp(all.stream()
                .mapToDouble(series -> Math.log(series.stream()
                                .mapToDouble(one -> one.error(one.blend.medians(one.said, constants)))
                                .sum()
                        / series.stream()
                                .mapToDouble(one -> one.error(
                                        one.said.get(Method.LAST_VALUE).mean()))
                                .sum()))
                .filter(Double::isFinite)
                .average()
                .orElseThrow());
    }

    private static Anchor.Constants learn(List<List<Trial>> all) {
        Function<double[], Anchor.Constants> named =
                values -> new Anchor.Constants(values[0], values[1], values[2], values[3]);
        return named.apply(new SimplexOptimizer(1e-6, 1e-9)
                .optimize(
                        new MaxEval(5000),
                        new ObjectiveFunction(values -> score(all, named.apply(values))),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[] {1, 0.5, 0.5, 0}),
                        new NelderMeadSimplex(4, 0.3))
                .getPoint());
    }

    @Test
    @EnabledIfSystemProperty(named = "collections", matches = ".+")
    void onTheCollectionsOfAFolder() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("collections")))) {
            List<List<Trial>> all = files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .flatMap(file -> trials(file).stream())
                    .toList();
            Anchor.Constants learnt = learn(all);
            System.out.printf(
                    Locale.ROOT,
                    "%d series: %s scores %.4f, and the shipped constants %.4f%n",
                    all.size(),
                    learnt,
                    score(all, learnt),
                    score(all, Anchor.LEARNT));
            assertThat(score(all, learnt)).isLessThan(score(all, Anchor.LEARNT) + 1e-3);
        }
    }

    /** Where each catch is drawn afresh, the best guess is the median and not the last value. */
    @Test
    void pureNoiseTeachesAStrongPullToTheMedian(@TempDir Path folder) {
        RandomGenerator random = new SplittableRandom(1);
        String rows = IntStream.range(0, 6 * 22)
                .mapToObj(i -> i / 22 + "," + i % 22 + "," + 100 * Math.exp(0.4 * random.nextGaussian()))
                .collect(Collectors.joining("\n"));
        List<List<Trial>> all = trials(Tool.write(folder, "noise.csv", "stock,year,catch\n" + rows));
        assertThat(score(all, learn(all))).isLessThan(score(all, Anchor.LEARNT)).isLessThan(0.85);
    }
}
