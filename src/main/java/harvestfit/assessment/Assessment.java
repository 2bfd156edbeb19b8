package harvestfit.assessment;

import harvestfit.assessment.step.SeriesGenerator;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.data.InputException;
import harvestfit.data.Resources;
import harvestfit.data.table.Dataset;
import harvestfit.fit.FitException;
import harvestfit.model.Cancellation;
import harvestfit.result.About;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A config with its data read, ready to assess one stock or many. */
public final class Assessment {
    /** Stocks are finished and handed on in batches of this many, so memory does not grow with their number. */
    private static final int BATCH = 256;

    private final Config config;
    private final DataFiles input;
    private final String name;
    private final String command;

    /** A stock of many that could not be assessed. */
    public record Failure(String name, String error) {}

    /** Takes the outcome of each of many stocks. */
    public interface Receiver<T> {
        /** Called from any thread, to do what is slow. */
        T digest(int place, Result result);

        /** Called from one thread at a time, in the order of the file. */
        void accept(T digest);

        void reject(Failure failure);
    }

    /** @param command what reproduces the run, for its report */
    public Assessment(Config config, Path source, String command) {
        this.config = config;
        this.command = command;
        input = new DataFiles(config);
        name = ConfigReader.isConfig(source) || config.data().file().isEmpty()
                ? nameOf(source)
                : Titles.of(config.data().file())
                        + Titles.ofFilter(config.data().where());
    }

    /** The name of an input without its folder and extension. */
    public static String nameOf(Path source) {
        String name = String.valueOf(source.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return name.matches("-|\\.*") ? "data" : name;
    }

    public static String version() {
        return Resources.text(Assessment.class, "version.txt").strip();
    }

    /** What was read and skipped. */
    public List<String> notes() {
        return input.notes;
    }

    /** The data as they were understood. */
    public DataFiles data() {
        return input;
    }

    public Config.Output output() {
        return config.output();
    }

    public boolean holdsManyStocks() {
        return config.data().holdsManyStocks();
    }

    public String title() {
        return Objects.requireNonNullElse(config.title(), name);
    }

    public Result one(Set<Task> tasks, Progress progress) {
        InputException.require(!config.data().holdsManyStocks(), Language.ENGLISH.say("error.many-stocks"));
        return inParallel(() -> assess(input.stocks.get(0), tasks, version(), progress));
    }

    /** Assesses every stock. One that fails is rejected with its cause, and the rest go on. */
    public <T> void each(Set<Task> tasks, Progress progress, Receiver<T> receiver) {
        Runnable tick = progress.start("stocks", input.stocks.size());
        String version = version();
        inParallel(() -> {
            for (int from = 0; from < input.stocks.size(); from += BATCH) {
                IntStream.range(from, Math.min(from + BATCH, input.stocks.size()))
                        .parallel()
                        .mapToObj(place -> {
                            Runnable delivery = attempt(place, tasks, version, receiver);
                            tick.run();
                            return delivery;
                        })
                        .toList()
                        .forEach(Runnable::run);
            }
            return receiver;
        });
    }

    private <T> Runnable attempt(int place, Set<Task> tasks, String version, Receiver<T> receiver) {
        Dataset.Entry stock = input.stocks.get(place);
        Cancellation.check();
        Result result;
        try {
            result = assess(stock, tasks, version, Progress.SILENT);
        } catch (InputException | FitException e) {
            return () -> receiver.reject(new Failure(stock.name(), String.valueOf(e.getMessage())));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return () -> receiver.reject(new Failure(stock.name(), Language.ENGLISH.say("error.defect", e)));
        }
        T digest = receiver.digest(place, result);
        return () -> receiver.accept(digest);
    }

    /** Writes series from each stock's model as rows of cells, the header first. Returns the stocks, of many, that failed. */
    public List<Failure> simulate(Consumer<List<String>> rows) {

        SeriesGenerator simulator = new SeriesGenerator(config, input.timeHeader, rows);
        List<Failure> failures = new ArrayList<>();
        for (Dataset.Entry stock : input.stocks) {
            try {
                simulator.write(
                        stock.name(), inParallel(() -> new BestFit(input.stock(stock), false, Progress.SILENT)));
            } catch (InputException | FitException e) {
                failures.add(new Failure(stock.name(), String.valueOf(e.getMessage())));
                if (failures.size() == input.stocks.size()) {
                    throw e;
                }
            }
        }
        return failures;
    }

    private Result assess(Dataset.Entry stock, Set<Task> tasks, String version, Progress progress) {
        Stock data = input.stock(stock);
        boolean many = config.data().holdsManyStocks();
        About.Heading heading =
                new About.Heading(many ? title() + ": " + stock.name() : title(), config.credit(), config.provenance());
        return new Pipeline(data, tasks, progress)
                .run(
                        many ? stock.name() : null,
                        (model, remarks) -> new About(
                                heading,
                                runOf(data, version, tasks),
                                inputOf(data, tasks.contains(Task.REPORT), remarks),
                                data.family.traits().kind(),
                                model,
                                data.captions.labels(input.timeHeader, input.splitSeasons)));
    }

    private About.Run runOf(Stock stock, String version, Set<Task> tasks) {
        boolean dynamicsAsked = !config.dynamics().bifurcations().isEmpty()
                || !config.dynamics().map().isEmpty();
        boolean fitNamed = stock.config.model().curve() != null || config.fit().method() != null;
        return new About.Run(
                version,
                config.fit().seed(),
                command,
                dynamicsAsked,
                fitNamed,
                tasks.contains(Task.ADVISE) ? ChangedSettings.recordOf(stock) : null);
    }

    /** The notes on a file of many stocks are repeated for each only where it gets a page of its own. */
    private About.Input inputOf(Stock stock, boolean report, List<String> remarks) {
        List<String> ofFile = holdsManyStocks() && !report ? List.of() : input.notes;
        return new About.Input(
                input.file,
                input.checksum,
                Stream.of(ofFile, stock.notes, remarks).flatMap(List::stream).toList(),
                stock.series().time(0),
                report ? stock.captions.table() : List.of());
    }

    /** Runs work in a pool of the configured size, which every parallel stream inside it then uses. */
    private <T> T inParallel(Supplier<T> work) {
        ForkJoinPool pool = new ForkJoinPool(Objects.requireNonNullElse(
                config.fit().threads(), Runtime.getRuntime().availableProcessors()));
        try {
            return CompletableFuture.supplyAsync(work, pool).get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException(Language.ENGLISH.say("error.stopped"));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
