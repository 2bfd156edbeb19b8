package harvestfit.data.table;

import harvestfit.data.NumberRange;
import harvestfit.data.Numbers;
import harvestfit.data.Role;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** Recognises the target and the area of a counted population, where the numbers bear out the header. */
final class SettingColumns {
    static final List<Role> ROLES = List.of(Role.TARGET, Role.AREA);

    private SettingColumns() {}

    /**
     * The one column among some that has a role, if there is one.
     *
     * @param variables those that have a role already, among them the count
     */
    static Optional<Heading> find(Role role, List<Heading> free, List<Variable> variables) {
        List<Heading> found = free.stream()
                .filter(column -> !column.isHidden() && column.isRecognised(role) && holdsAmounts(column))
                .filter(column -> role == Role.TARGET ? isLikeTheCount(column, variables) : isArea(column))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static List<String> cells(Heading column) {
        return column.page().frame().firstValues(column.column()).stream()
                .map(cell -> NumberRange.end(cell, Role.TARGET))
                .toList();
    }

    private static boolean holdsAmounts(Heading column) {
        return !cells(column).isEmpty() && cells(column).stream().allMatch(Numbers::looksLikeValue);
    }

    private static boolean isArea(Heading column) {
        return Arrays.stream(column.sample()).noneMatch(value -> value <= 0);
    }

    /** A target may also be one for the harvest. It is one for the count if it is nearer to the counts than to the catches. */
    private static boolean isLikeTheCount(Heading column, List<Variable> variables) {
        double target = level(
                column.isNumeric()
                        ? column.sample()
                        : cells(column).stream()
                                .mapToDouble(cell -> Numbers.typed(cell).orElse(Double.NaN))
                                .toArray());
        return !(distance(target, Role.CATCH, variables) < distance(target, Role.COUNT, variables));
    }

    private static double distance(double level, Role role, List<Variable> variables) {
        return Math.abs(Math.log(level
                / variables.stream()
                        .filter(variable -> variable.role() == role)
                        .flatMap(variable -> variable.columns().stream())
                        .mapToDouble(part -> level(part.sample()))
                        .sum()));
    }

    private static double level(double[] values) {
        return StatUtils.percentile(
                Arrays.stream(values).filter(value -> value > 0).toArray(), 50);
    }
}
