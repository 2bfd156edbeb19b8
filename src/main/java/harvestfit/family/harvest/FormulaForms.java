package harvestfit.family.harvest;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.family.Equations;
import harvestfit.family.Form;
import harvestfit.model.formula.Equation;
import harvestfit.text.Language;
import harvestfit.text.Names;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The least-squares forms of a harvest model whose growth or catch, or both, the user wrote. */
record FormulaForms(HarvestForms builtIn, Equations equations) {
    List<Form> all() {
        if (equations.growth().isEmpty()) {
            return withBuiltInGrowth();
        }
        InputException.require(builtIn.config().model().agesOrOne().equals(List.of(1)), "formula.ages");
        return IntStream.range(0, equations.growth().size())
                .boxed()
                .flatMap(place -> shapes(
                                new HarvestForm.Written(equations.growth().get(place), equations.take(), 0))
                        .map(shape -> new Form(
                                        HarvestForms.label(equations.label(place), false, shape.drift()),
                                        shape.drift() ? Form.Purpose.CANDIDATE : Form.Purpose.WRITTEN,
                                        builtIn.build(shape),
                                        List.of())
                                .selectedBy(equations.flag(place) + " --drift " + (shape.drift() ? "on" : "off"))))
                .toList();
    }

    /** A column that is a covariate only because the formula for the catch names it has no effect on growth. Such columns come last. */
    private List<Form> withBuiltInGrowth() {
        Equation take = Objects.requireNonNull(equations.take());
        List<String> named = builtIn.config().data().covariates();
        int acting = (int) builtIn.series().all(Role.COVARIATE).stream()
                .map(Column::name)
                .takeWhile(column -> !take.names(Equation.Kind.COLUMN).contains(column)
                        || named.stream().anyMatch(name -> Names.matches(column, name)))
                .count();
        return shapes(new HarvestForm.Written(null, take, acting))
                .filter(shape ->
                        acting > 0 || shape.effect() == builtIn.effects().get(0))
                .map(builtIn::form)
                .map(form -> new Form(
                                form.label() + ", " + Language.ENGLISH.say("name.variant.catch-by-formula"),
                                Form.Purpose.CANDIDATE,
                                form.model(),
                                List.of())
                        .selectedBy(form.flags()))
                .toList();
    }

    private Stream<HarvestForm> shapes(HarvestForm.Written written) {
        return builtIn.shapes(builtIn.base()).stream()
                .map(shape -> shape.with(written))
                .distinct();
    }
}
