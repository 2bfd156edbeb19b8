package harvestfit.data.table;

import harvestfit.data.Agreement;
import harvestfit.data.Role;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the names among many stocks that are totals or means of the others, and so are no stocks. */
final class StockTotals {
    /** The roles whose numbers add up over stocks. The first that the table has is searched, and the rest must agree. */
    private static final List<Role> ADDED = List.of(Role.CATCH, Role.COUNT, Role.SPAWNERS, Role.RECRUITS);

    private StockTotals() {}

    /**
     * The names to leave out.
     *
     * @param lines a stock's numbers in a role, by its name; empty where no table has that role
     * @param kept takes the note on a name that is a stock although it resembles a total
     * @param dropped takes the note on a name that is left out
     */
    static List<String> of(
            Collection<String> names,
            BiFunction<String, Role, Optional<Line>> lines,
            Consumer<String> kept,
            Consumer<String> dropped) {
        List<Role> roles = ADDED.stream()
                .filter(role -> names.size() > 1
                        && lines.apply(names.iterator().next(), role).isPresent())
                .toList();
        if (roles.isEmpty()) {
            return List.of();
        }
        Map<Line, String> named = new HashMap<>();
        List<Line> searched = new ArrayList<>();
        for (String name : names) {
            searched.add(lines.apply(name, roles.get(0)).orElseThrow());
            named.put(searched.get(searched.size() - 1), name);
        }
        BiFunction<Line, Role, Line> inRole = (line, role) ->
                lines.apply(Objects.requireNonNull(named.get(line)), role).orElseThrow();
        List<String> leftOut = new ArrayList<>();
        for (Summaries.Finding finding : Summaries.of(
                searched,
                (line, parts) -> roles.stream().skip(1).allMatch(role -> {
                    Agreement sum = inRole.apply(line, role)
                            .withSum(
                                    parts.stream()
                                            .map(part -> inRole.apply(part, role))
                                            .toList(),
                                    0);
                    return sum.compared() == 0 || sum.isRough();
                }))) {
            String name = Objects.requireNonNull(named.get(finding.line()));
            if (finding.kind().isLeftOut()) {
                leftOut.add(name);
                dropped.accept(Account.rowsLeftOut(name, finding.reason()));
            } else {
                kept.accept(Text.of(
                        finding.kind() == Summaries.Kind.MISNAMED ? "stock-rows.not-a-total" : "stock-rows.near-total",
                        name));
            }
        }
        return leftOut;
    }

    /** The columns to leave out, each with its reason, where each column is the catch of one stock. */
    static Map<Heading, Reason> among(List<Heading> columns) {
        Map<Line, Heading> lines = new LinkedHashMap<>();
        for (Heading column : columns) {
            double[] values = column.sample();
            NavigableMap<Integer, Double> byRow = new TreeMap<>();
            IntStream.range(0, values.length)
                    .filter(row -> values[row] >= 0)
                    .forEach(row -> byRow.put(row, values[row]));
            lines.put(new Line(List.of(column.name()), byRow), column);
        }
        return Summaries.of(List.copyOf(lines.keySet()), (line, parts) -> true).stream()
                .filter(finding -> finding.kind().isLeftOut())
                .collect(Collectors.toMap(
                        finding -> Objects.requireNonNull(lines.get(finding.line())), Summaries.Finding::reason));
    }
}
