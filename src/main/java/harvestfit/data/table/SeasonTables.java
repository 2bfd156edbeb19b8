package harvestfit.data.table;

import harvestfit.data.Column;
import harvestfit.data.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tech.tablesaw.aggregate.AggregateFunctions;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.joining.JoinType;

/** Sums and joins by season, in Tablesaw. Its tables are slow to start, so only a run that needs them comes here. */
final class SeasonTables {
    private static final String SEASON = "season";
    private static final String VALUE = "value";

    static {
        // Tablesaw's table and reader classes each start the other, so two threads that begin at either end deadlock.
        Table.create();
    }

    private SeasonTables() {}

    /** The sum of the values that each season has, from the first season on; NaN for one that has none. */
    static double[] sums(int[] seasons, double[] values, int first, int length) {
        Table rows = Table.create(IntColumn.create(SEASON, seasons), DoubleColumn.create(VALUE, values));
        rows = rows.where(rows.doubleColumn(VALUE).isNotMissing());
        double[] bySeason = new double[length];
        Arrays.fill(bySeason, Double.NaN);
        if (!rows.isEmpty()) {
            rows.summarize(VALUE, AggregateFunctions.sum)
                    .by(SEASON)
                    .forEach(row -> bySeason[row.getInt(0) - first] = row.getDouble(1));
        }
        return bySeason;
    }

    /** Every column over all the seasons that any of the series has. */
    static Series join(List<Series> parts) {
        int first = parts.stream().mapToInt(part -> part.time(0)).min().orElseThrow();
        int end =
                parts.stream().mapToInt(part -> part.time(part.length())).max().orElseThrow();
        Table joined = Table.create(IntColumn.indexColumn(SEASON, end - first, first));
        List<Column> columns = new ArrayList<>();
        for (Series part : parts) {
            Table own = Table.create(IntColumn.indexColumn(SEASON, part.length(), part.time(0)));
            for (Column column : part.columns()) {
                own.addColumns(DoubleColumn.create(VALUE + columns.size(), column.toArray()));
                columns.add(column);
            }
            joined = joined.joinOn(SEASON).with(own).type(JoinType.LEFT_OUTER).join();
        }
        Table whole = joined.sortOn(SEASON);
        return Series.of(
                first,
                IntStream.range(0, columns.size())
                        .mapToObj(i -> Column.of(
                                columns.get(i).role(),
                                columns.get(i).name(),
                                whole.doubleColumn(VALUE + i).asDoubleArray()))
                        .sorted(Comparator.comparing(Column::role))
                        .toList());
    }
}
