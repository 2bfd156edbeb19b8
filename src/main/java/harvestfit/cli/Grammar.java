package harvestfit.cli;

import harvestfit.config.Option;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands and flags as picocli's model, built in code because scanning annotations slows every start. */
final class Grammar {
    static final String HELP = "--help";
    static final String HELP_ALL = "--help-all";
    static final String LANGUAGE = "--language";
    static final String END_OF_FLAGS = "--";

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

    /** The value that follows a flag, after a space or an equals sign, if that flag stands at this place among the arguments. */
    static Optional<String> valueAt(List<String> args, int place, String flag) {
        String word = args.get(place);
        if (word.startsWith(flag + "=")) {
            return Optional.of(word.substring(flag.length() + 1));
        }
        return word.equals(flag) && place + 1 < args.size() ? Optional.of(args.get(place + 1)) : Optional.empty();
    }

    private static CommandLine of(List<Command> commands, List<Option> flags) {
        CommandSpec root = CommandSpec.create()
                .name("harvestfit")
                .addOption(help())
                .addOption(helpAll())
                .addOption(
                        OptionSpec.builder("-V", "--version").versionHelp(true).build());
        flags.stream().filter(flag -> flag.name().equals(LANGUAGE)).forEach(flag -> root.addOption(spec(flag)));
        commands.forEach(command -> root.addSubcommand(command.label(), spec(command, flags)));
        CommandLine line = new CommandLine(root).setExpandAtFiles(false).setSeparator("=");
        return line.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private static CommandSpec spec(Command command, List<Option> flags) {
        CommandSpec spec = CommandSpec.create().name(command.label());
        spec.addOption(help()).addOption(helpAll());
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
                .filter(flag -> serves ? command.uses(flag) : flag.group() != Option.Group.PAGE)
                .forEach(flag -> spec.addOption(spec(flag)));
        return spec;
    }

    private static OptionSpec spec(Option flag) {
        OptionSpec.Builder option =
                OptionSpec.builder(flag.name()).paramLabel(flag.label()).hideParamSyntax(true);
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
        return OptionSpec.builder("-h", HELP).usageHelp(true).build();
    }

    /** Picocli allows only one flag to ask for the usage, so this flag only makes the input optional. */
    private static OptionSpec helpAll() {
        return OptionSpec.builder(HELP_ALL).help(true).build();
    }
}
