package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.Step;
import harvestfit.data.Units;
import harvestfit.data.Vocabulary;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks at the numbers of one stock for what words cannot be trusted to say: rows that are there twice, totals among the
 * parts, effort that is repeated, a last season that is not over, and a change of unit. Its work grows with the rows.
 */
final class Audit {
    /** The fewest seasons in which something must hold, to be more than chance. */
    private static final int FEWEST = 3;

    private static final int EARLIER = 5;

    /** A step in the catch that is suspect beside a label that changes with it. */
    private static final double LABELLED_STEP = 8;

    private final SeasonRows table;
    private final double[] catches;
    private final NavigableMap<Integer, List<Integer>> seasons;
    private final Consumer<Remark> told;

    private Audit(SeasonRows table, double[] catches, Consumer<Remark> told) {
        this.table = table;
        this.catches = catches;
        this.told = told;
        seasons = table.bySeason();
    }

    static void run(SeasonRows table, TableOptions.Duplicates duplicates, Consumer<Remark> told) {
        table.of(Role.CATCH)
                .or(() -> table.of(Role.EFFORT))
                .map(catches -> new Audit(table, catches, told))
                .ifPresent(audit -> {
                    List<Heading> labels = table.labels();
                    if (audit.seasons.size() < table.rows().length) {
                        audit.duplicates(labels, duplicates);
                        Set<Integer> totals = new Totals(table, audit.catches, told).settle();
                        table.of(Role.EFFORT).ifPresent(audit::repeatedEffort);
                        audit.lastSeason(labels, totals);
                    }
                    audit.units(labels);
                });
    }

    private List<Integer> filled(List<Integer> places, double[] values) {
        return places.stream().filter(i -> !Double.isNaN(values[i])).toList();
    }

    private List<String> labels(List<Heading> columns, int place) {
        return Stream.concat(Stream.ofNullable(table.part().time()), columns.stream())
                .map(column -> column.label(table.rows()[place]))
                .toList();
    }

    /** Like rows are no fault in a list of single kills. They are where each label has one row a season, or where a whole season repeats. */
    private void duplicates(List<Heading> labels, TableOptions.Duplicates wanted) {
        List<Heading> all = Stream.concat(table.part().others().stream(), table.part().values().stream())
                .toList();
        List<Integer> copies = new ArrayList<>();
        boolean keyed = true;
        boolean wholeSeason = false;
        for (List<Integer> places : seasons.values()) {
            Set<List<String>> seen = new HashSet<>();
            List<Integer> again =
                    places.stream().filter(i -> !seen.add(labels(all, i))).toList();
            keyed &= places.stream().map(i -> labels(labels, i)).distinct().count() == seen.size();
            wholeSeason |= seen.size() >= FEWEST && again.size() == seen.size();
            again.stream().filter(i -> catches[i] > 0).forEach(copies::add);
        }
        String which = Names.list(copies.stream()
                .map(i -> String.valueOf(table.seasons()[i]))
                .distinct()
                .toList());
        if (wanted == TableOptions.Duplicates.ONCE && !copies.isEmpty()) {
            copies.forEach(i -> table.blank(i, variable -> true));
            told.accept(Remark.Kind.NOTE.saying(Account.leftOut(
                    copies.stream().flatMap(i -> table.part().page().frame().origins(table.rows()[i])),
                    Reason.of("left-out.copy", which))));
        } else if (wanted == TableOptions.Duplicates.ASK && !copies.isEmpty() && (keyed || wholeSeason)) {
            String fault = Text.of(
                    "rows-added.duplicates",
                    table.file(),
                    which,
                    Names.list(copies.stream().map(table::place).toList()));
            throw new InputException(
                    fault + " " + Text.of("rows-added.duplicates-ways-out"),
                    new Question(fault)
                            .or(Text.of("rows-added.count-once"), "data.duplicates", "once")
                            .or(Text.of("rows-added.separate"), "data.duplicates", "keep"));
        }
    }

    private void repeatedEffort(double[] effort) {
        List<List<Integer>> shared = seasons.values().stream()
                .map(places -> filled(places, effort))
                .filter(places -> places.size() > 1)
                .toList();
        if (shared.size() >= FEWEST
                && shared.stream().allMatch(places -> places.stream().allMatch(i -> effort[i] == effort[places.get(0)]))
                && shared.stream()
                                .mapToDouble(places -> effort[places.get(0)])
                                .distinct()
                                .count()
                        > 1) {
            // The copies become 0, since a blank would read as a part that is missing.
            shared.forEach(places -> places.stream().skip(1).forEach(i -> effort[i] = 0));
            told.accept(Remark.Kind.REPEATED_EFFORT.saying(Text.of("rows-added.same-effort")));
        }
    }

