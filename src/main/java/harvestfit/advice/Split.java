package harvestfit.advice;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Divides a quota among its parts, such as bulls, cows and calves. */
public record Split(Map<String, Double> weights) {
    /** As agencies average the make-up of a bag. */
    private static final int SEASONS = 3;

    /** As the parts of a catch were taken in its last open seasons. */
    public static Split asTaken(Series read) {
        Map<String, Double> weights = new LinkedHashMap<>();
        for (Column part : read.all(Role.CATCH_PART)) {
            weights.put(
                    part.name(),
                    IntStream.iterate(read.length() - 1, t -> t >= 0, t -> t - 1)
                            .filter(t -> read.get(Role.CATCH).at(t) > 0)
                            .limit(SEASONS)
                            .mapToDouble(part::at)
                            .filter(Double::isFinite)
                            .sum());
        }
        return new Split(weights);
    }

    /** By largest remainders, in whole animals or else in the last digit of the quota, so that the printed parts add up to it. */
    List<Quota.Part> of(double amount, boolean whole) {
        List<String> names = List.copyOf(weights.keySet());
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        if (!(total > 0) || Double.isNaN(amount)) {
            return List.of();
        }
        int decimals = whole
                ? 0
                : Math.max(0, BigDecimal.valueOf(amount).stripTrailingZeros().scale() + 1);
        long units = BigDecimal.valueOf(amount).movePointRight(decimals).longValue();
        double[] exact = weights.values().stream()
                .mapToDouble(weight -> units * weight / total)
                .toArray();
        long[] given =
                Arrays.stream(exact).mapToLong(share -> (long) (share + 1e-9)).toArray();
        IntStream.range(0, given.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> Math.round(1e6 * (given[i] - exact[i]))))
                .limit(units - Arrays.stream(given).sum())
                .toList()
                .forEach(i -> given[i]++);
        return IntStream.range(0, given.length)
                .mapToObj(i -> new Quota.Part(
                        names.get(i), BigDecimal.valueOf(given[i], decimals).doubleValue()))
                .toList();
    }
}
