package harvestfit.data.table;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.source.Checksums;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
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

    /** The seasons as they were given. Every array must have as many elements. */
    private final int[] seasons;

    /** For each season from the first to the last, its place in the arrays, or -1 if they lack it. */
    private final int[] places;

    private final Series series;

    private ArrayTable(int[] seasons, int[] places, Series series) {
        this.seasons = seasons;
        this.places = places;
        this.series = series;
    }

    /** A table that has seasons, in any order, and no columns yet. */
    public static ArrayTable of(int[] seasons) {
        InputException.require(seasons.length > 0, "arrays.no-seasons");
        for (int i = 0; i < seasons.length; i++) {
            if (seasons[i] < 0) {
                throw new InputException(Text.of("arrays.not-a-season", where(TIME, i), seasons[i]));
            }
        }
        SeriesChecks.checkOrder(seasons, i -> where(TIME, i));
        // The user is told of seasons far from the others when the stock is read, since only then is the language
        // known.
        int[] kept = SeriesChecks.withoutStrays(seasons, remark -> {});
        IntSummaryStatistics span = Arrays.stream(kept).map(i -> seasons[i]).summaryStatistics();
        SeriesChecks.checkSpan(Text.of("arrays.all"), span);
        int[] places = new int[span.getMax() - span.getMin() + 1];
        Arrays.fill(places, -1);
        for (int i : kept) {
            int earlier = places[seasons[i] - span.getMin()];
            if (earlier >= 0) {
                throw new InputException(Text.of("arrays.season-twice", seasons[i], earlier, i));
            }
            places[seasons[i] - span.getMin()] = i;
        }
        return new ArrayTable(seasons.clone(), places, Series.of(span.getMin(), List.of()));
    }

    private static String where(String name, int element) {
        return Text.of("arrays.element", name, element);
    }

    /** @param values one for each season, and NaN where it is missing */
    public ArrayTable with(Role role, String name, double[] values) {
        checkName(name);
        if (values.length != seasons.length) {
            throw new InputException(Text.of("arrays.other-length", name, values.length, seasons.length));
        }
        double[] bySeason = new double[places.length];
        Arrays.setAll(bySeason, t -> places[t] < 0 ? Double.NaN : values[places[t]]);
        for (int t = 0; t < bySeason.length; t++) {
            checkValue(role, name, t, bySeason);
        }
        List<Column> columns = new ArrayList<>(series.columns());
        columns.add(Column.of(role, name, bySeason));
        columns.sort(Comparator.comparing(Column::role));
        return new ArrayTable(seasons, places, Series.of(series.time(0), columns));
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
        SeriesChecks.checkErrors(Text.of("arrays.all"), ordered);
        return new ArrayTable(seasons, places, ordered);
    }

    private void checkName(String name) {
        InputException.require(!name.isBlank(), "arrays.blank-name");
        if (name.equalsIgnoreCase(TIME) || headers().stream().anyMatch(name::equalsIgnoreCase)) {
            throw new InputException(Text.of("arrays.name-twice", name));
        }
    }

    private void checkValue(Role role, String name, int season, double[] values) {
        double value = values[season];
        if (Math.abs(value) >= Limits.NUMBER) {
            throw new InputException(
                    Text.of("arrays.not-a-number", where(name, places[season]), String.valueOf(value)));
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
        InputException.require(!options.describesFile(), "arrays.no-table");
        options.columns()
                .forEach((role, names) -> names.forEach(name -> {
                    if (headers(role).stream().noneMatch(header -> Names.matches(header, name))) {
                        throw InputException.unknown(Text.of("sought.array", role.noun()), name, headers(role));
                    }
                }));
        return new Dataset.Entry("", Map.of(), Map.of(), told -> {
            SeriesChecks.withoutStrays(seasons, told);
            SeriesChecks.check(Text.of("arrays.all"), series, told);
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
