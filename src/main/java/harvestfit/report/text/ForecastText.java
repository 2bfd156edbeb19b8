package harvestfit.report.text;

import harvestfit.data.NumberText;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.forecast.Validation;
import harvestfit.result.Result;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
                    case HERD -> "At the last harvest, the count should be " + amount + " in " + season + ".";
                    case STOCK_RECRUIT -> "The brood of " + season + " should bring back " + amount + ".";
                    case HARVEST, GEARS -> "At present effort, a catch of " + amount + " in " + season + ".";
                };
        return new Finding(
                result.advice().quota() == null ? "Next season" : "Forecast",
                headline,
                "Four times in five it should be between " + NumberText.number(next.lower80()) + " and "
                        + words.target(next.upper80()) + ".");
    }

    static Finding record(Result result, Validation validation) {
        Validation.Score score = validation.score(Method.COMBINED);
        TrackRecord record = Objects.requireNonNullElseGet(
                result.forecasts().trackRecord(),
                () -> new TrackRecord(
                        validation.forecasts(),
                        score.mae(),
                        validation.score(Method.LAST_VALUE.label()).mae(),
                        score.coverage80(),
                        Double.NaN,
                        0));
        Words words = Words.of(result);
        List<String> covariates = words.labels().covariates();
        String drivers = Stream.concat(
                        words.isOfRecruits() ? Stream.of("spawners") : Stream.empty(), covariates.stream())
                .collect(Collectors.joining(" and "));
        String worth = record.maeWithDrivers() < record.mae()
                ? ", which is what a survey would be worth."
                : ", so a survey would not have helped.";
        String known = "With the " + drivers + " known in advance they were off by " + miss(record.maeWithDrivers())
                + (covariates.isEmpty() ? "." : worth);
        boolean better = record.mae() < 0.95 * record.lastValueMae();
        return new Finding(
                "Track record",
                "On unseen seasons such forecasts were " + (better ? "better" : "no better")
                        + " than repeating the last value.",
                Words.sentences(
                        "They were typically off by " + miss(record.mae()) + ", against " + miss(record.lastValueMae())
                                + ". Of "
                                + NumberText.count(record.forecasts(), "forecast") + ", "
                                + Math.round(record.coverage80() * record.forecasts())
                                + " fell in their four-in-five range.",
                        record.mae() > 1.1 * record.lastValueMae()
                                ? "So plan on the whole range, not on its middle."
                                : "",
                        Double.isNaN(record.maeWithDrivers()) || drivers.isEmpty() ? "" : known,
                        words.isOfRecruits() && record.broodsLeftOut() == 0
                                ? "The age at return was not given, so the check may have learnt from broods that were not back yet."
                                : ""));
    }

    private static String miss(double logError) {
        return logError > Math.log(2)
                ? "a factor of " + String.format(Locale.ROOT, "%.1f", Math.exp(logError))
                : NumberText.percent(Math.exp(logError) - 1);
    }
}
