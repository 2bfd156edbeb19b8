package harvestfit.report.text;

import harvestfit.data.Figures;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.forecast.Validation;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Result;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The forecast and its track record, in sentences. */
final class ForecastText {
    private ForecastText() {}

    static Finding next(Result result, List<Forecaster.Point> forecast) {
        Words words = Words.of(result);
        Forecaster.Point next = forecast.get(0);
        String amount = "about " + words.target(next.median());
        String season = Words.season(next.time());
        String headline =
                switch (words.family()) {
                    case PRODUCTION -> "The index should be " + amount + " in " + season + ".";
                    case STOCK_RECRUIT -> "The brood of " + season + " should bring back " + amount + ".";
                    case HARVEST, GEARS -> "At present effort, a catch of " + amount + " in " + season + ".";
                };
        return new Finding(
                result.quota() == null ? "Next season" : "Forecast",
                headline,
                Words.sentences(
                        "Four times in five it should fall between " + Figures.number(next.lower80()) + " and "
                                + words.target(next.upper80()) + ".",
                        underQuota(result.forecastBasis(), words)));
    }

    private static String underQuota(@Nullable ForecastBasis basis, Words words) {
        List<Forecaster.Point> ends = basis == null
                ? List.of()
                : basis.scenarios().stream()
                        .filter(one -> (one.kind() == ForecastBasis.Kind.ADVISED_QUOTA
                                        || one.kind() == ForecastBasis.Kind.RECENT_CATCH)
                                && one.forecast().size() > 1)
                        .map(one -> one.forecast().get(one.forecast().size() - 1))
                        .toList();
        return ends.size() < 2
                ? ""
                : "By " + Words.season(ends.get(0).time()) + " expect "
                        + words.target(ends.get(0).median()) + " under the advised quota, and "
                        + words.target(ends.get(1).median()) + " under the recent catch.";
    }

    static Finding record(Result result, Validation validation) {
        Validation.Score score = validation.score(Method.COMBINED);
        TrackRecord record = Objects.requireNonNullElseGet(
                result.trackRecord(),
                () -> new TrackRecord(
                        validation.forecasts(),
                        score.mae(),
                        validation.score(Method.LAST_VALUE.label()).mae(),
                        score.coverage80(),
                        Double.NaN,
                        0));
        Words words = Words.of(result);
        List<String> covariates = words.labels().covariates();
        String drivers = words.isOfRecruits()
                ? "spawners" + (covariates.isEmpty() ? "" : " and " + String.join(" and ", covariates))
                : String.join(" and ", covariates);
        return new Finding(
                "Track record",
                (result.trackRecord() == null ? "Forecasts of" : "Such forecasts of")
                        + " unseen seasons were typically off by " + miss(record.mae()) + ".",
                Words.sentences(
                        "Repeating the last value was off by " + miss(record.lastValueMae()) + ". Of "
                                + Figures.count(record.forecasts(), "forecast") + ", "
                                + Math.round(record.coverage80() * record.forecasts())
                                + " fell in their four-in-five range.",
                        record.mae() > 1.1 * record.lastValueMae()
                                ? "So plan on the whole range, not on its middle."
                                : "",
                        Double.isNaN(record.maeWithDrivers()) || drivers.isEmpty()
                                ? ""
                                : "With the " + drivers + " known in advance they were off by "
                                        + miss(record.maeWithDrivers())
                                        + (covariates.isEmpty()
                                                ? "."
                                                : record.maeWithDrivers() < record.mae()
                                                        ? ", which is what a survey would be worth."
                                                        : ", so a survey would not have helped."),
                        words.isOfRecruits() && record.broodsLeftOut() == 0
                                ? "The age at return was not given, so the check may have learnt from broods that were not back yet."
                                : ""));
    }

    private static String miss(double logError) {
        return logError > Math.log(2)
                ? "a factor of " + String.format(Locale.ROOT, "%.1f", Math.exp(logError))
                : Figures.percent(Math.exp(logError) - 1);
    }
}
