package harvestfit.data;

import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the numbers of one column, whose decimal mark is settled once for all its cells. */
public final class Numbers {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "nan", "null", "-", "--", ".", "..", "\u2013", "\u2014", "н/д");
    private static final Pattern NUMERIC =
            Pattern.compile("[-+\u2212]?[.,]?\\d[\\d.,' \u2019\u202f\u2009]*(?:[eE][-+]?\\d+)?");
    private static final Pattern WITH_POINT = grammar("\\.", ",");
    private static final Pattern WITH_COMMA = grammar(",", "\\.");
    private static final Pattern GROUP_MARKS = Pattern.compile("[ '\u2019\u202f\u2009]");

    private final char decimal;
    private final List<String> declaredMissing;

    /** What the cells of a column show of their decimal mark. */
    public static final class DecimalMarks {
        private int points;
        private int commas;
        private int plainHundreds;
        private String undecided = "";
        private String where = "";

        public void add(String marked, Supplier<String> place) {
            String cell = Flags.split(marked).value();
            if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
                plainHundreds += cell.length() == 3 && Character.isDigit(cell.charAt(0)) ? 1 : 0;
                return;
            }
            boolean plain = isPlain(cell);
            boolean point = plain || WITH_POINT.matcher(cell).matches();
            boolean comma = (!plain || cell.indexOf('.') == cell.length() - 4)
                    && WITH_COMMA.matcher(cell).matches();
            // With a decimal mark, "1,234 +/- 56" would have a margin far larger than its estimate.
            if (point && comma && outweighs(Flags.margin(marked), cell)) {
                point = cell.contains(",");
                comma = !point;
            }
            if (point && comma && undecided.isEmpty()) {
                undecided = cell;
                where = place.get();
            }
            points += point && !comma ? 1 : 0;
            commas += comma && !point ? 1 : 0;
        }

        private static boolean outweighs(String margin, String cell) {
            return margin.matches("\\d{1,3}")
                    && Integer.parseInt(margin)
                            > typed(cell.replaceFirst("[.,].*", "")).orElse(0.0);
        }

        /** The mark of a column whose cells can be read with one mark only, so that no setting is needed. */
        public Optional<Character> shown() {
            return Optional.of(commas > 0 ? ',' : '.')
                    .filter(mark -> (points > 0) != (commas > 0) && undecided.isEmpty());
        }

        private Optional<Character> settled(Collection<DecimalMarks> all, char delimiter) {
            if (points + commas > 0 || undecided.isEmpty()) {
                return Optional.of(commas > points ? ',' : '.');
            }
            boolean anyPoint = all.stream().anyMatch(other -> other.points > 0);
            boolean anyComma = all.stream().anyMatch(other -> other.commas > 0);
            if (anyPoint != anyComma) {
                return Optional.of(anyComma ? ',' : '.');
            }
            return Optional.of('.')
                    .filter(mark ->
                            undecided.contains(".") && delimiter != ';' && (plainHundreds == 0 || delimiter == ','));
        }

        /** As {@link #decide}, but a mark that nothing settles is taken to set off thousands. */
        public char likeliest(Collection<DecimalMarks> all, char delimiter) {
            return settled(all, delimiter).orElse(undecided.contains(".") ? ',' : '.');
        }

        /** The mark that this column shows, else that which the other columns show; asks where nothing settles it. */
        public char decide(Collection<DecimalMarks> all, char delimiter) {
            return settled(all, delimiter).orElseThrow(this::question);
        }

        private InputException question() {
            return new InputException(
                    Text.of("cell.doubtful-mark", where, undecided),
                    new Question(Text.of("cell.ask-mark", undecided, where))
                            .or(reading('.'), "data.decimal", "point")
                            .or(reading(','), "data.decimal", "comma"));
        }

        private String reading(char decimal) {
            return undecided.indexOf(decimal) >= 0
                    ? Text.of(
                            "cell.mark-is-decimal",
                            NumberText.withDigits(new Numbers(decimal, List.of()).value(undecided), 2))
                    : Text.of("cell.mark-is-thousands", undecided.replaceAll("[.,]", ""));
        }
    }

    public Numbers(char decimal, List<String> declaredMissing) {
        this.decimal = decimal;
        this.declaredMissing = declaredMissing;
    }

    private static Pattern grammar(String decimal, String thousands) {
        return Pattern.compile("[-+\u2212]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[ '\u2019\u202f\u2009]\\d{3})+|[1-9]\\d{0,2}(?:"
                + thousands + "\\d\\d)*(?:" + thousands + "\\d{3})+)(?:" + decimal + "\\d*)?|" + decimal
                + "\\d+)(?:[eE][-+]?\\d+)?");
    }

    /** Digits with at most one point after the first: nearly every cell, and far quicker to tell than by a pattern. */
    public static boolean isPlain(String cell) {
        int point = cell.indexOf('.');
        for (int i = 0; i < cell.length(); i++) {
            if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
                return false;
            }
        }
        return !cell.isEmpty() && point != 0;
    }

    public static boolean looksNumeric(String cell) {
        return cell.length() < 60
                && NUMERIC.matcher(cell).matches()
                && (WITH_POINT.matcher(cell).matches()
                        || WITH_COMMA.matcher(cell).matches());
    }

    public static boolean looksMissing(String cell) {
        return MISSING.contains(Flags.split(cell).value().toLowerCase(Locale.ROOT));
    }

    /** Whether a cell is meant as a value: a number, with or without a flag, or a formula that lacks its result. */
    public static boolean looksLikeValue(String cell) {
        return isPlain(cell)
                || cell.startsWith("=")
                || looksNumeric(Flags.split(cell).value());
    }

    /** Refuses a formula that was saved without its result. */
    public static void checkNoFormula(String cell, Supplier<String> where) {
        if (cell.startsWith("=")) {
            throw new InputException(
                    Text.of("cell.unsaved-formula", where.get(), cell.substring(0, Math.min(cell.length(), 60))));
        }
    }

    public boolean hasDecimalComma() {
        return decimal == ',';
    }

    /** The number in a cell, or NaN where it is marked as missing. */
    public double parse(String marked, Supplier<String> where) {
        String cell = Flags.split(marked).value();
        if ((!isPlain(cell) && looksMissing(cell)) || declaredMissing.contains(marked)) {
            return Double.NaN;
        }
        checkNoFormula(cell, where);
        double value = value(cell);
        if (!(Math.abs(value) < Limits.NUMBER)) {
            String mend = looksNumeric(cell) && Double.isNaN(value)
                    ? Text.of("cell.write-alike", decimal)
                    : Text.of("cell.correct-or-declare");
            String fault = Text.of("cell.not-a-number", where.get(), cell.substring(0, Math.min(cell.length(), 60)));
            throw new InputException(
                    fault + " " + mend,
                    new Question(fault + " " + Text.of("cell.correct-or-explain"))
                            .or(Text.of("cell.marks-missing"), "data.missing", marked));
        }
        return !declaredMissing.isEmpty() && declaredMissing.stream().anyMatch(marker -> value(marker) == value)
                ? Double.NaN
                : value;
    }

    /** The number in a cell, or NaN for anything else. */
    public double roughly(String marked) {
        return declaredMissing.contains(marked)
                ? Double.NaN
                : value(Flags.split(marked).value());
    }

    private double value(String cell) {
        if (decimal == '.' && cell.length() < 60 && isPlain(cell)) {
            return Double.parseDouble(cell);
        }
        if (cell.length() >= 60
                || !(decimal == '.' ? WITH_POINT : WITH_COMMA).matcher(cell).matches()) {
            return Double.NaN;
        }
        String plain = GROUP_MARKS.matcher(cell).replaceAll("").replace(decimal == '.' ? "," : ".", "");
        return Double.parseDouble(plain.replace(',', '.').replace('\u2212', '-'));
    }

    /** A number as a person types it: "1,200" has a thousands mark, and "80,5" a decimal one. */
    public static Optional<Double> typed(String text) {
        return Stream.of('.', ',')
                .map(mark -> new Numbers(mark, List.of()).value(text))
                .filter(Double::isFinite)
                .findFirst();
    }
}
