package harvestfit.data.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes the sets of lines that one line could be the total of: those that share some of its labels, those that stand just
 * below or above it, and in a small table any others. A set is proposed only if it about adds up in some season.
 */
final class PartSearch {
    /** Every subset is tried among at most this many lines. */
    private static final int FEW = 12;

    /** The seasons in which sets are tried. There are several, since one may hold a mistake. */
    private static final int TRIED_SEASONS = 3;

    private static final double NEAR = 0.02;

    /** The lines are grouped by at most this many of their labels. */
    private static final int MOST_LABELS = 4;

    private final List<Line> lines;
    private final Map<Line, Integer> places = new HashMap<>();
    private final Map<Integer, Integer> filled = new HashMap<>();

    /** For each choice of label columns, as the bits of its place here, the lines by their labels in those columns. */
    private final List<Map<List<String>, List<Line>>> groups = new ArrayList<>();

    /** @param tries how many sets of its kind there are in the whole table */
    record Proposal(List<Line> parts, double tries) {}

    PartSearch(List<Line> lines) {
        this.lines = lines;
        for (Line line : lines) {
            places.put(line, places.size());
            IntStream.of(line.seasons).forEach(season -> filled.merge(season, 1, Integer::sum));
        }
        int labels = lines.get(0).labels.size();
        // No two lines share all their labels, so that choice is left out.
        int choices = labels > MOST_LABELS ? 1 << MOST_LABELS : Math.max(1, (1 << labels) - 1);
        for (int choice = 0; choice < choices; choice++) {
            int columns = choice;
            groups.add(lines.stream().collect(Collectors.groupingBy(line -> shared(line, columns))));
        }
    }

    private static List<String> shared(Line line, int columns) {
        return IntStream.range(0, line.labels.size())
                .filter(i -> (columns >> i & 1) == 1)
                .mapToObj(line.labels::get)
                .toList();
    }

    private Stream<List<Line>> groupsOf(Line line) {
        return IntStream.range(0, groups.size())
                .mapToObj(columns -> Objects.requireNonNull(groups.get(columns).get(shared(line, columns))));
    }

    /** The lines that share some of a line's labels, the largest group first, whatever their numbers. */
    List<List<Line>> groups(Line line, Predicate<Line> isPart) {
        return groupsOf(line)
                .map(group -> group.stream().filter(isPart).toList())
                .filter(group -> !group.isEmpty())
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
    }

    /** @param isPart which lines may be parts; the line itself must not be one */
    List<Proposal> proposals(Line line, Predicate<Line> isPart) {
        int[] seasons = IntStream.of(line.seasons)
                .filter(season -> line.at(season) > 0)
                .boxed()
                .sorted(Comparator.<Integer, Integer>comparing(filled::get).reversed())
                .limit(TRIED_SEASONS)
                .mapToInt(Integer::intValue)
                .toArray();
        int place = Objects.requireNonNull(places.get(line));
        List<List<Line>> arranged = new ArrayList<>();
        for (int season : seasons) {
            groupsOf(line).forEach(group -> arranged.addAll(leading(line, season, group, 0, 1, isPart, true)));
            arranged.addAll(leading(line, season, lines, place + 1, 1, isPart, false));
            arranged.addAll(leading(line, season, lines, place - 1, -1, isPart, false));
        }
        List<Proposal> found = new ArrayList<>();
        arranged.stream().distinct().forEach(parts -> found.add(new Proposal(parts, lines.size())));
        if (lines.size() <= 2 * FEW) {
            List<Line> free = lines.stream().filter(isPart).toList();
            for (int set = 1; free.size() <= FEW && set < 1 << free.size(); set++) {
                int bits = set;
                if (IntStream.of(seasons).anyMatch(season -> isNear(line.at(season), sum(free, bits, season)))) {
                    found.add(new Proposal(
                            IntStream.range(0, free.size())
                                    .filter(i -> (bits >> i & 1) == 1)
                                    .mapToObj(free::get)
                                    .toList(),
                            (double) lines.size() * (1 << free.size())));
                }
            }
        }
        return found;
    }

    private static double sum(List<Line> lines, int bits, int season) {
        double sum = 0;
        for (int i = 0; i < lines.size(); i++) {
            double value = (bits >> i & 1) == 1 ? lines.get(i).at(season) : 0;
            sum += value > 0 ? value : 0;
        }
        return sum;
    }

    private static boolean isNear(double total, double sum) {
        return Math.abs(total - sum) <= Math.max(1, NEAR * total);
    }

    /**
     * The first parts from a place on, wherever they about add up to a line. It stops as soon as they are too large, so
     * its work does not grow with the table.
     *
     * @param whole whether only all the parts together may be proposed
     */
    private static List<List<Line>> leading(
            Line line, int season, List<Line> among, int from, int step, Predicate<Line> isPart, boolean whole) {
        List<List<Line>> found = new ArrayList<>();
        List<Line> parts = new ArrayList<>();
        double total = line.at(season);
        double sum = 0;
        for (int i = from; i >= 0 && i < among.size() && (sum <= total || isNear(total, sum)); i += step) {
            if (isPart.test(among.get(i))) {
                double value = among.get(i).at(season);
                parts.add(among.get(i));
                sum += value > 0 ? value : 0;
                if (!whole && isNear(total, sum) && found.size() < FEW) {
                    found.add(List.copyOf(parts));
                }
            }
        }
        return whole && !parts.isEmpty() && isNear(total, sum) ? List.of(parts) : found;
    }
}
