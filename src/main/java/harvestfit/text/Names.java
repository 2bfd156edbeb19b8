package harvestfit.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares and lists names as people type them. */
public final class Names {
    private static final Pattern SPACING = Pattern.compile("[\\s_.\\u00a0]+");
    private static final Pattern UNIT = Pattern.compile("\\s*(?:[(\\[](.*)[)\\]]|,\\s*(.*))\\s*$");
    private static final int LISTED = 24;

    private Names() {}

    /** A name without its case, spacing or Unicode form. */
    public static String fold(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return SPACING.matcher(plain).replaceAll(" ").strip();
    }

    /** With a space before each capital that follows a small letter: "RunYear" gives "Run Year". */
    public static String inWords(String name) {
        return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
    }

    /** With a capital as its first letter. */
    public static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A header without its unit: "Catch (t)" gives "Catch". */
    public static String stem(String header) {
        String stem = UNIT.matcher(header).replaceFirst("");
        return stem.isBlank() ? header : stem;
    }

    /** What a header gives in brackets or after a comma, or the empty string. */
    public static String afterStem(String header) {
        Matcher unit = UNIT.matcher(header);
        if (!unit.find() || unit.start() == 0) {
            return "";
        }
        return unit.group(1) != null ? unit.group(1) : unit.group(2);
    }

    /** Whether a header is the one that the user meant by a name. */
    public static boolean matches(String header, String name) {
        return fold(header).equals(fold(name))
                || fold(stem(header)).equals(fold(name))
                || fold(header.replaceAll("[()]", "")).equals(fold(name));
    }

    /** The first few items, and how many more there are. Semicolons separate items that have commas of their own. */
    public static String list(Collection<String> items) {
        boolean holdCommas = items.stream().limit(LISTED).anyMatch(item -> item.contains(", "));
        String shown = items.stream().limit(LISTED).collect(Collectors.joining(holdCommas ? "; " : ", "));
        return items.size() > LISTED ? Text.of("series.more", shown, items.size() - LISTED) : shown;
    }

    /** A question that offers the known name which is nearest to a mistyped one, if any is near. A number with a decimal comma is offered with a point. */
    public static String nearest(String name, Collection<String> known) {
        if (name.matches("\\d+,\\d+")) {
            return " " + Text.of("decimal-point", name.replace(',', '.'));
        }
        String typed = fold(name);
        return known.stream()
                .min(Comparator.comparingInt(other -> distance(typed, fold(other))))
                .filter(best -> isNear(typed, best))
                .map(best -> " " + Text.of("nearest-name", best))
                .orElse("");
    }

    /** At most half of the typed letters are wrong, and not all of them. So one letter is never offered for another. */
    private static boolean isNear(String typed, String known) {
        int edits = distance(typed, fold(known));
        return edits <= Math.max(1, typed.length() / 2) && edits < Math.max(typed.length(), known.length());
    }

    /** Edits from one text to the other, with a swap of two neighbours as one. */
    public static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                edits[i][j] = Math.min(
                        edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1),
                        Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }

    /** The word for a constant in JSON and in configs, such as stock-recruit. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
