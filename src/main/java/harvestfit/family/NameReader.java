package harvestfit.family;

import harvestfit.config.Config;
import harvestfit.config.Formulas;
import harvestfit.data.Column;
import harvestfit.data.Limits;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.formula.Expression;
import harvestfit.formula.Formula;
import harvestfit.formula.Shift;
import harvestfit.model.formula.Equation;
import harvestfit.text.Text;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Decides what each name in a formula stands for in one stock's series: the stock, a column, or else a parameter. */
record NameReader(Config config, Formulas formulas, Series series) {
    Equation read(Formula formula, String letter) {
        Map<Expression.Name, Equation.Meaning> meanings = new HashMap<>();
        formula.uses().forEach(use -> meanings.put(use.name(), meaning(formula, use, letter)));
        Equation equation = new Equation(formula, letter, Map.copyOf(meanings), 0);
        if (equation.names(Equation.Kind.STOCK).isEmpty()) {
            throw formula.fault("lacks-" + letter);
        }
        if (equation.parameters().size() > Limits.FORMULA_PARAMETERS) {
            throw formula.fault("too-many-parameters", equation.parameters().size(), Limits.FORMULA_PARAMETERS);
        }
        return equation;
    }

    private Equation.Meaning meaning(Formula formula, Formula.Use use, String letter) {
        Expression.Name name = use.name();
        if (name.is(letter)) {
            return stock(formula, use, letter);
        }
        Equation.Meaning parameter = new Equation.Meaning(Equation.Kind.PARAMETER, name.name());
        if (formulas.isDeclared(name)) {
            return parameter;
        }
        Optional<Column> column = series.columns().stream()
                .filter(one -> name.mention().denotes(one.name()))
                .min(Comparator.comparing(one -> !one.name().equals(name.name())));
        if (column.isPresent()) {
            return column.get().role() == Role.SPAWNERS
                    ? stock(formula, use, letter)
                    : driver(formula, use, column.get());
        }
        String time = config.data().time();
        if (time != null && !series.columns().isEmpty() && name.mention().denotes(time)) {
            return new Equation.Meaning(Equation.Kind.SEASON, time);
        }
        if (name.mention().mustBeColumn()) {
            throw formula.fault(use, "column-not-read", name.name());
        }
        return parameter;
    }

    private static Equation.Meaning stock(Formula formula, Formula.Use use, String letter) {
        Shift shift = use.name().shift();
        if (shift == Shift.NEXT || (shift == Shift.PREVIOUS && letter.equals(Formulas.BEFORE_HARVEST))) {
            throw formula.fault(use, "stock-shifted", use.name().text());
        }
        return new Equation.Meaning(Equation.Kind.STOCK, letter);
    }

    private Equation.Meaning driver(Formula formula, Formula.Use use, Column column) {
        if (column.role() != Role.COVARIATE && column.role() != Role.EFFORT) {
            throw formula.fault(
                    use,
                    "column-has-role",
                    column.name(),
                    Text.name(column.role().label()));
        }
        if (config.data().isLogCovariate(column.name())) {
            throw formula.fault(use, "column-logged", column.name(), use.name().text());
        }
        return new Equation.Meaning(Equation.Kind.COLUMN, column.name());
    }
}
