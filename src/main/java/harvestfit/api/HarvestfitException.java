package harvestfit.api;

import harvestfit.config.Option;
import harvestfit.data.InputException;
import harvestfit.fit.FitException;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The input was bad, or no fit was possible. The message names the cause and says how to correct it. If it names a flag of the command
 * line, it also names the key that does the same in a program. It is in the language of the key {@code output.language}, where that
 * has been set.
 */
public final class HarvestfitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z][a-z\\d-]*");

    HarvestfitException(RuntimeException cause) {
        super(withKeys(String.valueOf(cause.getMessage())), cause);
    }

    /** Runs a calculation, and turns each fault of the input or of the fit into this exception. */
    static <T> T from(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | FitException e) {
            throw new HarvestfitException(e);
        }
    }

    /** The same, in a language. */
    static <T> T from(Language language, Supplier<T> work) {
        return language.during(() -> from(work));
    }

    /** @param key that of the message, which is worded in the current language */
    static HarvestfitException badInput(String key, Object... figures) {
        return new HarvestfitException(new InputException(Text.of(key, figures)));
    }

    private static String withKeys(String message) {
        return FLAG.matcher(message)
                .results()
                .map(found -> found.group())
                .distinct()
                .flatMap(flag ->
                        Option.ALL.stream().filter(option -> option.name().equals(flag)))
                .filter(option -> option.key().matches("(?!output\\.dir)[\\w.-]+"))
                .map(option -> Text.of("library.flag-is-key", option.name(), option.key()))
                .reduce((first, second) -> Text.of("library.clauses", first, second))
                .map(keys -> message + " " + Text.of("library.in-a-program", keys))
                .orElse(message);
    }

    /** Whether the input was at fault (exit code 2), and not the fit (exit code 3). */
    public boolean isBadInput() {
        return getCause() instanceof InputException;
    }
}
