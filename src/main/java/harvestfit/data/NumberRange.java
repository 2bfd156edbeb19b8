package harvestfit.data;

import harvestfit.text.NumberText;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number, or the range between two, as a target may be. */
public record NumberRange(double low, double high) {
    private static final Pattern RANGE =
            Pattern.compile("([\\d.,' ]*\\d) ?(?:[-\u2013\u2014]|to|\\.\\.) ?(\\d[\\d.,' ]*)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** One mark before three last digits, which may set off thousands or decimals. */
    private static final Pattern DOUBTFUL = Pattern.compile("(?<![\\d.,])([1-9]\\d{0,2})[.,](\\d{3})(?![\\d.,eE])");

    /** Whether a text is a number or a range with a mark like that of 1.500. */
    public static boolean hasDoubtfulMark(String text) {
        return DOUBTFUL.matcher(text).find() && withoutThousandsMarks(text).isPresent();
    }

    public static Optional<NumberRange> withoutThousandsMarks(String text) {
        return of(DOUBTFUL.matcher(text).replaceAll("$1$2"));
    }

    /** With a fourth decimal where there are three, so that no mark is in doubt. */
    public static String withPlainDecimals(String text) {
        return DOUBTFUL.matcher(text).replaceAll(number -> number.group() + "0");
    }

    /** The number that a setting gives outright; empty where it is anything else. */
    public static Optional<Double> number(@Nullable String text) {
        return Optional.ofNullable(text).filter(NUMBER.asMatchPredicate()).map(Double::valueOf);
    }

    /** From "300" or "250-350"; empty for any other text. */
    public static Optional<NumberRange> of(@Nullable String text) {
        return text == null
                ? Optional.empty()
                : number(end(text, Role.TARGET))
                        .flatMap(low -> number(end(text, Role.TARGET_TOP)).map(high -> new NumberRange(low, high)));
    }

    /** The end of a range that a role reads. Any other cell stays as it is. */
    public static String end(String cell, Role role) {
        if (role != Role.TARGET && role != Role.TARGET_TOP) {
            return cell;
        }
        Matcher range = RANGE.matcher(cell);
        int group = role == Role.TARGET ? 1 : 2;
        return range.matches() ? range.group(group) : cell;
    }

    public String text() {
        return low == high ? NumberText.exact(low) : NumberText.exact(low) + "-" + NumberText.exact(high);
    }
}
