package harvestfit.data.table;

import harvestfit.data.Numbers;
import harvestfit.data.source.Grid;
import harvestfit.data.source.Grids;
import harvestfit.data.source.Source;
import harvestfit.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The first values under each header of some tables, whatever their roles. They identify a renamed column in a new version of a table. */
public final class ColumnSamples {
    public static final ColumnSamples NONE = new ColumnSamples(Map.of());

    /** Each value with the next one. Columns of small numbers share most of their values, but few of these pairs. */
    private final Map<String, List<String>> pairs;

    private ColumnSamples(Map<String, List<String>> pairs) {
        this.pairs = pairs;
    }

    public static ColumnSamples read(List<Source> sources, TableOptions options) {
        List<Grid> grids = sources.stream()
                .flatMap(source ->
                        Grids.read(source, options.sheets(), options.encoding(), options.delimiter()).stream())
                .toList();
        List<Heading.Tab> pages = grids.stream()
                .map(grid ->
                        Heading.Tab.of(grid, Layout.find(grid, options, new ArrayList<>()), Dataset.title(grid, grids)))
                .toList();
        Map<String, List<String>> pairs = new LinkedHashMap<>();
        for (Heading heading : Heading.of(JoinedTables.of(pages, options, note -> {}))) {
            List<String> values = heading.page().frame().firstValues(heading.column()).stream()
                    .map(cell -> Numbers.typed(cell).map(String::valueOf).orElse(cell))
                    .toList();
            pairs.put(
                    heading.name(),
                    IntStream.range(1, values.size())
                            .mapToObj(row -> values.get(row - 1) + "\n" + values.get(row))
                            .toList());
        }
        return new ColumnSamples(pairs);
    }

    public boolean isEmpty() {
        return pairs.isEmpty();
    }

    /** The header that a name in a config stands for. */
    public Optional<String> header(String name) {
        return pairs.keySet().stream()
                .filter(header -> Names.matches(header, name))
                .min(Comparator.comparing(header -> !header.equals(name)));
    }

    /** The new header of each column whose own has gone. It is the one new header under which most of its values recur. */
    public Map<String, String> renamedIn(ColumnSamples newer) {
        List<String> fresh = newer.pairs.keySet().stream()
                .filter(header -> !pairs.containsKey(header))
                .toList();
        Map<String, String> renamed = new HashMap<>();
        pairs.forEach((header, own) -> {
            List<String> alike = fresh.stream()
                    .filter(other -> !newer.pairs.containsKey(header)
                            && 2 * shared(own, newer.pairs.getOrDefault(other, List.of())) > own.size())
                    .toList();
            if (alike.size() == 1) {
                renamed.put(header, alike.get(0));
            }
        });
        List<String> taken = List.copyOf(renamed.values());
        renamed.values().removeIf(header -> taken.indexOf(header) != taken.lastIndexOf(header));
        return renamed;
    }

    private static long shared(List<String> one, List<String> other) {
        List<String> left = new ArrayList<>(other);
        return one.stream().filter(left::remove).count();
    }
}
