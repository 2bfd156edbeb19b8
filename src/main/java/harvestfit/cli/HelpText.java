package harvestfit.cli;

import harvestfit.config.Option;
import harvestfit.report.page.TerminalText;
import harvestfit.text.Text;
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

    private HelpText() {}

    static String brief() {
        return overview()
                + heading(Text.of("help.example"))
                + "  ./harvestfit advise fit-configs/production.toml\n\n"
                + paragraph(Text.of("help.see-commands"));
    }

    static String full() {
        return overview() + groups(flag -> true);
    }

    static String brief(Command command) {
        return head(command)
                + heading(Text.of("help.main-flags"))
                + rows(command.mainFlags(), Option::summary)
                + examples(command)
                + "\n"
                + paragraph(Text.of("help.see-all-flags", command.label()));
    }

    static String full(Command command) {
        return head(command)
                + examples(command)
                + groups(command::uses)
                + "\n"
                + paragraph(Text.of("help.see-other-commands"));
    }

    private static String overview() {
        return usage(Text.of("help.line", Text.of("help.any-command")))
                + paragraph(Text.of("help.about"))
                + "\n"
                + paragraph(Text.of("help.about-input"))
                + heading(Text.of("help.commands"))
                + Arrays.stream(Command.values())
                        .map(command -> row(command.label(), COMMAND_WIDTH, command.purpose()))
                        .collect(Collectors.joining())
                + heading(Text.of("help.program-flags"))
                + row("-h, " + Grammar.HELP, FLAG_WIDTH, Text.of("help.flag.help"))
                + row(Grammar.HELP_ALL, FLAG_WIDTH, Text.of("help.flag.help-all"))
                + row("-V, --version", FLAG_WIDTH, Text.of("help.flag.version"));
    }

    private static String usage(String line) {
        return Text.of("help.usage", line) + "\n\n";
    }

    private static String heading(String text) {
        return "\n" + text + ":\n";
    }

    private static String head(Command command) {
        return usage(command.usage()) + paragraph(command.description());
    }

    private static String examples(Command command) {
        return command.examples().stream()
                .map(example -> "  # " + example.purpose() + ".\n  " + command.line(example) + "\n")
                .collect(Collectors.joining("", heading(Text.of("help.examples")), ""));
    }

    private static String groups(Predicate<Option> listed) {
        StringBuilder text = new StringBuilder();
        if (Option.ALL.stream().filter(listed).anyMatch(flag -> !Command.SERVE.uses(flag))) {
            text.append('\n').append(paragraph(Text.of("help.about-flags")));
        }
        for (Option.Group group : Option.Group.values()) {
            List<Option> flags = Option.ALL.stream()
                    .filter(listed.and(flag -> flag.group() == group))
                    .toList();
            if (!flags.isEmpty()) {
                text.append(heading(group.heading())).append(rows(flags, Option::description));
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
