package harvestfit.data.table;

import harvestfit.text.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * Why some rows or columns are left out. Those with equal reasons share a sentence.
 *
 * @param key that of the sentence, whose first two figures are its subject and the number that its verb agrees with
 * @param figures the further ones
 */
record Reason(String key, List<String> figures) {
    static Reason of(String key, String... figures) {
        return new Reason(key, List.of(figures));
    }

    /** The subject has no numeral, so its words are only singular or plural, and 21 rows must not take the Russian singular. */
    String sentence(String subject, boolean single) {
        return Text.of(
                key,
                Stream.concat(Stream.of(subject, single ? "1" : "2"), figures.stream())
                        .toArray());
    }
}
