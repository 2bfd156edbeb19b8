package harvestfit.report.page;

import harvestfit.data.NumberText;
import harvestfit.forecast.Validation;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How each method did on seasons that it had not seen. */
final class ValidationSection {
    /** A longer list of forecasts is shown on request. */
    private static final int LISTED = 15;

    private ValidationSection() {}

    static Section of(Result result) {
        Section section = new Section("");
        Validation validation = result.forecasts().validation();
        if (validation == null) {
            return section;
        }
        new JobPlots(result, Language.ENGLISH).unseen().ifPresent(plot -> section.show(plot.large()));
        if (validation.horizon() > 1 && validation.origins() > 1) {
            section.show(byHorizon(validation));
        }
        ReportTable seasons = seasons(validation, result);
        return section.say(design(validation, result))
                .show(seasons.rows().size() > LISTED ? seasons.fold() : seasons)
                .show(scores(validation))
                .say(
                        "Errors are mean absolute differences of logarithms: 0.1 is about 10%. MASE divides them by the usual change from one"
                                + " season to the next. A bias above 0 is a forecast that ran high. An honest 80% range covers about 80%.");
    }

    static String design(Validation validation, Result result) {
        int unreturned = result.forecasts().trackRecord() == null
                ? 0
                : result.forecasts().trackRecord().broodsLeftOut();
        return (validation.origins() == 1
                        ? "The last " + NumberText.count(validation.horizon(), "season") + " were hidden and forecast"
                        : "From each of " + validation.origins() + " past seasons the next " + validation.horizon()
                                + " were forecast")
                + ", with everything learnt afresh from the seasons before. What was forecast is '"
                + Objects.requireNonNullElse(
                        validation.of(), result.about().labels().target()) + "'."
                + (result.forecasts().trackRecord() == null
                                || Double.isNaN(result.forecasts().trackRecord().maeWithDrivers())
                        ? ""
                        : " The forecasts in these tables knew the covariates, effort and catches of the hidden seasons, which a real forecast may not.")
                + (unreturned > 0
                        ? " The " + NumberText.count(unreturned, "brood")
                                + " before each origin had not returned by then, and were not learnt from."
                        : "");
    }

    static ReportTable seasons(Validation validation, Result result) {
        Language language = Words.language(result, Language.ENGLISH);
        return ReportTable.of(
                "unseen",
                "Each forecast beside what came",
                List.of("Made after", "For", "Observed", "Forecast", "95% from", "95% to", "Last value", "Rival"),
                validation.scoredSeasons(),
                one -> Stream.concat(
                                Stream.of(
                                        ReportTable.Cell.shown(language.label(one.origin()), one.origin()),
                                        ReportTable.Cell.shown(language.label(one.time()), one.time())),
                                DoubleStream.of(
                                                one.observed(),
                                                one.median(),
                                                one.lower(),
                                                one.upper(),
                                                one.lastValue(),
                                                one.rival())
                                        .mapToObj(ReportTable.Cell::number))
                        .toList());
    }

    private static Figure byHorizon(Validation validation) {
        Chart chart = new Chart("Seasons ahead", "Mean error in the logarithm")
                .overYears()
                .fromZero(false);
        double[] ahead =
                IntStream.rangeClosed(1, validation.horizon()).asDoubleStream().toArray();
        int style = 0;
        for (Map.Entry<String, Validation.Score> entry : validation.methods().entrySet()) {
            chart.line(
                    Words.method(entry.getKey()),
                    LineStyle.nth(style++),
                    ahead,
                    entry.getValue().maeByHorizon());
        }
        String best = Collections.min(
                validation.methods().keySet(),
                Comparator.comparingDouble(name -> validation.score(name).mae()));
        return chart.figure(
                "Error by seasons ahead",
                "Lower is better; over all distances the " + Words.method(best).toLowerCase(Locale.ROOT)
                        + " did best.");
    }

    static ReportTable scores(Validation validation) {
        return ReportTable.of(
                "validation",
                "Errors on unseen seasons",
                List.of("Method", "Mean error", "Against last value", "MASE", "Inside 80% range", "Bias"),
                validation.methods().entrySet(),
                entry -> List.of(
                        ReportTable.Cell.name(Words.method(entry.getKey())),
                        ReportTable.Cell.fixed(entry.getValue().mae(), 3),
                        ReportTable.Cell.fixed(entry.getValue().relativeMae(), 3),
                        ReportTable.Cell.fixed(entry.getValue().mase(), 2),
                        ReportTable.Cell.percent(entry.getValue().coverage80()),
                        ReportTable.Cell.fixed(entry.getValue().bias(), 2)));
    }
}
