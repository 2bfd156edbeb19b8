package harvestfit.data.table;

import harvestfit.data.Role;
import java.util.List;

/**
 * One series of a stock, and where it is read from.
 *
 * @param columns more than one where the user adds them up
 */
record Variable(Role role, String name, List<Heading> columns) {
    static Variable of(Role role, Heading column) {
        return new Variable(role, column.name(), List.of(column));
    }

    Heading first() {
        return columns.get(0);
    }
}
