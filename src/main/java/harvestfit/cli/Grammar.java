package harvestfit.cli;

import harvestfit.config.Option;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands and flags as picocli's model, built in code because scanning annotations slows every start. */
final class Grammar {
    private static final int HELP_WIDTH = 100;

    private Grammar() {}

    static CommandLine whole() {
        return of(List.of(Command.values()), Option.ALL);
    }

    /** Only the command and the flags that some arguments mention, since picocli is slow to build the rest. */
    static CommandLine forRun(Command command, String[] args) {
        return of(
                List.of(command),
                Option.ALL.stream()
                        .filter(flag -> Arrays.stream(args).anyMatch(arg -> arg.startsWith(flag.name())))
                        .toList());
    }

    private static CommandLine of(List<Command> commands, List<Option> flags) {
        CommandSpec root = CommandSpec.create()
                .name("harvestfit")
                .addOption(help())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        root.usageMessage()
                .width(HELP_WIDTH)
                .customSynopsis("harvestfit COMMAND INPUT... [options]")
                .description(
                        "",
                        "From yearly catches to next season's quota, the stock's status, forecasts and the sustainable yield.",
                        "INPUT is data files (CSV, TSV, text, .xlsx, .xls, .ods, or - for standard input), which are joined by season, or a config (.toml).",
                        "")
                .commandListHeading("%nCommands:%n")
                .footer(
                        "",
                        "Example:",
                        "  harvestfit report fit-configs/lynx.toml",
                        "",
                        "See 'harvestfit COMMAND --help' for the options.");
        commands.forEach(command -> root.addSubcommand(command.label(), spec(command, flags)));
        CommandLine line = new CommandLine(root).setExpandAtFiles(false).setSeparator("=");
        return line.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private static CommandSpec spec(Command command, List<Option> flags) {
        CommandSpec spec = CommandSpec.create().name(command.label());
        spec.usageMessage().width(HELP_WIDTH).description(command.purpose);
        spec.addOption(help());
        boolean serves = command == Command.SERVE;
        if (!serves) {
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel("INPUT")
                    .index("0..*")
                    .arity("1..*")
                    .required(true)
                    .type(List.class)
                    .auxiliaryTypes(File.class)
                    .build());
        }
        flags.stream()
                .filter(flag -> (flag.group() == Option.Group.PAGE) == serves)
                .forEach(flag -> spec.addOption(spec(flag)));
        return spec;
    }

    private static OptionSpec spec(Option flag) {
        OptionSpec.Builder option = OptionSpec.builder(flag.name())
                .paramLabel(flag.label())
                .description(flag.help())
                .hideParamSyntax(true);
        return (switch (flag.kind()) {
                    case SWITCH -> option.type(boolean.class);
                    case TEXT, AMOUNT, FORMULA -> option.type(String.class);
                    case WHOLE -> option.type(Long.class);
                    case NUMBER -> option.type(Double.class);
                    case WHOLES ->
                        option.type(List.class).auxiliaryTypes(Long.class).splitRegex(",");
                    case NUMBERS ->
                        option.type(List.class).auxiliaryTypes(Double.class).splitRegex(",");
                    case TEXTS, HOLDS, FREES, FUTURES, FILTERS, PRIORS, FORMULAS, STARTS, BOUNDS ->
                        option.type(List.class).auxiliaryTypes(String.class);
                })
                .build();
    }

    private static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    /** A command's help: its example first, and then its flags by group. */
    static String help(Command command) {
        String input =
                switch (command) {
                    case SERVE -> "";
                    case INIT -> "\nINPUT is one or more data files.";
                    case REPORT ->
                        "\nINPUT is data files, a config (.toml), or a result.json to draw again. Flags override the config.";
                    default -> "\nINPUT is data files or a config (.toml). Flags override the config.";
                };
        StringBuilder text = new StringBuilder("Usage: harvestfit " + command.label()
                + (input.isEmpty() ? "" : " INPUT...") + " [options]\n\n" + command.purpose + input
                + "\n\nExample:\n  harvestfit " + command.label() + " " + command.example + "\n");
        for (Option.Group group : Option.Group.values()) {
            if (command.shows(group)) {
                CommandLine.Help.TextTable table = CommandLine.Help.TextTable.forColumnWidths(
                        CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF), 33, HELP_WIDTH - 33);
                table.indentWrappedLines = 0;
                Option.ALL.stream()
                        .filter(flag -> flag.group() == group)
                        .forEach(flag -> table.addRowValues("  " + flag.name() + " " + flag.label(), flag.help()));
                text.append('\n').append(group.heading).append(":\n").append(table);
            }
        }
        return text.toString();
    }
}
