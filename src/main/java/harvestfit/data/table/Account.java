package harvestfit.data.table;

import harvestfit.text.Names;
import harvestfit.text.Text;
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

/** Words the list of what was used and what was left out. */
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
    static String leftOut(Stream<Origin> origins, Reason reason) {
        List<Origin> all = origins.distinct().toList();
        String places = places(all.stream());
        return reason.sentence(Names.capital(places), all.size() == 1);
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
            notes.add(leftOut(Arrays.stream(rest).boxed().flatMap(table::origins), Reason.of("left-out.no-value")));
        }
    }

    static String columnsLeftOut(Collection<String> headers, Reason reason) {
        boolean single = headers.size() == 1;
        return reason.sentence(Text.of(single ? "place.named-column" : "place.named-columns", quoted(headers)), single);
    }

    /** Of all the rows that go by one name. */
    static String rowsLeftOut(String name, Reason reason) {
        return reason.sentence(Text.of("place.named-rows", name), false);
    }

    /** The sentence that lists the columns to choose from. */
    static String allColumns(List<Heading> columns) {
        return Text.of("column-role.all-columns", Names.list(Heading.names(columns)));
    }

    static String quoted(Collection<String> names) {
        return Names.list(
                names.stream().map(name -> Text.of("place.quoted", name)).toList());
    }

    /** Such as "a and b and c", for items that may hold commas of their own. */
    static String joined(Stream<String> items) {
        return Text.joined("series.and", items);
    }

    /** Such as "rows 2 to 17, 19". */
    static String places(Stream<Origin> origins) {
        Map<Origin, BitSet> byTable = new LinkedHashMap<>();
        origins.forEach(
                origin -> byTable.computeIfAbsent(new Origin(origin.isColumn, 0, origin.table), key -> new BitSet())
                        .set(origin.number));
        return byTable.entrySet().stream()
                .map(one -> placesLike(one.getKey(), one.getValue()))
                .collect(Collectors.joining("; "));
    }

    private static String placesLike(Origin kind, BitSet numbers) {
        String one = kind.isColumn ? "place.column" : "place.row";
        String several = kind.isColumn ? "place.columns" : "place.rows";
        String places = Text.of(numbers.cardinality() > 1 ? several : one, Names.list(ranges(numbers)));
        return kind.table.isEmpty() ? places : Text.of("place.of-table", places, kind.table);
    }

    private static List<String> ranges(BitSet numbers) {
        List<String> ranges = new ArrayList<>();
        int from = numbers.nextSetBit(0);
        while (from >= 0) {
            int to = numbers.nextClearBit(from) - 1;
            String range = to == from + 1 ? from + ", " + to : Text.of("place.range", from, to);
            ranges.add(from == to ? String.valueOf(from) : range);
            from = numbers.nextSetBit(to + 1);
        }
        return ranges;
    }
}
