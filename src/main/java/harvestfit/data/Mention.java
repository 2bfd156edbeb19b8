package harvestfit.data;

import harvestfit.text.Names;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A name in a formula, which may be that of a column.
 *
 * @param mustBeColumn whether it is written so that it cannot be a parameter, as it is in backquotes
 */
public record Mention(String name, boolean mustBeColumn) {
    /** A word shorter than this is not checked for misspelling, because short names such as b1 and b2 are often meant to differ by one character. */
    private static final int SHORTEST_MISSPELT = 3;

    /** A name of at least this length resembles a header within an edit distance of 2. For a shorter name the distance is 1. */
    private static final int LONG = 7;

    /** Whether it names the column with this header. Case matters only in a single letter, since r and R are different symbols. */
    public boolean denotes(String header) {
        return (name.length() == 1 && !mustBeColumn) ? name.equals(Names.stem(header)) : Names.matches(header, name);
    }

    /** Whether it could be a misspelling or an abbreviation of a header, or of one of the header's words. */
    public boolean resembles(String header) {
        String typed = Names.fold(name);
        String whole = Names.fold(Names.stem(header));
        return Stream.concat(Stream.of(whole), Arrays.stream(whole.split("[^\\p{L}\\p{N}]+", -1)))
                .filter(word -> word.length() >= SHORTEST_MISSPELT)
                .anyMatch(word -> (typed.length() >= SHORTEST_MISSPELT && word.startsWith(typed))
                        || Names.distance(typed, word) <= (typed.length() >= LONG ? 2 : 1)
                        || typed.equals(word.replace(" ", "")));
    }
}