    /** A last season with fewer rows than those before it is not over if the rows are periods, and else lacks a part. */
    private void lastSeason(List<Heading> labels, Set<Integer> totals) {
        List<List<Integer>> latest = seasons.descendingMap().values().stream()
                .map(places -> filled(places, catches))
                .filter(places -> !places.isEmpty())
                .limit(EARLIER + 1L)
                .toList();
        IntSummaryStatistics usual =
                latest.stream().skip(1).mapToInt(List::size).summaryStatistics();
        if (usual.getCount() < FEWEST - 1
                || latest.get(0).size() >= usual.getMin() * (usual.getMin() == usual.getMax() ? 1 : 0.75)) {
            return;
        }
        List<Integer> last = latest.get(0);
        int season = table.seasons()[last.get(0)];
        boolean dated =
                latest.get(1).stream().map(i -> labels(List.of(), i)).distinct().count() > 1;
        if (dated || labels.stream().anyMatch(column -> isPeriod(column, latest.get(1)))) {
            Objects.requireNonNull(seasons.get(season)).forEach(i -> table.blank(i, SeasonRows::isAdded));
            told.accept(Remark.Kind.PART_SEASON.saying(
                    Text.of("rows-added.not-over", season, last.size(), usual.getMin())));
        } else if (Objects.requireNonNull(seasons.get(season)).size() == last.size()
                && usual.getMin() == usual.getMax()
                && last.stream().noneMatch(totals::contains)) {
            told.accept(
                    Remark.Kind.PARTIAL_SUM.saying(Text.of("rows-added.too-few", season, last.size(), usual.getMin())));
        }
    }

    /** By its header, or by holding the twelve months in whatever language. */
    private boolean isPeriod(Heading column, List<Integer> wholeSeason) {
        List<String> names = wholeSeason.stream()
                .map(i -> column.label(table.rows()[i]))
                .distinct()
                .toList();
        return Vocabulary.PERIOD.isIn(Names.stem(column.header()))
                || (names.size() == 12
                        && (names.contains("12") || names.stream().anyMatch(Vocabulary.MONTH::is)));
    }

    private void units(List<Heading> labels) {
        List<List<Integer>> taken = seasons.values().stream()
                .map(places -> places.stream().filter(i -> catches[i] > 0).toList())
                .filter(places -> !places.isEmpty())
                .toList();
        double[] logs = taken.stream()
                .mapToDouble(places ->
                        Math.log(places.stream().mapToDouble(i -> catches[i]).sum()))
                .toArray();
        for (Heading column : labels) {
            List<Set<String>> held = taken.stream()
                    .map(places -> places.stream()
                            .map(i -> Names.fold(column.label(table.rows()[i])))
                            .filter(name -> !name.isEmpty())
                            .collect(Collectors.toSet()))
                    .toList();
            Set<String> kinds = held.stream().flatMap(Set::stream).collect(Collectors.toSet());
            boolean measures = kinds.size() > 1 && kinds.stream().allMatch(Units::isMeasure);
            boolean coded = Vocabulary.UNITS.isIn(column.header());
            for (int k = 0; k < held.size(); k++) {
                boolean changes = k > 0
                        && !held.get(k).equals(held.get(k - 1))
                        && held.get(k).size() == 1
                        && held.get(k - 1).size() == 1;
                // Two names for one unit, such as t and tonnes, make no step.
                double step = k == 0 ? 0 : Math.abs(logs[k] - logs[k - 1]);
                boolean namesUnit = measures || coded || Vocabulary.UNIT.isIn(column.header());
                if (((measures || coded) && held.get(k).size() > 1)
                        || (changes && namesUnit && step > Math.log(measures ? 1.8 : LABELLED_STEP))
                        || (changes && kinds.size() == 2 && Step.isThousandfold(Math.exp(step)))) {
                    throw new InputException(Text.of(
                            "rows-added.unit-changes",
                            table.file(),
                            column.header(),
                            table.seasons()[taken.get(k).get(0)],
                            Names.list(new TreeSet<>(kinds))));
                }
            }
        }
    }
}
