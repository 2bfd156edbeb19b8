package harvestfit.report.page;

import harvestfit.data.Units;
import harvestfit.report.text.Words;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * One column of a region's table. Amounts are added up only where every ground has one, and all are in the same unit.
 *
 * @param cells one for each ground
 * @param mixed whether the grounds have different units, which then stand in the cells and not in the header
 */
record RegionColumn(String header, List<ReportTable.Cell> cells, ReportTable.Cell total, boolean mixed) {
    private static final ReportTable.Cell BLANK = ReportTable.Cell.text("");

    /** A number that each ground has, or NaN, and its unit. */
    record Amount(ToDoubleFunction<StockRow> value, Function<StockRow, String> unit) {
        /** The grounds that have the amount, by its unit in the spelling of the first of them. */
        Map<String, List<StockRow>> byUnit(List<StockRow> rows) {
            Map<String, List<StockRow>> groups = new LinkedHashMap<>();
            rows.stream()
                    .filter(row -> !Double.isNaN(value.applyAsDouble(row)))
                    .collect(Collectors.groupingBy(
                            row -> Units.plain(unit.apply(row)), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(alike -> groups.put(unit.apply(alike.get(0)), alike));
            return groups;
        }

        /** The sum of the numbers as they are printed, so that a reader who adds them gets the same. */
        BigDecimal sum(List<StockRow> rows) {
            return rows.stream()
                    .mapToDouble(value)
                    .mapToObj(NumberText::allowedDigits)
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
        }

        /** The sum, or NaN where a ground lacks the amount or has another unit. */
        double total(List<StockRow> rows) {
            boolean complete = rows.stream().mapToDouble(value).noneMatch(Double::isNaN);
            return complete && byUnit(rows).size() == 1 ? sum(rows).doubleValue() : Double.NaN;
        }
    }

    static RegionColumn ofText(String header, List<StockRow> rows, Function<StockRow, String> text) {
        return new RegionColumn(
                header, rows.stream().map(text).map(ReportTable.Cell::text).toList(), BLANK, false);
    }

    /** Amounts with all their digits, and their sum. */
    static RegionColumn added(String noun, List<StockRow> rows, Amount amount) {
        return of(noun, rows, amount, amount.total(rows), RegionColumn::digits);
    }

    /** @param total what stands in the last row, or NaN */
    static RegionColumn of(
            String noun, List<StockRow> rows, Amount amount, double total, DoubleFunction<String> writer) {
        List<String> units = List.copyOf(amount.byUnit(rows).keySet());
        boolean mixed = units.size() > 1;
        return new RegionColumn(
                Words.withUnit(noun, units.size() == 1 ? units.get(0) : ""),
                rows.stream()
                        .map(row -> cell(amount.value.applyAsDouble(row), mixed ? amount.unit.apply(row) : "", writer))
                        .toList(),
                mixed ? ReportTable.Cell.text(Text.of("region.not-added")) : cell(total, "", writer),
                mixed);
    }

    /** A copy with another header. It is for a column whose unit already stands in the header of the quota. */
    RegionColumn headed(String other) {
        return new RegionColumn(other, cells, total, mixed);
    }

    /** A number with a unit of its own is text, so that a spreadsheet does not add it to the others either. */
    private static ReportTable.Cell cell(double value, String unit, DoubleFunction<String> writer) {
        if (!Double.isFinite(value)) {
            return BLANK;
        }
        return unit.isEmpty()
                ? ReportTable.Cell.shown(writer.apply(value), value)
                : new ReportTable.Cell(Words.sentences(writer.apply(value), unit), null, "number", null);
    }

    private static String digits(double value) {
        return NumberText.grouped(NumberText.allowedDigits(value));
    }
}
