package harvestfit.cli;

import harvestfit.api.HarvestfitException;
import harvestfit.api.Progress;
import harvestfit.assessment.Assessment;
import harvestfit.config.Option;
import harvestfit.data.InputException;
import harvestfit.report.page.TerminalText;
import harvestfit.text.Names;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Parses one command line, runs it, and turns whatever goes wrong into a message and an exit code. */
public final class Cli {
    private static final int DEFECT = 1;
    private static final int BAD_INPUT = 2;
    private static final int NO_FIT = 3;
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_./:=,+-]+");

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
        try {
            dispatch(args);
            return out.checkError()
                    ? fail(BAD_INPUT, "Cannot write to standard output. Check the disk or the program that reads it.")
                    : 0;
        } catch (CommandLine.ParameterException e) {
            return fail(BAD_INPUT, usageFault(e));
        } catch (InputException e) {
            return refuse(e);
        } catch (HarvestfitException e) {
            // The cause has the message for the command line, without the sentence that is added for a programmer.
            Throwable cause = Objects.requireNonNull(e.getCause());
            return cause instanceof InputException input
                    ? refuse(input)
                    : fail(NO_FIT, String.valueOf(cause.getMessage()));
        } catch (InvalidPathException e) {
            return fail(
                    BAD_INPUT,
                    "'" + e.getInput()
                            + "' is not a path that this system can use. Rename it, or run in a UTF-8 locale.");
        } catch (OutOfMemoryError e) {
            return fail(
                    BAD_INPUT,
                    "This input needs more memory than Java's limit. Split it, or raise the limit, as in JAVA_OPTS=-Xmx2g.");
        } catch (RuntimeException e) {
            e.printStackTrace(err);
            return fail(
                    DEFECT,
                    "This is a defect in harvestfit. Please report it with the lines above, the command and the data.");
        } finally {
            out.flush();
            err.flush();
        }
    }

    private void dispatch(String[] args) {
        List<String> labels =
                Arrays.stream(Command.values()).map(Command::label).toList();
        InputException.require(
                args.length > 0,
                "Give a command and an input, such as: harvestfit report my.csv. See 'harvestfit --help'.");
        if (!args[0].startsWith("-") && !labels.contains(args[0])) {
            throw InputException.unknown("command", args[0], labels);
        }
        if (!labels.contains(args[0])) {
            out.print(aboutProgram(Grammar.whole().parseArgs(args)));
            return;
        }
        Command command = Command.valueOf(args[0].toUpperCase(Locale.ROOT));
        CommandLine.ParseResult parsed =
                Grammar.forRun(command, args).parseArgs(args).subcommand();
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

    /** The answer to a line that starts with a flag and not with a command. */
    private static String aboutProgram(CommandLine.ParseResult parsed) {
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

    private static String usageFault(CommandLine.ParameterException fault) {
        String command = fault.getCommandLine().getCommandSpec().qualifiedName();
        String message = String.valueOf(fault.getMessage())
                .replace("is not a long", "is not a whole number")
                .replace("is not a double", "is not a number");
        String help = Grammar.HELP;
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            message += "."
                    + Names.nearest(
                            unmatched.getUnmatched().get(0),
                            Stream.concat(
                                            Option.ALL.stream().map(Option::name),
                                            Stream.of(Grammar.HELP, Grammar.HELP_ALL))
                                    .toList());
            // The flag that was meant may be one that the short help leaves out.
            help = Grammar.HELP_ALL;
        }
        return message + (message.matches(".*[.?]") ? "" : ".") + " See '" + command + " " + help + "'.";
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
