package harvestfit.assessment.stock;

import harvestfit.config.Formulas;
import harvestfit.data.Mention;
import harvestfit.data.Question;
import harvestfit.data.table.Dataset;
import harvestfit.formula.Formula;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares the names in the formulas with the table's headers, so that a misspelt column is never fitted as a parameter. */
final class FormulaColumns {
    private FormulaColumns() {}

    static void check(Formulas formulas, Tables tables) {
        Dataset dataset = tables.dataset();
        List<String> used = Stream.concat(tables.timeHeader().stream(), tables.headers().stream())
                .distinct()
                .toList();
        List<String> others = dataset == null
                ? List.of()
                : Stream.concat(dataset.stockHeaders().stream(), dataset.unusedHeaders().stream())
                        .toList();
        for (Formula formula : formulas.all()) {
            formulas.openNames(formula).forEach(use -> check(formulas, formula, use, used, others));
        }
    }

    /** @param others the headers of the columns whose values are not read */
    private static void check(
            Formulas formulas, Formula formula, Formula.Use use, List<String> used, List<String> others) {
        Mention mention = use.name().mention();
        List<String> named = used.stream().filter(mention::denotes).toList();
        if (named.size() > 1 && !named.contains(mention.name())) {
            throw formula.fault(use, "ambiguous", mention.name(), Names.list(named));
        }
        if (!named.isEmpty()) {
            return;
        }
        if (others.stream().anyMatch(mention::denotes)) {
            throw formula.fault(use, "column-not-read", mention.name());
        }
        List<String> all = Stream.concat(used.stream(), others.stream()).toList();
        if (mention.mustBeColumn()) {
            throw formula.fault(
                    use,
                    all.isEmpty() ? "no-table" : "no-column",
                    mention.name(),
                    Names.nearest(mention.name(), all),
                    Names.list(all));
        }
        Optional<String> like = all.stream()
                .filter(mention::resembles)
                .min(Comparator.comparingInt(header -> Names.distance(Names.fold(mention.name()), Names.fold(header))));
        if (like.isPresent()) {
            throw formula.question(
                    use,
                    question(formulas, formula, mention.name(), like.get()),
                    "nearly-a-column",
                    mention.name(),
                    like.get(),
                    Formula.written(like.get()));
        }
    }

    private static Question question(Formulas formulas, Formula formula, String name, String header) {
        boolean ofTake = formula.equals(formulas.take());
        Object corrected = ofTake
                ? formula.naming(name, header)
                : formulas.growth().stream()
                        .map(one -> one.naming(name, header))
                        .toList();
        return new Question(Text.of("formula.ask", name, header))
                .or(Text.of("formula.ask.column", header), ofTake ? "model.take" : "model.growth", corrected)
                .or(Text.of("formula.ask.parameter"), "parameters.free", List.of(name));
    }
}
