package harvestfit.data;

import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The marks that agencies put on a value, as FAO and Eurostat write them, and what each is taken to mean. */
public final class Flags {
    private static final String FOOTNOTE = "[*\u2020\u2021\u00b9\u00b2\u00b3\u2070-\u2079]+\\)?|\\[\\w{1,2}]|\\(\\d\\)";

    /** A letter that touches the number must be one that no digit is mistaken for. */
    private static final Pattern FLAGGED = Pattern.compile(
            "(.*?\\d|:|\\.{1,3})(?: ?(" + FOOTNOTE + ")| ?\\(([A-Za-z]{1,3})\\)| ([A-Za-z]{1,3}|\\.{1,3})|([EFPepr]))");

    private static final Pattern HEADER =
            Pattern.compile("s|(.* )?(flags?|status|symbols?|qualifiers?)( .*)?|y?\\[?\\d{4}]? ?[fs]");
    /** The key of each letter's meaning. */
    private static final Map<Character, String> LETTERS = Map.ofEntries(
            Map.entry('A', "cell-flag.official"),
            Map.entry('B', "cell-flag.break"),
            Map.entry('D', "cell-flag.definition"),
            Map.entry('E', "cell-flag.estimate"),
            Map.entry('F', "cell-flag.forecast"),
            Map.entry('I', "cell-flag.imputed"),
            Map.entry('N', "cell-flag.negligible"),
            Map.entry('P', "cell-flag.provisional"),
            Map.entry('R', "cell-flag.revised"),
            Map.entry('S', "cell-flag.estimate"),
            Map.entry('U', "cell-flag.unreliable"),
            Map.entry('X', "cell-flag.other-agency"));

    /** With these, a 0 stands for a value that is missing or withheld. */
    private static final Pattern WITHHELD = Pattern.compile("[MOLQCcz]|\\.{1,3}");

    /** An estimate with its margin or its range, as in "3866 +/- 580" or "3866 (3200-4500)". */
    private static final Pattern WITH_MARGIN = Pattern.compile(
            "([\\d., ]*\\d) ?(?:\\(?(?:\u00b1|\\+/?-) ?[\\d., ]+%?\\)?|[(\\[][\\d., ]+(?:[-\u2013;]|to) ?[\\d., ]+[)\\]])");

    private static final Pattern PLUS_OR_MINUS = Pattern.compile("(?:\u00b1|\\+/?-) ?([\\d., ]*\\d)\\)?$");

    private static final String MARGIN = "\u00b1";

    private Flags() {}

    /** A cell without its flag, and the flag; that is empty where there is none. */
    public record Marked(String value, String flag) {
        /** What the flag was taken to mean, for the user. */
        public String meaning() {
            if (value.isEmpty()) {
                return Text.of("cell-flag.as-missing", flag);
            }
            if (flag.equals(MARGIN)) {
                return Text.of("cell-flag.margin");
            }
            String known = Text.joined(
                    "series.and",
                    flag.toUpperCase(Locale.ROOT)
                            .chars()
                            .mapToObj(letter -> LETTERS.getOrDefault((char) letter, ""))
                            .filter(one -> !one.isEmpty())
                            .map(Text::of));
            return Text.of(
                    "cell-flag.read-as",
                    flag,
                    known.isEmpty() || flag.matches(FOOTNOTE) ? Text.of("cell-flag.footnote") : known);
        }
    }

    /** The margin of a cell such as "3866 +/- 580", or the empty string. */
    static String margin(String cell) {
        Matcher margin = PLUS_OR_MINUS.matcher(cell);
        return margin.find() ? margin.group(1) : "";
    }

    public static Marked split(String cell) {
        if (cell.length() <= 60 && !Numbers.isPlain(cell)) {
            Matcher estimate = WITH_MARGIN.matcher(cell);
            if (estimate.matches()) {
                return new Marked(estimate.group(1), MARGIN);
            }
        }
        char end = cell.isEmpty() ? '0' : cell.charAt(cell.length() - 1);
        if ((end >= '0' && end <= '9') || cell.length() > 40) {
            return new Marked(cell, "");
        }
        if (cell.equals("...") || cell.equals("\u2026") || cell.equals(":")) {
            return new Marked("", cell);
        }
        Matcher parts = FLAGGED.matcher(cell);
        if (!parts.matches()) {
            return new Marked(cell, "");
        }
        String flag = IntStream.rangeClosed(2, 5)
                .mapToObj(parts::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        String value = parts.group(1);
        if (value.matches(":|\\.+")
                || (value.matches("0([.,]0*)?") && WITHHELD.matcher(flag).matches())) {
            return new Marked("", value + " " + flag);
        }
        // Other letters may be a unit or a multiplier, such as 12 t or 5 M, and are not passed over.
        boolean known = parts.group(2) != null
                || flag.toUpperCase(Locale.ROOT).chars().allMatch(letter -> LETTERS.containsKey((char) letter));
        return known ? new Marked(value, flag) : new Marked(cell, "");
    }

    /** A value with the flag from a column beside it, as if they shared a cell. A word that is no flag is left off. */
    public static String joined(String value, String flag) {
        return flag.isEmpty()
                        || value.isEmpty()
                        || split(value + " " + flag).flag().isEmpty()
                ? value
                : value + " " + flag;
    }

    public static boolean isHeader(String header) {
        return HEADER.matcher(Names.fold(header)).matches();
    }
}
