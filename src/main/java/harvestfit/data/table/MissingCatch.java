package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.text.Names;
import java.util.List;

/**
 * The errors, with their questions, for a table in which nothing was found to fit.
 *
 * @param free the columns of numbers that have no role yet
 */
record MissingCatch(String files, List<Heading> all, List<Heading> free) {
    static final String ADD_UP = "Add up the ticked columns as the catch";

    /** For a table whose seasons have many rows that nothing tells apart. */
    InputException besideAnimals() {
        Question question = new Question(
                        files + " has several rows for each season, and no header names a catch. What is each row?")
                .or("Each row is one animal, so the catch is the number of rows", "data.each-row", true);
        for (String name : Heading.names(free)) {
            question = question.or("'" + name + "' is the catch of each row", Role.CATCH.key(), name);
        }
        return question.stop();
    }

    /** @param counted whether a column is the count already */
    InputException error(boolean counted) {
        String hint =
                "If the animals are counted and not hunted, name the count with --count, and do not give --counted.";
        if (free.isEmpty()) {
            return new InputException(files
                    + " has no column of numbers to take as the catch. It needs a row for each season below its header, with the catch as a number. "
                    + hint + columns());
        }
        List<String> names = Heading.names(free);
        Question question = Question.of("Which column is the catch?", Role.CATCH.key(), names)
                .orSeveral(ADD_UP, " + ")
                .or("Each column is the catch of one stock", "data.each-column", true);
        List<String> likely = names.stream().filter(Role.COUNT::isMentioned).toList();
        List<String> counts = likely.isEmpty() ? names : likely;
        for (String name : counted ? List.<String>of() : counts) {
            question = question.or(
                    "There is no catch, and '" + name + "' is a count of animals that are not hunted",
                    Role.COUNT.key(),
                    name);
        }
        return new InputException(
                files
                        + ": cannot tell which column is the catch. Name it with --catch, or several to add up as in --catch \"A + B\"; or name --spawners and --recruits; use --each-column if each is a stock. "
                        + hint + columns(),
                question);
    }

    /**
     * @param half the spawners or the recruits, whichever the table has
     * @param recognised the free columns whose headers have that role
     */
    InputException besideHalfOfPair(Role half, List<Heading> recognised) {
        Role lacking = half == Role.RECRUITS ? Role.SPAWNERS : Role.RECRUITS;
        String fault = files + " has " + half.label() + " but no " + lacking.label() + ", and these are not a catch.";
        Question question = Question.of(
                fault + " Which column holds the " + lacking.label() + "?",
                lacking.key(),
                Heading.names(
                        free.stream().filter(one -> !one.isRecognised(half)).toList()));
        for (Heading one : recognised) {
            question = question.or("None: take " + one.name() + " as the catch", Role.CATCH.key(), one.name());
        }
        return new InputException(
                fault + " Name them with --" + lacking.label() + ", or name a catch with --catch." + columns(),
                question);
    }

    private String columns() {
        return " The columns are: " + Names.list(Heading.names(all)) + ".";
    }
}
