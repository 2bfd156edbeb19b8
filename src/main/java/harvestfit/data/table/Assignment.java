package harvestfit.data.table;

import harvestfit.data.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The roles that columns have so far.
 *
 * @param free the columns without a role, from which each is taken as it gets one
 */
record Assignment(Set<Heading> free, List<Variable> variables) {
    List<Heading> numeric(Predicate<Heading> test) {
        return free.stream().filter(one -> test.test(one) && one.isNumeric()).toList();
    }

    void assign(Role role, Heading column) {
        free.remove(column);
        variables.addAll(Variable.withDerived(role, List.of(column)));
    }

    boolean has(Role role) {
        return variables.stream().anyMatch(one -> one.role() == role);
    }

    /** A hidden column is passed over, for any in view whose header speaks of the same. */
    List<Heading> recognised(Role role) {
        List<Heading> found = byHeader(role);
        List<Heading> inView = found.stream().filter(one -> !one.isHidden()).toList();
        if (found.isEmpty() || !inView.isEmpty()) {
            return inView;
        }
        return numeric(one -> !one.isHidden() && role.isMentioned(one.header()));
    }

    private List<Heading> byHeader(Role role) {
        return numeric(one -> one.isRecognised(role)
                && !(one.name().length() > one.header().length()
                        && one.page().role().equals(Optional.of(Role.INDEX_SE))));
    }
}
