package harvestfit.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A simulated series of catches and surveys, and a table that holds it among totals, notes, units and other columns. */
final class DressedTable {
    final int first;
    final double[] catches;
    final double[] index;

    /** Whether the catch of a season is in several rows, which the user must ask to add up. */
    final boolean inParts;

    final List<String> headers;
    final String text;

    private final Random random;
    private final boolean european;
    private final boolean grouped;
    private final long[][] zones;

    /** One row of a season: its label, and its catch. */
    private record Row(String label, long taken, boolean hasIndex) {}

    DressedTable(long seed) {
        random = new Random(seed * 7919 + 17);
        first = 1960 + random.nextInt(35);
        int seasons = 8 + random.nextInt(20);
        double level = Math.pow(10, 1 + 3 * random.nextDouble());
        zones = new long[seasons][4];
        for (long[] season : zones) {
            for (int zone = 0; zone < season.length; zone++) {
                season[zone] = 1 + Math.round(level * (zone + 1) * Math.exp(0.3 * random.nextGaussian()));
            }
        }
        catches = IntStream.range(0, seasons).mapToDouble(t -> sum(t, 0, 4)).toArray();
        index = IntStream.range(0, seasons)
                .mapToDouble(t -> Math.round(1000 * Math.exp(0.4 * random.nextGaussian())) / 100.0)
                .toArray();
        european = random.nextBoolean();
        grouped = random.nextInt(3) == 0;
        inParts = random.nextBoolean();
        int layout = inParts ? 1 + random.nextInt(5) : 0;
        List<String> names = List.of(
                pick("Total", "All", "Итого", "Nation", "Yhteensä"),
                pick("North total", "North", "Nord"),
                pick("South total", "South", "Süd"));
        String year = pick("Year", "Season", "Год", "Jahr");
        Map<String, Column> columns = columns(year);
        List<String> order = new ArrayList<>(columns.keySet());
        Collections.shuffle(order.subList(1, order.size()), random);
        headers = List.copyOf(order);
        List<List<String>> rows = new ArrayList<>();
        boolean newestFirst = random.nextInt(4) == 0;
        for (int i = 0; i < seasons; i++) {
            int t = newestFirst ? seasons - 1 - i : i;
            for (Row row : rows(t, layout, names)) {
                rows.add(order.stream()
                        .map(header -> columns.get(header).cell(t, row))
                        .toList());
            }
        }
        text = around(rows);
    }

    private interface Column {
        String cell(int season, Row row);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private long sum(int season, int from, int to) {
        return IntStream.range(from, to).mapToLong(zone -> zones[season][zone]).sum();
    }

    private String number(double value, int decimals) {
        return String.format(
                european ? Locale.GERMANY : Locale.US, "%" + (grouped ? "," : "") + "." + decimals + "f", value);
    }

    private List<Row> rows(int t, int layout, List<String> names) {
        IntFunction<Row> zone = i -> new Row("Zone " + (i + 1), zones[t][i], true);
        Row total = new Row(names.get(0), sum(t, 0, 4), true);
        Row north = new Row(names.get(1), sum(t, 0, 2), true);
        Row south = new Row(names.get(2), sum(t, 2, 4), true);
        List<Row> all = new ArrayList<>(IntStream.range(0, 4).mapToObj(zone).toList());
        switch (layout) {
            case 0 -> all = List.of(total);
            case 2 -> all.add(total);
            case 3 -> all = List.of(total, north, all.get(0), all.get(1), south, all.get(2), all.get(3));
            case 4 -> all = List.of(all.get(0), all.get(2), north, all.get(1), all.get(3), south, total);
            case 5 ->
                all.addAll(List.of(
                        new Row("of which young", sum(t, 0, 4) / 3, false),
                        new Row("Mean", Math.round(sum(t, 0, 4) / 4.0), false)));
            default -> {}
        }
        return all;
    }

    private Map<String, Column> columns(String year) {
        Map<String, Column> columns = new LinkedHashMap<>();
        boolean split = random.nextInt(4) == 0;
        columns.put(
                year,
                (t, row) -> (first + t) + (split ? String.format(Locale.ROOT, "/%02d", (first + t + 1) % 100) : ""));
        columns.put(
                pick("Catch", "Total harvest", "Landings", "Улов") + pick("", " (t)", ", t", " [kg]"),
                (t, row) -> number(row.taken, 0));
        columns.put(
                pick("CPUE", "Survey index", "Catch per tow (kg)", "Survey biomass", "Kill per 100 hunter days"),
                (t, row) -> row.hasIndex ? number(index[t], 2) : "");
        if (inParts) {
            columns.put("District", (t, row) -> row.label);
        }
        Map<String, Column> more = new LinkedHashMap<>();
        more.put("Remarks", (t, row) -> t % 5 == 3 ? "provisional" : "");
        more.put("Price", (t, row) -> number(3 + 2 * new Random(31L * t + first).nextDouble() + t % 3, 2));
        more.put("Pounds", (t, row) -> number(2204.6 * row.taken, 0));
        more.put("Region code", (t, row) -> "17");
        more.put("Unused", (t, row) -> "");
        more.forEach((header, column) -> {
            if (random.nextInt(3) == 0) {
                columns.put(header, column);
            }
        });
        if (random.nextInt(3) == 0) {
            columns.put("Males", (t, row) -> number(row.taken * (3 + t % 4) / 10, 0));
            columns.put("Females", (t, row) -> number(row.taken - row.taken * (3 + t % 4) / 10, 0));
        }
        return columns;
    }

    private String around(List<List<String>> rows) {
        List<List<String>> lines = new ArrayList<>();
        if (random.nextBoolean()) {
            lines.addAll(List.of(List.of("Simulated catches, table 7"), List.of("")));
        }
        lines.add(headers);
        lines.addAll(rows);
        int last = catches.length - 1;
        double all = IntStream.rangeClosed(0, last).mapToDouble(t -> catches[t]).sum();
        Map<String, Double> below = new LinkedHashMap<>();
        below.put(pick("Total", "Всего", "Totalt", inParts ? "Sum" : ""), all);
        below.put(pick("Mean", "Durchschnitt", "Average, all years"), all / catches.length);
        below.put(
                String.format(Locale.ROOT, "%d\u2013%02d", first + 1, (first + 5) % 100),
                IntStream.rangeClosed(1, 5).mapToDouble(t -> catches[t]).sum() / 5);
        below.put(first + "-" + (first + 1), (catches[0] + catches[1]) / 2);
        below.forEach((label, value) -> {
            if (random.nextInt(3) == 0) {
                lines.add(headers.stream()
                        .map(header -> {
                            boolean taken = header.matches("(Catch|Total harvest|Landings|Улов)(?! per).*");
                            String cell = taken ? number(value, 0) : "";
                            return header.equals(headers.get(0)) ? label : cell;
                        })
                        .toList());
            }
        });
        if (random.nextBoolean()) {
            lines.add(List.of(
                    pick("Source: simulated", "* The last season is provisional.", "Note that 2 zones merged")));
        }
        String delimiter = european ? ";" : pick(",", "\t");
        return lines.stream()
                .map(line -> line.stream()
                        .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining("\n"));
    }
}
