package harvestfit.data.table;

import harvestfit.data.Flags;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with a row for each measure, such as Year, Metric, Value, turned so that each measure is a column.
 *
 * @param keys the columns of the table that still name a row: the season, and any stock
 * @param sources for each row, that of the table which holds each measure, or -1
 */
record Measures(Frame table, List<String> headers, List<Integer> keys, int valueColumn, List<int[]> sources)
        implements Frame {
    private static final int MOST = 40;

    /** The table itself, unless it has one column of numbers, and one whose cells are names that have a role. */
    static Frame of(Frame table, TableOptions options, List<String> notes) {
        List<String> headers = table.headers();
        List<Integer> named = IntStream.range(0, headers.size())
                .filter(column -> !headers.get(column).isEmpty())
                .boxed()
                .toList();
        List<Integer> open = named.stream()
                .filter(column -> !Seasons.isMentioned(headers.get(column))
                        && !Flags.isHeader(headers.get(column))
                        && !options.knows(headers.get(column)))
                .toList();
        List<Integer> numeric = open.stream().filter(table::isNumeric).toList();
        if (numeric.size() != 1 || named.stream().anyMatch(column -> Role.CATCH.recognises(headers.get(column)))) {
            return table;
        }
        int value = numeric.get(0);
        int[] rows = IntStream.range(0, table.rows())
                .filter(row -> !table.cell(row, value).isEmpty())
                .toArray();
        for (int column : open) {
            List<String> names = column == value
                    ? List.of()
                    : Arrays.stream(rows)
                            .mapToObj(row -> table.label(row, column))
                            .distinct()
                            .limit(MOST + 1L)
                            .toList();
            // Under --sum, landings and discards are parts of one catch, unless another measure stands beside them.
            if (names.size() > 1
                    && names.size() <= MOST
                    && names.stream().filter(options::knows).count()
                            > (options.rows().sum() ? 1 : 0)) {
                notes.add("Each '" + headers.get(column) + "' was read as a column of its own.");
                return turned(
                        table,
                        rows,
                        named.stream()
                                .filter(other -> other != column && other != value)
                                .toList(),
                        column,
                        value,
                        names);
            }
        }
        return table;
    }

    private static Frame turned(
            Frame table, int[] rows, List<Integer> others, int measure, int value, List<String> names) {
        List<String> shown = new ArrayList<>(names);
        List<Integer> keys = new ArrayList<>();
        for (int column : others) {
            String header = table.headers().get(column);
            Map<String, Set<String>> held = Arrays.stream(rows)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            row -> table.label(row, measure),
                            Collectors.mapping(row -> table.label(row, column), Collectors.toSet())));
            boolean ofMeasure = held.values().stream().allMatch(cells -> cells.size() == 1)
                    && held.values().stream().distinct().count() > 1;
            if (ofMeasure && (Vocabulary.UNITS.is(header) || Vocabulary.UNIT.is(header))) {
                shown.replaceAll(name -> name
                        + Objects.requireNonNull(held.get(name)).stream()
                                .filter(unit -> !unit.isEmpty())
                                .map(unit -> " (" + unit + ")")
                                .findFirst()
                                .orElse(""));
            } else if (!ofMeasure && !Flags.isHeader(header) && !Vocabulary.REMARK.is(header)) {
                keys.add(column);
            }
        }
        Map<List<String>, int[]> open = new HashMap<>();
        List<int[]> sources = new ArrayList<>();
        for (int row : rows) {
            List<String> key =
                    keys.stream().map(column -> table.label(row, column)).toList();
            int place = names.indexOf(table.label(row, measure));
            int[] source = open.get(key);
            // A measure that comes again starts a new row, which the checks on repeated seasons then meet.
            if (source == null || source[place] >= 0) {
                source = IntStream.range(0, names.size()).map(i -> -1).toArray();
                open.put(key, source);
                sources.add(source);
            }
            source[place] = row;
        }
        return new Measures(
                table,
                Stream.concat(keys.stream().map(table.headers()::get), shown.stream())
                        .toList(),
                keys,
                value,
                sources);
    }

    @Override
    public int rows() {
        return sources.size();
    }

    private int anySource(int row) {
        return Arrays.stream(sources.get(row)).max().orElseThrow();
    }

    @Override
    public String cell(int row, int column) {
        if (column < keys.size()) {
            return table.label(anySource(row), keys.get(column));
        }
        int source = column < headers.size() ? sources.get(row)[column - keys.size()] : -1;
        return source < 0 ? "" : table.cell(source, valueColumn);
    }

    @Override
    public String place(int row, int column) {
        int source = column < keys.size() ? -1 : sources.get(row)[column - keys.size()];
        return source < 0 ? table.place(anySource(row), 0) : table.place(source, valueColumn);
    }

    @Override
    public boolean isRowHidden(int row) {
        return Arrays.stream(sources.get(row)).anyMatch(source -> source >= 0 && table.isRowHidden(source));
    }
}
