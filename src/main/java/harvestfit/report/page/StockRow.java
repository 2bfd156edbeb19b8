package harvestfit.report.page;

import harvestfit.advice.Herd;
import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.data.Names;
import harvestfit.data.Role;
import harvestfit.fit.Interval;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.management.YieldCurve;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.chart.Spark;
import harvestfit.result.FitSummary;
import harvestfit.result.Forecasts;
import harvestfit.result.LeastSquares;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the list of many stocks keeps of one. What was not computed is NaN, or empty.
 *
 * @param sheet the link to its advice sheet
 */
public record StockRow(
        String name,
        String page,
        String sheet,
        Position position,
        @Nullable Quota quota,
        @Nullable Herd herd,
        double trend,
        double next,
        double skill,
        String spark,
        List<Warning.Code> warnings,
        String provenance) {
    /** The most worrying first: by status, and then by the depth of the advised cut and by falling trend. */
    public static final Comparator<StockRow> RANKING = Comparator.<StockRow>comparingDouble(row -> -row.position.worry)
            .thenComparingDouble(
                    row -> row.ofQuota(quota -> Double.isNaN(quota.effort()) ? quota.change() : quota.effort() - 1))
            .thenComparingDouble(StockRow::trend);

    /** Where it stands, by its status or, without one, by its least-squares fit. */
    record Position(String status, double worry, double chanceLow, double stockRatio, double harvestRatio, double msy) {
        static Position of(Status status) {
            String words = Names.label(status.verdict()) + (status.isHarvestedHard() ? ", harvested hard" : "");
            if (status.reference() == Status.Reference.TARGET) {
                words = switch (status.verdict()) {
                    case LOW -> "below target";
                    case SOUND -> "above target";
                    case UNCERTAIN -> "near target";
                };
            }
            boolean level = status.reference() != Status.Reference.LAST_COUNT;
            return new Position(
                    level ? words : "no target",
                    status.worry(),
                    status.chanceLow(),
                    level ? estimate(status.stockRatio()) : Double.NaN,
                    estimate(status.harvestRatio()),
                    estimate(status.msy()));
        }

        static Position ofFit(Result result) {
            LeastSquares fit = result.leastSquares();
            boolean firm = result.judgement().isMsyFirm();
            double msy = firm && fit.referencePoints() != null
                    ? estimate(fit.referencePoints().msy())
                    : Double.NaN;
            YieldCurve.Status today = firm && result.isFirstReleaseReport() && fit.yieldCurve() != null
                    ? fit.yieldCurve().today()
                    : null;
            if (today == null) {
                return new Position(
                        result.isFirstReleaseReport() ? "unknown" : "", 0.5, Double.NaN, Double.NaN, Double.NaN, msy);
            }
            String low = today.rateRatio() > 1 ? "low, harvested hard" : "low";
            String high = today.rateRatio() > 1 ? "harvested hard" : "sound";
            return new Position(
                    today.stockRatio() < 1 ? low : high,
                    1 / (1 + today.stockRatio()),
                    Double.NaN,
                    today.stockRatio(),
                    today.rateRatio(),
                    msy);
        }
    }

    public static StockRow of(Result result, String page, String sheet) {
        Status status = result.advice().status();
        FitSummary fit = result.leastSquares().fit();
        List<Forecaster.Point> forecast = result.forecasts().forecast();
        return new StockRow(
                String.valueOf(result.name()),
                page,
                sheet,
                status == null ? Position.ofFit(result) : Position.of(status),
                result.advice().quota(),
                result.advice().population(),
                fit == null ? Double.NaN : fit.trend().change(),
                forecast == null ? Double.NaN : forecast.get(0).median(),
                skill(result.forecasts()),
                spark(result),
                Arrays.stream(Warning.Code.values()).filter(result::warns).toList(),
                result.about().provenance());
    }

    private static String spark(Result result) {
        PosteriorSummary.Picture picture = result.advice().evidence() == null
                ? null
                : result.advice().evidence().picture();
        return picture != null
                ? Spark.of("The stock", LineStyle.BLUE, picture.pastStock())
                : result.about()
                        .column(Role.CATCH)
                        .or(() -> result.about().column(Role.SPAWNERS))
                        .map(values -> Spark.of("The catch, or the spawners", LineStyle.BLACK, values))
                        .orElse("");
    }

    static double estimate(@Nullable Interval interval) {
        return interval == null ? Double.NaN : interval.estimate();
    }

    double ofQuota(ToDoubleFunction<Quota> part) {
        return quota == null ? Double.NaN : part.applyAsDouble(quota);
    }

    double ofHerd(ToDoubleFunction<Herd> part) {
        return herd == null ? Double.NaN : part.applyAsDouble(herd);
    }

    private static double skill(Forecasts forecasts) {
        TrackRecord record = forecasts.trackRecord();
        if (record != null) {
            return record.mae() / record.lastValueMae();
        }
        return forecasts.validation() == null
                ? Double.NaN
                : forecasts.validation().score(Method.COMBINED).relativeMae();
    }
}
