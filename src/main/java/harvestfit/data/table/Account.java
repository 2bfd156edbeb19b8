package harvestfit.data.table;

import harvestfit.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words the list of what was used and what was left out. A reason is a phrase such as "as {a note|notes}", with its words for one item and for many. */
final class Account {
    /**
     * Where the user finds a row of a table in the file.
     *
     * @param isColumn whether it is a column there, because the seasons run across
     * @param table the title of its file or sheet where several were read as one, and else empty
     */
    record Origin(boolean isColumn, int number, String table) {
        static Origin row(int number) {
            return new Origin(false, number, "");
        }
    }

    private Account() {}

    /** Such as "Rows 1, 20 to 22 are left out as notes." */
    static String leftOut(Stream<Origin> origins, String reason) {
        String places = places(origins);
        return sentence(
                Character.toUpperCase(places.charAt(0)) + places.substring(1),
                places.matches("(row|column) [^;]*"),
                reason);
    }

    private static String sentence(String subject, boolean single, String reason) {
        return subject + (single ? " is" : " are") + " left out "
                + reason.replaceFirst("^as \\{([^|]*)\\|([^}]*)}", single ? "as $1" : "as $2") + ".";
    }

    /** Lists the rows that hold some text, and are not among those with values. */
    static void withoutValues(Frame table, int[] filled, List<String> notes) {
        int[] rest = IntStream.range(0, table.rows())
                .filter(row -> Arrays.binarySearch(filled, row) < 0)
                .filter(row -> IntStream.range(
                                table instanceof StackedTables ? 1 : 0,
                                table.headers().size())
                        .anyMatch(column -> !table.cell(row, column).isEmpty()))
                .toArray();
        if (rest.length > 0) {
            notes.add(leftOut(Arrays.stream(rest).boxed().flatMap(table::origins), "for lack of any value"));
        }
    }

    static String columnsLeftOut(Collection<String> headers, String reason) {
        return sentence(
                (headers.size() == 1 ? "The column " : "The columns ") + quoted(headers), headers.size() == 1, reason);
    }

    static String quoted(Collection<String> names) {
        return Names.list(names.stream().map(name -> "'" + name + "'").toList());
    }

    /** Such as "rows 2 to 17, 19". */
    static String places(Stream<Origin> origins) {
        Map<Origin, BitSet> byTable = new LinkedHashMap<>();
        origins.forEach(
                origin -> byTable.computeIfAbsent(new Origin(origin.isColumn, 0, origin.table), key -> new BitSet())
                        .set(origin.number));
        return byTable.entrySet().stream()
                .map(one -> (one.getKey().isColumn ? "column" : "row")
                        + (one.getValue().cardinality() > 1 ? "s " : " ")
                        + Names.list(ranges(one.getValue()))
                        + (one.getKey().table.isEmpty() ? "" : " of " + one.getKey().table))
                .collect(Collectors.joining("; "));
    }

    private static List<String> ranges(BitSet numbers) {
        List<String> ranges = new ArrayList<>();
        int from = numbers.nextSetBit(0);
        while (from >= 0) {
            int to = numbers.nextClearBit(from) - 1;
            String separator = to == from + 1 ? ", " : " to ";
            ranges.add(from == to ? String.valueOf(from) : from + separator + to);
            from = numbers.nextSetBit(to + 1);
        }
        return ranges;
    }
}
