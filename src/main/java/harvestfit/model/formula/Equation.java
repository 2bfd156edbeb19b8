package harvestfit.model.formula;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.formula.Expression;
import harvestfit.formula.Formula;
import harvestfit.formula.Shift;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A formula with the meaning of each of its names.
 *
 * @param stockLetter the letter that stands for the stock: S, B or Z
 * @param seasonsLater what is subtracted from the year of a row to give the year that the formula reads. It is the mean
 *     age at return where the rows are years of return, because the formula reads brood years
 */
public record Equation(
        Formula formula, String stockLetter, Map<Expression.Name, Meaning> meanings, double seasonsLater) {
    public Equation dated(double later) {
        return new Equation(formula, stockLetter, meanings, later);
    }

    public enum Kind {
        STOCK,
        PARAMETER,
        COLUMN,
        /** The column of seasons, whose value is the year. */
        SEASON
    }

    /** @param name that of the parameter, or the whole header of the column */
    public record Meaning(Kind kind, String name) {}

    public Meaning meaning(Expression.Name name) {
        return Objects.requireNonNull(meanings.get(name));
    }

    /** Its names of one kind, once each, in the order in which they first appear. */
    public List<String> names(Kind kind) {
        return formula.uses().stream()
                .map(use -> meaning(use.name()))
                .filter(meaning -> meaning.kind == kind)
                .map(Meaning::name)
                .distinct()
                .toList();
    }

    /** The headers of the columns that it reads, with the column of seasons last. */
    public List<String> columns() {
        return Stream.concat(names(Kind.COLUMN).stream(), names(Kind.SEASON).stream())
                .toList();
    }

    public List<String> parameters() {
        return names(Kind.PARAMETER);
    }

    /** Whether it takes a value of some kind from the season before or after. */
    public boolean reads(Kind kind, Shift shift) {
        return meanings.entrySet().stream()
                .anyMatch(
                        entry -> entry.getValue().kind == kind && entry.getKey().shift() == shift);
    }

    /** Whether it takes a column's value from the season before or after. A column of spawners is the stock. */
    public boolean reads(Column column, Shift shift) {
        if (column.role() == Role.SPAWNERS) {
            return reads(Kind.STOCK, shift);
        }
        return meanings.entrySet().stream()
                .anyMatch(entry -> entry.getKey().shift() == shift
                        && entry.getValue().equals(new Meaning(Kind.COLUMN, column.name())));
    }

    /** Whether it takes any value from another season. */
    public boolean isShifted() {
        return meanings.keySet().stream().anyMatch(name -> name.shift() != Shift.NONE);
    }

    /** What a report must say of how its names are read. */
    public List<String> assumptions() {
        List<String> columns = columns();
        List<String> notes = new ArrayList<>();
        if (formula.tree() instanceof Expression.Call call) {
            notes.add(Text.of("formula.in-java", call.name()));
        }
        if (!columns.isEmpty()) {
            notes.add(Text.of("formula.at-means", Names.list(columns)));
        }
        return notes;
    }

    /** What a model that cannot leave out a season must say of the values that lie outside the table. */
    public List<String> assumptionsAtEnds() {
        return isShifted() ? List.of(Text.of("formula.at-ends")) : List.of();
    }

    /** The formula in its standard spacing. */
    public String text() {
        return formula.tree().text();
    }
}
