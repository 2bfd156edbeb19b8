package harvestfit.text;

import java.util.Arrays;
import java.util.List;

/**
 * Messages in the {@linkplain Language#current current language}. What these methods return must not be kept in a static field,
 * because the next run may be in another language.
 */
public final class Text {
    private Text() {}

    /** The message that has a key, with its figures. A number that is not whole is first written by {@link NumberText}. */
    public static String of(String key, Object... figures) {
        return Language.current().say(key, figures);
    }

    /** The message that a constant names within a group. */
    public static String of(String group, Enum<?> which, Object... figures) {
        return Language.current().say(group, which, figures);
    }

    /** A name that harvestfit gave, and that a result holds in English for the sake of scripts, as a reader should see it. */
    public static String name(String english) {
        return StoredNames.in(Language.current(), StoredNames.ALL, english);
    }

    /** The name of a column, which is translated only if it is exactly one that harvestfit gives a derived column, such as "catch per effort". */
    public static String column(String name) {
        return StoredNames.in(Language.current(), StoredNames.DERIVED, name);
    }

    /** A user's unit. One that would have to agree with each number is replaced by its abbreviation, if the language lists one. */
    public static String unit(String unit) {
        return Arrays.stream(of("unit.abbreviations").split(" ", -1))
                .filter(pair -> pair.startsWith(Names.fold(unit) + "="))
                .map(pair -> pair.substring(pair.indexOf('=') + 1))
                .findFirst()
                .orElse(unit);
    }

    /** Such as "a, b and c". */
    public static String all(List<String> items) {
        return series("series.and", items);
    }

    /** Such as "a, b or c". */
    public static String any(List<String> items) {
        return series("series.or", items);
    }

    private static String series(String key, List<String> items) {
        int last = items.size() - 1;
        return last < 1 ? String.join("", items) : of(key, String.join(", ", items.subList(0, last)), items.get(last));
    }
}
