package harvestfit.data.table;

import harvestfit.data.Limits;
import harvestfit.data.Seasons;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with a row for each stock and headers such as "Count 2012, Harvest 2012", turned so that its seasons run down.
 *
 * @param sources for each season, the column of the table that holds each of {@code headers}, or -1
 * @param filled the rows of the table that hold any dated value
 */
record SeasonsInHeaders(Frame table, List<String> headers, List<String> seasons, List<int[]> sources, int[] filled)
        implements Frame {
    private static final int FEWEST = 3;

    static Optional<Frame> of(Frame table, List<String> notes) {
        List<String> top = table.headers();
        Map<String, Map<String, Integer>> bySeason = new TreeMap<>();
        Set<String> dated = new LinkedHashSet<>();
        List<Integer> plain = new ArrayList<>();
        List<Integer> values = new ArrayList<>();
        for (int column = 0; column < top.size(); column++) {
            Optional<Map.Entry<String, String>> both = Seasons.inHeader(top.get(column))
                    .filter(one -> !one.getKey().isEmpty() && Seasons.isYear(one.getValue()));
            if (both.isEmpty()) {
                plain.add(column);
                continue;
            }
            dated.add(both.get().getKey());
            values.add(column);
            if (bySeason.computeIfAbsent(both.get().getValue(), key -> new HashMap<>())
                            .put(both.get().getKey(), column)
                    != null) {
                return Optional.empty();
            }
        }
        if (bySeason.size() < FEWEST
                || dated.size() * 2 > values.size()
                || plain.stream().map(top::get).anyMatch(Seasons::isMentioned)) {
            return Optional.empty();
        }
        notes.add(Text.of("layout.seasons-in-headers", Names.list(dated)));
        int[] filled = IntStream.range(0, table.rows())
                .filter(row -> values.stream()
                        .anyMatch(column -> !table.cell(row, column).isEmpty()))
                .toArray();
        Account.withoutValues(table, filled, notes);
        Limits.checkShape(filled.length * bySeason.size(), 0, Text.of("layout.turned-table"));
        return Optional.of(new SeasonsInHeaders(
                table,
                Stream.of(Stream.of("season"), plain.stream().map(top::get), dated.stream())
                        .flatMap(Function.identity())
                        .toList(),
                List.copyOf(bySeason.keySet()),
                bySeason.values().stream()
                        .map(columns -> Stream.of(
                                        Stream.of(-1),
                                        plain.stream(),
                                        dated.stream().map(name -> columns.getOrDefault(name, -1)))
                                .flatMap(Function.identity())
                                .mapToInt(Integer::intValue)
                                .toArray())
                        .toList(),
                filled));
    }

    @Override
    public int rows() {
        return filled.length * seasons.size();
    }

    private int source(int row, int column) {
        return column < headers.size() ? sources.get(row % seasons.size())[column] : -1;
    }

    @Override
    public String cell(int row, int column) {
        if (column == 0) {
            return seasons.get(row % seasons.size());
        }
        return source(row, column) < 0 ? "" : table.label(filled[row / seasons.size()], source(row, column));
    }

    @Override
    public String place(int row, int column) {
        return table.place(filled[row / seasons.size()], Math.max(0, source(row, column)));
    }

    @Override
    public boolean isRowHidden(int row) {
        return table.isRowHidden(filled[row / seasons.size()])
                || Arrays.stream(sources.get(row % seasons.size()))
                        .anyMatch(column -> column >= 0 && table.isColumnHidden(column));
    }

    @Override
    public Stream<Account.Origin> origins(int row) {
        return table.origins(filled[row / seasons.size()]);
    }
}
