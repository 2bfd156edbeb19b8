package harvestfit.cli;

import harvestfit.config.ConfigLanguage;
import harvestfit.config.ConfigReader;
import harvestfit.config.Option;
import harvestfit.text.Language;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the language of a command line before the line is parsed, so that a fault in the line is told in that language too. */
final class AskedLanguage {
    private AskedLanguage() {}

    /** That of {@code --language}, or else that of the config, or else English. */
    static Language of(List<String> args) {
        int end = args.contains(Grammar.END_OF_FLAGS) ? args.indexOf(Grammar.END_OF_FLAGS) : args.size();
        List<ConfigReader.Setting> flags = IntStream.range(0, end)
                .mapToObj(place -> Grammar.valueAt(args, place, Grammar.LANGUAGE))
                .flatMap(Optional::stream)
                .map(code -> ConfigReader.Setting.of(ConfigLanguage.KEY, code))
                .toList();
        return ConfigLanguage.of(firstInput(args), flags).orElse(Language.ENGLISH);
    }

    /** The first word after the command that is neither a flag nor the value of one. */
    private static List<Path> firstInput(List<String> args) {
        try {
            return IntStream.range(1, args.size())
                    .filter(place -> !args.get(place).startsWith("-") && !takesValue(args.get(place - 1)))
                    .limit(1)
                    .mapToObj(place -> Path.of(args.get(place)))
                    .toList();
        } catch (InvalidPathException e) {
            // The run meets the same path, and reports it.
            return List.of();
        }
    }

    private static boolean takesValue(String word) {
        return Option.ALL.stream().anyMatch(flag -> flag.name().equals(word) && flag.kind() != Option.Kind.SWITCH);
    }
}
