package harvestfit.data.table;

import harvestfit.data.Role;
import java.util.ArrayList;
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

    /** A variable, and those that come with it: the upper end of a target, and the terms of a catch that is a sum. */
    static List<Variable> withDerived(Role role, List<Heading> columns) {
        List<Variable> all =
                new ArrayList<>(List.of(new Variable(role, String.join(" + ", Heading.names(columns)), columns)));
        if (role == Role.TARGET) {
            all.add(of(Role.TARGET_TOP, columns.get(0)));
        }
        if (role == Role.CATCH && columns.size() > 1) {
            columns.forEach(part -> all.add(of(Role.CATCH_PART, part)));
        }
        return all;
    }

    Heading first() {
        return columns.get(0);
    }
}
