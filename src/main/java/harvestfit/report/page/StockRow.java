package harvestfit.report.page;

import harvestfit.advice.Check;
import harvestfit.advice.LastSeason;
import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Quota;
import harvestfit.advice.Revision;
import harvestfit.advice.Status;
import harvestfit.data.Role;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.chart.Spark;
import harvestfit.report.text.Summary;
import harvestfit.report.text.Words;
import harvestfit.result.FitSummary;
import harvestfit.result.Forecasts;
import harvestfit.result.Herd;
import harvestfit.result.Result;
import harvestfit.result.Standing;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the list of many stocks keeps of one. What was not computed is NaN, or empty.
 */
public record StockRow(
        Links links,
        Standing position,
        @Nullable Quota quota,
        @Nullable Revision previous,
        @Nullable Herd herd,
        Course course,
        Doubts doubts,
        String whyNoQuota,
        Words words) {

    /** @param sheet the link to its advice sheet */
    public record Links(String name, String page, String sheet) {}

    /**
     * @param trend the yearly change of the fitted stock
     * @param next the forecast for the next season
     * @param spark a small chart of its past
     */
    public record Course(double trend, double next, double skill, String spark) {}

    /** @param serious those of its warnings that are not minor */
    public record Doubts(
            List<Warning.Code> warnings, List<Warning.Code> serious, boolean failedCheck, String provenance) {}

    /** The most worrying first: by status, and then by the depth of the advised cut and by falling trend. */
    public static final Comparator<StockRow> RANKING = Comparator.<StockRow>comparingDouble(
                    row -> -row.position.urgency())
            .thenComparingDouble(row -> row.ofQuota(quota -> quota.isOnEffort()
                    ? quota.allowance().effort() - 1
                    : quota.allowance().change()))
            .thenComparingDouble(row -> row.course().trend());

    /** Its standing in a few words. */
    String status(Language language) {
        Status.Verdict verdict = position.verdict();
        if (verdict == null) {
            return "";
        }
        boolean hard = position.harvestedHard() && position.reference() == Status.Reference.MSY;
        return language.say("standing." + Names.label(position.reference()), verdict)
                + (hard ? language.say("standing.hard") : "");
    }

    public static StockRow of(Result result, String page, String sheet) {

        FitSummary fit = result.leastSquares().fit();
        List<Forecaster.Point> forecast = result.forecasts().forecast();
        boolean failedCheck = result.hasPosterior()
                && result.checklist().stream().anyMatch(check -> check.status() == Check.Status.FAIL);
        return new StockRow(
                new Links(String.valueOf(result.name()), page, sheet),
                Standing.of(result),
                result.advice().quota(),
                result.advice().previous(),
                result.particulars().population(),
                new Course(
                        fit == null ? Double.NaN : fit.trend().change(),
                        forecast == null ? Double.NaN : forecast.get(0).median(),
                        skill(result.forecasts()),
                        spark(result)),
                new Doubts(
                        codes(result, warning -> true),
                        codes(result, warning -> !warning.minor()),
                        failedCheck,
                        result.about().heading().provenance()),
                result.allowsNoQuota() ? Summary.noQuota(result).headline() : "",
                Words.of(result));
    }

    private static List<Warning.Code> codes(Result result, Predicate<Warning> wanted) {
        return Arrays.stream(Warning.Code.values())
                .filter(code -> result.warnings().stream().filter(wanted).anyMatch(warning -> warning.is(code)))
                .toList();
    }

    private static String spark(Result result) {
        PosteriorSummary.Picture picture = result.advice().evidence() == null
                ? null
                : result.advice().evidence().picture();
        return picture != null
                ? Spark.of(Text.of("spark.stock"), LineStyle.BLUE, picture.pastStock())
                : result.about()
                        .column(Role.CATCH)
                        .or(() -> result.about().column(Role.SPAWNERS))
                        .map(values -> Spark.of(Text.of("spark.catch"), LineStyle.BLACK, values))
                        .or(() -> result.about()
                                .column(Role.COUNT)
                                .map(values -> Spark.of(Text.of("spark.count"), LineStyle.BLACK, values)))
                        .orElse("");
    }

    double ofQuota(ToDoubleFunction<Quota> part) {
        return quota == null ? Double.NaN : part.applyAsDouble(quota);
    }

    double ofLastSeason(ToDoubleFunction<LastSeason> part) {
        return quota == null || quota.lastSeason() == null ? Double.NaN : part.applyAsDouble(quota.lastSeason());
    }

    double lastAdvice() {
        return previous == null || doubts.warnings().contains(Warning.Code.PREVIOUS_UNUSED)
                ? Double.NaN
                : previous.quota();
    }

    /** The quota minus the last advice. It is rounded to twelve digits, to remove the floating-point error of the subtraction. */
    double changeSinceAdvice() {
        double change = ofQuota(Quota::amount) - lastAdvice();
        return Double.isNaN(change) ? change : NumberText.rounded(change, 12);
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
