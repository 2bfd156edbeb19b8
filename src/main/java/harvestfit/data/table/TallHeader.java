package harvestfit.data.table;

import harvestfit.data.Numbers;
import harvestfit.data.Seasons;
import harvestfit.data.Vocabulary;
import harvestfit.data.source.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A header of several rows, in which a name above may stand over several columns.
 *
 * @param top its first row
 */
record TallHeader(int top, SeasonsDown table) {
    /** How far below a header its numbers may start. */
    private static final int REACH = 6;

    private static final Pattern UNIT =
            Pattern.compile("(?iu)[(\\[].*[)\\]]|.+/.+|%|(in )?(" + Vocabulary.THOUSAND.any() + " ?)?(days|"
                    + Stream.of(Vocabulary.T, Vocabulary.KT, Vocabulary.WEIGHT, Vocabulary.NUMBER)
                            .map(Vocabulary::any)
                            .collect(Collectors.joining("|"))
                    + "|thousands?|millions?)\\.?");

    /** The header round the row that was taken for it, if any other row belongs to it too. */
    static Optional<TallHeader> around(Grid grid, int header) {
        if (grid.delimiter() == Grid.SPACES) {
            return Optional.empty();
        }
        List<String> own = grid.row(header);
        List<Integer> rows = new ArrayList<>(List.of(header));
        for (int row = header + 1; row < Math.min(grid.rows(), header + REACH); row++) {
            List<String> cells = grid.row(row);
            if (IntStream.range(row + 1, Math.min(grid.rows(), header + REACH + 1))
                    .anyMatch(below -> isLower(own, cells, grid.row(below)))) {
                rows.add(row);
            } else if (!cells.stream().allMatch(Numbers::looksMissing)) {
                break;
            }
        }
        boolean withNames = rows.size() > 1
                && !grid.row(rows.get(1)).stream()
                        .allMatch(cell -> cell.isEmpty() || UNIT.matcher(cell).matches());
        if (!withNames
                && header > 0
                && grid.line(header - 1) == grid.line(header) - 1
                && isUpper(grid.row(header - 1), own)) {
            rows.add(0, header - 1);
        }
        int bottom = rows.get(rows.size() - 1);
        List<String> names = grid.row(bottom);
        Map<Integer, List<String>> parts = new HashMap<>();
        for (int i = rows.size() - 2; i >= 0; i--) {
            names = join(grid.row(rows.get(i)), names, parts);
        }
        return rows.size() == 1
                ? Optional.empty()
                : Optional.of(new TallHeader(rows.get(0), new SeasonsDown(grid, bottom, names, parts)));
    }

    /** Words, or age classes under an empty cell for the season, that stand over numbers. */
    private static boolean isLower(List<String> upper, List<String> row, List<String> next) {
        int[] filled = IntStream.range(0, row.size())
                .filter(i -> !Numbers.looksMissing(row.get(i)))
                .toArray();
        boolean unseasoned = IntStream.range(0, row.size())
                .anyMatch(i -> Seasons.isHeader(upper.get(i)) && row.get(i).isEmpty());
        boolean words = Arrays.stream(filled)
                .mapToObj(row::get)
                .noneMatch(cell ->
                        Numbers.looksLikeValue(cell) || Seasons.parse(cell).isPresent());
        boolean ages = unseasoned
                && Arrays.stream(filled).allMatch(i -> row.get(i).matches("\\d(\\.\\d)?\\+?"))
                && Arrays.stream(filled).anyMatch(i -> upper.get(i).isEmpty());
        return (words || ages) && Arrays.stream(filled).anyMatch(i -> i > 0 && Numbers.looksLikeValue(next.get(i)));
    }

    /** A title starts above the first column; a name for a group does not, unless the header below leaves that to it. */
    private static boolean isUpper(List<String> row, List<String> lower) {
        int first = IntStream.range(0, row.size())
                .filter(i -> !(row.get(i) + lower.get(i)).isEmpty())
                .findFirst()
                .orElse(0);
        return (row.get(first).isEmpty()
                        || lower.get(first).isEmpty()
                        || row.get(first).equals(lower.get(first)))
                && row.stream().noneMatch(Numbers::looksLikeValue)
                && IntStream.range(first + 1, row.size())
                        .anyMatch(i -> !row.get(i).isEmpty() && !lower.get(i).isEmpty());
    }

    /** @param parts takes the two names that each was joined from */
    private static List<String> join(List<String> above, List<String> below, Map<Integer, List<String>> parts) {
        List<String> names = new ArrayList<>();
        String over = "";
        for (int column = 0; column < above.size(); column++) {
            String upper = above.get(column);
            String lower = below.get(column);
            boolean spans = upper.isEmpty() && !lower.isEmpty() && !Seasons.isHeader(over) && !Seasons.isHeader(lower);
            over = spans ? over : upper;
            if (over.isEmpty() || lower.isEmpty() || over.equals(lower)) {
                names.add(lower.isEmpty() ? over : lower);
            } else {
                boolean bare = UNIT.matcher(lower).matches() && !lower.matches(".*[(\\[].*");
                names.add(over + (bare ? " (" + lower + ")" : " " + lower));
                parts.put(column, List.of(lower, over));
            }
        }
        return names;
    }
}
