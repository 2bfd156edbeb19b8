package harvestfit.data;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A name in a formula, which may be that of a column.
 *
 * @param mustBeColumn whether it is written so that it cannot be a parameter, as it is in backquotes
 */
public record Mention(String name, boolean mustBeColumn) {
    /** Names shorter than this, such as b1 and b2, differ by one letter without any mistake. */
    private static final int SHORTEST_MISSPELT = 3;

    /** A name of this length or more is taken to resemble a header that is two edits away, and a shorter name one. */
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
