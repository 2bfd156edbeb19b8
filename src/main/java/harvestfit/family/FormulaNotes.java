package harvestfit.family;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.formula.Equation;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells the user how the names in the formulas were read, and what of the table the formulas leave out. */
record FormulaNotes(Equations equations, Series series) {
    List<String> all() {
        List<String> notes = new ArrayList<>();
        for (Equation equation : equations.all()) {
            notes.add(names(equation));
            notes.addAll(possibleProducts(equation));
        }
        if (!equations.growth().isEmpty()) {
            unread(Role.COVARIATE).ifPresent(notes::add);
        }
        if (equations.take() != null) {
            unread(Role.EFFORT).ifPresent(notes::add);
        }
        return notes;
    }

    private static String names(Equation equation) {
        return Text.of(
                "formula.names",
                equation.text(),
                equation.stockLetter(),
                listed(equation.columns()),
                listed(equation.parameters()));
    }

    /** A paper prints r*B as rB. Typed so, it is a valid name, and the formula is fitted with another meaning. */
    private static List<String> possibleProducts(Equation equation) {
        String letter = equation.stockLetter();
        return equation.parameters().stream()
                .filter(name -> name.matches("\\p{Ll}[\\p{Ll}\\d]*" + letter))
                .map(name -> Text.of("formula.possible-product", name, name.substring(0, name.length() - 1), letter))
                .toList();
    }

    private static String listed(List<String> names) {
        return names.isEmpty() ? Text.of("formula.none") : String.join(", ", names);
    }

    private Optional<String> unread(Role role) {
        List<String> unread = series.all(role).stream()
                .map(Column::name)
                .filter(name -> equations.all().stream()
                        .noneMatch(one -> one.names(Equation.Kind.COLUMN).contains(name)))
                .toList();
        return unread.isEmpty() ? Optional.empty() : Optional.of(Text.of("formula.unread", Names.list(unread)));
    }
}
