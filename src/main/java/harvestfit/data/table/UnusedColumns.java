package harvestfit.data.table;

import harvestfit.data.Relations;
import harvestfit.data.Seasons;
import harvestfit.data.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives the reason for each column that has no role. A column of numbers that nothing explains could be a survey, and is asked about. */
final class UnusedColumns {
    private static final Reason UNEXPLAINED = Reason.of("left-out.unexplained");
    private static final Reason CONSTANT = Reason.of("left-out.constant");

    /** Ratios are sought among at most this many columns, since the work grows with the cube of their number. */
    private static final int MOST_FOR_RATIOS = 12;

    private final List<Heading> unused;
    private final Map<Heading, Reason> reasons = new HashMap<>();

    /**
     * @param unused in the order of their tables
     * @param known the reasons that are known already
     */
    UnusedColumns(List<ColumnChoice.Part> parts, List<Heading> unused, Map<Heading, Reason> known, boolean summed) {
        this.unused = unused;
        reasons.putAll(known);
        explain(Heading::isHidden, Reason.of("left-out.hidden"));
        explain(column -> column.page().frame().firstValues(column.column()).isEmpty(), Reason.of("left-out.empty"));
        Map<ColumnChoice.Part, RowKeys> rows = new LinkedHashMap<>();
        for (ColumnChoice.Part part : unused.isEmpty() ? List.<ColumnChoice.Part>of() : parts) {
            RowKeys sampled = part.sampledRows();
            rows.put(part, sampled);
            List<Heading> keys = summed
                    ? sampled.among(Stream.concat(part.by().stream(), part.others().stream())
                            .toList())
                    : List.of();
            explain(keys::contains, Reason.of("left-out.label"));
        }
        explain(column -> !column.isNumeric(), Reason.of("left-out.text"));
        explain(
                column -> Seasons.isMentioned(column.header()) && column.holdsYears(),
                Reason.of("left-out.other-seasons"));
        explain(column -> Relations.isSerial(column.sample()), Reason.of("left-out.numbering"));
        rows.forEach((part, sampled) ->
                explain(column -> part.others().contains(column) && sampled.isImplied(column, part.by()), CONSTANT));
        parts.stream()
                .collect(Collectors.groupingBy(ColumnChoice.Part::page, LinkedHashMap::new, Collectors.toList()))
                .forEach((page, own) -> byNumbers(
                        page,
                        own.stream().flatMap(part -> part.variables().stream()).toList()));
        explain(column -> Line.claim(column.header()) == Line.Claim.INCLUDED, Reason.of("left-out.in-other-column"));
        explain(column -> Vocabulary.DISCARDS.isIn(column.header()), Reason.of("left-out.discards"));
        explain(column -> Vocabulary.ERROR.isIn(column.header()), Reason.of("left-out.errors"));
        explain(column -> true, UNEXPLAINED);
    }

    private void explain(Predicate<Heading> test, Reason reason) {
        unused.stream()
                .filter(column -> !reasons.containsKey(column) && test.test(column))
                .forEach(column -> reasons.put(column, reason));
    }

    private void byNumbers(Heading.Tab page, List<Variable> variables) {
        List<Heading> open = unused.stream()
                .filter(column -> column.page().equals(page) && !reasons.containsKey(column))
                .toList();
        List<Heading> used = variables.stream()
                .flatMap(variable -> variable.columns().stream())
                .distinct()
                .toList();
        if (open.isEmpty()) {
            return;
        }
        List<Heading> all = Stream.concat(open.stream(), used.stream())
                .sorted(Comparator.comparingInt(Heading::column))
                .toList();
        for (ColumnSums.Sum sum : ColumnSums.all(all)) {
            if (used.contains(sum.total())) {
                explain(
                        sum.parts()::contains,
                        Reason.of("left-out.part", sum.total().name()));
            } else {
                explain(sum.total()::equals, Reason.of("left-out.sum", Account.quoted(Heading.names(sum.parts()))));
            }
        }
        ColumnSums.shares(open).forEach(shares -> explain(shares::contains, Reason.of("left-out.shares")));
        for (ColumnSums.Estimate estimate : ColumnSums.estimates(all)) {
            if (estimate.limits().stream().noneMatch(limit -> used.contains(limit) || reasons.containsKey(limit))) {
                explain(
                        estimate.limits()::contains,
                        Reason.of("left-out.limits", estimate.value().name()));
            }
        }
        for (Heading column : open) {
            derivation(column, used, all).ifPresent(reason -> explain(column::equals, reason));
        }
    }

    /** How a column follows from one that is used, if it does and so holds nothing new. */
    private static Optional<Reason> derivation(Heading column, List<Heading> used, List<Heading> all) {
        for (Heading other : all.size() > MOST_FOR_RATIOS ? List.<Heading>of() : used) {
            if (Relations.isMultiple(column.sample(), other.sample())) {
                return Optional.of(Reason.of("left-out.multiple", other.name()));
            }
            for (Heading below : used) {
                if (Relations.isRatio(column.sample(), other.sample(), below.sample())) {
                    return Optional.of(Reason.of("left-out.ratio", other.name(), below.name()));
                }
            }
        }
        return Optional.empty();
    }

    List<Heading> all() {
        return unused;
    }

    /** The columns of numbers that nothing explains. */
    List<Heading> unexplained() {
        return leftOut(UNEXPLAINED);
    }

    /** The columns that have one number for each stock. */
    List<Heading> constant() {
        return leftOut(CONSTANT);
    }

    private List<Heading> leftOut(Reason reason) {
        return unused.stream()
                .filter(column -> reason.equals(reasons.get(column)))
                .toList();
    }

    /** One sentence for each reason. */
    List<String> account() {
        List<String> lines = new ArrayList<>();
        unused.stream()
                .collect(Collectors.groupingBy(
                        column -> reasons.getOrDefault(column, UNEXPLAINED), LinkedHashMap::new, Collectors.toList()))
                .forEach((reason, columns) -> lines.add(Account.columnsLeftOut(Heading.names(columns), reason)));
        return lines;
    }
}
