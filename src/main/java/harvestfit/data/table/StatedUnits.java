package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Units;
import harvestfit.data.Vocabulary;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The units that a table states for one stock, where the stocks may differ: in the header of the stock's own table, if several
 * stand one under another, or in a column of units.
 */
final class StatedUnits {
    private StatedUnits() {}

    /** By the name of each variable that has one. */
    static Map<String, String> of(List<TableRows> tables, String stock) {
        Map<String, String> units = new HashMap<>();
        for (TableRows table : tables) {
            int[] rows = table.of(stock);
            for (Variable variable :
                    rows.length == 0 ? List.<Variable>of() : table.part().variables()) {
                Heading column = variable.first();
                Optional.of(Units.of(column.page().frame().header(rows[0], column.column())))
                        .filter(unit -> !unit.isEmpty())
                        .or(() -> inColumn(table, rows[0], variable.role()))
                        .ifPresent(unit -> units.put(variable.name(), unit));
            }
        }
        return Map.copyOf(units);
    }

    private static Optional<String> inColumn(TableRows table, int row, Role role) {
        return table.part().others().stream()
                .filter(column -> Vocabulary.UNITS.isIn(column.header()) || Vocabulary.UNIT.isIn(column.header()))
                .filter(column -> measured(column.header(), column.label(row)).contains(role))
                .map(column -> column.label(row))
                .findFirst();
    }

    /** The roles that a cell in a column of units applies to. An unknown word is taken as a unit only if the header clearly names units. */
    private static Set<Role> measured(String header, String cell) {
        if (Vocabulary.AREA_UNIT.isIn(cell)) {
            return Set.of(Role.AREA);
        }
        if (Vocabulary.NUMBER.isIn(cell)) {
            return Set.of(Role.CATCH, Role.COUNT);
        }
        boolean ofCatch = Units.isMeasure(cell) || (Vocabulary.UNITS.is(header) && cell.matches(".*\\p{L}.*"));
        return ofCatch ? Set.of(Role.CATCH) : Set.of();
    }

    /** Refuses a stock whose own rows stand under headers with different measures, since their numbers cannot be joined or added. */
    static void checkAlike(TableRows table, String stock) {
        for (Variable variable : table.part().variables()) {
            Heading column = variable.first();
            List<String> units = Arrays.stream(table.of(stock))
                    .mapToObj(row -> column.page().frame().header(row, column.column()))
                    .distinct()
                    .map(Units::of)
                    .filter(Units::isMeasure)
                    .toList();
            if (units.stream().map(Units::plain).distinct().count() > 1) {
                throw new InputException(Text.of(
                        "stated-units.differ",
                        table.part().page().file(),
                        Names.stem(variable.name()),
                        Names.list(units)));
            }
        }
    }
}
