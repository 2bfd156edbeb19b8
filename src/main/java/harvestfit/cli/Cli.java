package harvestfit.cli;

import harvestfit.api.HarvestfitException;
import harvestfit.api.Progress;
import harvestfit.assessment.Assessment;
import harvestfit.config.ConfigLanguage;
import harvestfit.config.ConfigLimits;
import harvestfit.config.Option;
import harvestfit.data.InputException;
import harvestfit.report.page.TerminalText;
import harvestfit.text.Text;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Parses one command line, runs it, and turns whatever goes wrong into a message and an exit code. */
public final class Cli {
    private static final int DEFECT = 1;
    private static final int BAD_INPUT = 2;
    private static final int NO_FIT = 3;
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_./:=,+-]+");
    private static final List<String> LABELS =
            Arrays.stream(Command.values()).map(Command::label).toList();

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;

    /** @param terminal whether a person watches standard error, and so gets a progress bar */
    public Cli(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    public int run(String... args) {
        List<String> line = commandFirst(List.of(args));
        return AskedLanguage.of(line).during(() -> attempt(line));
    }

    /** Moves a {@code --language} that stands before the command to the place after it. */
    private static List<String> commandFirst(List<String> args) {
        if (args.isEmpty() || Grammar.valueAt(args, 0, Grammar.LANGUAGE).isEmpty()) {
            return args;
        }
        int place = args.get(0).equals(Grammar.LANGUAGE) ? 2 : 1;
        List<String> moved = new ArrayList<>(args);
        if (place < args.size() && !args.get(place).startsWith("-")) {
            moved.add(0, moved.remove(place));
        }
        return moved;
    }

    private int attempt(List<String> args) {
        try {
            dispatch(args.toArray(String[]::new));
            return out.checkError() ? fail(BAD_INPUT, Text.of("cli.output-failed")) : 0;
        } catch (CommandLine.ParameterException e) {
            return fail(BAD_INPUT, new UsageFault(e, args).message());
        } catch (InputException e) {
            return refuse(e);
        } catch (HarvestfitException e) {
            // The cause has the message for the command line, without the sentence that is added for a programmer.
            Throwable cause = Objects.requireNonNull(e.getCause());
            return cause instanceof InputException input
                    ? refuse(input)
                    : fail(NO_FIT, String.valueOf(cause.getMessage()));
        } catch (InvalidPathException e) {
            return fail(BAD_INPUT, Text.of("cli.bad-path", e.getInput()));
        } catch (OutOfMemoryError e) {
            return fail(BAD_INPUT, Text.of("cli.out-of-memory"));
        } catch (RuntimeException e) {
            e.printStackTrace(err);
            return fail(DEFECT, Text.of("cli.defect"));
        } finally {
            out.flush();
            err.flush();
        }
    }

    private void dispatch(String[] args) {
        if (args.length == 0) {
            throw new InputException(Text.of("cli.no-command"));
        }
        if (!args[0].startsWith("-") && !LABELS.contains(args[0])) {
            throw InputException.unknown(Text.of("cli.command-noun"), args[0], LABELS);
        }
        if (!LABELS.contains(args[0])) {
            out.print(aboutProgram(Grammar.whole().parseArgs(args)));
            return;
        }
        Command command = Command.valueOf(args[0].toUpperCase(Locale.ROOT));
        CommandLine.ParseResult parsed =
                Grammar.forRun(command, args).parseArgs(args).subcommand();
        checkLanguage(parsed);
        if (parsed.hasMatchedOption(Grammar.HELP_ALL)) {
            out.print(HelpText.full(command));
            return;
        }
        if (parsed.isUsageHelpRequested()) {
            out.print(HelpText.brief(command));
            return;
        }
        if (command == Command.SERVE) {
            Serve.run(parsed.matchedOptionValue("--port", 0L), !parsed.hasMatchedOption("--no-open"), out, err);
            return;
        }
        Map<Option, Object> given = new LinkedHashMap<>();
        Option.ALL.stream()
                .filter(flag -> parsed.hasMatchedOption(flag.name()))
                .forEach(flag ->
                        given.put(flag, parsed.matchedOption(flag.name()).getValue()));
        List<File> inputs = parsed.matchedPositional(0).getValue();
        new Run(
                        out,
                        err,
                        terminal ? new ProgressBar(err) : Progress.NONE,
                        inputs.stream().map(File::toPath).toList(),
                        given,
                        quoted(args))
                .perform(command);
    }

    /** The help and the local page read no config, so nothing else would refuse an unknown language for them. */
    private static void checkLanguage(CommandLine.ParseResult parsed) {
        if (parsed.hasMatchedOption(Grammar.LANGUAGE)) {
            ConfigLimits.oneOf(ConfigLanguage.KEY, parsed.matchedOptionValue(Grammar.LANGUAGE, ""));
        }
    }

    /** The answer to a line that starts with a flag and not with a command. */
    private static String aboutProgram(CommandLine.ParseResult parsed) {
        checkLanguage(parsed);
        if (parsed.isVersionHelpRequested()) {
            return "harvestfit " + Assessment.version() + "\n";
        }
        return parsed.hasMatchedOption(Grammar.HELP_ALL) ? HelpText.full() : HelpText.brief();
    }

    /** The command as a shell would take it again, without what cannot change the numbers. */
    private static String quoted(String[] args) {
        StringJoiner line = new StringJoiner(" ", "harvestfit ", "");
        for (int i = 0; i < args.length; i++) {
            boolean idle = args[i].matches("--json|--(threads|out)(=.*)?")
                    || (i > 0 && args[i - 1].matches("--threads|--out"));
            if (!idle) {
                line.add(PLAIN_WORD.matcher(args[i]).matches() ? args[i] : "'" + args[i].replace("'", "'\\''") + "'");
            }
        }
        return line.toString();
    }

    private int refuse(InputException fault) {
        return fail(
                BAD_INPUT,
                fault.getMessage()
                        + fault.excerpt()
                                .map(place -> "\n" + place.underlined())
                                .orElse(""));
    }

    private int fail(int code, String message) {
        err.println("harvestfit: " + TerminalText.plain(message));
        return code;
    }
}
