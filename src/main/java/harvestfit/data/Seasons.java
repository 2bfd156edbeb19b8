package harvestfit.data;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a season: 1999, 1999/00, 1999-2000, 1999.5 or a date, with or without a footnote, each standing for its first year. */
public final class Seasons {
    private static final Pattern WHOLE = Pattern.compile("(-?\\d{1,9})(?:[.,]0+)?");

    /** What may stand before or after a season: "FY", a word for year, or the number of a footnote. */
    private static final Pattern ORNAMENT =
            Pattern.compile("^(?i:[FRC]Y) ?(?=\\d{4})|(?<=\\d)(?: ?(?:гг?\\.?|г\\.г\\.|года?|年度?|년)| \\d\\))$");

    private static final Pattern SHORT_SPLIT = Pattern.compile("(\\d\\d) ?[-/\u2013] ?(\\d\\d)");
    private static final Pattern IN_HEADER = Pattern.compile("^(\\D*)(\\d{4}(?: ?[-/\u2013] ?\\d{2,4})?)(\\D*)$");

    /** A year of two digits from this on is of the last century. */
    private static final int PIVOT = 50;

    private static final Pattern DRESSED = Pattern.compile(
            "(\\d{4})[.,]\\d{1,9}|\\[(\\d{4})]|[XY](\\d{4})|(\\d{4}) ?[年년] ?\\d\\d? ?[月월](?: ?\\d\\d? ?[日일])?");
    private static final Pattern SPAN = Pattern.compile("(\\d{4}) ?(?:[-\u2013\u2014]|to) ?(\\d{4})\\D*");
    private static final Pattern GROUPED = Pattern.compile("([12])[,. ](\\d{3})(?:[.,]0+)?");
    private static final Pattern SPLIT = Pattern.compile("(\\d{4}) ?[-/\u2013\u2014_] ?(\\d{1,2}|\\d{4})");
    private static final Pattern DATE = Pattern.compile("(?:(\\d{4})[-/.]\\d\\d?[-/.]\\d\\d?"
            + "|(?:\\d\\d?[-/.]\\d\\d?|(?:\\d\\d?[-. ]+)?\\p{L}{3,9}\\.?(?: \\d\\d?,)?(?<=\\d,|(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}{0,6}))[-/. ](\\d{4}))"
            + "(?:[T ]\\d\\d?:\\d\\d.{0,20})?");

    private Seasons() {}

    public static OptionalInt parse(String cell) {
        String text = Flags.split(cell).value();
        if (!Numbers.isPlain(text)) {
            text = ORNAMENT.matcher(text).replaceAll("");
            Matcher brief = SHORT_SPLIT.matcher(text);
            if (brief.matches()) {
                int first = Integer.parseInt(brief.group(1));
                return Integer.parseInt(brief.group(2)) == (first + 1) % 100
                        ? OptionalInt.of(inFull(first, PIVOT))
                        : OptionalInt.empty();
            }
        }
        if (text.length() <= 9 && Numbers.isPlain(text) && text.indexOf('.') < 0) {
            return OptionalInt.of(Integer.parseInt(text));
        }
        Matcher whole = WHOLE.matcher(text);
        if (whole.matches()) {
            return OptionalInt.of(Integer.parseInt(whole.group(1)));
        }
        Matcher dressed = DRESSED.matcher(text);
        if (dressed.matches()) {
            return IntStream.rangeClosed(1, 4)
                    .filter(group -> dressed.group(group) != null)
                    .map(group -> Integer.parseInt(dressed.group(group)))
                    .findFirst();
        }
        Matcher split = SPLIT.matcher(text);
        if (split.matches()) {
            int first = Integer.parseInt(split.group(1));
            int second = Integer.parseInt(split.group(2));
            boolean month = second >= 1 && second <= 12;
            return second == first + 1 || second == (first + 1) % 100 || month
                    ? OptionalInt.of(first)
                    : OptionalInt.empty();
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            return OptionalInt.of(Integer.parseInt(grouped.group(1) + grouped.group(2)));
        }
        Matcher date = DATE.matcher(text);
        return date.matches()
                ? OptionalInt.of(Integer.parseInt(Objects.requireNonNullElse(date.group(1), date.group(2))))
                : OptionalInt.empty();
    }

