package harvestfit.advice;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.NumberRange;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.text.NumberText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Divides a quota among its parts, such as bulls, cows and calves. */
public record Split(List<Share> shares) {
    /** As agencies average the make-up of a bag. */
    public static final int SEASONS = 3;

    /** The name of the part that remains after the floors and the ceilings. */
    private static final String REST = "rest";

    private static final Pattern GIVEN = Pattern.compile("(.*[^<>\\s])\\s*([<>]?)=([^=]*)");

    /** The sum of fixed shares may differ from 1 by this much, so that each of three equal parts can be written as 0.33. */
    private static final double ROUNDED = 0.0101;

    /** Allows for the floating-point error of a product such as 0.15 * 20. */
    private static final double TOLERANCE = 1e-9;

    /** How the size of a part is decided. */
    public enum Kind {
        /** The user gave its share. */
        FIXED,
        /** Its share is that of the last catches. */
        AS_TAKEN,
        /** A ceiling, which is rounded down. */
        AT_MOST,
        /** A floor, which is rounded up. */
        AT_LEAST,
        /** What remains after the floors and the ceilings. */
        REST;

        public boolean isBound() {
            return this == AT_MOST || this == AT_LEAST;
        }
    }

    /** @param value a share of the quota */
    public record Share(String name, Kind kind, double value) {}

    /** From the text of {@code --split}, such as {@code bulls<=0.15,calves>=0.2}. */
    public static Split parse(String text) {
        List<Share> shares = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            Matcher given = GIVEN.matcher(part.strip());
            double value =
                    given.matches() ? NumberRange.number(given.group(3).strip()).orElse(-1.0) : -1;
            InputException.require(
                    value >= 0 && shares.stream().noneMatch(one -> one.name.equals(given.group(1))),
                    "split.unreadable",
                    part);
            Kind kind =
                    switch (given.group(2)) {
                        case "<" -> Kind.AT_MOST;
                        case ">" -> Kind.AT_LEAST;
                        default -> Kind.FIXED;
                    };
            shares.add(new Share(given.group(1), kind, value));
        }
        double sum = shares.stream().mapToDouble(Share::value).sum();
        if (shares.stream().noneMatch(share -> share.kind.isBound())) {
            InputException.require(Math.abs(sum - 1) < ROUNDED, "split.sum", NumberText.number(sum));
            return new Split(List.copyOf(shares));
        }
        InputException.require(sum <= 1 + TOLERANCE, "split.sum-of-bounds", NumberText.number(sum));
        InputException.require(shares.stream().noneMatch(share -> share.name.equals(REST)), "split.rest-named", REST);
        shares.add(new Share(REST, Kind.REST, Math.max(0, NumberText.rounded(1 - NumberText.rounded(sum, 12), 9))));
        return new Split(List.copyOf(shares));
    }

    /** As the parts of a catch were taken in its last open seasons. */
    public static Split asTaken(Series read) {
        List<Column> parts = read.all(Role.CATCH_PART);
        double[] taken = parts.stream()
                .mapToDouble(part -> IntStream.iterate(read.length() - 1, t -> t >= 0, t -> t - 1)
                        .filter(t -> read.get(Role.CATCH).at(t) > 0)
                        .limit(SEASONS)
                        .mapToDouble(part::at)
                        .filter(Double::isFinite)
                        .sum())
                .toArray();
        double total = Arrays.stream(taken).sum();
        return new Split(IntStream.range(0, total > 0 ? taken.length : 0)
                .mapToObj(i -> new Share(parts.get(i).name(), Kind.AS_TAKEN, taken[i] / total))
                .toList());
    }

    /**
     * In whole animals or else in the last digit of the quota, so that the printed parts add up to it. The floors are allotted
     * first, in the order given, and then the ceilings. The other parts share what is left.
     */
    List<Quota.Part> of(double amount, boolean whole) {
        if (shares.isEmpty() || Double.isNaN(amount)) {
            return List.of();
        }
        int decimals = whole
                ? 0
                : Math.max(0, BigDecimal.valueOf(amount).stripTrailingZeros().scale() + 1);
        long units = BigDecimal.valueOf(amount).movePointRight(decimals).longValue();
        long[] given = new long[shares.size()];
        long left = units;
        for (Kind bound : List.of(Kind.AT_LEAST, Kind.AT_MOST)) {
            for (int i = 0; i < given.length; i++) {
                if (shares.get(i).kind == bound) {
                    double exact = units * shares.get(i).value;
                    given[i] = Math.min(left, (long)
                            (bound == Kind.AT_LEAST ? Math.ceil(exact - TOLERANCE) : Math.floor(exact + TOLERANCE)));
                    left -= given[i];
                }
            }
        }
        long[] others = byLargestRemainders(left, claims(units, left));
        return IntStream.range(0, given.length)
                .mapToObj(i -> new Quota.Part(
                        shares.get(i).name,
                        BigDecimal.valueOf(given[i] + others[i], decimals).doubleValue(),
                        shares.get(i).kind,
                        shares.get(i).value))
                .toList();
    }

    /** What each part that has no bound would get without rounding. Any difference from rounding the floors and the ceilings goes to the rest. */
    private double[] claims(long units, long left) {
        double fixed = units
                * shares.stream()
                        .filter(share -> share.kind == Kind.FIXED)
                        .mapToDouble(Share::value)
                        .sum();
        return shares.stream()
                .mapToDouble(share -> switch (share.kind) {
                    case FIXED, AS_TAKEN -> units * share.value;
                    case REST -> Math.max(0, left - fixed);
                    case AT_MOST, AT_LEAST -> 0;
                })
                .toArray();
    }

    private static long[] byLargestRemainders(long units, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] exact = Arrays.stream(weights)
                .map(weight -> units == 0 ? 0 : units * weight / total)
                .toArray();
        long[] given = Arrays.stream(exact)
                .mapToLong(share -> (long) (share + TOLERANCE))
                .toArray();
        IntStream.range(0, given.length)
                .filter(i -> weights[i] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(i -> Math.round(1e6 * (given[i] - exact[i]))))
                .limit(units - Arrays.stream(given).sum())
                .toList()
                .forEach(i -> given[i]++);
        return given;
    }
}
