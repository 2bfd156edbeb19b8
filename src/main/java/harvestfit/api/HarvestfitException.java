package harvestfit.api;

import harvestfit.config.Option;
import harvestfit.data.InputException;
import harvestfit.fit.FitException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The input was bad, or no fit was possible. The message names the cause and says how to correct it. If it names a flag of the command
 * line, it also names the key that does the same in a program.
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

    static HarvestfitException badInput(String message) {
        return new HarvestfitException(new InputException(message));
    }

    private static String withKeys(String message) {
        String keys = FLAG.matcher(message)
                .results()
                .map(found -> found.group())
                .distinct()
                .flatMap(flag ->
                        Option.ALL.stream().filter(option -> option.name().equals(flag)))
                .filter(option -> option.key().matches("(?!output\\.dir)[\\w.-]+"))
                .map(option -> option.name() + " is the key \"" + option.key() + "\"")
                .collect(Collectors.joining(", and "));
        return keys.isEmpty() ? message : message + " In a program, " + keys + ".";
    }

    /** Whether the input was at fault (exit code 2), and not the fit (exit code 3). */
    public boolean isBadInput() {
        return getCause() instanceof InputException;
    }
}
