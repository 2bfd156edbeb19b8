package harvestfit.data.table;

import harvestfit.data.Agreement;
import harvestfit.data.Question;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.Vocabulary;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Among rows that are to be added up, lets each season count either a total or its parts, and nothing twice. */
final class Totals {
    private final SeasonRows table;
    private final double[] catches;
    private final List<Heading> keys;
    private final Consumer<Remark> told;

    /** The places of each line's rows, by season. */
    private final Map<Line, Map<Integer, List<Integer>>> places = new LinkedHashMap<>();

    /** For each season, the totals that count in place of their parts. */
    private final Map<Integer, List<Summaries.Finding>> used = new HashMap<>();

    Totals(SeasonRows table, double[] catches, Consumer<Remark> told) {
        this.table = table;
        this.catches = catches;
        this.told = told;
        RowKeys rows = new RowKeys(table.rows(), table.seasons());
        List<Heading> labels = table.labels();
        List<Heading> fewest = rows.among(labels);
        keys = labels.stream()
                .filter(column -> fewest.contains(column) || (rows.kinds(column) > 1 && rows.isImplied(column, fewest)))
                .toList();
        IntStream.range(0, catches.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        keys.isEmpty() ? byPlace()::get : i -> RowKeys.labels(keys, table.rows()[i]),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((names, own) -> {
                    NavigableMap<Integer, Double> sums = new TreeMap<>();
                    own.stream()
                            .filter(i -> catches[i] >= 0)
                            .forEach(i -> sums.merge(table.seasons()[i], catches[i], Double::sum));
                    places.put(line(names, sums), own.stream().collect(Collectors.groupingBy(i -> table.seasons()[i])));
                });
    }

    private Line line(List<String> labels, NavigableMap<Integer, Double> sums) {
        return keys.isEmpty() && !labels.get(0).isEmpty()
                ? new Line(labels, Text.of("place.in-season", labels.get(0)), sums)
                : new Line(labels, sums);
    }

    /** Without labels, a row is known by its place in its season, if every season has as many rows. */
    private Map<Integer, List<String>> byPlace() {
        Collection<List<Integer>> seasons = table.bySeason().values();
        boolean regular = seasons.stream().map(List::size).distinct().count() == 1;
        Map<Integer, List<String>> names = new HashMap<>();
        seasons.forEach(own -> IntStream.range(0, own.size())
                .forEach(k -> names.put(own.get(k), List.of(regular ? String.valueOf(k + 1) : ""))));
        return names;
    }

    /** Returns the places of the rows that are totals. */
    Set<Integer> settle() {
        Set<Integer> totals = new HashSet<>();
        List<Summaries.Finding> findings = Summaries.of(List.copyOf(places.keySet()), (line, parts) -> true);
        for (Summaries.Finding finding : findings) {
            Line line = finding.line();
            switch (finding.kind()) {
                case TOTAL -> {
                    bySeason(line).values().forEach(totals::addAll);
                    List<String> counted = chooseInEachSeason(finding, findings);
                    told.accept(Remark.Kind.NOTE.saying(Account.rowsLeftOut(line.name(), finding.reason())
                            + (counted.isEmpty() ? "" : " " + Text.of("rows-added.total-used", Names.list(counted)))));
                }
                case MEAN, INCLUDED -> {
                    bySeason(line).values().forEach(own -> own.forEach(i -> table.blank(i, variable -> true)));
                    told.accept(Remark.Kind.NOTE.saying(Account.rowsLeftOut(line.name(), finding.reason())));
                }
                case NEAR_TOTAL -> told.accept(Remark.Kind.READING_ASSUMED.saying(nearTotal(line)));
                case MISNAMED -> misnamed(finding);
            }
        }
        Set<Line> leftOut = findings.stream()
                .filter(finding -> finding.kind().isLeftOut())
                .map(Summaries.Finding::line)
                .collect(Collectors.toSet());
        List<Line> added =
                places.keySet().stream().filter(line -> !leftOut.contains(line)).toList();
        findings.forEach(finding -> checkNothingOutside(finding, added));
        if (added.size() > 1) {
            told.accept(Remark.Kind.NOTE.saying(Text.of("rows-added.which", names(added))));
        }
        return totals;
    }

    private String nearTotal(Line line) {
        return keys.isEmpty()
                ? Text.of("rows-added.near-total-unlabelled", line.name())
                : Text.of(
                        "rows-added.near-total",
                        line.name(),
                        only(List.of(line), line).flags());
    }

    private static String names(List<Line> lines) {
        return Account.quoted(lines.stream().map(Line::name).toList());
    }

    /** A row that is named just "Total" should hold every part. Any row outside it may be no catch at all, such as a quota. */
    private void checkNothingOutside(Summaries.Finding total, List<Line> added) {
        Line line = total.line();
        if (total.kind() != Summaries.Kind.TOTAL
                || !line.labels.stream().allMatch(label -> label.isEmpty() || Vocabulary.TOTAL.is(label))
                || line.name().isEmpty()
                || Names.fold(line.name()).startsWith("sub")) {
            return;
        }
        Set<Line> parts = new HashSet<>(total.of());
        List<Line> outside = added.stream()
                .filter(other -> !parts.contains(other) && line.overSum(List.of(other)) > 0)
                .toList();
        if (!outside.isEmpty() && !line.withSum(added, 0).isRough()) {
            throw new Question(
                            Text.of(
                                    "rows-added.outside-total",
                                    table.file(),
                                    line.name(),
                                    names(total.of()),
                                    names(outside)),
                            List.of(only(total.of(), line), only(added, line)),
                            null)
                    .stop();
        }
    }

    private void misnamed(Summaries.Finding finding) {
        Line line = finding.line();
        if (line.labels.stream().noneMatch(label -> Line.claim(label) == Line.Claim.TOTAL)) {
            told.accept(Remark.Kind.READING_ASSUMED.saying(Text.of("rows-added.not-a-mean", line.name())));
            return;
        }
        throw new Question(
                        Text.of("rows-added.not-a-total", table.file(), line.name()),
                        List.of(only(List.of(line), line), only(finding.of(), line)),
                        null)
                .stop();
    }

    /** The answer that keeps some lines, by the column that sets one line apart. */
    private Question.Answer only(List<Line> kept, Line apart) {
        int column = IntStream.range(0, keys.size())
                .filter(i -> Line.claim(apart.labels.get(i)) != Line.Claim.NONE)
                .findFirst()
                .orElse(keys.size() - 1);
        List<String> names =
                kept.stream().map(line -> line.labels.get(column)).distinct().toList();
        return new Question.Answer(
                Text.of("rows-added.only", Account.quoted(names)),
                "data.where",
                Map.of(keys.get(column).header(), names));
    }

    private Map<Integer, List<Integer>> bySeason(Line line) {
        return places.getOrDefault(line, Map.of());
    }

    private List<Integer> in(int season, List<Line> lines) {
        return lines.stream()
                .flatMap(line -> bySeason(line).getOrDefault(season, List.of()).stream())
                .toList();
    }

    private double sum(List<Integer> some) {
        return some.stream().mapToDouble(i -> catches[i]).reduce(Double.NaN, Agreement::plus);
    }

    /** A total counts in a season that has none of its parts, or in which it is more than they are. Returns those seasons. */
    private List<String> chooseInEachSeason(Summaries.Finding total, List<Summaries.Finding> findings) {
        Set<Line> parts = new HashSet<>(total.of());
        List<Line> within = new ArrayList<>(total.of());
        findings.stream()
                .takeWhile(other -> !other.equals(total))
                .filter(other -> other.kind() == Summaries.Kind.TOTAL && parts.containsAll(other.of()))
                .forEach(subtotal -> within.add(subtotal.line()));
        List<String> counted = new ArrayList<>();
        new TreeMap<>(bySeason(total.line())).forEach((season, own) -> {
            List<Integer> below = in(season, within);
            List<Summaries.Finding> others = used.computeIfAbsent(season, key -> new ArrayList<>());
            // The totals by area and those by gear hold the same animals, so only one kind may count.
            boolean overlaps = others.stream()
                    .anyMatch(other -> !within.contains(other.line()) && !Collections.disjoint(other.of(), parts));
            boolean counts = !overlaps && sum(own) >= 0 && !(sum(own) <= 1.01 * sum(below) + 1);
            if (counts) {
                others.add(total);
                counted.add(String.valueOf(season));
            }
            keepOne(own, below, in(season, total.of()), counts);
        });
        return counted;
    }

    /** Any other variable, such as an index, is taken from the total only where the parts lack it. */
    private void keepOne(List<Integer> own, List<Integer> below, List<Integer> parts, boolean counts) {
        table.values().forEach((variable, values) -> {
            boolean added = SeasonRows.isAdded(variable);
            boolean ofParts = (added ? below : parts).stream().anyMatch(i -> !Double.isNaN(values[i]));
            boolean ofTotal = own.stream().anyMatch(i -> !Double.isNaN(values[i]))
                    && (variable.role() == Role.CATCH ? counts : !ofParts || (counts && added));
            // What must not be added becomes 0, since a blank would read as a part that is missing.
            (ofTotal ? below : own).forEach(i -> values[i] = added && ofTotal ? 0 : Double.NaN);
        });
        own.stream().filter(i -> Double.isNaN(catches[i])).forEach(table.skipped()::set);
    }
}
