package harvestfit.api;

import static harvestfit.api.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private static final Fitter FITTER = Fitter.of(Curve.RICKER).withIntervals(Intervals.NONE);
    private static final List<Integer> SEEDS = IntStream.range(0, 300).boxed().toList();

    private static Fit fit(int seed) {
        return FITTER.fit(Samples.Broods.simulated(seed, 12).stock());
    }

    @Test
    void eachItemGetsItsValueOrItsErrorInOrderOnAnyNumberOfThreads() {
        // The work divides by zero for the seed 0, and has too few seasons for the seed 7.
        List<Integer> counted = new ArrayList<>();
        List<Outcome<Fit>> outcomes = Batch.create()
                .withThreads(4)
                .withProgress((what, done, total) -> counted.add(done))
                .run(
                        SEEDS,
                        seed -> seed == 7
                                ? FITTER.fit(Samples.Broods.simulated(7, 4).stock())
                                : fit(seed / Math.min(1, seed)));

        assertThat(counted).isEqualTo(IntStream.rangeClosed(0, 300).boxed().toList());
        assertThat(outcomes)
                .filteredOn(one -> !one.isSuccess())
                .extracting(Outcome::name)
                .containsExactly("0", "7");
        assertThat(outcomes.get(0).error()).containsInstanceOf(ArithmeticException.class);
        assertRefused(() -> outcomes.get(7).value(), "at least 8");
        assertThat(SEEDS.subList(8, 300))
                .allSatisfy(seed -> assertThat(outcomes.get(seed).value().parameters())
                        .isEqualTo(fit(seed).parameters()));
    }

    @Test
    void threadsOfTheCallersOwnMayShareAFitterAndAStock() {
        Stock stock = Samples.Broods.simulated(1, 12).stock();
        assertThat(IntStream.range(0, 16)
                        .parallel()
                        .mapToObj(i -> FITTER.fit(stock).parameters())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aCancelledBatchKeepsWhatWasFinished() {
        AtomicBoolean stop = new AtomicBoolean();
        List<Outcome<Fit>> outcomes = Batch.create()
                .withThreads(2)
                .withProgress((what, done, total) -> stop.set(done >= 10))
                .withCancellation(stop::get)
                .run(SEEDS, BatchTest::fit);
        assertThat(outcomes).hasSize(300).allMatch(one -> one.isSuccess() != one.isCancelled());
        assertThat(outcomes.stream().filter(Outcome::isSuccess).count()).isBetween(10L, 20L);
    }

    /** The work would never end by itself, so only the cancellation of a stock in progress lets the batch return. */
    @Test
    void cancellationStopsAStockInProgress() {
        AtomicBoolean started = new AtomicBoolean();
        List<Outcome<Long>> outcomes = Batch.create()
                .withCancellation(started::get)
                .run(List.of(1), seed -> {
                    started.set(true);
                    return Stream.<Fit>generate(() -> fit(seed))
                            .filter(Fit::converged)
                            .count();
                });
        assertThat(outcomes).singleElement().matches(Outcome::isCancelled);
    }

    @Test
    void anInterruptStopsTheBatch() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        FutureTask<List<Outcome<Long>>> task =
                new FutureTask<>(() -> Batch.create().run(SEEDS, seed -> {
                    started.countDown();
                    return Stream.<Fit>generate(() -> fit(seed))
                            .filter(Fit::converged)
                            .count();
                }));
        Thread caller = new Thread(task);
        caller.start();
        started.await();
        caller.interrupt();
        assertThatThrownBy(task::get).hasCauseInstanceOf(CancellationException.class);
    }

    @Test
    void theStocksOfATableAreAssessedAndReportedTogether(@TempDir Path folder) {
        Path file = Tool.write(
                folder, "bags.csv", "ground,year,catch\nA,1,30\nA,2,34\nA,3,31\nB,1,5\nC,1,60\nC,2,50\nC,3,52\n");
        List<Outcome<Findings>> outcomes =
                Batch.create().run(Harvestfit.of(file).with("data.by", "ground"), Analysis.ADVISE);
        JsonNode expected = Tool.json("advise {} --by ground", file);
        Report.Written report = Report.ofAll("Region", outcomes).write(folder.resolve("report"));
        JsonNode stored = Samples.tree(Tool.read(report.page().resolveSibling("result.json")));

        assertThat(outcomes).extracting(Outcome::isSuccess).containsExactly(true, false, true);
        assertThat(outcomes.get(2).value().assessment().orElseThrow().quota().amount())
                .isEqualTo(Tool.number(expected, "/stocks/2/quota/catch"));
        assertThat(stored.at("/stocks/0/quota")).isEqualTo(expected.at("/stocks/0/quota"));
        assertThat(stored.at("/stocks/1")).isEqualTo(expected.at("/stocks/1"));
        assertThat(report.stocks()).containsExactly("A", "B", "C");
        assertThat(report.page().resolveSibling("stocks/3-C.html")).exists();
    }

    @Test
    void quotasInDifferentUnitsAreNeverAddedUp(@TempDir Path folder) {
        Stock bag = Stock.ofCatches(new int[] {1, 2, 3}, new double[] {30, 34, 31});
        List<Outcome<Assessment>> outcomes = Batch.create()
                .run(
                        List.of(bag.withName("Deer"), bag.withName("Hake").withUnit("catch", "t")),
                        Adviser.standard()::advise);
        assertRefused(
                () -> Report.ofAll("Coast", outcomes).write(folder),
                "'Deer' has catches without a unit",
                "'Hake' has catches in the unit 't'");
        assertThat(folder).isEmptyDirectory();
    }
}
