package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that the user names, alone or as a sum. */
record NamedColumns(String files, List<Heading> all) {
    /** One column, or the terms of a sum. */
    List<Heading> of(String name, Role role) {
        return terms(name).orElse(List.of(name)).stream()
                .map(term -> find(term, role))
                .toList();
    }

    /** The columns that a name adds up. A plus may also be part of a header. */
    private Optional<List<String>> terms(String name) {
        if (!Heading.matching(all, name).isEmpty()) {
            return Optional.of(List.of(name));
        }
        return IntStream.range(0, name.length())
                .filter(at -> name.charAt(at) == '+'
                        && !Heading.matching(all, name.substring(0, at).strip()).isEmpty())
                .boxed()
                .flatMap(at -> terms(name.substring(at + 1).strip()).stream()
                        .map(rest -> Stream.concat(
                                        Stream.of(name.substring(0, at).strip()), rest.stream())
                                .toList()))
                .findFirst();
    }

    private Heading find(String name, Role role) {
        List<Heading> found = Heading.matching(all, name);
        if (found.isEmpty()) {
            throw InputException.unknown(Text.of("sought.column", files), name, Heading.names(all));
        }
        if (found.size() > 1) {
            throw new InputException(
                    Text.of("column-role.several-listed", files, found.size(), name, Names.list(Heading.names(found))),
                    Question.of(Text.of("column-role.ask", role.noun()), role.key(), Heading.names(found)));
        }

        return found.get(0);
    }
}
