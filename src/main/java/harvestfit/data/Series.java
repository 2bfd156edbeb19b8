package harvestfit.data;

import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The columns of one stock over consecutive seasons. The first {@link #history()} seasons are the past; any later ones
 * hold only what drives a forecast, such as known future covariates.
 */
public final class Series {
    private static final Set<Role> OUTCOMES = EnumSet.of(Role.CATCH, Role.INDEX, Role.COUNT, Role.RECRUITS);

    private final int first;
    private final int history;
    private final List<Column> columns;
    private final List<Column> covariates;
    private final BitSet closed;

    /** Loops ask for a column in every season, so the first of each role is looked up once. */
    private final Map<Role, Column> firstOfRole = new EnumMap<>(Role.class);

    private Series(int first, int history, List<Column> columns, BitSet closed) {
        this.first = first;
        this.history = history;
        this.columns = List.copyOf(columns);
        this.closed = closed;
        covariates = all(Role.COVARIATE);
        for (Column column : columns) {
            firstOfRole.putIfAbsent(column.role(), column);
        }
    }

    /** A series whose history ends with the last season that has a catch, an index or recruits. */
    public static Series of(int first, List<Column> columns) {
        return new Series(first, outcomes(columns).length(), columns, new BitSet());
    }

    /** The series without the seasons before its first catch, index or recruits. */
    public Series trimmed() {
        int skip = Math.max(0, outcomes(columns).get(0, history).nextSetBit(0));
        List<Column> rest = columns.stream()
                .map(c -> c.with(length() - skip, t -> c.at(t + skip)))
                .toList();
        return new Series(first + skip, history - skip, rest, closed.get(skip, length()));
    }

    /** The seasons that have a catch, an index, a count or recruits. */
    private static BitSet outcomes(List<Column> columns) {
        BitSet seasons = new BitSet();
        for (Column column : columns) {
            for (int t = 0; t < column.length() && OUTCOMES.contains(column.role()); t++) {
                if (!Double.isNaN(column.at(t))) {
                    seasons.set(t);
                }
            }
        }
        return seasons;
    }

    /** The year, or number, of a season counted from 0. */
    public int time(int season) {
        return first + season;
    }

    public int history() {
        return history;
    }

    public int length() {
        return columns.isEmpty() ? 0 : columns.get(0).length();
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Column> all(Role role) {
        List<Column> found = new ArrayList<>();
        for (Column column : columns) {
            if (column.role() == role) {
                found.add(column);
            }
        }
        return found;
    }

    public boolean has(Role role) {
        return firstOfRole.containsKey(role);
    }

    /** Whether it is of animals that are counted and not hunted. */
    public boolean hasCountsAlone() {
        return has(Role.COUNT) && !has(Role.CATCH);
    }

    /** The first column with a role. */
    public Column get(Role role) {
        Column found = firstOfRole.get(role);
        if (found == null) {
            throw new InputException(Text.of("input.needs-column", role.noun(), role.label()));
        }
        return found;
    }

    public boolean isClosed(int season) {
        return closed.get(season);
    }

    /** The covariates of a season. */
    public double[] covariates(int season) {
        double[] values = new double[covariates.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = covariates.get(i).at(season);
        }
        return values;
    }

    public double[] meanCovariates() {
        return all(Role.COVARIATE).stream()
                .mapToDouble(column ->
                        Arrays.stream(column.present(history)).average().orElse(0))
                .toArray();
    }

    public Series map(UnaryOperator<Column> change) {
        List<Column> changed = new ArrayList<>(columns);
        changed.replaceAll(change);
        return with(changed);
    }

    /** With each covariate at a value of its own in the seasons that pass a test. */
    public Series setting(double[] values, BiPredicate<Column, Integer> where) {
        return map(column -> {
            int place = covariates.indexOf(column);
            return column.with(
                    column.length(), t -> place >= 0 && where.test(column, t) ? values[place] : column.at(t));
        });
    }

    public Series with(List<Column> other) {
        return new Series(first, history, other, closed);
    }

    public Series withLength(int length) {
        return map(column -> column.with(length, column::at));
    }

    public Series closing(IntPredicate season) {
        BitSet more = (BitSet) closed.clone();
        for (int t : Column.seasons(length(), season)) {
            more.set(t);
        }
        return new Series(first, history, columns, more);
    }

    /** The series as it would have been known after its first seasons: later values of the hidden roles are gone. */
    public Series upTo(int seasons, Set<Role> hidden) {
        List<Column> known = columns.stream()
                .map(c -> c.with(c.length(), t -> t < seasons || !hidden.contains(c.role()) ? c.at(t) : Double.NaN))
                .toList();
        return new Series(first, seasons, known, closed);
    }

    /** The times of the past seasons that pass a test, as a list for a message. */
    public String times(IntPredicate season) {
        return times(history, season);
    }

    /** The times of the seasons that pass a test, among the first {@code count}, as a list for a message. */
    public String times(int count, IntPredicate season) {
        int[] found = Column.seasons(count, season);
        return found.length == 0
                ? ""
                : Names.list(Arrays.stream(found)
                        .mapToObj(t -> String.valueOf(time(t)))
                        .toList());
    }

    /** Its first seasons alone, as they were when nothing later was known. */
    public Series first(int seasons) {
        List<Column> known = withLength(seasons).columns;
        return new Series(first, outcomes(known).length(), known, closed.get(0, seasons));
    }

    /** The past seasons that have both spawners and recruits. */
    public int[] pairs() {
        return Column.seasons(
                history, t -> get(Role.SPAWNERS).at(t) > 0 && get(Role.RECRUITS).at(t) >= 0);
    }

    /** Without the shifted copies of columns that are kept for formulas, and that a user is never shown. */
    public Series withoutAdjacent() {
        return only(role -> !role.isAdjacent());
    }

    public Series withoutCovariates() {
        return only(role -> role != Role.COVARIATE);
    }

    /** With only the columns whose role passes a test. */
    public Series only(Predicate<Role> role) {
        List<Column> kept = new ArrayList<>(columns);
        kept.removeIf(column -> !role.test(column.role()));
        return with(kept);
    }
}