    private static int inFull(int year, int pivot) {
        return year + (year >= pivot ? 1900 : 2000);
    }

    /** What turns the seasons of a column into years, where they have two digits and pass from 99 to 00. Plain numbers from 1 on stay. */
    public static IntUnaryOperator century(Stream<String> cells, Consumer<String> notes) {
        BitSet seen = new BitSet();
        boolean brief = cells.allMatch(cell -> {
            int season = parse(cell).orElse(0);
            boolean fits = season >= 0 && season < 100;
            seen.set(fits ? season : 0);
            return fits;
        });
        int pivot = seen.previousClearBit(99) + 1;
        int widest = IntStream.range(0, 100)
                .filter(t -> !seen.get(t))
                .reduce(0, (best, t) -> seen.nextSetBit(t) - t > seen.nextSetBit(best) - best ? t : best);
        if (!brief || !seen.get(0) || pivot == 0 || pivot == 100 || seen.nextSetBit(widest) - widest < 10) {
            return IntUnaryOperator.identity();
        }
        notes.accept("The years of two digits were read as " + inFull(seen.nextSetBit(widest), widest) + " to "
                + inFull(widest - 1, widest) + ".");
        return year -> inFull(year, widest);
    }

    /** A row of headers with each season by itself, where all that hold one have the same words round it. */
    public static List<String> bare(List<String> headers) {
        List<Matcher> dated = headers.stream()
                .map(IN_HEADER::matcher)
                .filter(Matcher::matches)
                .toList();
        return dated.stream()
                                .map(one -> one.group(1) + "|" + one.group(3))
                                .distinct()
                                .count()
                        != 1
                ? headers
                : headers.stream()
                        .map(header -> IN_HEADER.matcher(header).replaceFirst("$2"))
                        .toList();
    }

    public static boolean isHeader(String text) {
        return Vocabulary.SEASON.is(Names.stem(text));
    }

    /** Whether the cells are seasons that mostly step by one, up or down. */
    public static boolean areRun(List<String> cells) {
        int steps = 0;
        for (int i = 1; i < cells.size(); i++) {
            OptionalInt before = parse(cells.get(i - 1));
            OptionalInt after = parse(cells.get(i));
            steps += before.isPresent() && after.isPresent() && Math.abs(after.getAsInt() - before.getAsInt()) == 1
                    ? 1
                    : 0;
        }
        return steps >= 3 && steps * 10 >= (cells.size() - 1) * 7;
    }

    /** Whether a header speaks of seasons at all, as "survey year" does. */
    public static boolean isMentioned(String header) {
        return isHeader(header) || Vocabulary.TIME.isIn(Names.stem(header));
    }

    /** Whether a cell names two years, as 2024/25 does. */
    public static boolean isSplit(String cell) {
        Matcher split = SPLIT.matcher(cell);
        return SHORT_SPLIT.matcher(cell).matches()
                || (split.matches()
                        && Integer.parseInt(split.group(2)) % 100 == (Integer.parseInt(split.group(1)) + 1) % 100);
    }

    /** The first year of a span of several seasons, such as 2004-2008. */
    public static OptionalInt startOfSpan(String cell) {
        Matcher span = SPAN.matcher(cell);
        return span.matches() && Integer.parseInt(span.group(2)) > Integer.parseInt(span.group(1)) + 1
                ? OptionalInt.of(Integer.parseInt(span.group(1)))
                : OptionalInt.empty();
    }

    /** The words and the season of a header such as "Count 2012". */
    public static Optional<Map.Entry<String, String>> inHeader(String header) {
        Matcher dated = IN_HEADER.matcher(header);
        return dated.matches()
                ? Optional.of(Map.entry(
                        (dated.group(1) + dated.group(3))
                                .replaceAll("\\(\\)|^[ _,.-]+|[ _,.-]+$", "")
                                .strip(),
                        dated.group(2)))
                : Optional.empty();
    }

    /** Whether a number could be a year of the calendar. */
    public static boolean isYear(String cell) {
        int season = parse(cell).orElse(0);
        return season >= 1500 && season <= 2300;
    }
}
