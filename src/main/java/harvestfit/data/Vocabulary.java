package harvestfit.data;

import harvestfit.text.Names;
import harvestfit.text.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The kinds of word that the readers know. The words themselves are in vocabulary.properties. */
public enum Vocabulary {
    CATCH,
    COVARIATE,
    EFFORT,
    INDEX,
    SPAWNERS,
    RECRUITS,
    COUNT,
    TARGET,
    AREA,
    PER,
    EFFORT_UNIT,
    LIKELY_INDEX,
    QUALIFIER,
    SUFFIX,
    ERROR,
    DISCARDS,
    LANDINGS,
    REMARK,
    SEASON,
    BROOD,
    RETURN_YEAR,
    TIME,
    PERIOD,
    MONTH,
    CLOSED,
    TOTAL,
    AVERAGE,
    INCLUDED,
    STATISTIC,
    NIL,
    UNKNOWN,
    T,
    KT,
    THOUSAND,
    MILLION,
    WEIGHT,
    NUMBER,
    OTHER_UNIT,
    AREA_UNIT,
    COUNTED,
    UNITS,
    UNIT;

    private static final Properties WORDS = read();
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private static Properties read() {
        Properties words = new Properties();
        try {
            words.load(new StringReader(Resources.text(Vocabulary.class, "vocabulary.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }

    /** A regular expression for any one of the words, as {@link Names#fold} leaves them. */
    public String any() {
        return "(?:"
                + WORDS.getProperty(Names.label(this), "").replaceAll(" +", "|").replace('_', ' ') + ")";
    }

    /** Whether a text is one of the words, and nothing more. */
    public boolean is(String text) {
        return PATTERNS.computeIfAbsent(name(), key -> Pattern.compile(any()))
                .matcher(Names.fold(text))
                .matches();
    }

    /** Whether a text begins with one of the words, after any punctuation. */
    public boolean starts(String text) {
        return PATTERNS.computeIfAbsent("starts " + name(), key -> Pattern.compile("\\P{L}*" + any() + "(?!\\p{L})"))
                .matcher(Names.fold(text))
                .lookingAt();
    }

    /** Whether one of the words stands anywhere in a text. */
    public boolean isIn(String text) {
        return PATTERNS.computeIfAbsent("in " + name(), key -> Pattern.compile("(?<!\\p{L})" + any() + "(?!\\p{L})"))
                .matcher(Names.fold(text))
                .find();
    }
}
