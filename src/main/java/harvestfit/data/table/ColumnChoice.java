package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Which column of a frame has which role.
 *
 * @param by the column that names the stock, or -1
 * @param unused the headers of the columns that have no role
 */
record ColumnChoice(int time, int by, List<Assigned> values, List<String> unused) {
    record Assigned(Role role, int column) {}

    static ColumnChoice of(Frame frame, TableOptions options, String file) {
        return new Chooser(frame, options, file).choose();
    }

    String describe(List<String> headers) {
        StringJoiner text = new StringJoiner(", ", "Columns: ", ".");
        text.add("season = " + headers.get(time));
        if (by >= 0) {
            text.add("stock = " + headers.get(by));
        }
        text.add(Names.list(values.stream()
                .map(value -> value.role().label() + " = " + headers.get(value.column()))
                .toList()));
        return text + (unused.isEmpty() ? "" : " Not used: " + Names.list(unused) + ".");
    }

    private static final class Chooser {
        private final Frame frame;
        private final TableOptions options;
        private final String file;
        private final List<String> headers;
        private final Set<Integer> free = new TreeSet<>();
        private final List<Assigned> values = new ArrayList<>();

        Chooser(Frame frame, TableOptions options, String file) {
            this.frame = frame;
            this.options = options;
            this.file = file;
            headers = frame.headers();
            IntStream.range(0, headers.size())
                    .filter(i -> !headers.get(i).isEmpty())
                    .forEach(free::add);
        }

        ColumnChoice choose() {
            int by = options.by() == null ? -1 : take(options.by());
            for (Role role : Role.values()) {
                options.named(role).forEach(name -> values.add(new Assigned(role, take(name))));
            }
            int time = options.time() == null ? recogniseTime() : take(options.time());
            if (options.eachColumn()) {
                candidates(header -> !RowKinds.isTotal(header)).forEach(column -> assign(Role.CATCH, column));
            } else {
                recogniseRoles();
            }
            InputException.require(
                    has(Role.CATCH) || (has(Role.SPAWNERS) && has(Role.RECRUITS)),
                    file
                            + ": cannot tell which column is the catch. Name it with --catch, or name --spawners and --recruits;"
                            + " use --each-column if each is a stock. The columns are: " + Names.list(named()) + ".");
            values.sort(Comparator.comparing(Assigned::role));
            return new ColumnChoice(
                    time,
                    by,
                    List.copyOf(values),
                    free.stream().map(headers::get).toList());
        }

        private void recogniseRoles() {
            Set<Role> pair = EnumSet.of(Role.SPAWNERS, Role.RECRUITS);
            boolean pairNamed = pair.stream().anyMatch(this::has);
            boolean pairSeen = !has(Role.CATCH)
                    && !has(Role.INDEX)
                    && !has(Role.EFFORT)
                    && options.recognised().containsAll(pair)
                    && pair.stream()
                            .noneMatch(role -> candidates(role::recognises).isEmpty());
            boolean recruitsOnly =
                    pairNamed || pairSeen || !options.recognised().contains(Role.CATCH);
            for (Role role : Role.values()) {
                boolean fits = role == Role.COVARIATE
                        || (pair.contains(role) == recruitsOnly
                                && options.recognised().contains(role));
                List<Integer> found = fits && !has(role) ? candidates(role::recognises) : List.of();
                InputException.require(
                        found.size() < 2,
                        file + ": the " + role.label() + " could be any of "
                                + Names.list(found.stream().map(headers::get).toList()) + ". Choose with --"
                                + role.label() + ".");
                found.forEach(column -> assign(role, column));
            }
            List<Integer> rest = candidates(header -> true);
            if (!recruitsOnly && !has(Role.CATCH) && rest.size() == 1) {
                assign(Role.CATCH, rest.get(0));
            }
        }

        private int recogniseTime() {
            List<Integer> found =
                    free.stream().filter(i -> Seasons.isHeader(headers.get(i))).toList();
            if (found.size() != 1) {
                List<Integer> among = found.isEmpty() ? List.copyOf(free) : found;
                found = among.stream()
                        .filter(i -> Seasons.areRun(frame.firstCells(i)))
                        .toList();
            }
            InputException.require(
                    found.size() == 1,
                    file + ": cannot tell which column holds the seasons." + " Name it with --time. The columns are: "
                            + Names.list(named()) + ".");
            free.remove(found.get(0));
            return found.get(0);
        }

        private int take(String name) {
            List<Integer> found = IntStream.range(0, headers.size())
                    .filter(i -> headers.get(i).equals(name))
                    .boxed()
                    .toList();
            if (found.isEmpty()) {
                found = IntStream.range(0, headers.size())
                        .filter(i -> Names.matches(headers.get(i), name))
                        .boxed()
                        .toList();
            }
            if (found.isEmpty()) {
                throw InputException.unknown("column in " + file + " named", name, named());
            }
            InputException.require(
                    found.size() == 1,
                    file + " has " + found.size() + " columns that could be '" + name
                            + "'. Give the whole header, or rename one of them.");
            InputException.require(
                    free.remove(found.get(0)), "The column '" + name + "' is named twice. Give it one role.");
            return found.get(0);
        }

        private List<Integer> candidates(Predicate<String> header) {
            return free.stream()
                    .filter(i -> header.test(headers.get(i)) && frame.isNumeric(i))
                    .toList();
        }

        private void assign(Role role, int column) {
            free.remove(column);
            values.add(new Assigned(role, column));
        }

        private boolean has(Role role) {
            return values.stream().anyMatch(value -> value.role() == role);
        }

        private List<String> named() {
            return headers.stream().filter(header -> !header.isEmpty()).toList();
        }
    }
}
