package harvestfit.data.table;

import harvestfit.data.Numbers;
import harvestfit.data.Seasons;
import harvestfit.data.source.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Joins a header of two rows, in which a name above may stand over several columns. */
final class TwoRowHeader {
    private static final Pattern UNIT = Pattern.compile(
            "(?iu)[(\\[].*[)\\]]|(in )?(1000 |'?000 ?|thousand )?(t|kg|kt|mt|tonnes|tons|days|numbers?|thousands?|millions?|т|шт\\.?)|.+/.+|%");

    private TwoRowHeader() {}

    /** The table under two rows of which one was taken for the header, if the other belongs to it too. */
    static Optional<SeasonsDown> around(Grid grid, int header) {
        if (grid.delimiter() == Grid.SPACES) {
            return Optional.empty();
        }
        List<String> own = grid.row(header);
        if (header + 2 < grid.rows() && isLower(own, grid.row(header + 1), grid.row(header + 2))) {
            return Optional.of(join(grid, header));
        }
        return header > 0 && grid.line(header - 1) == grid.line(header) - 1 && isUpper(grid.row(header - 1), own)
                ? Optional.of(join(grid, header - 1))
                : Optional.empty();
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

    private static SeasonsDown join(Grid grid, int top) {
        List<String> names = new ArrayList<>();
        Map<Integer, List<String>> parts = new HashMap<>();
        String over = "";
        for (int column = 0; column < grid.columns(); column++) {
            String upper = grid.cell(top, column);
            String lower = grid.cell(top + 1, column);
            boolean spans = upper.isEmpty() && !lower.isEmpty() && !Seasons.isHeader(over) && !Seasons.isHeader(lower);
            over = spans ? over : upper;
            if (over.isEmpty() || lower.isEmpty() || over.equals(lower)) {
                names.add(lower.isEmpty() ? over : lower);
            } else {
                boolean bare = UNIT.matcher(lower).matches() && !lower.matches("[(\\[].*");
                names.add(over + (bare ? " (" + lower + ")" : " " + lower));
                parts.put(column, List.of(lower, over));
            }
        }
        return new SeasonsDown(grid, top + 1, names, parts);
    }
}
