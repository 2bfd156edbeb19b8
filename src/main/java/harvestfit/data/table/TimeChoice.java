package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.Vocabulary;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a table's column of seasons, and any further one that only some of its columns go by, as in SPiCT's tables. */
final class TimeChoice {
    private static final Set<Role> MAY_HAVE_OWN = EnumSet.of(Role.INDEX, Role.INDEX_SE, Role.COVARIATE, Role.EFFORT);

    private TimeChoice() {}

    /**
     * The main column first. They are taken out of the free ones.
     *
     * @param optional whether the table may do without any
     */
    static List<Heading> of(List<Heading> headings, Set<Heading> free, @Nullable Heading named, boolean optional) {
        List<Heading> open = headings.stream().filter(free::contains).toList();
        List<Heading> mentioned = open.stream()
                .filter(one -> Seasons.isMentioned(one.header()) && one.holdsYears())
                .toList();
        // A catch belongs to the year in which it was taken, and not to the brood year of the fish.
        boolean caught = mentioned.stream().anyMatch(one -> !Seasons.isOfBroods(one.header()))
                && open.stream().noneMatch(one -> one.isRecognised(Role.SPAWNERS) || one.isRecognised(Role.RECRUITS))
                && !optional;
        Predicate<Heading> possible = one -> !caught || !Seasons.isOfBroods(one.header());
        List<Heading> found = named != null
                ? List.of(named)
                : main(
                        open.stream().filter(possible).toList(),
                        mentioned.stream().filter(possible).toList());
        if (found.isEmpty() && optional) {
            return List.of();
        }
        if (found.size() != 1) {
            throw unclear(headings, found.isEmpty() ? open : found);
        }
        List<Heading> times =
                Stream.concat(found.stream(), mentioned.stream()).distinct().toList();
        times.forEach(free::remove);
        return times;
    }

    private static List<Heading> main(List<Heading> open, List<Heading> mentioned) {
        List<Heading> titled = open.stream()
                .filter(one -> Vocabulary.SEASON.is(Names.stem(one.header())))
                .toList();
        if (titled.isEmpty()) {
            titled = open.stream()
                    .filter(one -> Seasons.isHeader(one.header()) && one.isNumeric())
                    .toList();
        }
        if (titled.size() == 1) {
            return titled;
        }
        List<Heading> runs = (titled.isEmpty() ? open : titled)
                .stream().filter(Heading::isRun).toList();
        List<Heading> found = runs.isEmpty() ? mentioned : runs;
        // Columns of seasons with values between them each head a block, and the first is the main one.
        return found.size() > 1
                        && mentioned.containsAll(found)
                        && found.get(1).column() > found.get(0).column() + 1
                ? found.subList(0, 1)
                : found;
    }

    /** The column of seasons that a variable goes by: the one named after it, or else the one that heads its block. */
    static Optional<Heading> owner(Variable variable, List<Heading> times, List<Variable> all) {
        if (times.size() < 2 || !MAY_HAVE_OWN.contains(variable.role())) {
            return times.stream().findFirst();
        }
        Heading value = variable.first();
        String own = Names.fold(Names.stem(value.header()));
        Optional<Heading> namesake = times.stream()
                .filter(time -> qualifier(time).equals(own.replaceFirst("^obs", "")))
                .findFirst();
        if (namesake.isPresent()) {
            return namesake;
        }
        int start = all.stream().mapToInt(one -> one.first().column()).min().orElse(0);
        boolean follow = times.stream().allMatch(time -> time.column() > start);
        Predicate<Heading> headsBlock = time -> time.equals(times.get(0))
                || (variable.role() != Role.COVARIATE
                        && Role.INDEX.recognises(qualifier(time))
                        && variable.role() != Role.EFFORT)
                || all.stream()
                        .anyMatch(one -> (one.first().column() > times.get(0).column())
                                == (one.first().column() < time.column()));
        return times.stream()
                .filter(headsBlock)
                .filter(time -> (time.column() > value.column()) == follow)
                .min(Comparator.comparingInt(time -> Math.abs(time.column() - value.column())))
                .or(() -> times.stream().findFirst());
    }

    /** "survey" of "survey year". */
    private static String qualifier(Heading time) {
        return Names.fold(time.header())
                .replaceAll("year|yr|season|time|date|\\bof\\b", "")
                .strip();
    }

    static InputException unclear(List<Heading> headings, List<Heading> candidates) {
        String file = headings.isEmpty()
                ? Text.of("place.the-table")
                : headings.get(0).page().file();
        return new InputException(
                Text.of("seasons-read.unclear", file) + " " + Account.allColumns(headings),
                Question.of(
                        Text.of("seasons-read.ask-column", file),
                        "data.time",
                        candidates.stream().map(Heading::header).toList()));
    }
}
