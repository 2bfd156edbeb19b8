package harvestfit.cli;

import harvestfit.api.Analysis;
import harvestfit.api.Harvestfit;
import harvestfit.api.Progress;
import harvestfit.api.Report;
import harvestfit.assessment.Titles;
import harvestfit.config.Config;
import harvestfit.config.ConfigKeys;
import harvestfit.config.ConfigReader;
import harvestfit.config.Option;
import harvestfit.data.InputException;
import harvestfit.report.files.Csv;
import harvestfit.report.files.JsonOutput;
import harvestfit.report.files.RegionFiles;
import harvestfit.report.files.ReportFiles;
import harvestfit.report.files.SimulatedSeries;
import harvestfit.report.page.TerminalText;
import harvestfit.text.Language;
import harvestfit.text.Text;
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
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
            InputException.require(command == Command.REPORT && inputs.size() == 1, "cli.stored.only-report", input);
            redraw();
            return;
        }
        List<ConfigReader.Setting> settings = flags.entrySet().stream()
                .flatMap(flag -> flag.getKey().settings(flag.getValue()).stream())
                .toList();
        // The config may say where the output goes, and in which form. All the work is then done by the library.
        Config config = ConfigReader.read(inputs, settings);
        Harvestfit harvestfit = library(settings);
        switch (command) {
            case INIT -> init(harvestfit, config);
            case SIMULATE -> simulate(harvestfit, config.output().json());
            case REPORT -> report(harvestfit, config.output());
            default -> {
                InputException.require(flag("--out").isEmpty(), "cli.writes-no-files", command.label());
                harvestfit.print(Analysis.valueOf(command.name()), out::print);
            }
        }
    }

    private Harvestfit library(List<ConfigReader.Setting> settings) {
        Harvestfit harvestfit = Harvestfit.empty()
                .withCommand(commandLine)
                .withProgress(progress)
                .withMessages(this::tell);
        for (Path file : inputs) {
            harvestfit = harvestfit.and(file);
        }
        for (ConfigReader.Setting setting : settings) {
            harvestfit = harvestfit.with(ConfigKeys.key(setting.path()), setting.value());
        }
        return harvestfit;
    }

    private Optional<String> flag(String name) {
        return flags.entrySet().stream()
                .filter(flag -> flag.getKey().name().equals(name))
                .map(flag -> flag.getValue().toString())
                .findFirst();
    }

    private void report(Harvestfit harvestfit, Config.Output output) {
        Path folder = output.dir() == null ? Path.of("reports", Titles.nameOf(input)) : Path.of(output.dir());
        announce(harvestfit.writeReport(folder), output.json());
    }

    private void redraw() {
        InputException.require(
                flags.keySet().stream().allMatch(flag -> flag.name().matches("--out|--json|--language|--word")),
                "cli.stored.flags");
        Report.Written written = Report.ofStored(input)
                .withLanguage(Language.current().code())
                .withWord(flag("--word").isPresent())
                .write(flag("--out")
                        .map(Path::of)
                        .orElse(input.resolveSibling(".").normalize()));
        announce(written, flag("--json").isPresent());
    }

    private void announce(Report.Written report, boolean json) {
        if (!json) {
            Path sheet = report.page().resolveSibling(ReportFiles.SHEET + ".html");
            out.print(report.summary() + (Files.exists(sheet) ? "\n" + Text.of("cli.path.sheet", sheet) : "")
                    + Stream.of(RegionFiles.DOCUMENT, RegionFiles.WORKBOOK)
                            .map(report.page()::resolveSibling)
                            .filter(Files::exists)
                            .map(file -> "\n" + Text.of("cli.path.region", file))
                            .collect(Collectors.joining())
                    + "\n" + Text.of("cli.path.report", report.page()) + "\n");
            return;
        }
        tell(Text.of("cli.path.report", report.page()));
        try (Reader result = Files.newBufferedReader(report.page().resolveSibling(ReportFiles.RESULT))) {
            result.transferTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void simulate(Harvestfit harvestfit, boolean json) {
        Optional<Path> file = flag("--out").map(Path::of);
        StringBuilder csv = new StringBuilder();
        List<List<String>> rows = new ArrayList<>();
        harvestfit.simulate(json && file.isEmpty() ? rows::add : row -> csv.append(Csv.line(row)));
        tell(Text.of("cli.simulated"));
        if (file.isPresent()) {
            create(file.get(), csv.toString(), json);
        } else {
            out.print(json ? JsonOutput.of(SimulatedSeries.of(rows)) + "\n" : csv);
        }
    }

    private void init(Harvestfit harvestfit, Config config) {
        InputException.require(!ConfigReader.isConfig(input), "cli.init.needs-data");
        Path file = Path.of(flag("--out").orElse(Titles.nameOf(input) + ".toml"));
        InputException.require(ConfigReader.isConfig(file), "cli.init.name");
        InputException.require(!config.data().file().contains("-"), "cli.init.needs-file");
        create(file, harvestfit.draftConfig(file), config.output().json());
        tell(Text.of("cli.init.next", file));
    }

    /** Writes a new file from the side, and never over another. */
    private void create(Path file, String text, boolean json) {
        InputException.require(!Files.exists(file, LinkOption.NOFOLLOW_LINKS), "cli.file-exists", file);
        Path unfinished = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".unfinished");
        try {
            Files.move(Files.writeString(unfinished, text, StandardOpenOption.CREATE_NEW), file);
        } catch (IOException e) {
            unfinished.toFile().delete();
            throw new InputException(Text.of("cli.cannot-write", file), e);
        }
        out.println(
                json
                        ? JsonOutput.of(new TreeMap<>(Map.of("format", Config.FORMAT, "file", file.toString())))
                        : Text.of("cli.wrote", file));
    }

    private void tell(String message) {
        err.println(TerminalText.plain(message));
    }
}
