package harvestfit.data;

import java.util.List;
import java.util.Locale;

/** The units that headers and configs name. */
public final class Units {
    private static final List<Vocabulary> SPELLINGS =
            List.of(Vocabulary.T, Vocabulary.KT, Vocabulary.THOUSAND, Vocabulary.MILLION);

    private Units() {}

    /** One spelling for each unit, without the words for what is counted. */
    public static String plain(String unit) {
        String bare = unit.toLowerCase(Locale.ROOT)
                .replaceAll("\\b" + Vocabulary.COUNTED.any() + "\\b|[.,]", " ")
                .strip()
                .replaceAll("\\s+", " ");
        return SPELLINGS.stream()
                .filter(one -> one.is(bare))
                .map(Names::label)
                .findFirst()
                .orElse(bare);
    }

    /** Whether a unit is one of weight, or of thousands, so that a part of one means something. */
    public static boolean isBulk(String unit) {
        return Vocabulary.WEIGHT.isIn(unit) || SPELLINGS.stream().anyMatch(one -> one.isIn(unit));
    }

    /** Whether a text names any unit of a catch. A bare number is a code. */
    public static boolean isMeasure(String text) {
        return (isBulk(text) && !Numbers.isPlain(text)) || Vocabulary.NUMBER.isIn(text);
    }
}
