package harvestfit.data.table;

import harvestfit.data.AgeClass;
import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.data.Numbers;
import harvestfit.data.Role;
import harvestfit.data.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the columns that hold values their roles: first as the user names them, and then by their headers. */
final class RoleChoice {
    private static final Set<Role> PAIR = EnumSet.of(Role.SPAWNERS, Role.RECRUITS);

    private final TableOptions options;
    private final String files;
    private final List<Heading> all;
    private final Set<Heading> free;
    private final List<Variable> variables = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<Heading, String> explained = new HashMap<>();

    /** @param free the columns without a role, from which each is taken as it gets one */
    RoleChoice(TableOptions options, String files, List<Heading> all, Set<Heading> free) {
        this.options = options;
        this.files = files;
        this.all = all;
        this.free = free;
    }

    void takeNamed() {
        for (Role role : Role.values()) {
            for (String name : options.named(role)) {
                List<Heading> columns = new NamedColumns(files, all).of(name, role);
                for (Heading column : columns) {
                    InputException.require(
                            free.remove(column),
                            "The column '" + column.header() + "' is named twice. Give it one role.");
                }
                InputException.require(
                        columns.stream().map(Heading::page).distinct().count() == 1,
                        "The columns of '" + name + "' are in different tables. Add up only those of one.");
                variables.addAll(Variable.withDerived(role, columns));
            }
        }
    }

    /** Whether the columns are spawners and their recruits. */
    boolean holdsPairs() {
        return PAIR.stream().anyMatch(this::has)
                || !options.recognised().contains(Role.CATCH)
                || (Stream.of(Role.CATCH, Role.INDEX, Role.EFFORT).noneMatch(this::has)
                        && options.recognised().containsAll(PAIR)
                        && !recognised(Role.SPAWNERS).isEmpty()
                        && (!recognised(Role.RECRUITS).isEmpty()
                                || has(Role.RETURNS_AT_AGE)
                                || !ageClasses().isEmpty()
                                || isCatchAndEscapement()));
    }

    /** The two add up to the run. Other words for spawners, such as "stock", may as well mean a survey. */
    private boolean isCatchAndEscapement() {
        return recognised(Role.CATCH).size() == 1
                && recognised(Role.INDEX).isEmpty()
                && recognised(Role.EFFORT).isEmpty()
                && recognised(Role.SPAWNERS).stream()
                        .anyMatch(one -> Names.fold(Names.stem(one.header()))
                                .matches("(.* )?(escapement|spawners|производители)"));
    }

    /** Makes a covariate of each column without a role that a formula names, and that passes a test. */
    private void takeMentioned(Predicate<Heading> test) {
        options.mentions().stream()
                .flatMap(mention -> free.stream().filter(one -> mention.denotes(one.name())))
                .filter(test)
                .distinct()
                .toList()
                .forEach(one -> assign(Role.COVARIATE, one));
    }

    /** @param time the main column of seasons of the first table, if it has one */
    List<Variable> recogniseRest(boolean severalTables, @Nullable Heading time) {
        if (options.rows().eachRow()) {
            InputException.require(
                    !has(Role.CATCH) && time != null,
                    "--each-row counts the rows of each season as its catch. Give it a column of seasons, and leave out --catch.");
            variables.add(new Variable(Role.CATCH, "animals", List.of(Objects.requireNonNull(time))));
        }
        takeMentioned(one -> options.rows().eachColumn()
                || Arrays.stream(Role.values()).noneMatch(role -> !role.isSetting() && one.isRecognised(role)));
        if (options.rows().eachColumn()) {
            List<Heading> stocks = numeric(one -> true);
            explained.putAll(StockTotals.among(stocks));
            stocks.stream().filter(one -> !explained.containsKey(one)).forEach(one -> assign(Role.CATCH, one));
        } else {
            boolean pairs = holdsPairs();
            if (!pairs && !has(Role.CATCH)) {
                recogniseSum();
            }
            for (Role role : Role.values()) {
                if (!has(role)
                        && role != Role.COUNT
                        && !role.isSetting()
                        && (role == Role.COVARIATE
                                || (PAIR.contains(role) == pairs
                                        && options.recognised().contains(role)))) {
                    recognise(role, severalTables);
                }
            }
            recogniseCount(severalTables);
            recogniseLikelyIndex();
            recogniseSettings();
            recognisePartsOfRun();
            recogniseLoneCatch(pairs, time);
            recogniseAges();
            takeMentioned(one -> true);
        }
        if (!has(Role.CATCH)
                && !mayBeUnhunted()
                && !(has(Role.SPAWNERS) && (has(Role.RECRUITS) || has(Role.RETURNS_AT_AGE)))) {
            throw noCatch();
        }
        variables.sort(Comparator.comparing(Variable::role));
        return List.copyOf(variables);
    }

