package harvestfit.data.table;

import harvestfit.data.Agreement;
import harvestfit.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the lines of a table that repeat others, as totals at any depth and means do. A name such as "Total" needs numbers
 * that bear it out. A line with any other name needs numbers that agree too well for chance.
 */
final class Summaries {
    /** The fewest seasons in which a line without such a name must agree. */
    private static final int FEWEST = 3;

    /** A line named as a total is one if it is at least this share of its parts, which may be revised or overlap a little. */
    private static final double NEARLY_ALL = 0.8;

    enum Kind {
        TOTAL,
        MEAN,
        /** Already counted in other lines, as "of which females" is, or a second division of the same total. */
        INCLUDED,
        /** Close to the sum of other lines, but not equal to it. */
        NEAR_TOTAL,
        /** Named as a total or a mean, which its numbers contradict. */
        MISNAMED;

        boolean isLeftOut() {
            return this != NEAR_TOTAL && this != MISNAMED;
        }
    }

    /** @param of the lines that it sums up, or that include it */
    record Finding(Line line, Kind kind, List<Line> of) {
        /** Why it is left out. */
        Reason reason() {
            return Reason.of(
                    "left-out." + Names.label(kind),
                    Account.quoted(of.stream().map(Line::name).toList()));
        }
    }

    private final List<Line> lines;
    private final PartSearch search;
    private final BiPredicate<Line, List<Line>> confirms;
    private final Map<Line, Line.Claim> claims = new HashMap<>();
    private final Map<Line, Finding> found = new LinkedHashMap<>();

    /** The lines that share a label with totals, such as the zone 0 of each province. Any agreement makes them totals. */
    private final Set<Line> marked = new HashSet<>();

    private Summaries(List<Line> lines, BiPredicate<Line, List<Line>> confirms) {
        this.lines = lines;
        this.confirms = confirms;
        search = new PartSearch(lines);
        Map<String, Line.Claim> byLabel = new HashMap<>();
        lines.forEach(line -> claims.put(
                line,
                line.labels.stream()
                        .map(label -> byLabel.computeIfAbsent(label, Line::claim))
                        .max(Comparator.naturalOrder())
                        .orElse(Line.Claim.NONE)));
    }

    /**
     * The findings, each total after those within it.
     *
     * @param confirms whether a line's other columns allow it to be the total of some parts
     */
    static List<Finding> of(List<Line> lines, BiPredicate<Line, List<Line>> confirms) {
        if (lines.size() < 2) {
            return List.of();
        }
        Summaries summaries = new Summaries(lines, confirms);
        summaries.find();
        if (summaries.mark()) {
            summaries.find();
        }
        summaries.findIncluded();
        return List.copyOf(summaries.found.values());
    }

    private Line.Claim claim(Line line) {
        return claims.getOrDefault(line, Line.Claim.NONE);
    }

    private boolean isNamed(Line line) {
        return claim(line) == Line.Claim.TOTAL || claim(line) == Line.Claim.MEAN;
    }

    private boolean isLeftOut(Line line) {
        Finding finding = found.get(line);
        return finding != null && finding.kind.isLeftOut();
    }

    /** The smallest lines come first, so that a subtotal is known before the total above it. */
    private void find() {
        found.clear();
        Map<Line, Double> sizes = new HashMap<>();
        lines.forEach(line -> sizes.put(line, line.mean()));
        Set<Line> waiting = new HashSet<>(marked);
        lines.stream().filter(this::isNamed).forEach(waiting::add);
        List<Line> ordered = lines.stream()
                .sorted(Comparator.<Line, Boolean>comparing(line -> claim(line) != Line.Claim.MEAN)
                        .thenComparing(sizes::get)
                        .thenComparing(waiting::contains))
                .toList();
        for (Line line : ordered) {
            Predicate<Line> isPart = other -> !other.equals(line) && !isLeftOut(other) && !waiting.contains(other);
            asTotal(line, isPart).or(() -> byName(line, isPart)).ifPresent(finding -> {
                found.put(line, finding);
                if (finding.kind == Kind.TOTAL) {
                    findSecondDivision(finding, isPart);
                }
            });
            waiting.remove(line);
        }
    }

