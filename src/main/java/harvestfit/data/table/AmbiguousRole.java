package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Vocabulary;
import harvestfit.text.Names;
import java.util.List;

/**
 * Asks which of several columns has a role.
 *
 * @param free the columns of numbers that have no role yet
 */
record AmbiguousRole(String files, List<Heading> free) {
    /** The error, with its question, for a role that several columns could have. */
    InputException whichOf(List<Heading> found, Role role, boolean oneTable) {
        List<String> names = Heading.names(found);
        if (names.stream().distinct().count() < names.size()) {
            return new InputException(files + " has several columns with the same header for the " + role.label() + ": "
                    + Names.list(names) + ". Give each a header of its own, or put each table in a file of its own.");
        }
        Question question = Question.of("Which column is the " + role.label() + "?", role.key(), names);
        if (role == Role.CATCH && oneTable && names.size() > 2) {
            question = question.orSeveral(MissingCatch.ADD_UP, " + ");
        }
        if (role == Role.INDEX) {
            question = question.orSeveral("Use the ticked columns", "").or("All of them", role.key(), names);
        }
        boolean addable = role == Role.CATCH
                && oneTable
                && ColumnSums.widest(free).isEmpty()
                && names.stream().noneMatch(Vocabulary.TOTAL::isIn);
        String sum = String.join(" + ", names);
        return new InputException(
                files + ": the " + role.label() + " could be any of " + Names.list(names) + ". Choose with --"
                        + role.label() + (addable ? ", or add them up with --catch \"" + sum + "\"." : "."),
                addable ? question.or("Their sum", role.key(), sum) : question);
    }
}
