package harvestfit.cli;

import harvestfit.config.Option;
import harvestfit.report.page.TerminalText;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Lays out the help for a terminal. {@code --help} shows the brief pages, and {@code --help-all} the full ones. */
final class HelpText {
    static final int WIDTH = 100;

    private static final int COMMAND_WIDTH = 14;
    private static final int FLAG_WIDTH = 33;

    private static final String ABOUT_FLAGS =
            "A flag can be given only once, unless its description says otherwise. A flag that takes no value is off unless you give it. "
                    + "A season is one row of the table, usually a year. MSY is the maximum sustainable yield. "
                    + "AICc is Akaike's criterion for comparing models, and lower is better. "
                    + "A prior states what is known about a quantity before the data are seen.";

    private HelpText() {}

    static String brief() {
        return overview()
                + "\nExample, to run in the folder of harvestfit:\n  ./harvestfit advise fit-configs/production.toml\n\n"
                + paragraph(
                        "See 'harvestfit COMMAND --help' for a command's main flags, or 'harvestfit --help-all' for all.");
    }

    static String full() {
        return overview() + groups(flag -> true);
    }

    static String brief(Command command) {
        return head(command)
                + "\nMain flags:\n"
                + rows(command.mainFlags(), Option::summary)
                + examples(command)
                + "\n"
                + paragraph("See 'harvestfit " + command.label()
                        + " --help-all' for all its flags, with their limits and defaults.");
    }

    static String full(Command command) {
        return head(command)
                + examples(command)
                + groups(command::uses)
                + "\n"
                + paragraph("See 'harvestfit --help-all' for the flags of the other commands.");
    }

    private static String overview() {
        return "Usage: harvestfit COMMAND INPUT... [flags]\n\n"
                + paragraph(
                        "harvestfit fits a population model to a table of yearly catches. It estimates the status of the stock "
                                + "and its sustainable yield, forecasts the coming seasons, and advises a quota.")
                + "\n"
                + paragraph("INPUT is a config (.toml), or one or more data files, which are joined by season. "
                        + "A data file is CSV, TSV, plain text, .xlsx, .xls or .ods. Give - to read standard input.")
                + "\nCommands:\n"
                + Arrays.stream(Command.values())
                        .map(command -> row(command.label(), COMMAND_WIDTH, command.purpose))
                        .collect(Collectors.joining())
                + "\nFlags that need no command:\n"
                + Grammar.whole().getCommandSpec().options().stream()
                        .map(flag ->
                                row(String.join(", ", flag.names()), FLAG_WIDTH, String.join(" ", flag.description())))
                        .collect(Collectors.joining());
    }

    private static String head(Command command) {
        return "Usage: " + command.usage() + "\n\n" + paragraph(command.description());
    }

    private static String examples(Command command) {
        return command.examples().stream()
                .map(example -> "  # " + example.purpose() + ".\n  " + command.line(example) + "\n")
                .collect(Collectors.joining("", "\nExamples, to run in the folder of harvestfit:\n", ""));
    }

    private static String groups(Predicate<Option> listed) {
        StringBuilder text = new StringBuilder();
        if (Option.ALL.stream().filter(listed).anyMatch(flag -> flag.group() != Option.Group.PAGE)) {
            text.append('\n').append(paragraph(ABOUT_FLAGS));
        }
        for (Option.Group group : Option.Group.values()) {
            List<Option> flags = Option.ALL.stream()
                    .filter(listed.and(flag -> flag.group() == group))
                    .toList();
            if (!flags.isEmpty()) {
                text.append('\n').append(group.heading()).append(":\n").append(rows(flags, Option::description));
            }
        }
        return text.toString();
    }

    private static String rows(List<Option> flags, Function<Option, String> text) {
        return flags.stream()
                .map(flag -> row(flag.usage(), FLAG_WIDTH, text.apply(flag)))
                .collect(Collectors.joining());
    }

    /** A name, and its text from the given position on. A name that is too long for its space has a line of its own. */
    private static String row(String name, int indent, String text) {
        String start = "  " + name;
        String margin = " ".repeat(indent);
        return (start.length() + 2 > indent ? start + "\n" + margin : start + margin.substring(start.length()))
                + String.join("\n" + margin, TerminalText.wrapped(text, WIDTH - indent))
                + "\n";
    }

    private static String paragraph(String text) {
        return String.join("\n", TerminalText.wrapped(text, WIDTH)) + "\n";
    }
}
