package harvestfit.api;

import harvestfit.assessment.Assessment;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.data.InputException;
import harvestfit.fit.FitException;
import harvestfit.report.files.SheetFiles;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An assessment of one stock, to be set up and run. Instances are immutable.
 *
 * <pre>{@code
 * Findings findings = Harvestfit.of(Path.of("my.csv")).with("data.catch", "pelts").report();
 * }</pre>
 */
public final class Harvestfit {
    private final List<Path> inputs;
    private final List<ConfigReader.Setting> settings;

    private Harvestfit(List<Path> inputs, List<ConfigReader.Setting> settings) {
        this.inputs = inputs;
        this.settings = settings;
    }

    /** Starts from a config ({@code .toml}) or a data file. */
    public static Harvestfit of(Path input) {
        return new Harvestfit(List.of(input), List.of());
    }

    /** Adds a further data file, which is joined to the first by season. */
    public Harvestfit and(Path file) {
        return new Harvestfit(Stream.concat(inputs.stream(), Stream.of(file)).toList(), settings);
    }

    /** Works out the status and the quota, as the command {@code advise} does. */
    public Findings advise() {
        return run(EnumSet.of(Task.ADVISE));
    }

    /**
     * Overrides one key of the config.
     *
     * @param key with its table, such as {@code fit.seed} or {@code parameters.a}
     * @param value a text, number or truth value, or a list of them
     */
    public Harvestfit with(String key, Object value) {
        return new Harvestfit(
                inputs,
                Stream.concat(settings.stream(), Stream.of(ConfigReader.Setting.of(key, value)))
                        .toList());
    }

    /** Estimates the parameters and reference points, as the command {@code fit} does. */
    public Findings fit() {
        return run(EnumSet.of(Task.FIT));
    }

    /** Forecasts the next seasons, as the command {@code forecast} does. */
    public Findings forecast() {
        return run(EnumSet.of(Task.FORECAST));
    }

    /** Works out all that the command {@code report} does, without writing any file yet. */
    public Findings report() {
        return run(EnumSet.allOf(Task.class));
    }

    private Findings run(Set<Task> tasks) {
        try {
            Path input = inputs.get(0);
            Config config = ConfigReader.read(inputs, settings);
            String origin = "Harvestfit.of(" + input + ")"
                    + inputs.stream().skip(1).map(file -> ".and(" + file + ")").collect(Collectors.joining())
                    + settings.stream()
                            .map(one -> ".with(" + String.join(".", one.path()) + ", " + one.value() + ")")
                            .collect(Collectors.joining());
            return new Findings(
                    new Assessment(config, input, origin).one(tasks, Progress.SILENT),
                    config.inputs(input),
                    SheetFiles.of(config.output()));
        } catch (InputException | FitException e) {
            throw new HarvestfitException(e);
        }
    }
}