    private void recognise(Role role, boolean severalTables) {
        if (role == Role.INDEX_SE) {
            recogniseErrors(severalTables);
            return;
        }
        List<Heading> found = recognised(role);
        // A table's title gives its columns a role only where no header in it does.
        Set<Heading.Tab> headed = found.stream().map(Heading::page).collect(Collectors.toSet());
        List<Heading> titled = severalTables
                ? numeric(one -> (!headed.contains(one.page()) || role.isMentioned(one.header()) || hasErrors(one))
                        && one.page().role().equals(Optional.of(role))
                        && Arrays.stream(Role.values()).noneMatch(other -> other != role && one.isRecognised(other))
                        && !Vocabulary.ERROR.isIn(one.header()))
                : List.of();
        boolean indices = role == Role.INDEX
                && (!titled.isEmpty()
                        || found.stream().map(Heading::page).distinct().count() == found.size());
        if (indices || found.isEmpty()) {
            found = Stream.concat(found.stream(), titled.stream()).distinct().toList();
        }
        // Under a header of two rows, the parts of a total may be areas that are each a stock, so there the user is
        // asked.
        if (found.size() > 1
                && !indices
                && found.stream()
                        .allMatch(one -> one.page().frame().parts(one.column()).isEmpty())) {
            found = ColumnSums.principal(found).map(List::of).orElse(found);
        }
        if (found.size() > 1 && !indices) {
            throw new AmbiguousRole(files, numeric(one -> true)).whichOf(found, role, headed.size() == 1);
        }
        found.forEach(one -> assign(role, one));
    }

    /** A table of standard errors repeats the headers of the indices, which then come first, in the same order. */
    private void recogniseErrors(boolean severalTables) {
        int paired = 0;
        for (Variable index : variables.stream()
                .filter(one -> one.role() == Role.INDEX && severalTables)
                .toList()) {
            for (Heading errors : numeric(one -> one.page().role().equals(Optional.of(Role.INDEX_SE))
                    && one.header().equals(index.first().header()))) {
                variables.remove(index);
                variables.add(paired++, index);
                assign(Role.INDEX_SE, errors);
            }
        }
    }

    /**
     * The only column of numbers is the catch, unless each row may be one animal. Beside pairs a catch is only for comparison,
     * so one that is unclear or untidy is left alone.
     */
    private void recogniseLoneCatch(boolean pairs, @Nullable Heading time) {
        if (has(Role.CATCH) || mayBeUnhunted()) {
            return;
        }
        List<Heading> rest = pairs ? recognised(Role.CATCH) : numeric(one -> true);
        if (!pairs
                && time != null
                && RowKeys.of(time, IntStream.range(0, time.page().frame().rows()))
                        .areIrregular(all.stream()
                                .filter(one -> one.page().equals(time.page()) && !one.equals(time))
                                .toList())) {
            throw new MissingCatch(files, all, rest).besideAnimals();
        }
        if (rest.size() != 1) {
            return;
        }
        Heading only = rest.get(0);
        if (pairs
                ? has(Role.SPAWNERS)
                        && (!has(Role.RECRUITS)
                                || only.page().frame().firstValues(only.column()).stream()
                                        .allMatch(Numbers::isPlain))
                : PAIR.stream().noneMatch(only::isRecognised)) {
            assign(Role.CATCH, only);
        }
    }

    /** Whether the user has named a count, and has not said when it was made in relation to a hunt. */
    private boolean mayBeUnhunted() {
        return has(Role.COUNT) && !options.recognised().contains(Role.COUNT);
    }

    /** A run whose catch is in several columns, such as commercial and sport, is the sum of these and the spawners. */
    private void recognisePartsOfRun() {
        if (has(Role.CATCH) || !has(Role.SPAWNERS) || !has(Role.RECRUITS) || free.isEmpty()) {
            return;
        }
        List<Heading> pair = variables.stream()
                .filter(one -> PAIR.contains(one.role()))
                .sorted(Comparator.comparing(Variable::role))
                .map(Variable::first)
                .toList();
        ColumnSums.widest(all.stream()
                        .filter(one -> pair.contains(one) || (free.contains(one) && one.isNumeric()))
                        .toList())
                .filter(sum -> sum.total().equals(pair.get(1)) && sum.parts().contains(pair.get(0)))
                .map(sum -> sum.parts().stream().filter(free::contains).toList())
                .ifPresent(parts -> {
                    free.removeAll(parts);
                    variables.add(new Variable(Role.CATCH, String.join(" + ", Heading.names(parts)), parts));
                });
    }

    private void recogniseAges() {
        if (!has(Role.RETURNS_AT_AGE) && (!has(Role.INDEX) || has(Role.COVARIATE))) {
            ageClasses().forEach(one -> assign(Role.RETURNS_AT_AGE, one));
        }
    }

    /** The columns whose headers are ages, if two of them are a year apart. */
    private List<Heading> ageClasses() {
        List<Heading> ages = numeric(one -> options.recognised().contains(Role.RETURNS_AT_AGE)
                && AgeClass.of(one.header()).isPresent()
                && !one.header().matches("\\d+"));
        List<AgeClass> classes = Stream.concat(ages.stream(), variables.stream().map(Variable::first))
                .flatMap(one -> AgeClass.of(one.header()).stream())
                .toList();
        return classes.stream().anyMatch(one -> classes.contains(one.younger())) ? ages : List.of();
    }

