package harvestfit.data.table;

import harvestfit.data.Role;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Files or sheets that hold a catch under the same headers, read as one table. They may be newer seasons, or each a stock: their titles become a column, by which they can be told apart.
 *
 * @param starts each of them, by its first row here
 */
record JoinedTables(List<String> headers, NavigableMap<Integer, Part> starts, int rows) implements Frame {
    /** @param columns where it has each of the headers */
    record Part(Heading.Tab page, int[] columns) {}

    /** The pages, with any that are alike made one. */
    static List<Heading.Tab> of(List<Heading.Tab> pages, TableOptions options, Consumer<String> notes) {
        Map<Object, List<Heading.Tab>> alike = pages.stream()
                .collect(Collectors.groupingBy(
                        page -> mayJoin(page, options)
                                ? page.frame().headers().stream()
                                        .filter(header -> !header.isEmpty())
                                        .map(Names::fold)
                                        .sorted()
                                        .toList()
                                : page.grid(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream()
                .map(same -> same.size() == 1 ? same.get(0) : joined(same, notes))
                .toList();
    }

    /** A user who names a column by its table's title has told the tables apart already. */
    private static boolean mayJoin(Heading.Tab page, TableOptions options) {
        List<String> headers = page.frame().headers().stream()
                .filter(header -> !header.isEmpty())
                .toList();
        return !options.rows().eachColumn()
                && headers.stream().map(Names::fold).distinct().count() == headers.size()
                && headers.stream()
                        .noneMatch(header -> header.equalsIgnoreCase(StackedTables.COLUMN)
                                || options.names(page.title() + " " + header))
                && headers.stream()
                        .anyMatch(header -> Stream.of(Role.CATCH, Role.RECRUITS)
                                .anyMatch(role -> role.recognises(header)
                                        || options.named(role).stream()
                                                .flatMap(name -> Stream.of(name.split("\\+", -1)))
                                                .anyMatch(name -> Names.matches(header, name))));
    }

    private static Heading.Tab joined(List<Heading.Tab> same, Consumer<String> notes) {
        Heading.Tab first = same.get(0);
        List<String> headers = first.frame().headers().stream()
                .filter(header -> !header.isEmpty())
                .toList();
        NavigableMap<Integer, Part> starts = new TreeMap<>();
        int rows = 0;
        for (Heading.Tab page : same) {
            List<String> own = page.frame().headers().stream().map(Names::fold).toList();
            starts.put(
                    rows,
                    new Part(
                            page,
                            headers.stream()
                                    .map(Names::fold)
                                    .mapToInt(own::indexOf)
                                    .toArray()));
            rows += page.frame().rows();
        }
        notes.accept(Text.of(
                "layout.same-headers",
                Names.list(same.stream().map(Heading.Tab::title).toList())));
        return Heading.Tab.of(
                first.grid(),
                new JoinedTables(
                        Stream.concat(Stream.of(StackedTables.COLUMN), headers.stream())
                                .toList(),
                        starts,
                        rows),
                first.title());
    }

    String files() {
        return Account.joined(
                starts.values().stream().map(part -> part.page.file()).distinct());
    }

    private Part part(int row) {
        return starts.floorEntry(row).getValue();
    }

    private int within(int row) {
        return row - starts.floorKey(row);
    }

    @Override
    public String cell(int row, int column) {
        if (column >= headers.size()) {
            return part(row).page.frame().cell(within(row), column - 1);
        }
        return column == 0
                ? part(row).page.title()
                : part(row).page.frame().cell(within(row), part(row).columns[column - 1]);
    }

    @Override
    public String label(int row, int column) {
        return column == 0 ? cell(row, 0) : part(row).page.frame().label(within(row), part(row).columns[column - 1]);
    }

    @Override
    public String place(int row, int column) {
        int own = part(row).columns[Math.max(0, Math.min(column, headers.size() - 1) - 1)];
        return Text.of("place.of-table", part(row).page.frame().place(within(row), own), cell(row, 0));
    }

    @Override
    public boolean isRowHidden(int row) {
        return part(row).page.frame().isRowHidden(within(row));
    }

    /** A row with a cell too many would shift its values, as in a table by itself. */
    @Override
    public boolean overflows(int row) {
        return part(row).page.frame().overflows(within(row));
    }

    @Override
    public Stream<Account.Origin> origins(int row) {
        return part(row)
                .page
                .frame()
                .origins(within(row))
                .map(origin -> new Account.Origin(origin.isColumn(), origin.number(), cell(row, 0)));
    }
}
