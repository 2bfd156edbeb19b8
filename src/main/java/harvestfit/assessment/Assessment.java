package harvestfit.assessment;

import harvestfit.assessment.step.Estimates;
import harvestfit.assessment.step.SeriesGenerator;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.config.Supplied;
import harvestfit.data.InputException;
import harvestfit.data.table.Dataset;
import harvestfit.fit.FitException;
import harvestfit.model.Cancellation;
import harvestfit.result.About;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Resources;
import harvestfit.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A config with its data read, ready to assess one stock or many. */
public final class Assessment {
    private static final String VERSION =
            Resources.text(Assessment.class, "version.txt").strip();

    private final Config config;
    private final DataFiles input;
    private final String name;
    private final Supplier<String> command;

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

    /**
     * @param source the config or the first data file; null where a program has given all the settings
     * @param command gives what reproduces the run, for its report
     */
    public Assessment(Config config, @Nullable Path source, Supplier<String> command) {
        this(config, new DataFiles(config), nameOf(config, source), command);
    }

    private Assessment(Config config, DataFiles input, String name, Supplier<String> command) {
        this.config = config;
        this.input = input;
        this.name = name;
        this.command = command;
    }

    private static String nameOf(Config config, @Nullable Path source) {
        Supplied.Data supplied = config.supplied().data();
        if (source != null && ConfigReader.isConfig(source)) {
            return Titles.nameOf(source);
        }
        if (supplied == null && config.data().file().isEmpty()) {
            return source == null ? Text.of("caption.untitled-model") : Titles.nameOf(source);
        }
        return (supplied == null ? Titles.of(config.data().file()) : supplied.name())
                + Titles.ofFilter(config.data().where());
    }

    /** The data that it has read, under a config that differs only in what is to be calculated from them. */
    public Assessment under(Config other, Supplier<String> otherCommand) {
        return new Assessment(other, new DataFiles(input, other), name, otherCommand);
    }

    public static String version() {
        return VERSION;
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
        requireOneStock();
        return of(0, tasks, progress);
    }

    /** The result of the stock at a place in the table. */
    public Result of(int place, Set<Task> tasks, Progress progress) {
        return inParallel(() -> assess(input.stocks.get(place), tasks, progress));
    }

    /**
     * The estimates of the least-squares fit, without the checks, the yield and the sentences of a whole result.
     *
     * @param intervals whether to calculate the intervals that the config asks for
     */
    public Estimates estimates(boolean intervals) {
        requireOneStock();
        return inParallel(() -> Estimates.of(input.stock(input.stocks.get(0)), intervals));
    }

    /** One of its results with the table that otherwise only a report stores. Later advice needs that table to find revised data. */
    public Result withTable(Result result) {
        Dataset.Entry stock = input.stocks.stream()
                .filter(one -> result.name() == null || one.name().equals(result.name()))
                .findFirst()
                .orElseThrow();
        About about = result.about();
        About.Input read = inputOf(input.stock(stock), true, List.of());
        return result.with(
                result.name(),
                new About(about.heading(), about.run(), read, about.kind(), about.model(), about.labels()));
    }

    private void requireOneStock() {
        if (holdsManyStocks()) {
            throw new InputException(Text.of("error.many-stocks"));
        }
    }

    /** Assesses every stock. One that fails is rejected with its cause, and the rest go on. */
    public <T> void each(Set<Task> tasks, Progress progress, Receiver<T> receiver) {
        Runnable tick = progress.start(Text.of("progress.stocks"), input.stocks.size());
        IntFunction<Runnable> deliveries = place -> {
            Runnable delivery = attempt(place, tasks, receiver);
            tick.run();
            return delivery;
        };
        inParallel(() -> {
            Workers.each(input.stocks.size(), deliveries, Runnable::run);
            return receiver;
        });
    }

    private <T> Runnable attempt(int place, Set<Task> tasks, Receiver<T> receiver) {
        Dataset.Entry stock = input.stocks.get(place);
        Cancellation.check();
        Result result;
        try {
            result = assess(stock, tasks, Progress.SILENT);
        } catch (InputException | FitException e) {
            return () -> receiver.reject(new Failure(stock.name(), String.valueOf(e.getMessage())));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return () -> receiver.reject(new Failure(stock.name(), Text.of("error.defect", e)));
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

    private Result assess(Dataset.Entry stock, Set<Task> tasks, Progress progress) {
        Stock data = input.stock(stock);
        boolean many = config.data().holdsManyStocks();
        About.Heading heading =
                new About.Heading(many ? title() + ": " + stock.name() : title(), config.credit(), config.provenance());
        return new Pipeline(data, tasks, progress)
                .run(
                        many ? stock.name() : null,
                        (model, remarks) -> new About(
                                heading,
                                runOf(data, tasks),
                                inputOf(data, tasks.contains(Task.REPORT), remarks),
                                data.family.traits().kind(),
                                model,
                                data.captions.labels(input.timeHeader, input.splitSeasons)));
    }

    private About.Run runOf(Stock stock, Set<Task> tasks) {
        boolean dynamicsAsked = !config.dynamics().bifurcations().isEmpty()
                || !config.dynamics().map().isEmpty();
        boolean fitNamed = stock.config.model().curve() != null || config.fit().method() != null;
        return new About.Run(
                VERSION,
                config.fit().seed(),
                command.get(),
                dynamicsAsked,
                fitNamed,
                tasks.contains(Task.ADVISE) ? ChangedSettings.recordOf(stock) : null,
                Language.current().code());
    }

    /** The notes on a file of many stocks are repeated for each only where it gets a page of its own. */
    private About.Input inputOf(Stock stock, boolean report, List<String> remarks) {
        List<String> ofFile = holdsManyStocks() && !report ? List.of() : input.notes;
        return new About.Input(
                input.file,
                input.checksum.get(),
                Stream.of(ofFile, stock.notes, remarks).flatMap(List::stream).toList(),
                stock.series().time(0),
                report ? stock.captions.table() : List.of());
    }

    private <T> T inParallel(Supplier<T> work) {
        return Workers.run(config.fit().threads(), work);
    }
}
