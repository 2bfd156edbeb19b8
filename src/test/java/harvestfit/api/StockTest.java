package harvestfit.api;

import static harvestfit.api.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class StockTest {
    private static final Fitter QUICK =
            Fitter.of(Curve.RICKER).withIntervals(Intervals.NONE).withStarts(2).with("fit.refits", false);

    @TempDir
    Path folder;

    /** One damaged copy of some broods for each seed. The arrays, a table and a file must all refuse it, or all give the same fit and warnings. */
    @Test
    void arraysAndTablesAreCheckedAsAFileIs() {
        Set<String> seen = new HashSet<>();
        for (int seed = 0; seed < 48; seed++) {
            Samples.Broods broods = Samples.Broods.simulated(seed, 14);
            int[] years = broods.years();
            double[] recruits = broods.recruits();
            int row = new SplittableRandom(seed).nextInt(1, 13);
            switch (seed % 12) {
                case 0 -> recruits[row] = -5;
                case 1 -> recruits[row] = -999;
                case 2 -> recruits[row] = 99_999;
                case 3 -> recruits[row] = Double.POSITIVE_INFINITY;
                case 4 -> recruits[row] = Double.NaN;
                case 5 -> recruits[row] = 0;
                case 6 -> recruits[row] *= 30;
                case 7 -> years[row] = years[row - 1];
                case 8 -> years[row] += 40;
                case 9 -> years[13] = 20_004;
                case 10 -> Arrays.setAll(years, t -> 2020 - t);
                default -> Arrays.setAll(years, t -> 1991 + t + (t > row ? 2 : 0));
            }
            Table table = Table.create(
                    IntColumn.create("year", years),
                    DoubleColumn.create("spawners", broods.spawners()),
                    DoubleColumn.create("recruits", recruits));
            Path file = Tool.write(
                    folder,
                    "broods.csv",
                    IntStream.range(0, years.length)
                            .mapToObj(t -> years[t] + "," + broods.spawners()[t] + "," + recruits[t])
                            .collect(Collectors.joining("\n", "year,spawners,recruits\n", "\n")));

            String ofFile = outcome(() -> Stock.read(file));
            assertThat(outcome(broods::stock)).as("arrays, seed " + seed).isEqualTo(ofFile);
            assertThat(outcome(() -> Stock.of(table))).as("table, seed " + seed).isEqualTo(ofFile);
            seen.add(ofFile);
        }
        assertThat(String.join(" ", seen))
                .contains("refused", "odd-value", "stray-season", "missing-seasons", "zero-catch");
    }

    private static String outcome(Supplier<Stock> stock) {
        try {
            Fit fit = QUICK.fit(stock.get());
            return fit.parameters() + " " + fit.warnings();
        } catch (HarvestfitException e) {
            return e.isBadInput() ? "refused" : "no fit";
        }
    }

    @Test
    void aFisheryFromArraysGetsTheAdviceOfTheCommandLine() {
        String data = "fishery-simulated";
        // The index with errors is added last, although the command line must name it first.
        Stock stock = Samples.fishery()
                .withIndex("survey", Samples.column(data, 3), Samples.column(data, 4))
                .withResilience(Stock.Resilience.MEDIUM);
        assertSameAdvice(
                stock,
                Tool.json(
                        "advise datasets/fishery-simulated.csv --index survey --index cpue --index-se survey_se --resilience medium"));
    }

    @Test
    void aHerdFromArraysGetsTheAdviceOfTheCommandLine() {
        String data = "herd-simulated";
        assertSameAdvice(
                Stock.ofHerd(
                        Samples.years(data),
                        Samples.column(data, 1),
                        Samples.column(data, 2),
                        Stock.Counted.AFTER_HUNT),
                Tool.json("advise datasets/herd-simulated.csv --count count --counted after"));
    }

    @Test
    void aBagFromArraysGetsTheAdviceOfTheCommandLine() {
        String data = "squirrel-simulated";
        assertSameAdvice(
                Stock.ofCatches(Samples.years(data), Samples.column(data, 1))
                        .withCovariate("cones", Samples.column(data, 2)),
                Tool.json("advise datasets/squirrel-simulated.csv --catch pelts --covariate cones"));
    }

    private static void assertSameAdvice(Stock stock, JsonNode expected) {
        JsonNode found = Samples.tree(Adviser.standard().advise(stock).json());
        assertThat(found.get("quota")).isNotNull().isEqualTo(expected.get("quota"));
        assertThat(found.at("/status/stockRatio")).isEqualTo(expected.at("/status/stockRatio"));
        assertThat(Tool.warnings(found)).isEqualTo(Tool.warnings(expected));
    }

    @Test
    void countsWithoutAHuntGetAFitAndNoQuota() {
        String data = "red-squirrels-kluane";
        Stock counts = Stock.ofCounts(Samples.years(data), Samples.column(data, 1));
        assertThat(Fitter.automatic().withIntervals(Intervals.NONE).fit(counts).observations())
                .isGreaterThan(20);
        assertRefused(() -> Adviser.standard().advise(counts), "quota");
    }

    @Test
    void badArraysAreRefusedAtOnceWithTheirPlace() {
        int[] years = {2001, 2002, 2003};
        Stock stock = Stock.ofCatches(years, new double[] {1, 2, 3});
        assertRefused(() -> Stock.ofCatches(years, new double[] {1, 2}), "'catch' has 2 elements", "has 3");
        assertRefused(() -> Stock.ofCatches(years, new double[] {1, -2, 3}), "'catch', element 1", "negative", "NaN");
        assertRefused(() -> Stock.ofCatches(new int[0], new double[0]), "empty");
        assertRefused(() -> Stock.ofCatches(new int[] {1, 9000}, new double[2]), "5,000 seasons");
        assertRefused(() -> stock.withIndex("Catch", new double[3]), "already has");
        assertRefused(() -> stock.withIndex("survey", new double[] {1, 1, 1}, new double[] {0.1, 0, 0.1}), "2002");
        assertRefused(() -> stock.withIndex("survey", new double[] {1, 1, 1}, new double[] {20, 25, 20}), "20% as 0.2");
        assertRefused(() -> stock.withAges(5, 4), "ascending");
        assertRefused(() -> Stock.read(Path.of("a.csv")).withEffort(new double[3]), "withColumns");
    }

    @Test
    void aSettingThatOnlyATableCouldHaveIsRefusedForArrays() {
        assertRefused(
                () -> Adviser.standard().advise(Samples.fishery().with("data.missing", "-1")), "made from arrays");
        assertRefused(() -> Adviser.standard().with("advice.last-quota", "tac").advise(Samples.fishery()), "'tac'");
        assertRefused(
                () -> Harvestfit.ofStock(Samples.fishery())
                        .and(Path.of("a.csv"))
                        .advise(),
                "has its data");
    }

    @Test
    void aLaterChangeToTheArraysOrTheFileChangesNothing() {
        Samples.Broods broods = Samples.Broods.simulated(1, 20);
        Stock stock = broods.stock();
        double before = QUICK.fit(stock).sumOfSquares();
        broods.recruits()[3] *= 2;
        broods.years()[3] = 0;
        assertThat(QUICK.fit(stock).sumOfSquares()).isEqualTo(before);

        Path file = Tool.write(folder, "run.csv", Tool.read(Path.of("datasets/wood-river-sockeye.csv")));
        Fit fit = QUICK.fit(Stock.read(file));
        Tool.write(folder, "run.csv", "nothing");
        assertThat(fit.seasons()).hasSize(48);
        assertThat(fit.holdout(2).seasons()).hasSize(2);
    }

    @Test
    void aTableIsDividedIntoStocksThatKeepItsRowNumbers() {
        Table table = Table.create(
                "bags",
                StringColumn.create("ground", "North", "South", "north ", "South"),
                IntColumn.create("year", 2001, 2001, 2002, 2002),
                DoubleColumn.create("catch", 5, 6, 7, -8));
        List<Stock> stocks = Stock.allOf(table, "ground");
        assertThat(stocks).extracting(Stock::name).containsExactly("North", "South");
        assertRefused(() -> Adviser.standard().advise(stocks.get(1)), "bags, row 3", "negative");
        assertRefused(() -> Stock.allOf(table, "grond"), "Did you mean 'ground'");
        table.stringColumn("ground").setMissing(2);
        assertRefused(() -> Stock.allOf(table, "ground"), "row 2", "no name");
    }

    @Test
    void columnsThatAreNamedOneAfterAnotherAreAllUsed() {
        Fitter fitter = Fitter.of(Curve.SCHAEFER).withIntervals(Intervals.NONE);
        Stock stock = Stock.read(Path.of("datasets/fishery-simulated.csv"));
        assertThat(fitter.fit(stock.withColumns(Stock.Column.INDEX, "survey").withColumns(Stock.Column.INDEX, "cpue"))
                        .observations())
                .isEqualTo(fitter.fit(stock.withColumns(Stock.Column.INDEX, "survey", "cpue"))
                        .observations())
                .isGreaterThan(fitter.fit(stock.withColumns(Stock.Column.INDEX, "cpue"))
                        .observations());
        assertRefused(() -> stock.withColumns(Stock.Column.CATCH, "a", "b"), "exactly one");
    }
}
