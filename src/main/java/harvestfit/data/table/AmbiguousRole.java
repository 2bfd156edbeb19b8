package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Vocabulary;
import harvestfit.text.Names;
import harvestfit.text.Text;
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
            return new InputException(Text.of("column-role.same-header", files, role.noun(), Names.list(names)));
        }
        Question question = Question.of(Text.of("column-role.ask", role.noun()), role.key(), names);
        if (role == Role.CATCH && oneTable && names.size() > 2) {
            question = question.orSeveral(Text.of("column-role.add-ticked"), " + ");
        }
        if (role == Role.INDEX) {
            question = question.orSeveral(Text.of("column-role.use-ticked"), "")
                    .or(Text.of("column-role.use-all"), role.key(), names);
        }
        boolean addable = role == Role.CATCH
                && oneTable
                && ColumnSums.widest(free).isEmpty()
                && names.stream().noneMatch(Vocabulary.TOTAL::isIn);
        String sum = String.join(" + ", names);
        return new InputException(
                Text.of(
                        addable ? "column-role.ambiguous-or-sum" : "column-role.ambiguous",
                        files,
                        role.noun(),
                        Names.list(names),
                        role.label(),
                        sum),
                addable ? question.or(Text.of("column-role.their-sum"), role.key(), sum) : question);
    }
}
