package harvestfit.data;

import harvestfit.text.Names;
import harvestfit.text.Text;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a season: 1999, 1999/00, 1999-2000, 1999.5 or a date, with or without a footnote, each standing for its first year. */
public final class Seasons {
    private static final Pattern WHOLE = Pattern.compile("(-?\\d{1,9})(?:[.,]0+)?");

    /** A year as NumPy saves it by default, such as 2.008e+03. All four of its digits must be there. */
    private static final Pattern SCIENTIFIC = Pattern.compile("[12][.,]\\d{3,20}[eE]\\+?0*3");

    /** What may stand before or after a season: "FY", a word for year, or the number of a footnote. */
    private static final Pattern ORNAMENT =
            Pattern.compile("^(?i:[FRC]Y) ?(?=\\d{4})|(?<=\\d)(?: ?(?:гг?\\.?|г\\.г\\.|года?|年度?|년)| \\d\\))$");

    private static final Pattern SHORT_SPLIT = Pattern.compile("(\\d\\d) ?[-/\u2013] ?(\\d\\d)");

    /** The words beside a year in a header. They hold no digits, other than a unit of 1000 or an exponent as in km2. */
    private static final String NO_YEAR = "((?:\\D|(?<!\\d)1(?:[ ,.]?000){0,2}0{0,2}(?!\\d)|'000|(?<=m)2(?!\\d))*+)";

    private static final Pattern IN_HEADER =
            Pattern.compile("^" + NO_YEAR + "(\\d{4}(?: ?[-/\u2013] ?\\d{2,4})?)" + NO_YEAR + "$");

    /** A year of two digits from this on is of the last century, unless the rest of its column shows otherwise. */
    private static final int PIVOT = 50;

    /** A table may have rows for so many seasons to come. */
    private static final int YEARS_AHEAD = 10;

    private static final Pattern DRESSED = Pattern.compile(
            "(\\d{4})[.,]\\d{1,9}|\\[(\\d{4})]|[XY](\\d{4})|(\\d{4}) ?[年년] ?\\d\\d? ?[月월](?: ?\\d\\d? ?[日일])?");
    private static final Pattern PERIOD =
            Pattern.compile("\\D*(\\d{4})(?:/\\d{2,4})? ?(?:[-\u2013\u2014]|to) ?(\\d{4}|\\d\\d)(?:/\\d{2,4})?\\D*");
    private static final Pattern GROUPED = Pattern.compile("([12])[,. ](\\d{3})(?:[.,]0+)?");
    private static final Pattern SPLIT = Pattern.compile("(\\d{4}) ?[-/\u2013\u2014_] ?(\\d{1,2}|\\d{4})");
    private static final Pattern DATE = Pattern.compile("(?:(\\d{4})[-/.]\\d\\d?[-/.]\\d\\d?"
            + "|(?:\\d\\d?[-/.]\\d\\d?|(?:\\d\\d?[-. ]+)?\\p{L}{3,9}\\.?(?: \\d\\d?,)?(?<=\\d,|(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}{0,6}))[-/. ](\\d{4}))"
            + "(?:[T ]\\d\\d?:\\d\\d.{0,20})?");

    /** Several seasons, with both ends. */
    public record Period(int from, int to) {
        public boolean holds(int season) {
            return season >= from && season <= to;
        }
    }

    private Seasons() {}

