package harvestfit.data.table;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.source.Checksums;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;

/**
 * One stock's numbers from a program's arrays. Their roles are known, so no header is interpreted, but the seasons and the
 * values pass the checks that a file's cells do. It is immutable.
 */
public final class ArrayTable {
    /** The header of the seasons, by which a formula can read them. */
    public static final String TIME = "year";

    private static final String WHERE = "The arrays";

    /** The number of elements that every array must have. */
    private final int length;

    /** For each season from the first to the last, its place in the arrays, or -1 if they lack it. */
    private final int[] places;

    private final List<Remark> remarks;
    private final Series series;

    private ArrayTable(int length, int[] places, List<Remark> remarks, Series series) {
        this.length = length;
        this.places = places;
        this.remarks = remarks;
        this.series = series;
    }

    /** A table that has seasons, in any order, and no columns yet. */
    public static ArrayTable of(int[] seasons) {
        InputException.require(seasons.length > 0, "The array of seasons is empty. Give one element for each season.");
        for (int i = 0; i < seasons.length; i++) {
            if (seasons[i] < 0) {
                throw new InputException(where(TIME, i) + ": " + seasons[i]
                        + " is not a season. Give years, or number the seasons from 1.");
            }
        }
        SeriesChecks.checkOrder(seasons, i -> where(TIME, i));
        List<Remark> remarks = new ArrayList<>();
        int[] kept = SeriesChecks.withoutStrays(seasons, remarks::add);
        IntSummaryStatistics span = Arrays.stream(kept).map(i -> seasons[i]).summaryStatistics();
        SeriesChecks.checkSpan(WHERE, span);
        int[] places = new int[span.getMax() - span.getMin() + 1];
        Arrays.fill(places, -1);
        for (int i : kept) {
            int earlier = places[seasons[i] - span.getMin()];
            if (earlier >= 0) {
                throw new InputException("The season " + seasons[i] + " occurs twice, in the elements " + earlier
                        + " and " + i + ". If one of them is mistyped, correct it. Otherwise add them up first.");
            }
            places[seasons[i] - span.getMin()] = i;
        }
        return new ArrayTable(seasons.length, places, List.copyOf(remarks), Series.of(span.getMin(), List.of()));
    }

    private static String where(String name, int element) {
        return "The array '" + name + "', element " + element;
    }

    /** @param values one for each season, and NaN where it is missing */
    public ArrayTable with(Role role, String name, double[] values) {
        checkName(name);
        if (values.length != length) {
            throw new InputException("The array '" + name + "' has " + NumberText.count(values.length, "element")
                    + ", and that of the seasons has " + length
                    + ". Give one value for each season, and NaN where it is missing.");
        }
        double[] bySeason = new double[places.length];
        Arrays.setAll(bySeason, t -> places[t] < 0 ? Double.NaN : values[places[t]]);
        for (int t = 0; t < bySeason.length; t++) {
            checkValue(role, name, t, bySeason);
        }
        List<Column> columns = new ArrayList<>(series.columns());
        columns.add(Column.of(role, name, bySeason));
        columns.sort(Comparator.comparing(Column::role));
        return new ArrayTable(length, places, remarks, Series.of(series.time(0), columns));
    }

    /** Adds an index and its standard errors. The n-th column of errors belongs to the n-th index, so this index is placed before any index without errors. */
    public ArrayTable withIndex(String name, double[] values, double[] errors) {
        int place = series.all(Role.INDEX_SE).size();
        Series both = with(Role.INDEX, name, values).with(Role.INDEX_SE, name + " CV", errors).series;
        List<Column> indices = both.all(Role.INDEX);
        List<Column> columns = new ArrayList<>(both.columns());
        Column added = indices.get(indices.size() - 1);
        columns.remove(added);
        columns.add(both.columns().indexOf(indices.get(0)) + place, added);
        Series ordered = both.with(columns);
        SeriesChecks.checkErrors(WHERE, ordered);
        return new ArrayTable(length, places, remarks, ordered);
    }

    private void checkName(String name) {
        InputException.require(!name.isBlank(), "The name of an array is blank. Give it one, such as \"survey\".");
        if (name.equalsIgnoreCase(TIME) || headers().stream().anyMatch(name::equalsIgnoreCase)) {
            throw new InputException(
                    "The stock already has an array named '" + name + "'. Give each array once, under its own name.");
        }
    }

    private void checkValue(Role role, String name, int season, double[] values) {
        double value = values[season];
        if (Math.abs(value) >= Limits.NUMBER) {
            throw new InputException(where(name, places[season]) + ": " + value
                    + " is not a usable number. Correct it, or enter NaN for a missing value.");
        }
        MissingMarkers.check(
                role,
                value,
                values,
                new MissingMarkers.Cell(() -> where(name, places[season]), () -> NumberText.exact(value), false));
    }

    public List<String> headers() {
        return series.columns().stream().map(Column::name).toList();
    }

    private List<String> headers(Role role) {
        return series.all(role).stream().map(Column::name).toList();
    }

    /** Its one stock. A setting that says how a table is to be read cannot apply to arrays, and is refused. */
    public Dataset.Entry entry(TableOptions options) {
        InputException.require(
                !options.describesFile(),
                "The stock was made from arrays, so no setting can say how its table is read, or which of its rows"
                        + " make a stock. Leave out that setting, or use Stock.of with a table.");
        options.columns()
                .forEach((role, names) -> names.forEach(name -> {
                    if (headers(role).stream().noneMatch(header -> Names.matches(header, name))) {
                        throw InputException.unknown("array for the " + role.label() + " named", name, headers(role));
                    }
                }));
        return new Dataset.Entry("", Map.of(), told -> {
            remarks.forEach(told);
            SeriesChecks.check(WHERE, series, told);
            return series;
        });
    }

    /** The SHA-256 of the first season, the names and the numbers. */
    public String checksum() {
        MessageDigest digest = Checksums.sha256();
        for (Column column : series.columns()) {
            ByteBuffer numbers = ByteBuffer.allocate(Double.BYTES * column.length());
            numbers.asDoubleBuffer().put(column.toArray());
            digest.update((column.name() + "\t" + series.time(0) + "\t").getBytes(StandardCharsets.UTF_8));
            digest.update(numbers);
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
