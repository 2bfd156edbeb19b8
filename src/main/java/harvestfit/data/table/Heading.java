package harvestfit.data.table;

import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.source.Grid;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One column of one of the tables that a run reads.
 *
 * @param name its header, with that of its table before it where several tables share the header
 */
record Heading(Tab page, int column, String name) {
    /**
     * One file, or one sheet.
     *
     * @param title what tells it from the others: the name of its sheet or file
     */
    record Tab(Grid grid, Frame frame, String title, RoughNumbers numbers) {
        static Tab of(Grid grid, Frame frame, String title) {
            return new Tab(grid, frame, title, new RoughNumbers(frame, grid.delimiter()));
        }

        String file() {
            return frame instanceof JoinedTables joined ? joined.files() : grid.name();
        }

        /** What its title says that it holds, as with JABBA's files. */
        Optional<Role> role() {
            List<String> words = List.of(
                    Names.fold(Names.inWords(title).replaceAll("[-\\d]", " ")).split(" ", -1));
            return words.contains("se") || words.contains("cv")
                    ? Optional.of(Role.INDEX_SE)
                    : Stream.of(Role.INDEX, Role.CATCH, Role.EFFORT, Role.COUNT)
                            .filter(role -> words.stream().anyMatch(role::recognises))
                            .findFirst();
        }
    }

    /** Every column that has a header. */
    static List<Heading> of(List<Tab> pages) {
        Map<String, Set<Tab>> owners = new HashMap<>();
        pages.stream()
                .filter(page -> !page.role().equals(Optional.of(Role.INDEX_SE)))
                .forEach(page -> page.frame
                        .headers()
                        .forEach(header -> owners.computeIfAbsent(header, key -> new HashSet<>())
                                .add(page)));
        List<Heading> all = new ArrayList<>();
        for (Tab page : pages) {
            List<String> headers = page.frame.headers();
            for (int column = 0; column < headers.size(); column++) {
                String header = headers.get(column);
                boolean shared = pages.size() > 1
                        && owners.getOrDefault(header, Set.of()).stream().anyMatch(other -> !other.equals(page));
                if (!header.isEmpty()) {
                    all.add(new Heading(page, column, shared ? page.title + " " + header : header));
                }
            }
        }
        return all;
    }

    String header() {
        return page.frame.headers().get(column);
    }

    String cell(int row) {
        return page.frame.cell(row, column);
    }

    String label(int row) {
        return page.frame.label(row, column);
    }

    boolean isNumeric() {
        return page.frame.isNumeric(column);
    }

    boolean isRun() {
        return Seasons.areRun(page.frame.firstCells(column));
    }

    /** By its whole header or else, under two rows, by the lower name, and by the upper one if the lower means nothing. */
    boolean isRecognised(Role role) {
        List<String> parts = page.frame.parts(column);
        return role.recognises(header())
                || parts.stream()
                        .filter(part -> Arrays.stream(Role.values()).anyMatch(any -> any.recognises(part)))
                        .limit(1)
                        .anyMatch(role::recognises);
    }

    /** The closest matches to a name that the user gave. */
    static List<Heading> matching(Collection<Heading> among, String name) {
        return Stream.<Predicate<Heading>>of(
                        one -> one.name.equals(name),
                        one -> Names.matches(one.name, name),
                        one -> Names.matches(one.header(), name),
                        one -> one.page.frame.parts(one.column).stream().anyMatch(part -> Names.matches(part, name)))
                .map(test -> among.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    static List<String> names(Collection<Heading> headings) {
        return headings.stream().map(Heading::name).toList();
    }

    String where(int row) {
        return Text.of("place.in-column", page.file(), page.frame.place(row, column), header());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Heading that && page.grid.equals(that.page.grid) && column == that.column;
    }

    @Override
    public int hashCode() {
        return 31 * page.grid.hashCode() + column;
    }

    boolean isHidden() {
        return page.frame.isColumnHidden(column);
    }

    /** Its number in a row, before the decimal mark is settled, or NaN. */
    double roughValue(int row) {
        return page.numbers.at(row, column);
    }

    /** Those of the first rows. */
    double[] sample() {
        return page.numbers.sample(column);
    }

    boolean holdsYears() {
        List<String> cells = page.frame.firstValues(column);
        return cells.stream().filter(Seasons::isYear).count() * 5 > cells.size() * 4L;
    }
}
