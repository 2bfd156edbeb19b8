package harvestfit.report.page;

import harvestfit.fit.Interval;
import harvestfit.forecast.Method;
import harvestfit.management.ReferencePoints;
import harvestfit.management.YieldCurve;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What the list of many stocks keeps of one. What was not computed is NaN, or empty. */
public record StockRow(
        String name,
        String page,
        String status,
        double stockRatio,
        double trend,
        double next,
        double msy,
        double skill,
        List<String> warnings,
        String provenance) {
    private static final List<String> WORST_FIRST =
            List.of("low, harvested hard", "low", "harvested hard", "unknown", "sound");

    /** By status, then by falling trend, weak skill and number of warnings. */
    public static final Comparator<StockRow> RANKING = Comparator.<StockRow>comparingInt(
                    row -> WORST_FIRST.indexOf(row.status))
            .thenComparingDouble(row -> Math.rint(row.trend * 100))
            .thenComparingDouble(row -> -row.skill)
            .thenComparingInt(row -> -row.warnings.size());

    public static StockRow of(Result result, String page) {
        boolean firm = result.judgement().isMsyFirm();
        YieldCurve.Status today =
                firm && result.yieldCurve() != null ? result.yieldCurve().today() : null;
        String status = today == null
                ? "unknown"
                : WORST_FIRST.get(
                        today.stockRatio() < 1 ? (today.rateRatio() > 1 ? 0 : 1) : today.rateRatio() > 1 ? 2 : 4);
        return new StockRow(
                String.valueOf(result.name()),
                page,
                status,
                today == null ? Double.NaN : today.stockRatio(),
                result.fit() == null ? Double.NaN : result.fit().trend().change(),
                result.forecast() == null
                        ? Double.NaN
                        : result.forecast().get(0).median(),
                Optional.ofNullable(result.referencePoints())
                        .map(ReferencePoints::msy)
                        .filter(msy -> firm)
                        .map(Interval::estimate)
                        .orElse(Double.NaN),
                result.validation() == null
                        ? Double.NaN
                        : result.validation().score(Method.COMBINED).relativeMae(),
                result.warnings().stream().map(Warning::code).distinct().toList(),
                result.about().provenance());
    }

    public static Sheet table(List<StockRow> rows) {
        return Sheet.of(
                "summary",
                "Stocks, those in most need of attention first",
                List.of(
                        "Stock",
                        "Status",
                        "Stock / MSY level",
                        "Trend a season",
                        "Next season",
                        "MSY",
                        "Error against last value",
                        "Warnings"),
                rows,
                row -> List.of(
                        new Sheet.Cell(row.name, null, "", row.page.isEmpty() ? null : row.page),
                        Sheet.Cell.text(row.status),
                        Sheet.Cell.fixed(row.stockRatio, 2),
                        Sheet.Cell.percent(row.trend),
                        Sheet.Cell.number(row.next),
                        Sheet.Cell.number(row.msy),
                        Sheet.Cell.fixed(row.skill, 2),
                        Sheet.Cell.text(String.join(", ", row.warnings))));
    }
}
