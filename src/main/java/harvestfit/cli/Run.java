package harvestfit.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.assessment.Assessment;
import harvestfit.assessment.ConfigDraft;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.config.ConfigLimits;
import harvestfit.config.ConfigReader;
import harvestfit.config.Option;
import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.data.NumberText;
import harvestfit.report.files.Csv;
import harvestfit.report.files.JsonOutput;
import harvestfit.report.files.ManyStocks;
import harvestfit.report.files.OutputFolder;
import harvestfit.report.files.RegionFiles;
import harvestfit.report.files.ReportFiles;
import harvestfit.report.files.SheetFiles;
import harvestfit.report.files.SimulatedSeries;
import harvestfit.report.files.StoredResult;
import harvestfit.report.page.TerminalText;
import harvestfit.report.text.Cautions;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import harvestfit.text.Language;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One parsed command line, carried out. */
final class Run {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Progress progress;
    private final Path input;
    private final List<Path> inputs;
    private final Map<Option, Object> flags;
    private final String commandLine;

    Run(
            PrintWriter out,
            PrintWriter err,
            Progress progress,
            List<Path> inputs,
            Map<Option, Object> flags,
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
                flags.keySet().stream().allMatch(flag -> flag.name().matches("--out|--json|--language|--word")),
                "A stored result is drawn as it is. Give only --out, --json, --language or --word, or run the report again from its config.");
        try (OutputFolder folder = new OutputFolder(
                flag("--out").map(Path::of).orElse(input.resolveSibling(".").normalize()), List.of(input))) {
            String language = flag("--language").orElse(Language.ENGLISH.code());
            ConfigLimits.oneOf("output.language", language);
            String text = StoredResult.redraw(
                    input,
                    folder,
                    new SheetFiles(Language.of(language), flag("--word").isPresent()));
            folder.commit();
            announce(text, folder, flag("--json").isPresent());
        }
    }

    private void announce(String summary, OutputFolder folder, boolean json) {
        if (!json) {
            Path sheet = folder.page().resolveSibling(ReportFiles.SHEET + ".html");
            out.print(summary + (Files.exists(sheet) ? "\nAdvice sheet: " + sheet : "")
                    + Stream.of(RegionFiles.DOCUMENT, RegionFiles.WORKBOOK)
                            .map(folder.page()::resolveSibling)
                            .filter(Files::exists)
                            .map(file -> "\nFor the region: " + file)
                            .collect(Collectors.joining())
                    + "\nReport: " + folder.page() + "\n");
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
            ManyStocks.Outlet printed =
                    json ? ManyStocks.Outlet.json(out::print) : new ManyStocks.Outlet(out::print, tasks);
            ManyStocks.Outlet outlet =
                    folder == null ? printed : ManyStocks.Outlet.json(piece -> folder.write(ReportFiles.RESULT, piece));
            ManyStocks stocks =
                    new ManyStocks(ManyStocks.Heading.of(assessment), folder, SheetFiles.of(config.output()), outlet);
            assessment.each(tasks, progress, stocks);
            String text = stocks.finish();
            stocks.questions().forEach(this::warn);
            if (!stocks.failures().isEmpty()) {
                tell("Not assessed: "
                        + Names.list(stocks.failures().stream()
                                .map(Assessment.Failure::name)
                                .toList()) + ". The output gives each cause.");
            }
            return json ? "" : text;
        }
        Result result = assessment.one(tasks, progress);
        result.about().input().notes().stream().skip(assessment.notes().size()).forEach(this::tell);
        Cautions cautions = Cautions.of(result);
        cautions.pressing().forEach(this::warn);
        if (!cautions.minor().isEmpty()) {
            tell(Language.ENGLISH.say(
                    "minor-warnings", NumberText.count(cautions.minor().size(), "warning")));
        }
        if (folder != null) {
            ReportFiles.write(result, folder, SheetFiles.of(config.output()));
        }
        return json ? JsonOutput.of(result) + "\n" : "\n" + TerminalText.of(result, tasks);
    }

    private void warn(Warning warning) {
        tell("Warning (" + warning.code() + "): " + warning.message());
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
        ObjectNode draft = ConfigReader.given(inputs, settings);
        Optional.ofNullable(config.advice().previous())
                .ifPresent(earlier ->
                        draft.withObject("/advice").put("previous", ConfigDraft.relative(Path.of(earlier), file)));
        create(
                file,
                ConfigDraft.of(
                        draft,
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
