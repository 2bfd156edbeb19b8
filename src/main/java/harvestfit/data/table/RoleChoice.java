package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Numbers;
import harvestfit.data.Role;
import harvestfit.data.Vocabulary;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
    private final TableOptions options;
    private final String files;
    private final List<Heading> all;
    private final Assignment roles;
    private final PairColumns pairColumns;
    private final List<String> notes = new ArrayList<>();
    private final Map<Heading, Reason> explained = new HashMap<>();

    /** @param free the columns without a role, from which each is taken as it gets one */
    RoleChoice(TableOptions options, String files, List<Heading> all, Set<Heading> free) {
        this.options = options;
        this.files = files;
        this.all = all;
        roles = new Assignment(free, new ArrayList<>());
        pairColumns = new PairColumns(options, all, roles);
    }

    boolean holdsPairs() {
        return pairColumns.holdsPairs();
    }

    void takeNamed() {
        for (Role role : Role.values()) {
            for (String name : options.named(role)) {
                List<Heading> columns = new NamedColumns(files, all).of(name, role);
                for (Heading column : columns) {
                    InputException.require(roles.free().remove(column), "column-role.named-twice", column.header());
                }
                InputException.require(
                        columns.stream().map(Heading::page).distinct().count() == 1,
                        "column-role.sum-across-tables",
                        name);
                for (ColumnSums.Sum sum : ColumnSums.all(columns)) {
                    InputException.require(
                            Line.claim(sum.total().header()) != Line.Claim.TOTAL,
                            "column-role.total-and-parts",
                            sum.total().name(),
                            Account.quoted(Heading.names(sum.parts())));
                }
                roles.variables().addAll(Variable.withDerived(role, columns));
            }
        }
    }

    /** Makes a covariate of each column without a role that a formula names, and that passes a test. */
    private void takeMentioned(Predicate<Heading> test) {
        options.mentions().stream()
                .flatMap(mention -> roles.free().stream().filter(one -> mention.denotes(one.name())))
                .filter(test)
                .distinct()
                .toList()
                .forEach(one -> roles.assign(Role.COVARIATE, one));
    }

    /** @param time the main column of seasons of the first table, if it has one */
    List<Variable> recogniseRest(boolean severalTables, @Nullable Heading time) {
        if (options.rows().eachRow()) {
            countRows(time);
        }
        takeMentioned(one -> options.rows().eachColumn()
                || Arrays.stream(Role.values()).noneMatch(role -> !role.isSetting() && one.isRecognised(role)));
        if (options.rows().eachColumn()) {
            List<Heading> stocks = roles.numeric(one -> true);
            explained.putAll(StockTotals.among(stocks));
            stocks.stream().filter(one -> !explained.containsKey(one)).forEach(one -> roles.assign(Role.CATCH, one));
        } else {
            boolean pairs = holdsPairs();
            if (!pairs && !roles.has(Role.CATCH)) {
                recogniseSum();
            }
            for (Role role : Role.values()) {
                if (!roles.has(role)
                        && role != Role.COUNT
                        && !role.isSetting()
                        && (role == Role.COVARIATE
                                || (PairColumns.PAIR.contains(role) == pairs
                                        && options.recognised().contains(role)))) {
                    recognise(role, severalTables);
                }
            }
            recogniseCount(severalTables);
            recogniseLikelyIndex();
            recogniseSettings();
            pairColumns.recognisePartsOfRun();
            recogniseLoneCatch(pairs, time);
            pairColumns.recogniseAges();
            takeMentioned(one -> true);
        }
        if (!roles.has(Role.CATCH)
                && !mayBeUnhunted()
                && !(roles.has(Role.SPAWNERS) && (roles.has(Role.RECRUITS) || roles.has(Role.RETURNS_AT_AGE)))) {
            throw noCatch();
        }
        roles.variables().sort(Comparator.comparing(Variable::role));
        return List.copyOf(roles.variables());
    }

    private void countRows(@Nullable Heading time) {
        InputException.require(!roles.has(Role.CATCH) && time != null, "column-role.each-row");
        roles.variables().add(new Variable(Role.CATCH, "animals", List.of(Objects.requireNonNull(time))));
        roles.numeric(one -> one.page().equals(Objects.requireNonNull(time).page()))
                .forEach(one -> explained.put(one, Reason.of("left-out.measurement")));
    }

    private void recognise(Role role, boolean severalTables) {
        if (role == Role.INDEX_SE) {
            recogniseErrors(severalTables);
            return;
        }
        List<Heading> found = roles.recognised(role);
        // A table's title gives its columns a role only where no header in it does.
        Set<Heading.Tab> headed = found.stream().map(Heading::page).collect(Collectors.toSet());
        List<Heading> titled = severalTables
                ? roles.numeric(
                        one -> (!headed.contains(one.page()) || role.isMentioned(one.header()) || hasErrors(one))
                                && one.page().role().equals(Optional.of(role))
                                && Arrays.stream(Role.values())
                                        .noneMatch(other -> other != role && one.isRecognised(other))
                                && !Vocabulary.ERROR.isIn(one.header()))
                : List.of();
        boolean indices = role == Role.INDEX
                && (!titled.isEmpty()
                        || found.stream().map(Heading::page).distinct().count() == found.size());
        if (indices || found.isEmpty()) {
            found = Stream.concat(found.stream(), titled.stream()).distinct().toList();
        }
        // Under a header of two rows, each part of a total may be a stock, so there the user is asked.
        if (found.size() > 1
                && !indices
                && found.stream()
                        .allMatch(one -> one.page().frame().parts(one.column()).isEmpty())) {
            found = ColumnSums.principal(found).map(List::of).orElse(found);
        }
        if (found.size() > 1 && !indices) {
            throw new AmbiguousRole(files, roles.numeric(one -> true)).whichOf(found, role, headed.size() == 1);
        }
        found.forEach(one -> roles.assign(role, one));
    }

    /** A table of standard errors repeats the headers of the indices, which then come first, in the same order. */
    private void recogniseErrors(boolean severalTables) {
        int paired = 0;
        for (Variable index : roles.variables().stream()
                .filter(one -> one.role() == Role.INDEX && severalTables)
                .toList()) {
            for (Heading errors : roles.numeric(one -> one.page().role().equals(Optional.of(Role.INDEX_SE))
                    && one.header().equals(index.first().header()))) {
                roles.variables().remove(index);
                roles.variables().add(paired++, index);
                roles.assign(Role.INDEX_SE, errors);
            }
        }
    }

    /**
     * The only column of numbers is the catch, unless each row may be one animal. Beside pairs a catch is only for comparison,
     * so one that is unclear or untidy is left alone.
     */
    private void recogniseLoneCatch(boolean pairs, @Nullable Heading time) {
        if (roles.has(Role.CATCH) || mayBeUnhunted()) {
            return;
        }
        List<Heading> rest = pairs ? roles.recognised(Role.CATCH) : roles.numeric(one -> true);
        if (!pairs && time != null && mayListAnimals(time, rest.size() == 1 ? rest : List.of())) {
            throw new MissingCatch(files, all, rest).besideAnimals();
        }
        if (rest.size() != 1) {
            return;
        }
        Heading only = rest.get(0);
        if (pairs
                ? roles.has(Role.SPAWNERS)
                        && (!roles.has(Role.RECRUITS)
                                || only.page().frame().firstValues(only.column()).stream()
                                        .allMatch(Numbers::isPlain))
                : PairColumns.PAIR.stream().noneMatch(only::isRecognised)) {
            roles.assign(Role.CATCH, only);
        }
    }

    /** @param amounts the columns that are no labels */
    private boolean mayListAnimals(Heading time, List<Heading> amounts) {
        return RowKeys.of(time, IntStream.range(0, time.page().frame().rows()))
                .mayListAnimals(
                        time,
                        all.stream()
                                .filter(one ->
                                        one.page().equals(time.page()) && !one.equals(time) && !amounts.contains(one))
                                .toList());
    }

    /** Whether the user has named a count, and has not said when it was made in relation to a hunt. */
    private boolean mayBeUnhunted() {
        return roles.has(Role.COUNT) && !options.recognised().contains(Role.COUNT);
    }

    private InputException noCatch() {
        MissingCatch missing = new MissingCatch(files, all, roles.numeric(one -> true));
        return PairColumns.PAIR.stream()
                .filter(role -> roles.has(role) || !roles.recognised(role).isEmpty())
                .findFirst()
                .filter(half -> !missing.free().isEmpty())
                .map(half -> missing.besideHalfOfPair(half, roles.recognised(half)))
                .orElseGet(() -> missing.error(roles.has(Role.COUNT)));
    }

    /** Whether a table of standard errors has its header, as JABBA's files do for each index. */
    private boolean hasErrors(Heading column) {
        return all.stream()
                .anyMatch(one -> one.header().equals(column.header())
                        && one.page().role().equals(Optional.of(Role.INDEX_SE)));
    }

    private void recogniseLikelyIndex() {
        List<Heading> found = roles.numeric(one -> !one.isHidden()
                && !Vocabulary.ERROR.isIn(one.header())
                && (Vocabulary.LIKELY_INDEX.is(Names.stem(one.header())) || Role.isRate(one.header())));
        if (found.size() == 1
                && roles.has(Role.CATCH)
                && Stream.of(Role.INDEX, Role.COUNT, Role.EFFORT).noneMatch(roles::has)
                && !holdsPairs()
                && options.recognised().contains(Role.INDEX)) {
            roles.assign(Role.INDEX, found.get(0));
        }
    }

    /** A column of the population is the count of a herd where the user says when it was made, and else an index of last resort. */
    private void recogniseCount(boolean severalTables) {
        List<Heading> found = roles.recognised(Role.COUNT);
        if (options.recognised().contains(Role.COUNT)) {
            if (!roles.has(Role.COUNT) && options.named(Role.INDEX).isEmpty()) {
                recognise(Role.COUNT, severalTables);
                List<Heading> mentioning =
                        roles.numeric(one -> Role.COUNT.isMentioned(one.header()) && !one.isRecognised(Role.TARGET));
                if (!roles.has(Role.COUNT) && !roles.has(Role.INDEX) && mentioning.size() == 1) {
                    roles.assign(Role.COUNT, mentioning.get(0));
                }
            }
        } else if (found.size() == 1
                && roles.has(Role.CATCH)
                && !roles.has(Role.INDEX)
                && !roles.has(Role.COUNT)
                && !holdsPairs()
                && options.recognised().contains(Role.INDEX)) {
            roles.assign(Role.INDEX, found.get(0));
        }
    }

    private void recogniseSettings() {
        for (Role role : SettingColumns.ROLES) {
            if (roles.has(Role.COUNT)
                    && !roles.has(role)
                    && !mayBeUnhunted()
                    && options.recognised().contains(role)) {
                SettingColumns.find(role, List.copyOf(roles.free()), roles.variables())
                        .ifPresent(one -> roles.assign(role, one));
            }
        }
    }

    /** The reasons for the columns that were considered for a role, and refused it. */
    Map<Heading, Reason> explained() {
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
        List<Heading> named = roles.recognised(Role.CATCH);
        List<Heading> open = roles.numeric(one -> Arrays.stream(Role.values())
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
                        roles.assign(Role.CATCH, sum.total());
                        notes.add(Text.of(
                                "column-role.sum-is-catch",
                                sum.total().name(),
                                Names.list(Heading.names(sum.parts()))));
                    });
        }
    }
}
