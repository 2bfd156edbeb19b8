package harvestfit.data.table;

import harvestfit.data.Names;
import harvestfit.data.Remark;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Finds the totals among rows that are to be added up, and lets each season count either its total or its parts. */
final class Totals {
    /** The share of the seasons in which a row must be the exact sum of the others. Rounding may spoil the rest. */
    private static final double EXACT = 0.7;

    private static final int FEWEST = 3;

    private final SeasonRows table;
    private final double[] catches;
    private final Collection<List<Integer>> seasons;
    private final BitSet totals = new BitSet();

    /** How one label's rows compared with all the others, in the seasons that have at least two others. */
    private static final class Tally {
        private int seasons;
        private int exact;
        private int near;
    }

    Totals(SeasonRows table, double[] catches, Map<Integer, List<Integer>> seasons) {
        this.table = table;
        this.catches = catches;
        this.seasons = seasons.values();
    }

    static boolean isNamed(List<Heading> labels, int row) {
        return labels.stream().anyMatch(column -> RowKinds.isTotal(column.label(row)));
    }

    void settle(List<Heading> labels, Consumer<Remark> told) {
        IntStream.range(0, catches.length)
                .filter(i -> isNamed(labels, table.rows()[i]))
                .forEach(totals::set);
        for (Heading column : labels) {
            tallies(column).forEach((label, tally) -> {
                boolean always = tally.seasons >= FEWEST && tally.near >= 0.9 * tally.seasons;
                if (always && tally.exact >= EXACT * tally.seasons) {
                    IntStream.range(0, catches.length)
                            .filter(i -> column.label(table.rows()[i]).equals(label))
                            .forEach(totals::set);
                    told.accept(Remark.Kind.NOTE.saying("'" + label
                            + "' is the sum of the other rows, season after season, so it was taken as their total."));
                } else if (always) {
                    told.accept(Remark.Kind.NOTE.saying("'" + label
                            + "' is close to the sum of the other rows, but not equal to it, so it was added as a part. If it is their total, keep it alone with --where \""
                            + column.header() + "=" + label + "\"."));
                }
            });
        }
        List<String> byTotal = new ArrayList<>();
        seasons.stream()
                .filter(this::countsTotal)
                .forEach(places -> byTotal.add(String.valueOf(table.seasons()[places.get(0)])));
        if (!totals.isEmpty()) {
            told.accept(Remark.Kind.NOTE.saying("Skipped totals beside their parts"
                    + (byTotal.isEmpty()
                            ? "."
                            : ", but used the total in " + Names.list(byTotal) + ", where parts are missing.")));
        }
    }

    private Map<String, Tally> tallies(Heading column) {
        Map<String, Tally> tallies = new LinkedHashMap<>();
        for (List<Integer> places : seasons) {
            List<Integer> parts = places.stream()
                    .filter(i -> !totals.get(i) && catches[i] > 0)
                    .toList();
            Map<String, Double> sums = parts.stream()
                    .collect(Collectors.groupingBy(
                            i -> column.label(table.rows()[i]), Collectors.summingDouble(i -> catches[i])));
            double all = sums.values().stream().mapToDouble(Double::doubleValue).sum();
            boolean whole = parts.stream().allMatch(i -> catches[i] == Math.rint(catches[i]));
            sums.forEach((label, own) -> {
                if (sums.size() >= FEWEST) {
                    Tally tally = tallies.computeIfAbsent(label, key -> new Tally());
                    double gap = Math.abs(all - 2 * own);
                    tally.seasons++;
                    // The rounding of many whole parts, or of any decimals, seldom leaves a sum exact.
                    double rounding = whole ? Math.floor(Math.sqrt(parts.size() - FEWEST + 0.5)) : 0.002 * own;
                    tally.exact += gap <= rounding ? 1 : 0;
                    tally.near += gap <= 0.02 * own || (whole && gap <= 1) ? 1 : 0;
                }
            });
        }
        return tallies;
    }

    /** A season's largest total counts where it has no parts, or is more than they are. Returns whether it does. */
    private boolean countsTotal(List<Integer> places) {
        Optional<Integer> largest = places.stream()
                .filter(i -> totals.get(i) && catches[i] >= 0)
                .max(Comparator.comparingDouble(i -> catches[i]));
        double[] parts = places.stream()
                .filter(i -> !totals.get(i) && catches[i] >= 0)
                .mapToDouble(i -> catches[i])
                .toArray();
        boolean used = largest.filter(i -> parts.length == 0 || catches[i] > 1.01 * StatUtils.sum(parts) + 1)
                .isPresent();
        table.values().forEach((variable, values) -> {
            boolean ofParts = places.stream().anyMatch(i -> !totals.get(i) && !Double.isNaN(values[i]));
            boolean ofTotal = largest.filter(i -> !Double.isNaN(values[i])).isPresent()
                    && (!ofParts || (used && SeasonRows.isAdded(variable)));
            // What must not be added becomes 0, since a blank would read as a part that is missing.
            double none = SeasonRows.isAdded(variable) && ofTotal ? 0 : Double.NaN;
            places.stream()
                    .filter(i -> ofTotal ? !largest.equals(Optional.of(i)) : totals.get(i))
                    .forEach(i -> values[i] = none);
        });
        places.stream().filter(i -> totals.get(i) && Double.isNaN(catches[i])).forEach(table.skipped()::set);
        return used;
    }
}
