package harvestfit.data.table;

import harvestfit.data.Flags;
import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.Vocabulary;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What every column of every table is for.
 *
 * @param parts the variables, grouped by the column of seasons that they go by
 * @param unused the columns that have no role, with the reason for each
 */
record ColumnChoice(List<Part> parts, List<Variable> variables, UnusedColumns unused, List<String> notes) {
    /**
     * Some variables of one table that share their seasons.
     *
     * @param time null for pairs of spawners and recruits that have no seasons
     * @param by none where the table holds for every stock
     * @param flags the column of flags that goes with a column of values
     * @param others the table's columns without a role, which may tell rows apart
     */
    record Part(
            Heading.Tab page,
            @Nullable Heading time,
            List<Heading> by,
            Map<Heading, List<String>> where,
            Map<String, Heading> traits,
            List<Variable> variables,
            Map<Heading, Heading> flags,
            List<Heading> others) {
        /** The seasons among the rows whose numbers are sampled. */
        RowKeys sampledRows() {
            RowKinds kinds = new RowKinds(this);
            return RowKeys.of(
                    time,
                    Arrays.stream(page.numbers().rows())
                            .filter(row -> kinds.whyLeftOut(row).isEmpty()));
        }

        List<Heading> values() {
            return variables.stream().flatMap(one -> one.columns().stream()).toList();
        }
    }

    static ColumnChoice of(List<Heading.Tab> pages, TableOptions options, String files) {
        List<Heading> all = Heading.of(pages);
        Set<Heading> free = new LinkedHashSet<>(all);
        for (String key : Stream.concat(options.rows().keys().stream(), Stream.ofNullable(options.time()))
                .toList()) {
            if (pages.stream().allMatch(page -> find(all, page, key).isEmpty())) {
                throw InputException.unknown(Text.of("sought.column", files), key, Heading.names(all));
            }
            pages.forEach(page -> find(all, page, key).ifPresent(free::remove));
        }
        RoleChoice roles = new RoleChoice(options, files, all, free);
        roles.takeNamed();
        List<Heading> ignored = new ArrayList<>();
        for (String name : options.unused()) {
            List<Heading> found = Heading.matching(all, name);
            if (found.isEmpty()) {
                throw InputException.unknown(Text.of("sought.column", files), name, Heading.names(all));
            }
            found.stream().filter(free::remove).forEach(ignored::add);
        }
        Map<Heading.Tab, List<Heading>> times = new LinkedHashMap<>();
        for (Heading.Tab page : pages) {
            times.put(
                    page,
                    TimeChoice.of(
                            on(all, page),
                            free,
                            options.time() == null
                                    ? null
                                    : find(all, page, options.time()).orElse(null),
                            pages.size() == 1 ? roles.holdsPairs() : !page.equals(pages.get(0))));
        }
        List<Heading> flags = free.stream()
                .filter(one -> Flags.isHeader(one.header()) && !one.isNumeric())
                .toList();
        List<Variable> variables = roles.recogniseRest(
                pages.size() > 1,
                times.values().iterator().next().stream().findFirst().orElse(null));
        List<Part> parts = new ArrayList<>();
        times.forEach((page, own) -> parts.addAll(parts(page, own, variables, all, free, flags, options)));
        for (Part part :
                parts) { // A further table needs no seasons if it holds only settings, such as each stock's target.
            if (pages.size() > 1
                    && part.time == null
                    && !part.variables.stream().allMatch(one -> one.role().isSetting())) {
                throw TimeChoice.unclear(on(all, part.page), on(all, part.page));
            }
        }
        Map<Heading, Reason> explained = new HashMap<>(roles.explained());
        ignored.forEach(column -> explained.put(column, Reason.of("left-out.requested")));
        List<Heading> unused = all.stream()
                .filter(one -> free.contains(one) || ignored.contains(one))
                .toList();
        return new ColumnChoice(
                parts,
                variables,
                new UnusedColumns(parts, unused, explained, options.rows().sum()),
                roles.notes());
    }

    private static InputException noRole(Heading.Tab page, List<Heading> columns, boolean dated, TableOptions options) {
        Question question = new Question(Text.of("column-role.ask-table", page.file()));
        for (Heading column : columns.stream().filter(Heading::isNumeric).toList()) {
            for (Role role : dated
                    ? List.of(Role.INDEX, Role.COVARIATE, Role.EFFORT)
                    : List.of(Role.TARGET, Role.LAST_QUOTA, Role.AREA)) {
                question = question.or(
                        Text.of("column-role.is", role, column.name()),
                        role.key(),
                        role == Role.INDEX || role == Role.COVARIATE
                                ? Stream.concat(options.named(role).stream(), Stream.of(column.name()))
                                        .toList()
                                : column.name());
            }
        }
        return new InputException(
                Text.of(
                        dated ? "column-role.none" : "column-role.none-undated",
                        page.file(),
                        page.title(),
                        Names.list(Heading.names(columns))),
                question);
    }

