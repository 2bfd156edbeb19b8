package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.text.Text;
import java.util.List;

/**
 * The errors, with their questions, for a table in which nothing was found to fit.
 *
 * @param free the columns of numbers that have no role yet
 */
record MissingCatch(String files, List<Heading> all, List<Heading> free) {
    /** For a table whose seasons have many rows that nothing tells apart. */
    InputException besideAnimals() {
        Question question = new Question(Text.of("no-catch.ask-rows", files))
                .or(Text.of("no-catch.each-row"), "data.each-row", true);
        for (String name : Heading.names(free)) {
            question = question.or(Text.of("no-catch.catch-of-row", name), Role.CATCH.key(), name);
        }
        return question.stop();
    }

    /** @param counted whether a column is the count already */
    InputException error(boolean counted) {
        String hint = " " + Text.of("no-catch.if-unhunted") + " " + Account.allColumns(all);
        if (free.isEmpty()) {
            return new InputException(Text.of("no-catch.no-numbers", files) + hint);
        }
        List<String> names = Heading.names(free);
        Question question = Question.of(Text.of("column-role.ask", Role.CATCH.noun()), Role.CATCH.key(), names)
                .orSeveral(Text.of("column-role.add-ticked"), " + ")
                .or(Text.of("no-catch.each-column"), "data.each-column", true);
        List<String> likely = names.stream().filter(Role.COUNT::isMentioned).toList();
        List<String> counts = likely.isEmpty() ? names : likely;
        for (String name : counted ? List.<String>of() : counts) {
            question = question.or(Text.of("no-catch.unhunted", name), Role.COUNT.key(), name);
        }
        return new InputException(Text.of("no-catch.unclear", files) + hint, question);
    }

    /**
     * @param half the spawners or the recruits, whichever the table has
     * @param recognised the free columns whose headers have that role
     */
    InputException besideHalfOfPair(Role half, List<Heading> recognised) {
        Role lacking = half == Role.RECRUITS ? Role.SPAWNERS : Role.RECRUITS;
        String fault = Text.of("no-catch.only", half, files);
        Question question = Question.of(
                fault + " " + Text.of("no-catch.ask", lacking),
                lacking.key(),
                Heading.names(
                        free.stream().filter(one -> !one.isRecognised(half)).toList()));
        for (Heading one : recognised) {
            question = question.or(Text.of("no-catch.take-as-catch", one.name()), Role.CATCH.key(), one.name());
        }
        return new InputException(
                fault + " " + Text.of("no-catch.name-half", lacking.label()) + " " + Account.allColumns(all), question);
    }
}
