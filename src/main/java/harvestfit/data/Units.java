package harvestfit.data;

import harvestfit.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The units that headers and configs name. */
public final class Units {
    private static final List<Vocabulary> SPELLINGS =
            List.of(Vocabulary.T, Vocabulary.KT, Vocabulary.THOUSAND, Vocabulary.MILLION);

    /** The most words of a unit in brackets that is not known, and of any unit. */
    private static final int BRACKETED_WORDS = 3;

    private static final int LONGEST = 5;

    /** Not a part of a longer number, such as the year 2000. */
    private static final Pattern THOUSANDS =
            Pattern.compile("(?<![\\p{L}\\d])" + Vocabulary.THOUSAND.any() + "(?![\\p{L}\\d])");

    private static final Pattern SYMBOL = Pattern.compile(".*[/%\u00b0].*|\\S{1,2}|[\\p{IsCyrillic}.\\d\u00b2]+");

    private Units() {}

    /**
     * The unit that a header gives, or the empty string. A few words in brackets are a unit. What follows a comma may be the
     * rest of a title, so it must have a unit's word or look like a symbol. One Russian word is a unit too, as is the custom.
     */
    public static String of(String header) {
        String text = Names.afterStem(header);
        if (text.isEmpty()) {
            return "";
        }
        int words = text.split("\\s+", -1).length;
        boolean bracketed = words <= BRACKETED_WORDS && header.strip().matches(".*[)\\]]");
        boolean known = isMeasure(text)
                || Vocabulary.OTHER_UNIT.isIn(text)
                || SYMBOL.matcher(text).matches();
        return !Vocabulary.TOTAL.is(text) && (bracketed || (known && words <= LONGEST)) ? text : "";
    }

    /** How many single things one of a column's numbers stands for: 1000 if it is in thousands. Empty where nothing names a unit. */
    public static OptionalDouble multiple(String header, String unit) {
        String text = unit.isEmpty() ? header : unit;
        if (Vocabulary.MILLION.isIn(text)) {
            return OptionalDouble.of(1e6);
        }
        if (THOUSANDS.matcher(Names.fold(text)).find()) {
            return OptionalDouble.of(1e3);
        }
        return unit.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(1);
    }

    /** One spelling for each unit, without the words for what is counted. */
    public static String plain(String unit) {
        String bare = unit.toLowerCase(Locale.ROOT)
                .replaceAll("(?<![\\p{L}\\d])" + Vocabulary.COUNTED.any() + "(?![\\p{L}\\d])|[.,]", " ")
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