    private Optional<Finding> asTotal(Line line, Predicate<Line> isPart) {
        boolean expected = claim(line) == Line.Claim.TOTAL || marked.contains(line);
        Optional<Finding> near = Optional.empty();
        if (!expected && line.seasons.length < FEWEST) {
            return near;
        }
        for (PartSearch.Proposal proposal : search.proposals(line, isPart)) {
            List<Line> parts = proposal.parts();
            Agreement sum = line.withSum(parts, expected ? 0 : 2);
            if (expected ? sum.isRough() : isProved(line, proposal, sum) && confirms.test(line, parts)) {
                return Optional.of(new Finding(line, Kind.TOTAL, parts));
            }
            if (near.isEmpty() && sum.compared() >= FEWEST && !sum.isExact() && sum.isRough() && isAllOthers(parts)) {
                near = Optional.of(new Finding(line, Kind.NEAR_TOTAL, parts));
            }
        }
        return near;
    }

    private boolean isAllOthers(List<Line> parts) {
        return parts.size() + found.keySet().stream().filter(this::isLeftOut).count() == lines.size() - 1L;
    }

    private static boolean isProved(Line line, PartSearch.Proposal proposal, Agreement sum) {
        List<Line> parts = proposal.parts();
        return sum.compared() >= Math.max(FEWEST, line.seasons.length / 3)
                && sum.isExact()
                && sum.isBeyondChance(
                        line.variance()
                                + parts.stream().mapToDouble(Line::variance).sum(),
                        proposal.tries());
    }

    /** A named total may also be larger than its parts, since a table need not list them all. */
    private Optional<Finding> byName(Line line, Predicate<Line> isPart) {
        if (!isNamed(line)) {
            return Optional.empty();
        }
        List<List<Line>> groups = search.groups(line, isPart.and(other -> claim(other) != Line.Claim.INCLUDED));
        if (groups.isEmpty() || Double.isNaN(line.overSum(groups.get(0)))) {
            return Optional.empty();
        }
        boolean mean = claim(line) == Line.Claim.MEAN;
        return groups.stream()
                .filter(parts ->
                        mean ? parts.size() > 1 && line.withMean(parts).isRough() : line.overSum(parts) >= NEARLY_ALL)
                .findFirst()
                .map(parts -> new Finding(line, mean ? Kind.MEAN : Kind.TOTAL, parts))
                .or(() -> Optional.of(new Finding(line, Kind.MISNAMED, groups.get(0))));
    }

    /** A total may be divided twice, as by sex and by weapon. Only the first division is added up. */
    private void findSecondDivision(Finding total, Predicate<Line> isPart) {
        Set<Line> first = new HashSet<>(total.of);
        search.proposals(total.line, isPart.and(other -> !first.contains(other))).stream()
                .filter(proposal -> isProved(total.line, proposal, total.line.withSum(proposal.parts(), 2)))
                .findFirst()
                .ifPresent(second -> second.parts()
                        .forEach(part -> found.put(part, new Finding(part, Kind.INCLUDED, List.of(total.line)))));
    }

    /** Marks the lines that have a label which sets a total apart from its parts. Returns whether any is new. */
    private boolean mark() {
        Set<Map.Entry<Integer, String>> signs = new HashSet<>();
        found.values().stream()
                .filter(finding -> finding.kind == Kind.TOTAL)
                .forEach(total -> IntStream.range(0, total.line.labels.size())
                        .filter(i -> total.of.stream()
                                .noneMatch(part -> part.labels.get(i).equals(total.line.labels.get(i))))
                        .forEach(i -> signs.add(Map.entry(i, total.line.labels.get(i)))));
        lines.stream()
                .filter(line -> IntStream.range(0, line.labels.size())
                        .anyMatch(i -> signs.contains(Map.entry(i, line.labels.get(i)))))
                .forEach(marked::add);
        return marked.stream().anyMatch(line -> !isLeftOut(line));
    }

    /** A line named "of which" is inside the others, unless it is needed to make up a total, or is larger than they are. */
    private void findIncluded() {
        Set<Line> needed = new HashSet<>();
        found.values().stream().filter(finding -> finding.kind == Kind.TOTAL).forEach(total -> needed.addAll(total.of));
        List<Line> others = new ArrayList<>(lines);
        others.removeIf(line -> claim(line) == Line.Claim.INCLUDED || isLeftOut(line));
        for (Line line : lines) {
            if (claim(line) == Line.Claim.INCLUDED && !needed.contains(line) && line.overSum(others) <= 1) {
                found.put(line, new Finding(line, Kind.INCLUDED, others));
            }
        }
    }
}
