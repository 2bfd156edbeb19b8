package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds the stocks that some tables name.
 *
 * @param dated the tables that have seasons
 * @param keys how many columns name a stock
 * @param leftOut also takes each note on a name that is not taken as a stock
 */
record StockNames(List<TableRows> dated, int keys, Consumer<String> notes, Consumer<String> leftOut) {
    /** The names without those of totals, once the tables of settings are known to use the same ones. */
    Set<String> checkedAgainst(List<TableRows> settings) {
        Set<String> names = new LinkedHashSet<>();
        dated.stream()
                .filter(rows -> rows.part().by().size() == keys)
                .forEach(rows -> names.addAll(rows.byStock().keySet()));
        InputException.require(!names.isEmpty(), "stock-rows.no-key");
        Set<String> known = Set.copyOf(names);
        StockTotals.of(names, this::line, notes, notes.andThen(leftOut)).forEach(names::remove);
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
                "stock-rows.misspelt",
                file,
                Account.quoted(unknown),
                Account.quoted(lacking));
        if (!unknown.isEmpty()) {
            notes.andThen(leftOut).accept(Text.of("stock-rows.unknown", Account.quoted(unknown), file));
        }
    }
}
