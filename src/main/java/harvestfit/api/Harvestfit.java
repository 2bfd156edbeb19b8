package harvestfit.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.assessment.ConfigDraft;
import harvestfit.config.ConfigReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs any command of harvestfit, with settings that are given by their keys in a config. The command line and the local page do all
 * their work through this class. {@link Fitter} and {@link Adviser} offer the usual jobs with typed options.
 *
 * <pre>{@code
 * Findings findings = Harvestfit.of(Path.of("my.csv")).with("data.catch", "pelts").report();
 * }</pre>
 *
 * <p>With the key {@code output.language} set to "ru", all its text for people is Russian: messages, errors, results and reports.
 *
 * <p>Instances are immutable. Each run reads the files anew.
 */
public final class Harvestfit {
    private final Request request;
    private final Progress progress;
    private final Consumer<String> messages;
    private final @Nullable String command;

    private Harvestfit(Request request, Progress progress, Consumer<String> messages, @Nullable String command) {
        this.request = request;
        this.progress = progress;
        this.messages = messages;
        this.command = command;
    }

    /** Starts without data or settings. They are then given by {@link #and} and {@link #with}. */
    public static Harvestfit empty() {
        return new Harvestfit(Request.EMPTY, Progress.NONE, message -> {}, null);
    }

    /** Starts from a config ({@code .toml}) or a data file. */
    public static Harvestfit of(Path input) {
        return empty().and(input);
    }

    /** Starts from the data and the settings of a stock. */
    public static Harvestfit ofStock(Stock stock) {
        return empty().requesting(stock.request);
    }

    private Harvestfit requesting(Request other) {
        return new Harvestfit(other, progress, messages, command);
    }

    /** Adds a further data file, which is joined to the first by season. */
    public Harvestfit and(Path file) {
        return requesting(request.and(file));
    }

    /**
     * Overrides one key of the config. The value is checked when a run starts, because it may depend on keys that are set later.
     *
     * @param key with its table, such as {@code fit.seed} or {@code parameters.a}. A name that holds a dot is written in quotation
     *     marks, as in {@code forecast.future."sea.temp"}
     * @param value a text, number or truth value, or a list, array or map of them
     * @throws HarvestfitException if no config has this key. The message suggests the nearest key that exists
     */
    public Harvestfit with(String key, Object value) {
        return requesting(request.with(key, value));
    }

    /** Sets a listener that receives the progress of each long calculation. */
    public Harvestfit withProgress(Progress listener) {
        return new Harvestfit(request, Objects.requireNonNull(listener, "listener"), messages, command);
    }

    /**
     * Sets a listener that receives the lines that the command line writes to standard error: what was read and skipped, the warnings that
     * could change a decision, and the stocks that failed. It is called on the thread that started the run.
     */
    public Harvestfit withMessages(Consumer<String> listener) {
        return new Harvestfit(request, progress, Objects.requireNonNull(listener, "listener"), command);
    }

    /** Sets the command that a report shows to a reader who wants to reproduce it. By default it shows the calls that were made here. */
    public Harvestfit withCommand(String text) {
        return new Harvestfit(request, progress, messages, Objects.requireNonNull(text, "text"));
    }

    /** Calculates the status and the quota, as the command {@code advise} does. */
    public Findings advise() {
        return run(Analysis.ADVISE);
    }

    /** Estimates the parameters and reference points, as the command {@code fit} does. */
    public Findings fit() {
        return run(Analysis.FIT);
    }

    /** Forecasts the next seasons, as the command {@code forecast} does. */
    public Findings forecast() {
        return run(Analysis.FORECAST);
    }

    /** Calculates everything that the command {@code report} does, without writing any file yet. */
    public Findings report() {
        return run(Analysis.REPORT);
    }

    /** Makes an analysis of one stock. For a table of many stocks, use {@link Batch#run(Harvestfit, Analysis)}. */
    public Findings run(Analysis analysis) {
        Output output = output();
        return new Findings(
                output.study(), output.study().perform(() -> output.one(analysis)), other -> other.run(analysis));
    }

    /**
     * Makes an analysis of one stock or of many, and outputs the text that the matching command prints. That is JSON if the key {@code output.json} is
     * set, and otherwise text for a person.
     *
     * @param text receives the output piece by piece, so that the JSON of many stocks is never held in memory at once
     */
    public void print(Analysis analysis, Consumer<String> text) {
        Output output = output();
        text.accept(output.study().perform(() -> output.print(analysis, text)));
    }

    /** Assesses one stock or many, and writes the report into a folder. If the run fails, an earlier report there is not changed. */
    public Report.Written writeReport(Path folder) {
        Output output = output();
        return output.study().perform(() -> output.report(folder));
    }

    /**
     * Simulates series from the model, as the command {@code simulate} does.
     *
     * @param rows receives the header, and then the cells of each row
     */
    public void simulate(Consumer<List<String>> rows) {
        Study study = read();
        study.perform(() -> study.assessment().simulate(rows))
                .forEach(failure -> messages.accept(
                        study.language().say("library.not-simulated", failure.name(), failure.error())));
    }

    /**
     * Returns the text of a commented config that repeats these settings, with the columns as they were understood. The command
     * {@code init} writes this text.
     *
     * @param destination the file in which the config will be stored, in a folder that exists. Its paths are relative to that folder
     */
    public String draftConfig(Path destination) {
        Study study = read();
        return study.perform(() -> {
            if (study.config().supplied().data() != null) {
                throw HarvestfitException.badInput("library.data-in-memory");
            }
            ObjectNode given = ConfigReader.given(request.inputs, request.settings);
            String previous = study.config().advice().previous();
            if (previous != null) {
                given.withObject("/advice").put("previous", ConfigDraft.relative(Path.of(previous), destination));
            }
            return ConfigDraft.of(
                    given,
                    study.assessment(),
                    study.config().data().file().stream()
                            .map(name -> ConfigDraft.relative(Path.of(name), destination))
                            .toList());
        });
    }

    Study read() {
        Study study = Study.read(request, command);
        study.assessment().notes().forEach(messages);
        return study;
    }

    private Output output() {
        return new Output(read(), progress, messages);
    }
}
