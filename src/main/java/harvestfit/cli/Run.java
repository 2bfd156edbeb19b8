package harvestfit.cli;

import harvestfit.assessment.Assessment;
import harvestfit.assessment.ConfigDraft;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.report.files.Csv;
import harvestfit.report.files.JsonOutput;
import harvestfit.report.files.ManyStocks;
import harvestfit.report.files.OutputFolder;
import harvestfit.report.files.ReportFiles;
import harvestfit.report.files.SimulatedSeries;
import harvestfit.report.files.StoredResult;
import harvestfit.report.page.TerminalText;
import harvestfit.result.Result;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One parsed command line, carried out. */
final class Run {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Progress progress;
    private final Path input;
    private final List<Path> inputs;
    private final Map<Flag, Object> flags;
    private final String commandLine;

    Run(
            PrintWriter out,
            PrintWriter err,
            Progress progress,
            List<Path> inputs,
            Map<Flag, Object> flags,
            String commandLine) {
        this.out = out;
        this.err = err;
        this.progress = progress;
        this.inputs = inputs;
        input = inputs.get(0);
        this.flags = flags;
        this.commandLine = commandLine;
    }

    void perform(Command command) {
        if (ReportFiles.isResult(input)) {
            InputException.require(
                    command == Command.REPORT && inputs.size() == 1,
                    "A stored result can only be drawn again, with 'harvestfit report " + input + "'.");
            redraw();
            return;
        }
        List<ConfigReader.Setting> settings = flags.entrySet().stream()
                .flatMap(flag -> flag.getKey().settings(flag.getValue()).stream())
                .toList();
        Config config = ConfigReader.read(inputs, settings);
        switch (command) {
            case INIT -> init(config, settings);
            case SIMULATE -> simulate(config);
            case REPORT -> report(config);
            default -> {
                InputException.require(
                        flag("--out").isEmpty(),
                        "'" + command.label()
                                + "' writes no files. Use 'report' with --out, or --json and redirect the output.");
                out.print(assess(config, read(config), command.tasks(), null));
            }
        }
    }

    private Optional<String> flag(String name) {
        return flags.entrySet().stream()
                .filter(flag -> flag.getKey().name().equals(name))
                .map(flag -> flag.getValue().toString())
                .findFirst();
    }

    private Assessment read(Config config) {
        Assessment assessment = new Assessment(config, input, commandLine);
        assessment.notes().forEach(this::tell);
        return assessment;
    }

    private void report(Config config) {
        Assessment assessment = read(config);
        Path path = config.output().dir() == null
                ? Path.of("reports", Assessment.nameOf(input))
                : Path.of(config.output().dir());
        try (OutputFolder folder = new OutputFolder(path, config.inputs(input))) {
            String text = assess(config, assessment, Command.REPORT.tasks(), folder);
            folder.commit();
            announce(text, folder, config.output().json());
        }
    }

    private void redraw() {
        InputException.require(
                flags.keySet().stream().allMatch(flag -> flag.name().matches("--out|--json")),
                "A stored result is drawn as it is. Give only --out or --json, or run the report again from its config.");
        try (OutputFolder folder = new OutputFolder(
                flag("--out").map(Path::of).orElse(input.resolveSibling(".").normalize()), List.of(input))) {
            String text = StoredResult.redraw(input, folder);
            folder.commit();
            announce(text, folder, flag("--json").isPresent());
        }
    }

    private void announce(String summary, OutputFolder folder, boolean json) {
        if (!json) {
            out.print(summary + "\nReport: " + folder.page() + "\n");
            return;
        }
        tell("Report: " + folder.page());
        try (Reader result = Files.newBufferedReader(folder.page().resolveSibling(ReportFiles.RESULT))) {
            result.transferTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns what is left to print, once any files are in place. */
    private String assess(Config config, Assessment assessment, Set<Task> tasks, @Nullable OutputFolder folder) {
        boolean json = config.output().json() && folder == null;
        if (config.data().holdsManyStocks()) {
            ManyStocks.Outlet outlet = folder != null
                    ? ManyStocks.Outlet.json(piece -> folder.write(ReportFiles.RESULT, piece))
                    : json ? ManyStocks.Outlet.json(out::print) : new ManyStocks.Outlet(out::print, tasks);
            ManyStocks stocks = new ManyStocks(assessment.title(), assessment.notes(), folder, outlet);
            assessment.each(tasks, progress, stocks);
            String text = stocks.finish();
            if (!stocks.failures().isEmpty()) {
                tell("Not assessed: "
                        + Names.list(stocks.failures().stream()
                                .map(Assessment.Failure::name)
                                .toList()) + ". The output gives each cause.");
            }
            return json ? "" : text;
        }
        Result result = assessment.one(tasks, progress);
        result.about().notes().stream().skip(assessment.notes().size()).forEach(this::tell);
        result.warnings().forEach(warning -> tell("Warning (" + warning.code() + "): " + warning.message()));
        if (folder != null) {
            ReportFiles.write(result, folder);
        }
        return json ? JsonOutput.of(result) + "\n" : "\n" + TerminalText.of(result, tasks);
    }

    private void simulate(Config config) {
        Assessment assessment = read(config);
        Optional<Path> file = flag("--out").map(Path::of);
        boolean json = config.output().json();
        StringBuilder csv = new StringBuilder();
        List<List<String>> rows = new ArrayList<>();
        assessment
                .simulate(json && file.isEmpty() ? rows::add : row -> csv.append(Csv.line(row)))
                .forEach(failure -> tell("Not simulated: " + failure.name() + ". " + failure.error()));
        tell("These series are simulated.");
        if (file.isPresent()) {
            create(file.get(), csv.toString(), json);
        } else {
            out.print(json ? JsonOutput.of(SimulatedSeries.of(rows)) + "\n" : csv);
        }
    }

    private void init(Config config, List<ConfigReader.Setting> settings) {
        InputException.require(
                !ConfigReader.isConfig(input),
                "init takes a data file, and writes the config. Name a CSV file or a workbook.");
        Path file = Path.of(flag("--out").orElse(Assessment.nameOf(input) + ".toml"));
        InputException.require(
                ConfigReader.isConfig(file), "The name of a config ends in .toml. Give --out such a name.");
        InputException.require(
                !config.data().file().contains("-"), "init needs a data file on disk, for the config to name.");
        Assessment assessment = read(config);
        create(
                file,
                ConfigDraft.of(
                        ConfigReader.given(inputs, settings),
                        assessment,
                        config.data().file().stream()
                                .map(name -> ConfigDraft.relative(Path.of(name), file))
                                .toList()),
                config.output().json());
        tell("Edit it, and then run: harvestfit report " + file);
    }

    /** Writes a new file from the side, and never over another. */
    private void create(Path file, String text, boolean json) {
        InputException.require(
                !Files.exists(file, LinkOption.NOFOLLOW_LINKS),
                file + " exists already, and is not overwritten. Remove it, or name another file with --out.");
        Path unfinished = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".unfinished");
        try {
            Files.move(Files.writeString(unfinished, text, StandardOpenOption.CREATE_NEW), file);
        } catch (IOException e) {
            unfinished.toFile().delete();
            throw new InputException(
                    "Cannot write " + file + ". Check that its folder exists, is writable and has room.", e);
        }
        out.println(
                json
                        ? JsonOutput.of(new TreeMap<>(Map.of("format", Config.FORMAT, "file", file.toString())))
                        : "Wrote " + file);
    }

    private void tell(String message) {
        err.println(TerminalText.plain(message));
    }
}
