package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.selection.Selection;

/** Keeps the rows of a table that the user wants, and groups them by stock. */
final class StockRows {
    private StockRows() {}

    /**
     * The rows of each stock by its name, which is empty where the table names none.
     *
     * @param spellings the first spelling of each name in any table, by that name without its case and spacing
     * @param filters takes the note on the rows that the user's conditions leave out
     */
    static Map<String, int[]> of(
            ColumnChoice.Part part, Map<String, String> spellings, Consumer<String> notes, Consumer<String> filters) {
        Frame frame = part.page().frame();
        RowKinds kinds = new RowKinds(part);
        IntStream.Builder seasons = IntStream.builder();
        Map<Reason, List<Integer>> leftOut = new LinkedHashMap<>();
        for (int row = 0; row < frame.rows(); row++) {
            Optional<Reason> reason = kinds.whyLeftOut(row);
            if (reason.isEmpty()) {
                seasons.add(row);
            } else if (!reason.get().equals(RowKinds.BLANK)) {
                leftOut.computeIfAbsent(reason.get(), key -> new ArrayList<>()).add(row);
            }
        }
        int[] rows = seasons.build().toArray();
        InputException.require(rows.length > 0, "seasons-read.none", part.page().file());
        if (part.time() != null) {
            notes.accept(Text.of(
                    "seasons-read.where",
                    Account.places(Arrays.stream(rows).boxed().flatMap(frame::origins))));
        }
        leftOut.forEach(
                (reason, some) -> notes.accept(Account.leftOut(some.stream().flatMap(frame::origins), reason)));
        noteStrays(frame, rows, notes);
        int[] kept = part.where().isEmpty()
                ? IntStream.range(0, rows.length).toArray()
                : filtered(part, rows, notes, filters);
        Optional<StringColumn> names = part.by().stream()
                .map(key -> labels(key, rows, notes))
                .reduce((left, right) -> left.join(" / ", right));
        Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int at : kept) {
            String name = names.isPresent() ? names.get().get(at) : "";
            if (names.isPresent() && name.replace("/", "").isBlank()) {
                throw new InputException(
                        Text.of("stock-rows.no-name", part.by().get(0).where(rows[at])));
            }
            groups.computeIfAbsent(name, key -> IntStream.builder()).add(rows[at]);
        }
        Map<String, int[]> byStock = new LinkedHashMap<>();
        groups.forEach((name, own) -> {
            int[] more = own.build().toArray();
            String first = spellings.computeIfAbsent(Names.fold(name), key -> name);
            int[] earlier = byStock.getOrDefault(first, new int[0]);
            if (first.equals(name) && earlier.length == 0) {
                byStock.put(name, more);
            } else if (mostlyOverlap(part.time(), earlier, more)) {
                byStock.put(first.equals(name) ? name + " (2)" : name, more);
            } else {
                byStock.put(
                        first,
                        IntStream.concat(Arrays.stream(earlier), Arrays.stream(more))
                                .sorted()
                                .toArray());
                notes.accept(Text.of("stock-rows.spelling", name, first));
            }
        });
        return byStock;
    }

    /** Two spellings that each have most of the same seasons are two stocks. */
    private static boolean mostlyOverlap(@Nullable Heading time, int[] some, int[] others) {
        Set<String> seasons = time == null
                ? Set.of()
                : Arrays.stream(some).mapToObj(time::label).collect(Collectors.toSet());
        return time != null
                && Arrays.stream(others)
                                        .mapToObj(time::label)
                                        .distinct()
                                        .filter(seasons::contains)
                                        .count()
                                * 2
                        > seasons.size()
                && !seasons.isEmpty();
    }

    /** The places, among some rows, of those that --where asks for. */
    private static int[] filtered(
            ColumnChoice.Part part, int[] rows, Consumer<String> notes, Consumer<String> filters) {
        Selection kept = Selection.withRange(0, rows.length);
        for (Map.Entry<Heading, List<String>> wanted : part.where().entrySet()) {
            kept = kept.and(matching(labels(wanted.getKey(), rows, notes), wanted.getValue()));
        }
        InputException.require(
                !kept.isEmpty(), "stock-rows.none-kept", part.page().file());
        String conditions =
                Account.joined(part.where().entrySet().stream().map(one -> condition(one.getKey(), one.getValue())));
        filters.accept(Text.of("stock-rows.kept", kept.size(), rows.length, conditions));
        return kept.toArray();
    }

    private static String condition(Heading column, List<String> values) {
        return Text.of("stock-rows.condition", column.header(), Text.joined("series.or", values.stream()));
    }

    /** A name that is written once for a block of rows, as a merged cell is saved in CSV, names all of them. */
    private static StringColumn labels(Heading key, int[] rows, Consumer<String> notes) {
        StringColumn labels = StringColumn.create(key.header());
        IntPredicate blank = at -> key.label(rows[at]).isEmpty();
        boolean once = !blank.test(0)
                && rows.length > 1
                && IntStream.range(1, rows.length).allMatch(at -> blank.test(at) || blank.test(at - 1));
        for (int at = 0; at < rows.length; at++) {
            labels.append(once && blank.test(at) ? labels.get(at - 1) : key.label(rows[at]));
        }
        if (once) {
            notes.accept(Text.of("stock-rows.name-carried", key.header()));
        }
        return labels;
    }

    private static Selection matching(StringColumn labels, List<String> wanted) {
        Set<String> present = new TreeSet<>(labels.asSet());
        List<String> spelt = new ArrayList<>();
        for (String value : wanted) {
            List<String> same = present.contains(value)
                    ? List.of(value)
                    : present.stream()
                            .filter(one -> Names.fold(one).equals(Names.fold(value)))
                            .toList();
            if (same.isEmpty()) {
                throw InputException.unknown(Text.of("sought.row", labels.name()), value, present);
            }
            spelt.addAll(same);
        }
        return labels.isIn(spelt);
    }

    private static void noteStrays(Frame frame, int[] rows, Consumer<String> notes) {
        int[] bare = IntStream.range(0, frame.headers().size())
                .filter(column -> frame.headers().get(column).isEmpty())
                .toArray();
        List<Account.Origin> strays = bare.length == 0
                ? List.of()
                : Arrays.stream(rows)
                        .filter(row -> Arrays.stream(bare)
                                .anyMatch(column -> !frame.cell(row, column).isEmpty()))
                        .boxed()
                        .flatMap(frame::origins)
                        .toList();
        if (!strays.isEmpty()) {
            notes.accept(Text.of("layout.no-headers", Account.places(strays.stream())));
        }
    }
}