    /** A column of discards that is left out, beside a catch of landings alone. */
    Optional<Heading> discards() {
        boolean landings = variables.stream()
                .anyMatch(one ->
                        one.role() == Role.CATCH && one.columns().size() == 1 && Vocabulary.LANDINGS.isIn(one.name()));
        return unused.all().stream()
                .filter(one -> landings && Vocabulary.DISCARDS.isIn(one.header()) && one.isNumeric())
                .findFirst();
    }

    /** @param own the table's columns of seasons, of which those that no variable goes by are free again */
    private static List<Part> parts(
            Heading.Tab page,
            List<Heading> own,
            List<Variable> variables,
            List<Heading> all,
            Set<Heading> free,
            List<Heading> flags,
            TableOptions options) {
        List<Part> parts = new ArrayList<>();
        List<Variable> held = variables.stream()
                .filter(one -> one.first().page().equals(page))
                .toList();
        if (held.isEmpty()) {
            throw noRole(
                    page,
                    on(all, page).stream().filter(one -> !own.contains(one)).toList(),
                    !own.isEmpty(),
                    options);
        }
        Map<Heading, Heading> flagged = flagged(held, on(flags, page));
        free.removeAll(flagged.values());
        Map<Heading, List<String>> where = new LinkedHashMap<>();
        options.rows()
                .where()
                .forEach((name, values) -> find(all, page, name).ifPresent(column -> where.put(column, values)));
        Map<Optional<Heading>, List<Variable>> byTime = held.stream()
                .collect(Collectors.groupingBy(
                        one -> TimeChoice.owner(one, own, held), LinkedHashMap::new, Collectors.toList()));
        free.addAll(own.stream()
                .filter(time -> !byTime.containsKey(Optional.of(time)))
                .toList());
        List<Heading> by = options.rows().by().stream()
                .flatMap(name -> find(all, page, name).stream())
                .toList();
        InputException.require(
                by.isEmpty() || by.size() == options.rows().by().size(), "stock-rows.some-keys", page.file());
        Map<String, Heading> traits = new HashMap<>();
        options.rows().traits().forEach(name -> find(all, page, name).ifPresent(column -> traits.put(name, column)));
        byTime.forEach((time, some) ->
                parts.add(new Part(page, time.orElse(null), by, where, traits, some, flagged, on(free, page))));
        return parts;
    }

    private static List<Heading> on(Collection<Heading> headings, Heading.Tab page) {
        return headings.stream()
                .filter(one -> one.page().grid().equals(page.grid()))
                .toList();
    }

    private static Optional<Heading> find(List<Heading> all, Heading.Tab page, String name) {
        List<Heading> found = Heading.matching(on(all, page), name);
        InputException.require(
                found.size() < 2 || Seasons.isHeader(name), "column-role.several", page.file(), found.size(), name);
        return found.stream().findFirst();
    }

    /** A column of flags goes with the values just before it, or with the only ones. */
    private static Map<Heading, Heading> flagged(List<Variable> variables, List<Heading> flags) {
        List<Heading> values =
                variables.stream().flatMap(one -> one.columns().stream()).toList();
        Map<Heading, Heading> flagged = new HashMap<>();
        for (Heading flag : flags) {
            values.stream()
                    .filter(value -> value.column() == flag.column() - 1
                            || Names.fold(flag.header()).startsWith(Names.fold(Names.stem(value.header())) + " ")
                            || (values.size() == 1 && flags.size() == 1))
                    .findFirst()
                    .ifPresent(value -> flagged.put(value, flag));
        }
        return flagged;
    }

    /** The role of each column that has one. */
    String describe() {
        String text = Text.of(
                "column-list.all",
                parts.stream().map(part -> Names.list(roles(part))).collect(Collectors.joining("; ")));
        return parts.stream().filter(part -> part.time != null).count() > 1
                ? text + " " + Text.of("column-list.joined")
                : text;
    }

    private List<String> roles(Part part) {
        List<String> roles = new ArrayList<>();
        if (part.time != null) {
            roles.add(Text.of("column-list.season", part.time.header()));
        } else if (parts.size() == 1) {
            roles.add(Text.of("column-list.season-by-order"));
        }
        if (!part.by.isEmpty()) {
            roles.add(
                    Text.of("column-list.stock", Account.joined(part.by.stream().map(Heading::header))));
        }
        part.variables.stream()
                .filter(one -> !one.role().isDerived() || one.role() == Role.TOTAL_OF_AGES)
                .forEach(one -> roles.add(one.role().noun() + " = "
                        + (one.first().equals(part.time) ? Text.of("column-list.number-of-rows") : one.name())));
        part.where.keySet().forEach(column -> roles.add(Text.of("column-list.choice", column.name())));
        part.traits.values().stream()
                .map(Heading::name)
                .sorted()
                .forEach(name -> roles.add(Text.of("column-list.setting", name)));
        part.values().stream()
                .distinct()
                .filter(part.flags::containsKey)
                .forEach(value -> roles.add(Text.of(
                        "column-list.flags",
                        value.name(),
                        Objects.requireNonNull(part.flags.get(value)).name())));
        return roles;
    }
}
