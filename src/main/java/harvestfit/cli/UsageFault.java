package harvestfit.cli;

import harvestfit.config.Option;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Says what is wrong with a command line that picocli has refused. Picocli's own messages are in English only. */
record UsageFault(CommandLine.ParameterException fault, List<String> args) {
    String message() {
        // The flag that was meant may be one that the short help leaves out.
        boolean unknownFlag =
                fault instanceof CommandLine.UnmatchedArgumentException unmatched && unmatched.isUnknownOption();
        return cause() + " "
                + Text.of("usage.see", command().qualifiedName(), unknownFlag ? Grammar.HELP_ALL : Grammar.HELP);
    }

    private CommandSpec command() {
        return fault.getCommandLine().getCommandSpec();
    }

    private String cause() {
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched) {
            return unmatched.isUnknownOption() ? unknown(unmatched.getUnmatched()) : surplus(unmatched.getUnmatched());
        }
        if (fault instanceof CommandLine.MissingParameterException missing) {
            return missing.getMissing().get(0) instanceof OptionSpec flag
                    ? withoutValue(flag)
                    : Text.of("usage.no-input");
        }
        if (fault instanceof CommandLine.OverwrittenOptionException twice
                && twice.getOverwritten() instanceof OptionSpec flag) {
            return Text.of("usage.repeated", withPlaceholder(flag));
        }
        if (fault.getArgSpec() instanceof OptionSpec flag && fault.getValue() != null) {
            return wrongValue(flag, fault.getValue());
        }
        return Text.of("usage.other", String.valueOf(fault.getMessage()).replaceFirst("\\.$", ""));
    }

    private static String unknown(List<String> words) {
        List<String> known = Stream.concat(
                        Option.ALL.stream().map(Option::name), Stream.of(Grammar.HELP, Grammar.HELP_ALL))
                .toList();
        // A flag of another command is spelt correctly, so there is nothing to suggest in its place.
        return Text.of(words.size() == 1 ? "usage.unknown-flag" : "usage.unknown-flags", quoted(words))
                + (known.contains(words.get(0)) ? "" : Names.nearest(words.get(0), known));
    }

    private String surplus(List<String> words) {
        int first = command().parent() == null ? 0 : 1;
        int index = first + args.subList(first, args.size()).indexOf(words.get(0));
        return Text.of(words.size() == 1 ? "usage.surplus-word" : "usage.surplus-words", index, quoted(words));
    }

    private String withoutValue(OptionSpec flag) {
        return IntStream.range(0, args.size())
                .mapToObj(place -> Grammar.valueAt(args, place, flag.longestName()))
                .flatMap(Optional::stream)
                .filter(this::isFlag)
                .findFirst()
                .map(found -> Text.of("usage.flag-for-value", flag.longestName(), found))
                .orElseGet(() -> Text.of("usage.no-value", withPlaceholder(flag)));
    }

    private boolean isFlag(String word) {
        return word.equals(Grammar.END_OF_FLAGS)
                || word.startsWith("-h")
                || command().optionsMap().containsKey(word.replaceFirst("=.*", ""));
    }

    private static String wrongValue(OptionSpec flag, String value) {
        String name = flag.isMultiValue() ? withPlaceholder(flag) : quoted(List.of(flag.longestName()));
        if (flag.typeInfo().isBoolean()) {
            return Text.of("usage.not-boolean", name, value);
        }
        return Text.of(flag.auxiliaryTypes()[0] == Long.class ? "usage.not-whole" : "usage.not-number", name, value);
    }

    private static String withPlaceholder(OptionSpec flag) {
        String name = quoted(List.of(flag.longestName()));
        return flag.typeInfo().isBoolean() ? name : name + " (" + Option.shown(flag.paramLabel()) + ")";
    }

    private static String quoted(List<String> words) {
        return words.stream().map(word -> Text.of("usage.quoted", word)).collect(Collectors.joining(", "));
    }
}
