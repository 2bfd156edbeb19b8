package harvestfit.data.table;

import harvestfit.data.Agreement;
import harvestfit.data.Relations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Searches the columns of one table for those that add up to another, or to 1, and for estimates with their limits. */
final class ColumnSums {
    /** A wider table is not searched, since the work grows with the cube of its columns. */
    private static final int MOST_COLUMNS = 30;

    /** A column, and those that add up to it. */
    record Sum(Heading total, List<Heading> parts) {}

    /** An estimate, and the columns of its lower and upper limits. */
    record Estimate(Heading value, List<Heading> limits) {}

    private ColumnSums() {}

    /** The sum with the largest total, and of those the one with the most parts. */
    static Optional<Sum> widest(List<Heading> columns) {
        return all(columns).stream()
                .max(Comparator.comparingDouble((Sum sum) -> Arrays.stream(sum.total.sample())
                                .filter(Double::isFinite)
                                .sum())
                        .thenComparingInt(sum -> sum.parts.size()));
    }

    static List<Sum> all(List<Heading> columns) {
        List<Sum> found = new ArrayList<>();
        for (Heading total : searched(columns)) {
            List<List<Heading>> sets = sets(columns.stream()
                            .filter(other -> !other.equals(total) && Line.claim(other.header()) != Line.Claim.INCLUDED)
                            .toList())
                    .stream()
                    .filter(parts -> Relations.isSum(total.sample(), samples(parts)))
                    .toList();
            // Small numbers, such as percentages, are lost in the rounding of a large sum. They are parts only if they
            // improve it.
            ToDoubleFunction<List<Heading>> gap =
                    parts -> Agreement.withSum(total.sample(), samples(parts)).meanGap();
            sets.stream()
                    .filter(parts -> sets.stream()
                            .noneMatch(fewer ->
                                    parts.containsAll(fewer) && gap.applyAsDouble(fewer) < gap.applyAsDouble(parts)))
                    .forEach(parts -> found.add(new Sum(total, parts)));
        }
        return found;
    }

    /** The sets of columns that are shares of one whole. */
    static List<List<Heading>> shares(List<Heading> columns) {
        return sets(searched(columns)).stream()
                .filter(set -> Relations.wholeOfShares(samples(set)).isPresent())
                .toList();
    }

    /** The limits stand side by side after their estimate, or on either side of it. */
    static List<Estimate> estimates(List<Heading> columns) {
        List<Estimate> found = new ArrayList<>();
        List<Heading> all = searched(columns);
        for (int i = 0; i + 1 < all.size(); i++) {
            for (int k = 0; k < i; k++) {
                found.add(new Estimate(all.get(k), all.subList(i, i + 2)));
            }
            if (i > 0) {
                found.add(new Estimate(all.get(i), List.of(all.get(i - 1), all.get(i + 1))));
            }
        }
        found.removeIf(one -> !Relations.areLimits(
                one.limits.get(0).sample(),
                one.value.sample(),
                one.limits.get(1).sample()));
        return found;
    }

    /** Among several columns that could have one role, the one that the others are the limits or the parts of. */
    static Optional<Heading> principal(List<Heading> columns) {
        List<Heading> rest = new ArrayList<>(columns);
        all(columns).forEach(sum -> rest.removeAll(sum.parts));
        if (rest.size() == columns.size()) {
            estimates(columns).forEach(estimate -> rest.removeAll(estimate.limits));
        }
        return rest.size() == 1 ? Optional.of(rest.get(0)) : Optional.empty();
    }

    private static List<Heading> searched(List<Heading> columns) {
        return columns.size() <= MOST_COLUMNS
                        && columns.stream().map(Heading::page).distinct().count() == 1
                ? columns
                : List.of();
    }

    /** Any two columns, and any number of neighbouring ones. */
    private static List<List<Heading>> sets(List<Heading> columns) {
        List<List<Heading>> sets = new ArrayList<>();
        for (int from = 0; from < columns.size(); from++) {
            for (int to = from + 1; to < columns.size(); to++) {
                sets.add(columns.subList(from, to + 1));
                if (to > from + 1) {
                    sets.add(List.of(columns.get(from), columns.get(to)));
                }
            }
        }
        return sets;
    }

    private static List<double[]> samples(List<Heading> columns) {
        return columns.stream().map(Heading::sample).toList();
    }
}
