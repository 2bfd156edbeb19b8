package harvestfit.report.page;

import harvestfit.advice.Evidence;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.data.Names;
import harvestfit.data.Role;
import harvestfit.fit.Interval;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.management.YieldCurve;
import harvestfit.report.chart.Ink;
import harvestfit.report.chart.Spark;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What the list of many stocks keeps of one. What was not computed is NaN, or empty. */
public record StockRow(
        String name,
        String page,
        String status,
        double worry,
        double chanceLow,
        double stockRatio,
        double harvestRatio,
        @Nullable Quota quota,
        double trend,
        double next,
        double msy,
        double skill,
        String spark,
        List<Warning.Code> warnings,
        String provenance) {

    /** The most worrying first: by status, and then by the depth of the advised cut and by falling trend. */
    public static final Comparator<StockRow> RANKING = Comparator.<StockRow>comparingDouble(row -> -row.worry)
            .thenComparingDouble(row -> row.quota == null
                    ? 0
                    : Double.isNaN(row.quota.effort()) ? row.quota.change() : row.quota.effort() - 1)
            .thenComparingDouble(StockRow::trend);

    public static StockRow of(Result result, String page) {
        Status status = result.status();
        boolean firm = status == null && result.judgement().isMsyFirm();
        YieldCurve.Status old = firm && result.isFirstReleaseReport() && result.yieldCurve() != null
                ? result.yieldCurve().today()
                : null;
        Interval msy = status != null
                ? status.msy()
                : firm && result.referencePoints() != null
                        ? result.referencePoints().msy()
                        : null;

        return new StockRow(
                String.valueOf(result.name()),
                page,
                status != null
                        ? Names.label(status.verdict()) + (status.isHarvestedHard() ? ", harvested hard" : "")
                        : result.isFirstReleaseReport() ? firstRelease(old) : "",
                status != null ? status.worry() : old == null ? 0.5 : 1 / (1 + old.stockRatio()),
                status == null ? Double.NaN : status.chanceLow(),
                status != null ? estimate(status.stockRatio()) : old == null ? Double.NaN : old.stockRatio(),
                status != null ? estimate(status.harvestRatio()) : old == null ? Double.NaN : old.rateRatio(),
                result.quota(),
                result.fit() == null ? Double.NaN : result.fit().trend().change(),
                result.forecast() == null
                        ? Double.NaN
                        : result.forecast().get(0).median(),
                estimate(msy),
                skill(result),
                spark(result),
                Arrays.stream(Warning.Code.values()).filter(result::warns).toList(),
                result.about().provenance());
    }

    private static String firstRelease(YieldCurve.@Nullable Status today) {
        if (today == null) {
            return "unknown";
        }
        return today.stockRatio() < 1
                ? (today.rateRatio() > 1 ? "low, harvested hard" : "low")
                : today.rateRatio() > 1 ? "harvested hard" : "sound";
    }

    private static String spark(Result result) {
        Evidence.Picture picture =
                result.evidence() == null ? null : result.evidence().picture();
        return picture != null
                ? Spark.of("The stock", Ink.BLUE, picture.pastStock())
                : result.about()
                        .column(Role.CATCH)
                        .or(() -> result.about().column(Role.SPAWNERS))
                        .map(values -> Spark.of("The catch, or the spawners", Ink.BLACK, values))
                        .orElse("");
    }

    static double estimate(@Nullable Interval interval) {
        return interval == null ? Double.NaN : interval.estimate();
    }

    double ofQuota(ToDoubleFunction<Quota> part) {
        return quota == null ? Double.NaN : part.applyAsDouble(quota);
    }

    private static double skill(Result result) {
        TrackRecord record = result.trackRecord();
        if (record != null) {
            return record.mae() / record.lastValueMae();
        }
        return result.validation() == null
                ? Double.NaN
                : result.validation().score(Method.COMBINED).relativeMae();
    }
}
