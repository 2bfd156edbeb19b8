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
                        .or(() -> variable.role() == Role.CATCH ? inColumn(table, rows[0]) : Optional.empty())
                        .ifPresent(unit -> units.put(variable.name(), unit));
            }
        }
        return Map.copyOf(units);
    }

    /** A column headed "Unit" may name units of management, so its cell must then be a known measure. */
    private static Optional<String> inColumn(TableRows table, int row) {
        return table.part().others().stream()
                .filter(column -> Vocabulary.UNITS.isIn(column.header())
                        || (Vocabulary.UNIT.isIn(column.header()) && Units.isMeasure(column.label(row))))
                .map(column -> column.label(row))
                .filter(unit -> !unit.isEmpty())
                .findFirst();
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