    public static OptionalInt parse(String cell) {
        String text = Flags.split(cell).value();
        if (!Numbers.isPlain(text)) {
            text = ORNAMENT.matcher(text).replaceAll("");
            Matcher brief = SHORT_SPLIT.matcher(text);
            if (brief.matches()) {
                int first = Integer.parseInt(brief.group(1));
                int century = first >= PIVOT ? 1900 : 2000;
                return Integer.parseInt(brief.group(2)) == (first + 1) % 100
                        ? OptionalInt.of(century + first)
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
        if (SCIENTIFIC.matcher(text).matches()) {
            return OptionalInt.of((int) Double.parseDouble(text.replace(',', '.')));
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

    /** What turns the seasons of a column into years, where they are like 45/46, or have two digits and pass from 99 to 00. Plain numbers from 1 on stay. */
    public static IntUnaryOperator century(Supplier<Stream<String>> cells, Consumer<String> notes) {
        if (cells.get()
                .allMatch(cell -> SHORT_SPLIT.matcher(Flags.split(cell).value()).matches())) {
            return inOnePeriod(cells.get().flatMapToInt(cell -> parse(cell).stream()), notes);
        }
        BitSet seen = new BitSet();
        boolean brief = cells.get().allMatch(cell -> {
            int season = parse(cell).orElse(0);
            boolean fits = season >= 0 && season < 100;
            seen.set(fits ? season : 0);
            return fits;
        });
        int pivot = seen.previousClearBit(99) + 1;
        int widest = startOfWidestGap(seen);
        if (!brief || !seen.get(0) || pivot == 0 || pivot == 100 || seen.nextSetBit(widest) - widest < 10) {
            return IntUnaryOperator.identity();
        }
        return inOnePeriod(seen.stream(), notes);
    }

    private static int startOfWidestGap(BitSet seen) {
        IntUnaryOperator width =
                from -> (seen.nextSetBit(from) < 0 ? 100 + seen.nextSetBit(0) : seen.nextSetBit(from)) - from;
        return IntStream.range(0, 100)
                .reduce(0, (best, from) -> width.applyAsInt(from) > width.applyAsInt(best) ? from : best);
    }

    /** Years of two digits follow one another with the least gap, and end as late as they can without lying far in the future. */
    private static IntUnaryOperator inOnePeriod(IntStream years, Consumer<String> notes) {
        BitSet seen = new BitSet();
        years.forEach(year -> seen.set(year % 100));
        if (seen.isEmpty()) {
            return IntUnaryOperator.identity();
        }
        int latest = Year.now(ZoneOffset.UTC).getValue() + YEARS_AHEAD;
        int last = latest - Math.floorMod(latest - (startOfWidestGap(seen) - 1), 100);
        IntUnaryOperator inFull = year -> last - Math.floorMod(last - year, 100);
        notes.accept(Text.of(
                "seasons-read.two-digits", seen.stream().map(inFull).min().orElseThrow(), last));
        return inFull;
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
        return Vocabulary.SEASON.is(Names.stem(text)) || Vocabulary.BROOD.is(Names.stem(text));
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
        return isHeader(header) || Vocabulary.TIME.isIn(Names.inWords(Names.stem(header)));
    }

    /** Whether a header of seasons says that they are the years in which the fish were spawned. */
    public static boolean isOfBroods(String header) {
        // "BY" is a brood year only by itself, and not in "Year by region".
        return Vocabulary.BROOD.starts(header)
                || Vocabulary.BROOD.isIn(Names.inWords(header).replaceAll("(?i)\\bby\\b", ""));
    }

    /** Whether a cell names two years, as 2024/25 does. */
    public static boolean isSplit(String cell) {
        Matcher split = SPLIT.matcher(cell);
        return SHORT_SPLIT.matcher(cell).matches()
                || (split.matches()
                        && Integer.parseInt(split.group(2)) % 100 == (Integer.parseInt(split.group(1)) + 1) % 100);
    }

    /** The seasons that a cell such as "2004-13" or "Mean 2004 to 2013" may name. Some, such as "2009-10", may also be one season. */
    public static Optional<Period> period(String cell) {
        Matcher period = PERIOD.matcher(cell);
        if (Numbers.isPlain(cell) || !period.matches()) {
            return Optional.empty();
        }
        int from = Integer.parseInt(period.group(1));
        int to = Integer.parseInt(period.group(2));
        return Optional.of(new Period(from, period.group(2).length() == 2 ? from + Math.floorMod(to - from, 100) : to))
                .filter(one -> one.to > one.from);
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
