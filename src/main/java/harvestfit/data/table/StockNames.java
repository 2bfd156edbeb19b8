package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Role;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the stocks that some tables name.
 *
 * @param dated the tables that have seasons
 * @param keys how many columns name a stock
 */
record StockNames(List<TableRows> dated, int keys, List<String> notes) {
    /** The names without those of totals, once the tables of settings are known to use the same ones. */
    Set<String> checkedAgainst(List<TableRows> settings) {
        Set<String> names = new LinkedHashSet<>();
        dated.stream()
                .filter(rows -> rows.part().by().size() == keys)
                .forEach(rows -> names.addAll(rows.byStock().keySet()));
        InputException.require(
                !names.isEmpty(), "No table with a role has the column that --by names. Check its name.");
        Set<String> known = Set.copyOf(names);
        StockTotals.of(names, this::line, notes::add).forEach(names::remove);
        settings.forEach(table -> checkNames(table, known, names));
        return names;
    }

    private Optional<Line> line(String name, Role role) {
        List<String> labels =
                List.of((name + " / ".repeat(keys)).split(" / ", -1)).subList(0, keys);
        return dated.stream()
                .filter(rows -> !rows.part().by().isEmpty())
                .flatMap(rows -> rows.part().variables().stream()
                        .filter(variable -> variable.role() == role)
                        .map(variable -> new Line(
                                keys == 1 ? List.of(name) : labels,
                                rows.reader().roughly(variable, rows.of(name)))))
                .findFirst();
    }

    /** A setting for an unknown stock, beside a stock that lacks the setting, is most likely one name spelt in two ways. */
    private void checkNames(TableRows settings, Set<String> known, Set<String> stocks) {
        if (settings.part().by().isEmpty()) {
            return;
        }
        String file = settings.part().page().file();
        List<String> unknown = settings.byStock().keySet().stream()
                .filter(name -> !known.contains(name))
                .toList();
        List<String> lacking = stocks.stream()
                .filter(name -> !settings.byStock().containsKey(name))
                .toList();
        InputException.require(
                unknown.isEmpty() || lacking.isEmpty(),
                file + " has a row for " + Account.quoted(unknown) + ", which no other table names, and has none for "
                        + Account.quoted(lacking) + ". Spell each name alike in all the tables, or delete the row.");
        if (!unknown.isEmpty()) {
            notes.add("The rows of " + Account.quoted(unknown) + " in " + file
                    + " are left out because no other table names them.");
        }
    }
}
