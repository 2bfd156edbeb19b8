package harvestfit.data.table;

import harvestfit.data.Role;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rows of one stock once their cells are read, and before those that share a season are added up.
 *
 * @param rows their places in the table
 * @param values for each variable, that of each row; {@link Audit} takes out those that must not count
 * @param skipped the rows that are no part of their season, so that a blank in them is no gap
 */
record SeasonRows(ColumnChoice.Part part, int[] rows, int[] seasons, Map<Variable, double[]> values, BitSet skipped) {
    private static final Set<Role> ADDED = EnumSet.of(Role.CATCH, Role.CATCH_PART, Role.EFFORT, Role.RETURNS_AT_AGE);

    /** The places, among these rows, of each season's, in the order of the seasons. */
    NavigableMap<Integer, List<Integer>> bySeason() {
        return IntStream.range(0, rows.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> seasons[i], TreeMap::new, Collectors.toList()));
    }

    static boolean isAdded(Variable variable) {
        return ADDED.contains(variable.role());
    }

    Optional<double[]> of(Role role) {
        return values.entrySet().stream()
                .filter(one -> one.getKey().role() == role)
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Takes the values of some variables out of one row. */
    void blank(int place, Predicate<Variable> which) {
        skipped.set(place);
        values.forEach((variable, column) -> column[place] = which.test(variable) ? Double.NaN : column[place]);
    }

    /** The columns without a role that name rows: those of text, and those of a few numbers, such as months. */
    List<Heading> labels() {
        return part.others().stream()
                .filter(other -> !other.isNumeric()
                        || Arrays.stream(rows).mapToObj(other::label).distinct().count() * 3 <= rows.length)
                .toList();
    }

    String file() {
        return part.page().file();
    }

    String place(int at) {
        return part.page()
                .frame()
                .place(
                        rows[at],
                        part.time() == null
                                ? 0
                                : Objects.requireNonNull(part.time()).column());
    }
}
