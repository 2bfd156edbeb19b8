package harvestfit.data.table;

import harvestfit.data.Flags;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.Vocabulary;
import harvestfit.data.source.Grid;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with a row for each measure, such as Year, Metric, Value, turned so that each measure is a column. Tables that
 * stand one under another are such a table too, if each title names a measure.
 *
 * @param keys the columns of the table that still name a row: the season, and any stock
 * @param values the columns of the table that hold numbers
 * @param sources for each row, that of the table which holds each measure, or -1
 */
record Measures(Frame table, List<String> headers, List<Integer> keys, Values values, List<int[]> sources)
        implements Frame {
    private static final int MOST = 40;

    /** @param hasMain whether the first is the measure itself, and the others are its limits or its parts */
    record Values(List<Integer> columns, boolean hasMain) {}

    /** The table itself, unless it has one main column of numbers, and one whose cells are names that have a role. */
    static Frame of(Frame table, Grid grid, TableOptions options, List<String> notes) {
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
        if (numeric.isEmpty() || named.stream().anyMatch(column -> Role.CATCH.recognises(headers.get(column)))) {
            return table;
        }
        for (int column : open.stream().filter(one -> !numeric.contains(one)).toList()) {
            int[] rows = IntStream.range(0, table.rows())
                    .filter(row -> numeric.stream()
                            .anyMatch(value -> !table.cell(row, value).isEmpty()
                                    && !table.cell(row, value).equals(headers.get(value))))
                    .toArray();
            List<String> names = Arrays.stream(rows)
                    .mapToObj(row -> table.label(row, column))
                    .distinct()
                    .limit(MOST + 1L)
                    .toList();
            boolean titled = column == 0 && table instanceof StackedTables stacked && stacked.ofMeasures();
            // Under --sum, landings and discards are parts of one catch, unless another measure stands beside them.
            boolean measures = names.size() > 1
                    && names.size() <= MOST
                    && (names.stream().filter(options::knows).count()
                                    > (options.rows().sum() ? 1 : 0)
                            || titled);
            Optional<Integer> main = measures ? main(table, grid, numeric) : Optional.empty();
            if (main.isPresent() || (measures && titled)) {
                Values values = new Values(
                        Stream.concat(main.stream(), numeric.stream())
                                .distinct()
                                .toList(),
                        main.isPresent());
                notes.add(titled ? Text.of("layout.stacked-joined") : Text.of("layout.measures", headers.get(column)));
                Account.withoutValues(table, rows, notes);
                List<Integer> others = named.stream()
                        .filter(other -> other != column && !numeric.contains(other))
                        .toList();
                return turned(table, rows, others, column, values, names, notes);
            }
        }
        return table;
    }

    /** Whether each of some titles speaks of a different role, as "Spring count" and "Harvest" do. */
    static boolean haveRolesOfTheirOwn(List<String> titles) {
        return titles.size() > 1
                && titles.stream()
                                .flatMap(title -> role(title).stream())
                                .distinct()
                                .count()
                        == titles.size();
    }

    private static Optional<Role> role(String title) {
        List<Role> roles = Stream.of(Role.CATCH, Role.EFFORT, Role.INDEX, Role.COUNT)
                .filter(role -> role.isMentioned(title) && !Role.isRate(title))
                .toList();
        return Optional.of(roles).filter(found -> found.size() == 1).map(found -> found.get(0));
    }

    /** The column of which all the others are the errors, the limits or the parts, if there is one. */
    private static Optional<Integer> main(Frame table, Grid grid, List<Integer> numeric) {
        Heading.Tab page = Heading.Tab.of(grid, table, "");
        return ColumnSums.principal(numeric.stream()
                        .map(column -> new Heading(page, column, table.headers().get(column)))
                        .filter(column -> !Vocabulary.ERROR.isIn(column.header()))
                        .toList())
                .map(Heading::column);
    }

    private static Frame turned(
            Frame table,
            int[] rows,
            List<Integer> others,
            int measure,
            Values values,
            List<String> names,
            List<String> notes) {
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
            } else {
                notes.add(Account.columnsLeftOut(List.of(header), Reason.of("left-out.text")));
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
        List<String> headers =
                new ArrayList<>(keys.stream().map(table.headers()::get).toList());
        for (int i = 0; i < names.size(); i++) {
            for (int k = 0; k < values.columns.size(); k++) {
                headers.add(
                        k == 0 && values.hasMain
                                ? shown.get(i)
                                : names.get(i) + " " + table.headers().get(values.columns.get(k)));
            }
        }
        return new Measures(table, headers, keys, values, sources);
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
        int source = source(row, column);
        return source < 0 ? "" : table.cell(source, valueColumn(column));
    }

    private int source(int row, int column) {
        return column < keys.size() || column >= headers.size()
                ? -1
                : sources.get(row)[(column - keys.size()) / values.columns.size()];
    }

    private int valueColumn(int column) {
        return values.columns.get((column - keys.size()) % values.columns.size());
    }

    /** The title of a table gives its main column the role that it speaks of. */
    @Override
    public List<String> parts(int column) {
        return table instanceof StackedTables
                        && column >= keys.size()
                        && values.hasMain
                        && valueColumn(column) == values.columns.get(0)
                ? role(headers.get(column)).map(Role::label).stream().toList()
                : List.of();
    }

    @Override
    public Stream<Account.Origin> origins(int row) {
        return Arrays.stream(sources.get(row))
                .filter(source -> source >= 0)
                .boxed()
                .flatMap(table::origins);
    }

    @Override
    public String place(int row, int column) {
        int source = source(row, column);
        return source < 0 ? table.place(anySource(row), 0) : table.place(source, valueColumn(column));
    }

    @Override
    public boolean isRowHidden(int row) {
        return Arrays.stream(sources.get(row)).anyMatch(source -> source >= 0 && table.isRowHidden(source));
    }
}
