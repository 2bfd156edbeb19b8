package harvestfit.text;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Messages in the {@linkplain Language#current current language}. What these methods return must not be kept in a static field,
 * because the next run may be in another language.
 */
public final class Text {
    private Text() {}

    /** The message that has a key, with its figures. The caller must write any number that is not whole with {@link NumberText}. */
    public static String of(String key, Object... figures) {
        return Language.current().say(key, figures);
    }

    /** The message that a constant names within a group. */
    public static String of(String group, Enum<?> which, Object... figures) {
        return Language.current().say(group, which, figures);
    }

    /** Translates a name that harvestfit gave. A result holds such names in English, because scripts read them. */
    public static String name(String english) {
        return translated(StoredNames.ALL, english);
    }

    /** The name of a column, which is translated only if it is exactly one that harvestfit gives a derived column, such as "catch per effort". */
    public static String column(String name) {
        return translated(StoredNames.DERIVED, name);
    }

    /** An English run needs no translation, and so does not spend the time to prepare the list of names. */
    private static String translated(String group, String english) {
        Language language = Language.current();
        return language.isEnglish() || english.isEmpty() ? english : StoredNames.in(language, group, english);
    }

    /** A user's unit. One that would have to agree with each number is replaced by its abbreviation, if the language lists one. */
    public static String unit(String unit) {
        String wanted = Names.fold(unit) + "=";
        return Arrays.stream(of("unit.abbreviations").split(" ", -1))
                .filter(pair -> pair.startsWith(wanted))
                .map(pair -> pair.substring(pair.indexOf('=') + 1))
                .findFirst()
                .orElse(unit);
    }

    /**
     * Joins any number of items by a message that joins two. With "series.and" this gives "a and b and c".
     *
     * @return the empty string if there are no items
     */
    public static String joined(String key, Stream<String> items) {
        return items.reduce((first, second) -> of(key, first, second)).orElse("");
    }
}