    private InputException noCatch() {
        MissingCatch missing = new MissingCatch(files, all, numeric(one -> true));
        return PAIR.stream()
                .filter(role -> has(role) || !recognised(role).isEmpty())
                .findFirst()
                .filter(half -> !missing.free().isEmpty())
                .map(half -> missing.besideHalfOfPair(half, recognised(half)))
                .orElseGet(() -> missing.error(has(Role.COUNT)));
    }

    /** A hidden column is passed over, for any in view whose header speaks of the same. */
    private List<Heading> recognised(Role role) {
        List<Heading> found = byHeader(role);
        List<Heading> inView = found.stream().filter(one -> !one.isHidden()).toList();
        if (found.isEmpty() || !inView.isEmpty()) {
            return inView;
        }
        return numeric(one -> !one.isHidden() && role.isMentioned(one.header()));
    }

    /** Whether a table of standard errors has its header, as JABBA's files do for each index. */
    private boolean hasErrors(Heading column) {
        return all.stream()
                .anyMatch(one -> one.header().equals(column.header())
                        && one.page().role().equals(Optional.of(Role.INDEX_SE)));
    }

    private void recogniseLikelyIndex() {
        List<Heading> found = numeric(one -> !one.isHidden()
                && !Vocabulary.ERROR.isIn(one.header())
                && (Vocabulary.LIKELY_INDEX.is(Names.stem(one.header())) || Role.isRate(one.header())));
        if (found.size() == 1
                && has(Role.CATCH)
                && Stream.of(Role.INDEX, Role.COUNT, Role.EFFORT).noneMatch(this::has)
                && !holdsPairs()
                && options.recognised().contains(Role.INDEX)) {
            assign(Role.INDEX, found.get(0));
        }
    }

    private List<Heading> byHeader(Role role) {
        return numeric(one -> one.isRecognised(role)
                && !(one.name().length() > one.header().length()
                        && one.page().role().equals(Optional.of(Role.INDEX_SE))));
    }

    private List<Heading> numeric(Predicate<Heading> test) {
        return free.stream().filter(one -> test.test(one) && one.isNumeric()).toList();
    }

    private void assign(Role role, Heading column) {
        free.remove(column);
        variables.addAll(Variable.withDerived(role, List.of(column)));
    }

    private boolean has(Role role) {
        return variables.stream().anyMatch(one -> one.role() == role);
    }

    /** A column of the population is the count of a herd where the user says when it was made, and else an index of last resort. */
    private void recogniseCount(boolean severalTables) {
        List<Heading> found = recognised(Role.COUNT);
        if (options.recognised().contains(Role.COUNT)) {
            if (!has(Role.COUNT) && options.named(Role.INDEX).isEmpty()) {
                recognise(Role.COUNT, severalTables);
            }
        } else if (found.size() == 1
                && has(Role.CATCH)
                && !has(Role.INDEX)
                && !has(Role.COUNT)
                && !holdsPairs()
                && options.recognised().contains(Role.INDEX)) {
            assign(Role.INDEX, found.get(0));
        }
    }

    private void recogniseSettings() {
        for (Role role : SettingColumns.ROLES) {
            if (has(Role.COUNT)
                    && !has(role)
                    && !mayBeUnhunted()
                    && options.recognised().contains(role)) {
                SettingColumns.find(role, List.copyOf(free), variables).ifPresent(one -> assign(role, one));
            }
        }
    }

    /** The reasons for the columns that were considered for a role, and refused it. */
    Map<Heading, String> explained() {
        return Map.copyOf(explained);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /**
     * Where the headers name no catch or several, it is the column that the others add up to. Under a header of two rows the
     * parts may be areas, each a stock of its own, so there the user is asked.
     */
    private void recogniseSum() {
        List<Heading> named = recognised(Role.CATCH);
        List<Heading> open = numeric(one -> Arrays.stream(Role.values())
                .noneMatch(role -> role != Role.CATCH && role != Role.SPAWNERS && one.isRecognised(role)));
        boolean landingsAlone =
                named.size() == 1 && Vocabulary.LANDINGS.isIn(named.get(0).header());
        if (named.size() != 1 || landingsAlone) {
            ColumnSums.widest(open)
                    .filter(sum -> sum.total()
                            .page()
                            .frame()
                            .parts(sum.total().column())
                            .isEmpty())
                    .filter(sum -> named.stream()
                            .allMatch(one ->
                                    one.equals(sum.total()) || sum.parts().contains(one)))
                    .ifPresent(sum -> {
                        assign(Role.CATCH, sum.total());
                        notes.add("'" + sum.total().name() + "' is the sum of " + Names.list(Heading.names(sum.parts()))
                                + ", so it was taken as the catch.");
                    });
        }
    }
}
